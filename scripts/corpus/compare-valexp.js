// Random schemas and values, judged by ValExp and by node-oas-valexp. Usage: npm run compare:valexp [-- SEED]
import { ValExp } from '@specdom/values';
import Original from 'node-oas-valexp';
import { seeded } from '../lib/random.js';

const { below, pick } = seeded(process.argv[2] ?? 1);
const NUMBERS = [0, 1, 2, 3, -1, 1.5, 4, 10, 2 ** 31, 2 ** 53];
const STRINGS = [
  '',
  'a',
  'Ab',
  'abc',
  '😀',
  'QQ==',
  '2020-02-29',
  '2021-02-29',
  '08:30:00',
  '24:00:00',
  '2020-04-05T08:30:00.000Z',
  '2020-04-31T08:30:00+09:00',
];
const some = (options) =>
  Object.fromEntries(
    Object.entries(options).flatMap(([name, values]) => (below(3) ? [] : [[name, pick(values)]])),
  );
const bounds = () =>
  some({
    minimum: [1, 2],
    maximum: [3, 10],
    exclusiveMinimum: [true, false],
    exclusiveMaximum: [true, false],
    multipleOf: [2, 3],
  });

const KEYWORDS = {
  string: () =>
    some({
      minLength: [1, 2],
      maxLength: [2, 10],
      format: ['date', 'time', 'date-time', 'byte'],
      pattern: ['^a', /^a/i],
      enum: [['a', 'Ab']],
    }),
  number: bounds,
  integer: () => ({ ...bounds(), ...some({ format: ['int32', 'int64'], enum: [[1, 2]] }) }),
  boolean: () => ({}),
  array: (depth) => ({
    items: schemaOf(depth + 1),
    ...some({ minItems: [0, 1], maxItems: [1, 2], uniqueItems: [true, false] }),
  }),
  object: (depth) => ({
    properties: { a: schemaOf(depth + 1), b: schemaOf(depth + 1) },
    ...some({
      required: [['a'], ['b']],
      minProperties: [1, 2],
      maxProperties: [2],
      additionalProperties: [true, false],
    }),
  }),
};

function schemaOf(depth) {
  // The original takes a combination only at the top.
  if (depth === 0 && below(8) === 0)
    return { [pick(['oneOf', 'anyOf', 'allOf'])]: [schemaOf(depth + 1), schemaOf(depth + 1)] };
  const type = pick(Object.keys(KEYWORDS).slice(0, depth < 2 ? 6 : 4));
  return { type, ...some({ nullable: [true] }), ...KEYWORDS[type](depth) };
}

function valueFor({ type = 'string', items, properties }) {
  if (below(8) === 0) return pick([null, 'a', 1, true, [], {}]);
  if (type === 'array') return Array.from({ length: below(4) }, () => valueFor(items));
  if (type === 'object')
    return some({ a: [valueFor(properties.a)], b: [valueFor(properties.b)], c: [1] });
  return pick({ string: STRINGS, boolean: [true, false] }[type] ?? NUMBERS);
}

const verdictOf = (valexp, value) =>
  valexp.test(value) ? 'fits' : `${valexp.error.valExpCode} at ${valexp.error.valExpName}`;
const kinds = new Map();
let [total, agreed] = [0, 0];
for (let trial = 0; trial < 3000; trial++) {
  const parameter = { name: 'p', schema: schemaOf(0) };
  const both = [new ValExp(parameter), new Original(parameter)];
  for (const value of Array.from({ length: 10 }, () => valueFor(parameter.schema))) {
    const [ours, theirs] = both.map((valexp) => verdictOf(valexp, value));
    total++;
    if (ours === theirs) agreed++;
    const kind = `ours ${ours}, theirs ${theirs}`.replace(/ at [^,]*/g, '');
    const example = JSON.stringify([parameter.schema, value, ours, theirs]);
    if (ours !== theirs && !(kinds.get(kind)?.length < example.length)) kinds.set(kind, example);
  }
}
for (const [kind, example] of kinds) console.log(`${kind}\n  ${example}`);
console.log(`Verdict, code and name agree in ${agreed} of ${total}`);
