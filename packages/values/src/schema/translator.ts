// From a schema of any specification to JSON Schema 2020-12.
import {
  isArrayElement,
  isBooleanElement,
  isObjectElement,
  isStringElement,
  type ObjectElement,
  toValue,
} from '@specdom/core';
import { toRegExp } from '@specdom/core/internal';
import type { Discriminator } from './alternatives.js';
import { type DynamicScope, dynamicTarget, entering, NO_SCOPE, scopeFor } from './dynamic-scope.js';
import {
  ANNOTATIONS,
  CONTENT_ANNOTATIONS,
  type JsonSchema,
  type JsonSchemaObject,
  plainKeywords,
} from './keywords.js';
import { HOLDS_LIST, HOLDS_NAMED, HOLDS_ONE } from './map-schemas.js';
import { addDependencies, orNull } from './rewrites.js';
import { collectionOf, fieldOf, itemsOf, referenceOf, type SchemaSource } from './source.js';
import { choosesAmong, schemaNameIn, subtypesOf } from './subtypes.js';

export { type JsonSchema, type JsonSchemaObject, toRegExp };

export interface TranslatorOptions {
  /** Keeps descriptions and examples, for those who describe values or make them up. */
  readonly describes?: boolean;
  /** Gives a schema's integers beyond `Number.MAX_SAFE_INTEGER` as bigints. */
  readonly bigint?: boolean;
  /** Fills `nodes`. */
  readonly notesNodes?: boolean;
}

/** A schema that others refer to, as `{ $ref: id }`. It is translated when it is first asked for. */
export interface Definition<Node> {
  readonly id: string;
  readonly node: Node;
  /** The reference through which it was first met. */
  readonly reference: string | undefined;
  /**
   * Whether this is the variant for a child that extends it, which leaves out the choice among its
   * children.
   */
  readonly isBase: boolean;
  readonly scope: DynamicScope<Node>;
}

const MAPS = [...HOLDS_NAMED, 'dependentRequired'];
const APPLICATORS = new Set(['items', ...HOLDS_ONE, ...HOLDS_LIST, ...MAPS]);

export class SchemaTranslator<Node> {
  /** By id, in the order in which they were met. */
  readonly definitions = new Map<string, Definition<Node>>();
  /** What each translated schema was made from. */
  readonly nodes = new WeakMap<JsonSchemaObject, Node>();
  /** By the identity of their schema. */
  readonly #variants = new Map<unknown, Definition<Node>[]>();
  /** The schemas that are being translated, by identity, the outermost first. */
  readonly #open = new Map<unknown, Node>();
  /** The dynamic scope of the definition that is being translated. */
  #scope: DynamicScope<Node> = NO_SCOPE;

  constructor(
    private readonly source: SchemaSource<Node>,
    private readonly options: TranslatorOptions = {},
  ) {}

  /** The id under which other schemas refer to this one. */
  define(
    node: Node,
    reference?: string,
    isBase = false,
    outer: DynamicScope<Node> = NO_SCOPE,
  ): string {
    const { source } = this;
    const [identity, scope] = [source.identity(node), scopeFor(source, outer, node)];
    const isSame = (other: Definition<Node>) =>
      other.isBase === isBase &&
      other.scope.size === scope.size &&
      [...scope].every(
        ([name, bound]) =>
          other.scope.has(name) &&
          source.identity(other.scope.get(name)!) === source.identity(bound),
      );
    const variants = this.#variants.get(identity) ?? [];
    let definition = variants.find(isSame);
    if (definition === undefined) {
      definition = { id: `schema${this.definitions.size}`, node, reference, isBase, scope };
      this.#variants.set(identity, [...variants, definition]);
      this.definitions.set(definition.id, definition);
    }
    return definition.id;
  }

  definition(id: string): JsonSchema {
    const { node, isBase, scope } = this.definitions.get(id)!;
    return this.#within(scope, () => this.#inline(node, isBase));
  }

