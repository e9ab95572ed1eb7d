// The schemas that apply to a value whatever it is: those behind `$ref`, `allOf` and `nullable`.
import type { JsonSchema, JsonSchemaObject } from './keywords.js';
import { nonNullOf } from './rewrites.js';

export interface Applying {
  /** The outermost first. */
  readonly parts: readonly JsonSchemaObject[];
  /** The parts inside a nullable schema, which do not apply to `null`. */
  readonly sparingNull: ReadonlySet<JsonSchemaObject>;
  /** The definitions that the parts come from, the outermost first. */
  readonly ids: readonly string[];
  /** One of the schemas is `false`. */
  readonly isNever: boolean;
}

const NO_PARTS: ReadonlySet<JsonSchemaObject> = new Set();

const standsAlone = (schema: JsonSchema): schema is JsonSchemaObject =>
  typeof schema === 'object' && (schema.$ref ?? schema.allOf ?? schema.if) === undefined;

export function applyingOf(
  schemas: readonly JsonSchema[],
  definitions: { definition(id: string): JsonSchema },
  ownId: string | undefined,
): Applying {
  // Most shapes are of one such schema, and need none of the sets below.
  if (schemas.length === 1 && ownId === undefined && standsAlone(schemas[0]))
    return { parts: [schemas[0]], sparingNull: NO_PARTS, ids: [], isNever: false };
  const ids = new Set(ownId === undefined ? [] : [ownId]);
  const closure = (entersNullable: boolean) => {
    const reached = new Set(schemas);
    for (const schema of reached) {
      if (typeof schema !== 'object') continue;
      if (typeof schema.$ref === 'string') {
        ids.add(schema.$ref);
        reached.add(definitions.definition(schema.$ref));
      }
      for (const part of (schema.allOf ?? []) as JsonSchema[]) reached.add(part);
      const nonNull = entersNullable ? nonNullOf(schema) : undefined;
      if (nonNull) reached.add(nonNull);
    }
    return reached;
  };
  const reached = closure(true);
  const parts = [...reached].filter((schema) => typeof schema === 'object');
  const forNull = parts.some(nonNullOf) ? closure(false) : reached;
  return {
    parts,
    sparingNull: new Set(parts.filter((part) => !forNull.has(part))),
    ids: [...ids],
    isNever: forNull.has(false),
  };
}
