// Valid descriptions whose parts lie in several folders, with all that can break when a part moves.
import path from 'node:path';
import fc from 'fast-check';
import { openApi } from '../../../config/test-support.js';

const ENTRY = 'api/api.json';
const NAMES = ['Pet', 'Cat', 'Dog', 'Toy'];

/** Where a schema may stand: a file, and the keys there. */
const HOMES = [
  (name) => [ENTRY, 'components', 'schemas', name],
  (name) => [`api/pets/${name}.json`],
  (name) => ['library/api.json', 'components', 'schemas', name],
  (name) => ['api/shared.json', name],
];

const schemaPlan = fc.record({
  home: fc.constantFrom(...HOMES),
  /** What the entry has under its name, if it stands elsewhere. */
  inEntry: fc.constantFrom('nothing', 'a reference', 'another schema'),
  holds: fc.constantFrom(...NAMES),
  isMapped: fc.boolean(),
  isInternal: fc.constantFrom(false, false, false, true),
});

const plans = fc.record({
  version: fc.constantFrom('3.0.4', '3.1.1'),
  form: fc.constantFrom('oneOf', 'allOf'),
  schemas: fc.tuple(...NAMES.map(() => schemaPlan)),
  itemHome: fc.constantFrom([ENTRY, 'paths', '/pets'], ['api/paths/pets.json']),
  exampleHome: fc.constantFrom([ENTRY, 'components', 'examples', 'few'], ['examples/few.json']),
});

function filesOf({ version, form, schemas, itemHome, exampleHome }) {
  const files = { [ENTRY]: openApi(version, { externalDocs: { url: 'guide.md' } }) };
  const put = ([file, ...keys], value) => {
    const all = [file, ...keys];
    const last = all.pop();
    all.reduce((holder, key) => (holder[key] ??= {}), files)[last] = value;
  };
  const address = ([from], [file, ...keys]) =>
    (from === file && keys.length > 0
      ? ''
      : `./${path.posix.relative(path.posix.dirname(from), file)}`) +
    (keys.length > 0 ? `#/${keys.map((key) => key.replaceAll('/', '~1')).join('/')}` : '');
  const planOf = (name) => schemas[NAMES.indexOf(name)];
  const homeOf = (name) => planOf(name).home(name);
  const ref = (from, to) => ({ $ref: address(from, to) });

  for (const name of NAMES) {
    const [home, { inEntry, holds, isInternal }] = [homeOf(name), planOf(name)];
    const schema = {
      type: 'object',
      properties: { kind: { type: 'string' }, [`of${name}`]: ref(home, homeOf(holds)) },
      required: ['kind'],
      externalDocs: { url: `${name}.md` },
      ...(isInternal && name === 'Toy' && { 'x-internal': true }),
    };
    const kinds = ['Cat', 'Dog'];
    if (name === 'Pet') {
      const mapped = kinds.filter((kind) => planOf(kind).isMapped);
      const mapping = mapped.map((kind) => [kind.toLowerCase(), address(home, homeOf(kind))]);
      schema.discriminator = {
        propertyName: 'kind',
        ...(mapped.length > 0 && { mapping: Object.fromEntries(mapping) }),
      };
      if (form === 'oneOf') schema.oneOf = kinds.map((kind) => ref(home, homeOf(kind)));
    } else if (form === 'allOf' && kinds.includes(name)) schema.allOf = [ref(home, homeOf('Pet'))];
    put(home, schema);
    if (home[0] !== ENTRY && inEntry !== 'nothing')
      put(HOMES[0](name), inEntry === 'a reference' ? ref([ENTRY], home) : { type: 'string' });
  }

  put(exampleHome, { externalValue: 'few.xml' });
  const content = {
    'application/xml': {
      schema: ref(itemHome, homeOf('Pet')),
      examples: { few: ref(itemHome, exampleHome) },
    },
  };
  const links = { again: { operationRef: address(itemHome, [...itemHome, 'get']) } };
  put(itemHome, {
    get: {
      externalDocs: { url: '../list.md' },
      responses: { 200: { description: 'Fine', content, links } },
    },
  });
  if (itemHome[0] !== ENTRY) put([ENTRY, 'paths', '/pets'], ref([ENTRY], itemHome));
  return files;
}

/** Files by their paths, the entry first. */
export const scattered = plans.map(filesOf);
