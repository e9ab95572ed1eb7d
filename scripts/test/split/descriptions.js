// Random descriptions, and random ways to spread one over files.
import path from 'node:path';
import fc from 'fast-check';
import { openApi } from '../../../config/test-support.js';

const NAMES = {
  schemas: ['Bike', 'Wheel', 'Rider', 'Route'],
  parameters: ['Page', 'Trace'],
  responses: ['Found', 'Lost'],
};

const referenceTo = (section) =>
  fc.constantFrom(...NAMES[section]).map((name) => ({ $ref: `#/components/${section}/${name}` }));

/** An object with all of `required`, and some of `optional`. */
const object = (required, optional = {}) =>
  fc.record(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );

const rarely = (rare, common) => fc.oneof(rare, { arbitrary: common, weight: 5 });

const internal = { 'x-internal': rarely(fc.constant(true), fc.constant(false)) };

const scalar = rarely(
  fc.constant({ type: 'string', minLength: 'one' }),
  fc.constantFrom(
    { type: 'string', nullable: true },
    { type: 'integer', minimum: 0, exclusiveMinimum: true },
    { type: 'string', example: 'red' },
  ),
);

const part = fc.oneof(scalar, referenceTo('schemas'));

const schema = fc.oneof(
  object({ type: fc.constant('object'), properties: object({ a: part }, { b: part }) }, internal),
  object({ type: fc.constant('array'), items: part }, internal),
);

const parameter = object(
  { name: fc.constantFrom('page', 'trace'), in: fc.constantFrom('query', 'header'), schema: part },
  internal,
);

const response = object({
  description: fc.constant('Fine'),
  content: object({ 'application/json': object({ schema: fc.oneof(part, schema) }) }),
});

// A repeat in the same words has another code than one that a split has spelt in two ways.
const parameters = fc.uniqueArray(fc.oneof(parameter, referenceTo('parameters')), {
  maxLength: 2,
  selector: (item) => JSON.stringify(item),
});

const security = fc.constantFrom([], [{ key: [] }], [{ token: [] }]);

const operation = object(
  { responses: object({ 200: fc.oneof(response, referenceTo('responses')) }) },
  {
    operationId: fc.constantFrom('list', 'add', 'show', 'drop'),
    parameters,
    security,
    ...internal,
  },
);

const pathItem = object({ get: operation }, { post: operation, parameters });

const all = (section, value) => object(Object.fromEntries(NAMES[section].map((n) => [n, value])));

/** OpenAPI 3.0, with cycles, unused components, internal parts and some mistakes. */
export const descriptions = object(
  {
    paths: object({ '/bikes': pathItem }, { '/riders': pathItem, '/bikes/{id}': pathItem }),
    components: object({
      schemas: all('schemas', schema),
      parameters: all('parameters', parameter),
      responses: all('responses', response),
      securitySchemes: fc.constant({
        key: { type: 'apiKey', in: 'header', name: 'Key' },
        token: { type: 'http', scheme: 'bearer' },
      }),
    }),
  },
  { security },
).map((fields) => JSON.parse(JSON.stringify(openApi('3.0.3', fields))));

const ENTRY = 'api.json';

/**
 * The files of a description whose components and Path Items stay, get a file, or share one. A
 * reference to what has moved leads there directly, or through the entry.
 * @param choose Gives a random whole number below its argument.
 */
export function split(whole, choose) {
  const entry = structuredClone(whole);
  const files = { [ENTRY]: entry };
  const homes = new Map();

  function move(holder, key, name, group) {
    const home = [undefined, [`${group}/${name}.json`], [`shared/${group}.json`, name]][choose(3)];
    if (home === undefined) return;
    const [file, field] = home;
    files[file] = field ? { ...files[file], [field]: holder[key] } : holder[key];
    holder[key] = { $ref: home };
    homes.set(`#/components/${group}/${name}`, home);
  }
  for (const [section, names] of Object.entries(NAMES))
    for (const name of names) move(entry.components[section], name, name, section);
  Object.keys(entry.paths).forEach((key, at) => move(entry.paths, key, `path${at}`, 'paths'));

  function spell(target, from) {
    const home = Array.isArray(target) ? target : choose(2) && homes.get(target);
    const [file, pointer] = home ? [home[0], home[1] ? `#/${home[1]}` : ''] : [ENTRY, target];
    const address = path.posix.relative(path.posix.dirname(from), file);
    return file === from && pointer ? pointer : address + pointer;
  }
  const written = (file) =>
    JSON.stringify(files[file], (key, value) => (key === '$ref' ? spell(value, file) : value), 2);
  return Object.fromEntries(Object.keys(files).map((file) => [file, written(file)]));
}
