import fs from 'node:fs';
import path from 'node:path';
import YAML from 'yaml';

const META_SCHEMA = 'https://json-schema.org/draft/2020-12/schema';

/** OpenAPI's schema leaves a hook for the dialect of Schema Objects. We look into those, so JSON Schema's own schema is put there. */
const withDialect = (_, value) =>
  value?.$dynamicAnchor === 'meta' ? { ...value, $ref: META_SCHEMA } : value;

/** That schema does not know the keywords that OpenAPI adds. */
const isOutsideOwnKeywords = (keys) =>
  !/\/(?:schemas?|itemSchema)\/(?:.*\/)?(?:discriminator|xml|externalDocs)\b/.test(
    `/${keys.join('/')}`,
  );

/** Ajv will not do: its verdicts on `unevaluatedProperties` in these schemas depend on what it has judged before. */
async function compile(schema) {
  const validator = await import('@hyperjump/json-schema/draft-2020-12');
  await import('@hyperjump/json-schema/formats');
  validator.setShouldValidateFormat(true);
  validator.registerSchema(schema);
  return validator.validate(schema.$id);
}

function fromFolder(shared, title, minor) {
  const field = title.toLowerCase();
  const file = path.join(shared, 'specs/official-schemas', `${field}-${minor}.yaml`);
  const schema = () => YAML.parse(fs.readFileSync(file, 'utf8'), withDialect);
  let check;
  return {
    name: `${title} ${minor}`,
    field,
    version: `${minor}.0`,
    schema,
    isJudged: isOutsideOwnKeywords,
    async isRefused(document) {
      check ??= await compile(schema());
      return !check(document).valid;
    },
  };
}

async function fromPackages() {
  const { officialComplaint, publishedSchema } = await import('../../lib/official-schemas.js');
  return [
    ['OpenAPI 2.0', 'swagger', '2.0', '2.0'],
    ['OpenAPI 3.0', 'openapi', '3.0.4', '3.0'],
    ['AsyncAPI 2.6', 'asyncapi', '2.6.0', '2.6.0'],
    ['AsyncAPI 3.1', 'asyncapi', '3.1.0', '3.1.0'],
  ].map(([name, field, version, published]) => ({
    name,
    field,
    version,
    schema: () => publishedSchema(published),
    isRefused: async (document) => (await officialComplaint(document)) !== undefined,
  }));
}

/** The official schemas that are at hand, and a note on those that are not. */
export async function oraclesIn(shared) {
  const oracles = [
    fromFolder(shared, 'OpenAPI', '3.1'),
    fromFolder(shared, 'OpenAPI', '3.2'),
    fromFolder(shared, 'Arazzo', '1.0'),
    fromFolder(shared, 'Arazzo', '1.1'),
  ];
  try {
    return { oracles: [...oracles, ...(await fromPackages())], notes: [] };
  } catch (error) {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    return { oracles, notes: ['OpenAPI 2.0, 3.0 and AsyncAPI not run: they need `npm run peers`'] };
  }
}
