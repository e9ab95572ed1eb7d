// Compiling a schema costs far more than judging a value with it, and most schemas differ only in
// their names and lists. A template is a schema without those: it reads them when it runs, through
// Ajv's `$data`. So many schemas share one compilation, and a property's schema is not looked at
// until a value has that property.
import { escape } from '@specdom/core/json-pointer';
import type { Ajv2020, ErrorObject, KeywordDefinition, ValidateFunction } from 'ajv/dist/2020.js';
import type { JsonSchema, JsonSchemaObject } from './keywords.js';
import { mapNamed } from './map-schemas.js';

type Context = Parameters<ValidateFunction>[1];

/** Gives Ajv's errors for a value, or `undefined` if it fits. */
export type Check = (value: unknown, context?: Context) => ErrorObject[] | undefined;

export const checkOf =
  (validate: ValidateFunction): Check =>
  (value, context) =>
    validate(value, context) ? undefined : validate.errors!;

/** A keyword whose value is a `Check`. */
function checking(keyword: string): KeywordDefinition {
  const validate = Object.assign(
    (check: Check, value: unknown, _: unknown, context?: Context) =>
      (validate.errors = check(value, context)) === undefined,
    { errors: undefined as ErrorObject[] | undefined },
  );
  return { keyword, $data: true, validate };
}

/**
 * Makes the references lazy that judge the value itself, so that their targets become templates
 * too. One with other keywords beside it stays, since that would change which failure is first.
 */
export function withLazyReferences(schema: JsonSchema): JsonSchema {
  if (
    typeof schema !== 'object' ||
    'unevaluatedProperties' in schema ||
    'unevaluatedItems' in schema
  )
    return schema;
  if (schema.$ref && Object.keys(schema).length === 1) return { lazyRef: schema.$ref };
  const result = { ...schema };
  for (const keyword of ['then', 'else'])
    if (schema[keyword]) result[keyword] = withLazyReferences(schema[keyword] as JsonSchema);
  for (const keyword of ['allOf', 'anyOf', 'oneOf'])
    if (schema[keyword])
      result[keyword] = (schema[keyword] as JsonSchema[]).map(withLazyReferences);
  return result;
}

export class Templates {
  /** @param ajv It has the option `$data`. */
  constructor(
    ajv: Ajv2020,
    private readonly compile: (template: JsonSchema) => ValidateFunction,
    /** The check of the definition that a `lazyRef` names. */
    private readonly definedAs: (id: string) => Check,
  ) {
    // An author's constant may look like a `$data` reference.
    const constant = ajv.getKeyword('const') as KeywordDefinition;
    ajv.removeKeyword('const').addKeyword({ ...constant, $data: false, before: 'enum' });
    // Each runs where the keyword that it stands for would, so the first failure is the same.
    ajv.addKeyword({ ...checking('checkProperties'), type: 'object', before: 'patternProperties' });
    ajv.addKeyword(checking('checkTarget'));
  }

  checkOf(schema: JsonSchema): Check {
    const rootData: unknown[] = [];
    const check = checkOf(this.compile(this.#templateOf(schema, rootData, false)));
    return rootData.length === 0
      ? check
      : (value, context) => check(value, { ...context!, rootData });
  }

  /**
   * It does not go into `anyOf` and its like. There Ajv lists more than a schema's first failure,
   * and `toMisfit` chooses among them.
   * @param data Gets what is taken out of the schema.
   * @param isWatched Whether an `unevaluatedProperties` around it needs the properties' names.
   */
  #templateOf(schema: JsonSchema, data: unknown[], isWatched: boolean): JsonSchema {
    if (typeof schema !== 'object') return schema;
    const { properties, lazyRef, ...rest } = schema;
    const template: JsonSchemaObject = rest;
    const needsNames = isWatched || 'unevaluatedProperties' in schema;
    const inner = (part: unknown) => this.#templateOf(part as JsonSchema, data, needsNames);
    const taken = (value: unknown) => ({ $data: `/${data.push(value) - 1}` });
    for (const keyword of ['items', 'additionalProperties', 'then', 'else'])
      if (schema[keyword]) template[keyword] = inner(schema[keyword]);
    if (schema.allOf) template.allOf = (schema.allOf as unknown[]).map(inner);
    if (schema.required) template.required = taken(schema.required);
    if (schema.enum) template.enum = taken(schema.enum);
    if (lazyRef) template.checkTarget = taken(this.definedAs(lazyRef as string));
    if (properties) {
      template.checkProperties = taken(this.#checkOfProperties(properties));
      if (needsNames || 'additionalProperties' in schema)
        template.properties = mapNamed(properties, () => true);
    }
    return template;
  }

  #checkOfProperties(properties: object): Check {
    const schemas = Object.entries(properties as Record<string, JsonSchema>);
    const checks: Check[] = [];
    return (value, context) => {
      const object = value as Record<string, unknown>;
      for (let at = 0; at < schemas.length; at++) {
        const [name, schema] = schemas[at];
        if (!Object.hasOwn(object, name) || object[name] === undefined) continue;
        const instancePath = `${context!.instancePath}/${escape(name)}`;
        const check = (checks[at] ??= this.checkOf(schema));
        const errors = check(object[name], { ...context!, instancePath });
        if (errors) return errors;
      }
      return undefined;
    };
  }
}
