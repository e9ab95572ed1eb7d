// From a translated schema to the one that Ajv compiles.
import { type Discriminator, having } from './alternatives.js';
import { directed } from './direction.js';
import { ANNOTATIONS, type JsonSchema, type JsonSchemaObject } from './keywords.js';
import { forNumbers } from './large-integers.js';
import { mapSchemas } from './map-schemas.js';
import { groupProperties, matchOddNames } from './rewrites.js';
import type { Shape } from './shape.js';

/** A known value of the discriminator chooses its schema. Any other leaves the choice to `oneOf` or `anyOf`. */
function discriminate(
  schema: JsonSchemaObject,
  { property, choices, schemas }: Discriminator,
): void {
  const { oneOf, anyOf, allOf = [] } = schema;
  const chosen = choices.map(([value, $ref], at) => ({
    if: having(property, [value]),
    then: schemas ? schemas[at] : { $ref },
  }));
  const known = choices.map(([value]) => value);
  const others =
    oneOf || anyOf ? [{ if: having(property, known), else: oneOf ? { oneOf } : { anyOf } }] : [];
  delete schema[oneOf ? 'oneOf' : 'anyOf'];
  schema.allOf = [...(allOf as JsonSchema[]), ...chosen, ...others];
}

const UNJUDGED = new Set([...ANNOTATIONS, 'readOnly', 'writeOnly', 'default', 'discriminator']);

/**
 * What a value must fit to have a shape, in the shape's direction. Its `$ref`s are ids of definitions.
 * @param numeric Makes the keywords that compare numbers fit for Ajv.
 */
export function judgedSchemaOf(shape: Shape, numeric = forNumbers): JsonSchema {
  function forAjv(written: JsonSchemaObject): JsonSchemaObject {
    const schema: JsonSchemaObject = {};
    for (const keyword in written) if (!UNJUDGED.has(keyword)) schema[keyword] = written[keyword];
    const discriminator = written.discriminator as Discriminator | undefined;
    if (discriminator && !discriminator.isMade && discriminator.choices.length > 0) {
      const schemas = discriminator.schemas?.map((chosen) => mapSchemas(chosen, forAjv));
      discriminate(schema, { ...discriminator, schemas });
    }
    matchOddNames(schema);
    groupProperties(schema);
    return numeric(schema);
  }
  const schemas = shape.schemas.map((schema) => mapSchemas(directed(schema, shape), forAjv));
  return schemas.length > 1 ? { allOf: schemas } : (schemas[0] ?? true);
}
