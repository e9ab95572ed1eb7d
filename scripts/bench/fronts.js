// Each front of `compat` and its original, given the same calls. Reading the file is timed.
import fs from 'node:fs';
import { load } from 'js-yaml';

const text = (file) => fs.readFileSync(file, 'utf8');
/** For the calls that take only an object. Both sides read it in the same way. */
const object = (file) => (file.endsWith('.json') ? JSON.parse(text(file)) : load(text(file)));

async function magicBundle({ bundle, readFiles }, file) {
  readFiles ??= (await import('@scalar/json-magic/bundle/plugins/node')).readFiles;
  return bundle(file, { plugins: [readFiles()], treeShake: false });
}

const JOBS = {
  'ref-parser dereference': [
    'ref-parser',
    '@apidevtools/json-schema-ref-parser',
    ({ dereference }, file) => dereference(file),
  ],
  'swagger-parser validate': [
    'swagger-parser',
    '@apidevtools/swagger-parser',
    (module, file) => module.default.validate(file),
  ],
  'Validator validate': [
    'schema-validator',
    '@seriousme/openapi-schema-validator',
    ({ Validator }, file) => new Validator().validate(file),
  ],
  'OpenAPISchemaValidator validate': [
    'schema-validator',
    'openapi-schema-validator',
    (module, file) =>
      new (module.default.default ?? module.default)({ version: 3 }).validate(object(file)),
  ],
  'scalar validate': [
    'scalar',
    '@scalar/openapi-parser',
    ({ validate }, file) => validate(text(file)),
  ],
  'scalar dereference': [
    'scalar',
    '@scalar/openapi-parser',
    ({ dereference }, file) => dereference(text(file)),
  ],
  'json-magic bundle': ['json-magic', '@scalar/json-magic/bundle', magicBundle],
};

const contender = (specifier, call) => async () => {
  const module = await import(specifier);
  return Object.assign((file) => call(module, file), { takesPath: true });
};

export const frontJobs = Object.keys(JOBS);
export const fronts = Object.fromEntries(
  Object.entries(JOBS).flatMap(([job, [subpath, original, call]]) => [
    [`${job}, original`, contender(original, call)],
    [`${job}, specdom`, contender(`@specdom/compat/${subpath}`, call)],
  ]),
);
