// Judges a value by a sound schema. It interprets the schema: most have one example, for which compiling
// costs far more than it saves. It stops at the first misfit, and takes the keywords in the order of Ajv,
// since that decides where Spectral points.
import { type Container, isObject, valueAt, itemsOf } from '../../../data.js';
import type { Path } from '../../../types.js';
import { entriesOf } from '../rule.js';
import { areEqual, firstRepeatIn, hasType } from '../values.js';
import { type Dialect, isNullable, typesOf } from './dialect.js';
import { numberFault, stringFault } from './scalars.js';

export interface Misfit {
  /** In the value. */
  readonly path: Path;
  readonly message: string;
  /** Set for the keywords that decide which misfits are shown. */
  readonly keyword?: 'enum' | 'anyOf';
}

/** Several if they are those of alternatives, and `undefined` if the value fits. */
type Misfits = Misfit[] | undefined;

/** If a schema has one type and some of its keywords, the type is checked with those, and not first. */
const KEYWORDS_OF = new Map<unknown, RegExp>([
  ['number', /^(?:(?:exclusiveM|m)(?:ax|in)imum|multipleOf|format)$/],
  ['string', /^(?:m(?:ax|in)Length|pattern|format)$/],
  ['array', /^(?:items|contains|[a-z]+Items)$/],
  ['object', /^(?:properties|required|propertyNames|dependencies|[a-z]+Properties)$/],
]);

/** In the order in which their keywords are checked. */
const TYPES = [...KEYWORDS_OF.keys()];

const misfit = (message: string | undefined, keyword?: Misfit['keyword']): Misfits =>
  message === undefined ? undefined : [{ path: [], message, keyword }];

function firstOf<Item>(items: readonly Item[], judge: (item: Item, index: number) => Misfits) {
  for (let index = 0; index < items.length; index++) {
    const misfits = judge(items[index], index);
    if (misfits) return misfits;
  }
  return undefined;
}

function sizeFault(size: number, least: unknown, most: unknown, noun: string): Misfits {
  if (size > (most as number)) return misfit(`must have at most ${String(most)} ${noun}`);
  return size < (least as number)
    ? misfit(`must have at least ${String(least)} ${noun}`)
    : undefined;
}

const patternsFor = (schema: Container, key: string) =>
  entriesOf(schema.patternProperties).filter(([pattern]) => new RegExp(pattern).test(key));

const declares = (schema: Container, key: string) =>
  valueAt(schema.properties, [key]) !== undefined || patternsFor(schema, key).length > 0;

export class Judge {
  readonly #isModern: boolean;
  /** How many alternatives are being tried, one within the other. */
  #trials = 0;

  /** @param excused A property with this flag need not be there, though it is required. */
  constructor(
    private readonly dialect: Dialect,
    private readonly excused?: 'readOnly' | 'writeOnly',
  ) {
    this.#isModern = dialect === '2020-12';
  }

  misfitsOf(schema: unknown, value: unknown): Misfits {
    if (!isObject(schema)) return schema === false ? misfit('is not allowed') : undefined;
    const types = typesOf(schema);
    if (types.length === 0 || types.some((type) => hasType(value, type)))
      return this.#general(schema, value) ?? this.#ofItsType(schema, value);
    if (value === null && isNullable(schema, this.dialect)) return this.#general(schema, value);
    const isSingle = types.length === 1 && !isNullable(schema, this.dialect);
    const keywords = isSingle ? KEYWORDS_OF.get(types[0]) : undefined;
    const isLate = keywords && Object.keys(schema).some((keyword) => keywords.test(keyword));
    const wrongType = misfit(`must be of the type ${types.join(' or ')}`)!;
    if (isLate) {
      const comesFirst = TYPES.slice(0, TYPES.indexOf(types[0])).some((type) =>
        hasType(value, type),
      );
      return (
        this.#general(schema, value) ??
        (comesFirst ? this.#ofItsType(schema, value) : undefined) ??
        wrongType
      );
    }
    // Inside an alternative, Ajv goes on checking after a wrong type, so we do too.
    return this.#trials > 0 ? [...wrongType, ...(this.#general(schema, value) ?? [])] : wrongType;
  }

  #fits(schema: unknown, value: unknown): boolean {
    return this.misfitsOf(schema, value) === undefined;
  }