  translate(node: Node): JsonSchema {
    return this.#within(NO_SCOPE, () => this.#translate(node));
  }

  /** The name by which a discriminator without a mapping chooses a definition. */
  nameOf(id: string): string | undefined {
    const { node, reference } = this.definitions.get(id)!;
    return reference === undefined ? this.source.nameOf(node) : schemaNameIn(reference);
  }

  /**
   * Runs a translation in a scope. It first clears the state, since a failed reference may have
   * left the last one unfinished.
   */
  #within(scope: DynamicScope<Node>, translate: () => JsonSchema): JsonSchema {
    this.#scope = scope;
    this.#open.clear();
    return translate();
  }

  /** At the schema that is being translated. A resource starts at the outermost open schema, and at each `$id`. */
  #scopeHere(): DynamicScope<Node> {
    const roots = [...this.#open.values()].filter(
      (node, at) => at === 0 || fieldOf(this.source, node, '$id'),
    );
    return entering(this.source, this.#scope, roots);
  }

  /** @param child The schema that has this one in its `allOf`. */
  #translate(node: Node, child?: Node): JsonSchema {
    const schema = this.source.element(node);
    const isShared =
      isObjectElement(schema) &&
      !schema.hasKey('$ref') &&
      (referenceOf(schema) !== undefined || this.#open.has(this.source.identity(node)));
    return isShared
      ? this.#reference(node, referenceOf(schema), this.#isBaseOf(node, child))
      : this.#inline(node, false, child);
  }

  /** Whether a schema, or the one that it only refers to, has chosen a child that extends it. */
  #isBaseOf(schema: Node, child: Node | undefined): boolean {
    if (child === undefined) return false;
    const isOwner = fieldOf(this.source, schema, 'discriminator') !== undefined;
    return choosesAmong(this.source, isOwner ? schema : this.source.follow(schema), child);
  }

  #reference(
    target: Node,
    reference: string | undefined,
    isBase: boolean,
    scope = this.#scope,
  ): JsonSchemaObject {
    // Ajv does not look through a reference for a default.
    const fallback = fieldOf(this.source, target, 'default');
    return {
      $ref: this.define(target, reference, isBase, scope),
      ...(fallback && { default: toValue(fallback, this.options) }),
    };
  }

  #inline(node: Node, isBase: boolean, child?: Node): JsonSchema {
    const { source } = this;
    const schema = source.element(node);
    if (!isObjectElement(schema)) return isBooleanElement(schema) ? schema.content : true;
    // AsyncAPI 3 wraps a schema, perhaps of a foreign format.
    if (schema.element === 'multiFormatSchema')
      return fieldOf(this.source, node, 'schema')?._role
        ? this.#translate(source.child(node, 'schema'))
        : true;

    const { specName = '' } = schema as { specName?: string };
    const isOlder = !/^(?:openapi-3-[12]|arazzo-1|json-schema-20)/.test(specName);
    const mayBeDynamic = !isOlder || specName === '';
    const identity = source.identity(node);
    // A reference may be met again inside its own siblings.
    const isOpening = !this.#open.has(identity);
    if (isOpening) this.#open.set(identity, node);
    const scope = () => (mayBeDynamic ? this.#scopeHere() : this.#scope);

    const isReference = isStringElement(schema.get('$ref'));
    const target = isReference ? source.target(source.child(node, '$ref')) : undefined;
    const leadsToBase = (to: Node) =>
      (isBase && !schema.hasKey('discriminator')) || this.#isBaseOf(to, child);
    const result =
      target === undefined
        ? {}
        : this.#reference(target, referenceOf(schema), leadsToBase(target), scope());
    if (!isReference || !isOlder) {
      const listAt = (name: string) => source.element(collectionOf(this.source, node, name));
      Object.assign(
        result,
        plainKeywords(schema, listAt, this.options.bigint === true),
        this.#applicators(node, schema, isBase),
      );
      const discriminator =
        schema.hasKey('discriminator') && this.#discriminator(node, isBase, scope);
      if (discriminator) result.discriminator = discriminator;
    }
    if (mayBeDynamic && isStringElement(schema.get('$dynamicRef'))) {
      const chosen = dynamicTarget(source, scope(), source.child(node, '$dynamicRef'));
      const reference = chosen && this.#reference(chosen, undefined, false, scope());
      if (reference) result.allOf = [...((result.allOf ?? []) as JsonSchema[]), reference];
    }
    if (isOpening) this.#open.delete(identity);
    const isNullable =
      isOlder && (schema.getValue('nullable') === true || schema.getValue('x-nullable') === true);
    const whole = isNullable ? orNull(result) : result;
    for (const flag of ['readOnly', 'writeOnly'])
      if (schema.getValue(flag) === true) whole[flag] = true;
    for (const name of this.options.describes ? ANNOTATIONS : CONTENT_ANNOTATIONS)
      if (schema.hasKey(name)) whole[name] = toValue(schema.get(name), this.options);
    if (this.options.notesNodes) this.nodes.set(result, node).set(whole, node);
    return whole;
  }

  #applicators(node: Node, schema: ObjectElement, isBase: boolean): JsonSchemaObject {
    const result: JsonSchemaObject = {};
    for (const name of schema.keys()) {
      if (!APPLICATORS.has(name)) continue;
      const isCollection = HOLDS_LIST.includes(name) || MAPS.includes(name);
      const field = isCollection
        ? collectionOf(this.source, node, name)
        : this.source.child(node, name);
      const value = this.source.element(field);
      const list = () =>
        itemsOf(this.source, field).map((item) =>
          this.#translate(item, name === 'allOf' ? node : undefined),
        );
      if (name === 'items' && isArrayElement(value)) {
        if (!value.isEmpty) result.prefixItems = list();
        result.items = this.#translate(this.source.child(node, 'additionalItems'));
      } else if (name === 'items' || HOLDS_ONE.includes(name)) {
        if (isObjectElement(value) || isBooleanElement(value))
          result[name] = this.#translate(field);
      } else if (HOLDS_LIST.includes(name) && isArrayElement(value) && !value.isEmpty) {
        if (!isBase || (name !== 'oneOf' && name !== 'anyOf')) result[name] = list();
      } else if (MAPS.includes(name) && isObjectElement(value)) {
        const keys = value.keys().filter((key) => name !== 'patternProperties' || toRegExp(key));
        const entry = (key: string) =>
          name.startsWith('dependen') && isArrayElement(value.get(key))
            ? value.getValue(key)
            : this.#translate(this.source.child(field, key));
        const entries = keys.map((key) => [key, entry(key)] as const);
        if (name === 'dependentRequired' || name === 'dependencies')
          addDependencies(result, entries);
        else result[name] = Object.fromEntries(entries);
      }
    }
    return result;
  }

  #discriminator(
    node: Node,
    isMade: boolean,
    scope: () => DynamicScope<Node>,
  ): Discriminator | undefined {
    const written = this.source.child(node, 'discriminator');
    // OpenAPI 2 has only the property's name.
    const property = toValue(
      fieldOf(this.source, written, 'propertyName') ?? this.source.element(written),
    );
    if (typeof property !== 'string') return undefined;
    const choices = Array.from(
      subtypesOf(this.source, node),
      ([value, target]) => [value, this.define(target, undefined, false, scope())] as const,
    );
    const mapping = fieldOf(this.source, written, 'mapping');
    const known = new Set(choices.map(([value]) => value));
    const otherValues = (isObjectElement(mapping) ? mapping.keys() : []).filter(
      (value) => !known.has(value),
    );
    const target = this.source.target(this.source.child(written, 'defaultMapping'));
    const fallback =
      target === undefined ? undefined : this.define(target, undefined, false, scope());
    return { property, choices, otherValues, fallback, isMade };
  }
}
