import { setOwn } from '@specdom/ast/internal';
import type { JsonSchema, JsonSchemaObject } from './keywords.js';
import type { SchemaTranslator } from './translator.js';

type Resolve = (id: string) => JsonSchema;

/** A plain object of any realm: under Jest, `structuredClone` gives ones with another `Object.prototype`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const ownValue = (object: unknown, key: string) =>
  isRecord(object) && Object.hasOwn(object, key) ? object[key] : undefined;

/** What a translated schema says of a value, seen through its references and combinations. */
export class Shape {
  /** The schemas that all apply. */
  readonly #parts: JsonSchemaObject[];
  /** Those, and every alternative. */
  readonly #all: JsonSchemaObject[];
  readonly #children = new Map<string | undefined, Shape>();
  readonly types: ReadonlySet<string>;
  readonly propertyNames: readonly string[];

  private constructor(
    schemas: readonly unknown[],
    private readonly resolve: Resolve,
    others: readonly unknown[] = [],
  ) {
    const closure = (start: readonly unknown[], keywords: readonly string[]) => {
      const reached = new Set(start.filter(isRecord));
      for (const schema of reached) {
        for (const part of [
          typeof schema.$ref === 'string' && resolve(schema.$ref),
          ...keywords.flatMap((keyword) => schema[keyword]),
        ].filter(isRecord))
          reached.add(part);
      }
      return [...reached];
    };
    this.#parts = closure(schemas, ['allOf']);
    this.#all = closure([...schemas, ...others], ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else']);
    // A nullable schema is translated to a choice between null and the rest.
    this.#parts.push(
      ...closure(
        this.#parts.filter((part) => ownValue(part.if, 'type') === 'null').map((part) => part.else),
        ['allOf'],
      ),
    );
    this.propertyNames = [
      ...new Set(this.#all.flatMap(({ properties }) => Object.keys(properties ?? {}))),
    ];
    const implied = ({ enum: values = [], const: value, properties, items }: JsonSchemaObject) => [
      ...[value, ...(values as unknown[])]
        .map((one) => typeof one)
        .filter((type) => /^(?:string|number|boolean)$/.test(type)),
      ...(properties ? ['object'] : items ? ['array'] : []),
    ];
    this.types = new Set(
      this.#all.flatMap(
        (schema) => (schema.type as string | string[] | undefined) ?? implied(schema),
      ),
    );
  }

  static readonly #resolvers = new WeakMap<object, Resolve>();

  static of<Node>(translator: SchemaTranslator<Node>, node: Node): Shape {
    if (!Shape.#resolvers.has(translator)) {
      const known = new Map<string, JsonSchema>();
      Shape.#resolvers.set(
        translator,
        (id) => known.get(id) ?? known.set(id, translator.definition(id)).get(id)!,
      );
    }
    return new Shape([translator.translate(node)], Shape.#resolvers.get(translator)!);
  }

  /** A keyword of a schema that certainly applies. */
  get(keyword: string): unknown {
    return this.#parts.find((part) => part[keyword] !== undefined)?.[keyword];
  }

  get required(): string[] {
    return this.#parts.flatMap(({ required }) => (required as string[] | undefined) ?? []);
  }

  get items(): Shape {
    return this.#child(undefined, ({ items }) => items);
  }

  property(name: string): Shape {
    // Unknown names share one shape, so that a stranger's keys fill no memory.
    if (!this.propertyNames.includes(name))
      return this.#child('', ({ additionalProperties }) => additionalProperties);
    return this.#child(`.${name}`, ({ properties }) => ownValue(properties, name));
  }

  /** With the first of each list of alternatives taken, and the rest left out. */
  decided(): Shape {
    const chosen = new Set<unknown>(this.#parts);
    for (const part of chosen) {
      const options = [ownValue(part, 'oneOf') ?? ownValue(part, 'anyOf') ?? []].flat();
      for (const inner of new Shape(
        [options.find((option) => ownValue(option, 'type') !== 'null')],
        this.resolve,
      ).#parts)
        chosen.add(inner);
    }
    const alone = (part: JsonSchemaObject) =>
      Object.fromEntries(
        Object.entries(part).filter(
          ([keyword]) => !/^(?:oneOf|anyOf|allOf|\$ref|if|then|else)$/.test(keyword),
        ),
      );
    return new Shape(
      [...chosen].map((part) => alone(part as JsonSchemaObject)),
      this.resolve,
    );
  }

  /** Writes the defaults of missing properties into a value, at every depth. */
  fillDefaults(value: unknown): void {
    if (Array.isArray(value) && this.#parts.length > 0)
      for (const item of value) this.items.fillDefaults(item);
    for (const name of isRecord(value) ? this.propertyNames : []) {
      const [property, own] = [this.property(name), ownValue(value, name)];
      const fallback = own === undefined ? property.get('default') : undefined;
      if (fallback !== undefined)
        setOwn(value as Record<string, unknown>, name, structuredClone(fallback));
      else if (typeof own === 'object') property.fillDefaults(own);
    }
  }

  #child(key: string | undefined, pick: (schema: JsonSchemaObject) => unknown): Shape {
    if (!this.#children.has(key))
      this.#children.set(key, new Shape(this.#parts.map(pick), this.resolve, this.#all.map(pick)));
    return this.#children.get(key)!;
  }
}