  #part(schema: unknown, owner: object, key: string | number): Misfits {
    const misfits = this.misfitsOf(schema, (owner as Container)[key]);
    for (const { path } of misfits ?? []) path.unshift(key);
    return misfits;
  }

  #general(schema: Container, value: unknown): Misfits {
    if ('const' in schema && !areEqual(schema.const, value))
      return misfit('must equal the "const" of its schema');
    if (schema.enum && !itemsOf(schema.enum).some((one) => areEqual(one, value)))
      return misfit('must be one of the values of "enum"', 'enum');
    if ('not' in schema && this.#fits(schema.not, value))
      return misfit('must not fit the schema under "not"');
    return (
      this.#alternatives(schema, 'anyOf', value) ??
      this.#alternatives(schema, 'oneOf', value) ??
      firstOf(itemsOf(schema.allOf), (part) => this.misfitsOf(part, value)) ??
      this.misfitsOf(this.#branchOf(schema, value), value)
    );
  }

  #branchOf(schema: Container, value: unknown): unknown {
    if (!('if' in schema)) return undefined;
    return this.#fits(schema.if, value) ? schema.then : schema.else;
  }

  #alternatives(schema: Container, keyword: 'anyOf' | 'oneOf', value: unknown): Misfits {
    if (schema[keyword] === undefined) return undefined;
    const all: Misfit[] = [];
    let fitting = 0;
    for (const alternative of itemsOf(schema[keyword])) {
      this.#trials++;
      const misfits = this.misfitsOf(alternative, value);
      this.#trials--;
      if (misfits) all.push(...misfits);
      else if (keyword === 'anyOf') return undefined;
      else if (++fitting > 1) break;
    }
    if (fitting === 1) return undefined;
    const own =
      keyword === 'anyOf'
        ? misfit('must fit a schema of "anyOf"', keyword)
        : misfit('must fit exactly one schema of "oneOf"');
    return [...all, ...own!];
  }

  #ofItsType(schema: Container, value: unknown): Misfits {
    if (typeof value === 'string') return misfit(stringFault(schema, value));
    if (typeof value === 'number') return misfit(numberFault(schema, value));
    if (Array.isArray(value)) return this.#array(schema, value);
    return isObject(value) ? this.#object(schema, value) : undefined;
  }

  #array(schema: Container, items: readonly unknown[]): Misfits {
    const [leading, rest] = Array.isArray(schema.items)
      ? [schema.items, schema.additionalItems]
      : [this.#isModern ? itemsOf(schema.prefixItems) : [], schema.items];
    const most = rest === false && leading.length > 0 ? leading.length : undefined;
    return (
      sizeFault(items.length, schema.minItems, schema.maxItems, 'items') ??
      sizeFault(items.length, undefined, most, 'items') ??
      firstOf(items, (_, index) => this.#part(leading[index] ?? rest, items, index)) ??
      this.#contains(schema, items) ??
      misfit(schema.uniqueItems && firstRepeatIn(items) >= 0 ? 'must repeat no item' : undefined)
    );
  }

  #contains(schema: Container, items: readonly unknown[]): Misfits {
    if (!('contains' in schema)) return undefined;
    const { minContains = 1, maxContains } = this.#isModern ? schema : ({} as Container);
    const { length } = items.filter((item) => this.#fits(schema.contains, item));
    return sizeFault(length, minContains, maxContains, 'items that fit "contains"');
  }

  #object(schema: Container, value: Container): Misfits {
    const keys = Object.keys(value);
    const { properties, required, propertyNames, additionalProperties } = schema;
    const isExcused = (name: unknown) =>
      this.excused && valueAt(properties, [name as string, this.excused]) === true;
    return (
      sizeFault(keys.length, schema.minProperties, schema.maxProperties, 'properties') ??
      this.#lacking(itemsOf(required), value, isExcused) ??
      firstOf(propertyNames === undefined ? [] : keys, (key) =>
        this.misfitsOf(propertyNames, key)
          ?.map((one): Misfit => ({ ...one, message: `has a key that ${one.message}` }))
          .concat(misfit(`must not have the key "${key}"`)!),
      ) ??
      this.#others(additionalProperties, value, (key) => declares(schema, key)) ??
      this.#dependents(schema.dependencies, value) ??
      firstOf(isObject(properties) ? Object.keys(properties) : [], (key) =>
        Object.hasOwn(value, key)
          ? this.#part((properties as Container)[key], value, key)
          : undefined,
      ) ??
      firstOf(schema.patternProperties ? keys : [], (key) =>
        firstOf(patternsFor(schema, key), ([, part]) => this.#part(part, value, key)),
      ) ??
      (this.#isModern ? this.#modernObject(schema, value) : undefined)
    );
  }

  #modernObject(schema: Container, value: Container): Misfits {
    return (
      this.#dependents(schema.dependentRequired, value) ??
      this.#dependents(schema.dependentSchemas, value) ??
      this.#others(schema.unevaluatedProperties, value, (key) =>
        this.#evaluates(schema, value, key),
      )
    );
  }

  #lacking(names: readonly unknown[], value: Container, isExcused?: (name: unknown) => unknown) {
    const name = names.find((one) => !Object.hasOwn(value, one as string) && !isExcused?.(one));
    return name === undefined ? undefined : misfit(`lacks the property "${name as string}"`);
  }

  #dependents(byKey: unknown, value: Container): Misfits {
    return firstOf(entriesOf(byKey), ([key, demand]) => {
      if (!Object.hasOwn(value, key)) return undefined;
      return Array.isArray(demand) ? this.#lacking(demand, value) : this.misfitsOf(demand, value);
    });
  }

  #others(schema: unknown, value: Container, isCovered: (key: string) => boolean): Misfits {
    if (schema === undefined || schema === true) return undefined;
    return firstOf(Object.keys(value), (key) => {
      if (isCovered(key)) return undefined;
      return schema === false
        ? misfit(`must not have the property "${key}"`)
        : this.#part(schema, value, key);
    });
  }

  /** JSON Schema 2020-12 §11.3: a key is evaluated by a schema, or by one that applies in its place and fits. */
  #evaluates(schema: Container, value: Container, key: string): boolean {
    if (declares(schema, key) || 'additionalProperties' in schema) return true;
    return [
      ...[schema.allOf, schema.anyOf, schema.oneOf].flatMap(itemsOf),
      ...entriesOf(schema.dependentSchemas).map(
        ([name, part]) => Object.hasOwn(value, name) && part,
      ),
      schema.if,
      this.#branchOf(schema, value),
    ].some(
      (part) =>
        isObject(part) &&
        ('unevaluatedProperties' in part || this.#evaluates(part, value, key)) &&
        this.#fits(part, value),
    );
  }
}
