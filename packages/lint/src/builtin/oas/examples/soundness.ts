// Checks whether a schema is valid enough to test an example against.
import { type Container, isObject, itemsOf } from '../../../data.js';
import { entriesOf } from '../rule.js';
import { firstRepeatIn } from '../values.js';
import { type Dialect, isNullable, typesOf } from './dialect.js';

/** A `$ref` that is left in the resolved document is circular or broken. Spectral lets every example pass then. */
export const UNRESOLVED = Symbol('unresolved');

type Test = (value: unknown, schema: Container) => boolean;

/** Gives the same entry to each of some keywords, which are separated by spaces. */
const each = <Entry>(keywords: string, entry: Entry) =>
  keywords.split(' ').map((keyword): [string, Entry] => [keyword, entry]);

const TYPES: unknown[] = ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'];

const isString = (value: unknown) => typeof value === 'string';
const isBoolean = (value: unknown) => typeof value === 'boolean';
const isNumber = (value: unknown) => typeof value === 'number';
const isFilled = (value: unknown) => itemsOf(value).length > 0;
const isSet = (value: unknown): value is unknown[] =>
  Array.isArray(value) && firstRepeatIn(value) < 0;
const isNames = (value: unknown) => isSet(value) && value.every(isString);

const COMMON = [
  ...each<Test>('title description pattern format', isString),
  ...each<Test>('maximum minimum', isNumber),
  ...each<Test>('multipleOf', (value) => isNumber(value) && value > 0),
  ...each<Test>(
    'maxLength minLength maxItems minItems maxProperties minProperties',
    (value) => Number.isInteger(value) && (value as number) >= 0,
  ),
  ...each<Test>('uniqueItems', isBoolean),
  ...each<Test>('allOf anyOf oneOf', isFilled),
  ...each<Test>('properties patternProperties definitions dependencies', isObject),
  ...each<Test>('type', (_, schema) => {
    const types = typesOf(schema);
    return isFilled(types) && isSet(types) && types.every((type) => TYPES.includes(type));
  }),
];

/** What the meta-schemas ask of each keyword, apart from its subschemas. */
const DRAFT_4 = new Map<string, Test>([
  ...COMMON,
  ['exclusiveMaximum', (value, { maximum }) => isBoolean(value) && maximum !== undefined],
  ['exclusiveMinimum', (value, { minimum }) => isBoolean(value) && minimum !== undefined],
  ['required', (value) => isNames(value) && isFilled(value)],
  ['enum', (value) => isSet(value) && isFilled(value)],
]);

const DRAFT_2020 = new Map<string, Test>([
  ...COMMON,
  ...each<Test>('exclusiveMaximum exclusiveMinimum', isNumber),
  ...each<Test>('deprecated readOnly writeOnly', isBoolean),
  ...each<Test>('enum examples', Array.isArray),
  ['required', isNames],
  ['items', (value) => !Array.isArray(value)],
  ['prefixItems', isFilled],
]);

const HOLDS_MAP = /^(?:properties|patternProperties|dependentSchemas)$/;
const HOLDS_LIST = /^(?:allOf|anyOf|oneOf|prefixItems|items)$/;
const HOLDS_ONE =
  /^(?:items|not|if|then|else|contains|propertyNames|(?:additional|unevaluated)(?:Properties|Items))$/;

function subschemasIn(keyword: string, value: unknown): readonly unknown[] {
  if (HOLDS_MAP.test(keyword)) return entriesOf(value).map(([, schema]) => schema);
  if (Array.isArray(value) && HOLDS_LIST.test(keyword)) return value;
  return HOLDS_ONE.test(keyword) ? [value] : [];
}

function isRegExp(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern));
  } catch {
    return false;
  }
}

interface Verdict {
  /** What breaks the meta-schema. It counts before any obstacle. */
  malformed?: string;
  /** The first thing that is well-formed, and yet cannot be applied. */
  obstacle?: string | typeof UNRESOLVED;
}

/** Looks at each schema once, however many examples it has and however many schemas hold it. */
export class Soundness {
  readonly #known = new Map<Container, Verdict>();

  constructor(private readonly dialect: Dialect) {}

  /** Why a schema cannot be used to test an example, or `undefined` if it can. */
  faultOf(schema: Container): string | typeof UNRESOLVED | undefined {
    const { malformed, obstacle } = this.#verdictOn(schema);
    return malformed ?? obstacle;
  }

  #verdictOn(schema: Container): Verdict {
    const known = this.#known.get(schema);
    if (known) return known;
    const isModern = this.dialect === '2020-12';
    const verdict: Verdict = { obstacle: this.#obstacleIn(schema) };
    this.#known.set(schema, verdict);
    for (const [keyword, value] of Object.entries(schema)) {
      let isWellFormed = (isModern ? DRAFT_2020 : DRAFT_4).get(keyword)?.(value, schema) ?? true;
      for (const part of subschemasIn(keyword, value)) {
        const inner = isObject(part) ? this.#verdictOn(part) : undefined;
        verdict.malformed ??= inner?.malformed;
        verdict.obstacle ??= inner?.obstacle;
        isWellFormed &&=
          inner !== undefined || (isBoolean(part) && (isModern || /^add|^unev/.test(keyword)));
      }
      if (!isWellFormed) verdict.malformed ??= `a value of "${keyword}" in it is not valid`;
    }
    return verdict;
  }

  #obstacleIn(schema: Container): Verdict['obstacle'] {
    const { $ref, nullable, pattern, patternProperties } = schema;
    const types = typesOf(schema);
    if (types.length === 0 && (nullable !== undefined || isNullable(schema, this.dialect)))
      return 'it has "nullable" without "type"';
    if (nullable === false && types.includes('null'))
      return 'it has the type null, and "nullable": false';
    if (nullable !== undefined && !isBoolean(nullable)) return '"nullable" in it is no boolean';
    if (isString($ref)) return UNRESOLVED;
    if (this.dialect === '2020-12' && 'id' in schema) return 'it has "id" in place of "$id"';
    if (Array.isArray(schema.enum) && !isFilled(schema.enum)) return 'an "enum" in it is empty';
    const broken = [pattern, ...entriesOf(patternProperties).map(([key]) => key)]
      .filter(isString)
      .find((one) => !isRegExp(one));
    return broken && `${JSON.stringify(broken)} is no regular expression`;
  }
}
