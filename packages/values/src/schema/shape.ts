// A shape says what the schemas allow for one value. Decoding, the handling of `readOnly` and
// `writeOnly`, samples and generated types all use it.
import { type Applying, applyingOf } from './applying.js';
import { alternativeListsOf, type Discriminator, discriminatorValuesOf } from './alternatives.js';
import { Interned } from './interned.js';
import type { JsonSchema, JsonSchemaObject } from './keywords.js';
import { isSameValue } from './large-integers.js';
import type { Misfit } from './misfit.js';
import { nonNullOf } from './rewrites.js';
import { allowsType, listedValuesOf, namedTypesOf } from './types.js';

export type OneWayFlag = 'readOnly' | 'writeOnly';

/** What the shapes of one description share. */
export interface ShapeContext {
  /**
   * A property with one of these flags is withheld: it does not belong in values of this direction.
   */
  readonly withheldFlags: readonly OneWayFlag[];
  /** Whether a withheld property is forbidden. Otherwise it is only not required. */
  readonly forbidsWithheld: boolean;
  /** The translation of a schema that others refer to. */
  definition(id: string): JsonSchema;
  /** The shape of that schema alone. */
  defined(id: string): Shape;
  /** Its name among the description's components, if it has one. */
  nameOf(id: string): string | undefined;
  matches(pattern: string, text: string): boolean;
  compile(shape: Shape): (value: unknown) => Misfit | undefined;
}

/** Options of which a value fits at least one: `oneOf`, `anyOf`, a discriminator's subtypes, or the branches of `if`. */
export interface Choice {
  /** The part of a translated schema that poses the choice. */
  readonly key: object;
  /**
   * Each option has only the schemas that it adds. `Shape.choosing` joins one to the rest of the
   * shape.
   */
  readonly options: readonly Shape[];
  /** Whether it is inside a nullable schema, so that `null` need not fit any option. */
  readonly sparesNull: boolean;
}

interface Origin {
  /** The choices of the containing value, as far as they concern this part of it. */
  readonly handedDown?: () => readonly Choice[];
  /** The keys of the choices that have been made already. */
  readonly settled?: ReadonlySet<object>;
  /** The id of the first schema's definition, where that schema is given in full. */
  readonly ownId?: string;
}

const sharedShapes = new Interned<Shape>();
/** They stand for `true`, `false` and the start of a choice among a shared shape's keys. */
const [ANY, NONE, NEXT_CHOICE] = [{}, {}, {}];

const ownSchema = (schemas: unknown, name: string) =>
  schemas !== undefined && Object.hasOwn(schemas as object, name)
    ? [(schemas as Record<string, JsonSchema>)[name]]
    : [];

const given = (schema: unknown) => (schema === undefined ? [] : [schema as JsonSchema]);

/**
 * Everything that some translated schemas say of one value, through `$ref`, `allOf`, `anyOf`,
 * `oneOf`, `if` and discriminators. Each answer is worked out when it is first asked for.
 */
export class Shape {
  #applying: Applying | undefined;
  #choices: readonly Choice[] | undefined;
  #handedDown: readonly Choice[] | undefined;
  #alternatives: readonly Shape[] | undefined;
  #types: ReadonlySet<string> | undefined;
  #isTyped: boolean | undefined;
  #propertyNames: readonly string[] | undefined;
  #nameSet: ReadonlySet<string> | undefined;
  #patterns: readonly string[] | undefined;
  #required: readonly string[] | undefined;
  #prefixLength: number | undefined;
  #misfitOf: ((value: unknown) => Misfit | undefined) | undefined;
  #children: Map<string | number, Shape> | undefined;

  /** @param schemas They all apply. */
  constructor(
    readonly context: ShapeContext,
    readonly schemas: readonly JsonSchema[],
    private readonly origin: Origin = {},
  ) {}

  get applying(): Applying {
    return (this.#applying ??= applyingOf(this.schemas, this.context, this.origin.ownId));
  }

  /** The schemas that certainly apply, the outermost first. */
  get parts(): readonly JsonSchemaObject[] {
    return this.applying.parts;
  }

  /** Its own parts and those of every option, at any depth of choice. */
  get possibleParts(): readonly JsonSchemaObject[] {
    return [...this.parts, ...this.#options.flatMap((option) => option.possibleParts)];
  }

  /** A keyword of the outermost part that has it. */
  get(keyword: string): unknown {
    return this.parts.find((part) => part[keyword] !== undefined)?.[keyword];
  }

  /** A keyword of every part that has it. All of them hold. */
  all(keyword: string): unknown[] {
    return this.parts.map((part) => part[keyword]).filter((value) => value !== undefined);
  }

  /** A keyword of every part and of every option, at any depth of choice. */
  anywhere(keyword: string): unknown[] {
    return [...this.all(keyword), ...this.#options.flatMap((option) => option.anywhere(keyword))];
  }

  /** The choices that are still to be made. */
  get choices(): readonly Choice[] {
    if (this.#choices) return this.#choices;
    const lists = alternativeListsOf(this.applying).filter(
      ({ key }) => !this.origin.settled?.has(key),
    );
    if (lists.length === 0) return (this.#choices = this.#handed);
    // An option that leads back to this schema must not pose its choices again.
    const settled = new Set([...(this.origin.settled ?? []), ...lists.map(({ key }) => key)]);
    const own = lists.map(({ options, ...list }) => ({
      ...list,
      options: options.map((schemas) => new Shape(this.context, schemas, { settled })),
    }));
    return (this.#choices = [...own, ...this.#handed]);
  }

  /** This shape with one choice made, by the choice's key. */
  choosing(key: object, option: Shape): Shape {
    return new Shape(this.context, [...this.schemas, ...option.schemas], {
      ownId: this.origin.ownId,
      settled: new Set(this.origin.settled).add(key),
      handedDown: () => [...this.#handed.filter((other) => other.key !== key), ...option.#handed],
    });
  }

  /** This shape where further schemas apply too. */
  and(schemas: readonly JsonSchema[]): Shape {
    return new Shape(this.context, [...this.schemas, ...schemas], this.origin);
  }

  /** The shape of a schema in one of its parts, such as that of `not`. */
  inner(schema: JsonSchema): Shape {
    return Shape.#shared(this.context, [schema], []);
  }

  /** The names of the components that it refers to, the outermost first. */
  get names(): readonly string[] {
    return this.applying.ids.flatMap((id) => this.context.nameOf(id) ?? []);
  }

  /** This shape with its first choice made in each way. None if it has no choice. Each may have further ones. */
  get alternatives(): readonly Shape[] {
    const choice = this.choices.at(0);
    return (this.#alternatives ??=
      choice?.options.map((option) => this.choosing(choice.key, option)) ?? []);
  }

  /** This shape with its choices made as a value makes them, as far as the value fits an option. */
  narrowedTo(value: unknown): Shape {
    return this.alternatives.find((one) => one.fits(value))?.narrowedTo(value) ?? this;
  }

  /** The first misfit with the schemas. The choices of a containing value do not count. */
  misfitOf(value: unknown): Misfit | undefined {
    return (this.#misfitOf ??= this.context.compile(this))(value);
  }

  fits(value: unknown): boolean {
    return (
      this.misfitOf(value) === undefined &&
      this.#handed.every(({ options }) => options.some((option) => option.fits(value)))
    );
  }

  /** Whether the keywords `type`, `enum` and `const` let a value have a type. `number` means one with a fraction. */
  allows(type: string): boolean {
    const { isNever, parts, sparingNull } = this.applying;
    const isNull = type === 'null';
    return (
      !isNever &&
      parts.every((part) => (isNull && sparingNull.has(part)) || allowsType(part, type)) &&
      this.choices.every(
        ({ options, sparesNull }) =>
          (isNull && sparesNull) || options.some((option) => option.allows(type)),
      )
    );
  }

  /** The allowed types that some part or option names or implies. Empty if the schemas are silent. */
  get types(): ReadonlySet<string> {
    return (this.#types ??= new Set(
      [...this.parts.flatMap(namedTypesOf), ...this.#options.flatMap((option) => [...option.types])]
        .map((type) => (type === 'number' && !this.allows(type) ? 'integer' : type))
        .filter((type) => this.allows(type)),
    ));
  }

  /** Whether some part names or implies a type, whichever options a value takes. */
  get isTyped(): boolean {
    return (this.#isTyped ??=
      this.parts.some((part) => !nonNullOf(part) && namedTypesOf(part).length > 0) ||
      this.choices.some(({ options }) => options.every((option) => option.isTyped)));
  }

  /** The values that every part's `enum` and `const` have. `undefined` if no part lists any. */
  get listedValues(): readonly unknown[] | undefined {
    const [first, ...others] = this.parts
      .map(listedValuesOf)
      .filter((values) => values !== undefined);
    return others.reduce<readonly unknown[] | undefined>(
      (kept, values) => kept?.filter((one) => values.some((other) => isSameValue(one, other))),
      first,
    );
  }

  /** `listedValues`, or else those of all the options of a choice in which each lists some. */
  get possibleValues(): readonly unknown[] | undefined {
    const byChoice = this.choices.map(({ options }) => {
      const lists = options.map((one) =>
        one.get('type') === 'null' ? [null] : one.possibleValues,
      );
      return lists.includes(undefined) ? undefined : [...new Set(lists.flat())];
    });
    return this.listedValues ?? byChoice.find((values) => values !== undefined);
  }

  /** The flag that keeps this property out of the values concerned, whichever option it takes. */
  get withheld(): OneWayFlag | undefined {
    return this.context.withheldFlags.find((flag) => this.hasFlag(flag));
  }

  hasFlag(flag: OneWayFlag): boolean {
    // Since OpenAPI 3.1, a choice between a schema and null is the way to make a reference nullable.
    const isOnlyNull = (option: Shape) => option.get('type') === 'null';
    return (
      this.parts.some((part) => part[flag] === true) ||
      this.choices.some(
        ({ options }) =>
          options.every((option) => isOnlyNull(option) || option.hasFlag(flag)) &&
          !options.every(isOnlyNull),
      )
    );
  }

  /** The names that some part or option declares. */
  get propertyNames(): readonly string[] {
    return (this.#propertyNames ??= [
      ...new Set([
        ...this.all('properties').flatMap((properties) => Object.keys(properties as object)),
        ...this.#options.flatMap((option) => option.propertyNames),
      ]),
    ]);
  }

  declares(name: string): boolean {
    return (this.#nameSet ??= new Set(this.propertyNames)).has(name);
  }

  /** The keys of `patternProperties` in every part and option. */
  get patterns(): readonly string[] {
    return (this.#patterns ??= [
      ...new Set(
        this.anywhere('patternProperties').flatMap((schemas) => Object.keys(schemas as object)),
      ),
    ]);
  }

  /** What an object must have, whichever option it takes. A withheld property is not among them. */
  get required(): readonly string[] {
    return (this.#required ??= [...new Set(this.all('required').flat() as string[])].filter(
      (name) => this.property(name).withheld === undefined,
    ));
  }

  /** The property by which a discriminator makes a choice here, if one does. */
  get discriminator(): string | undefined {
    return (this.all('discriminator') as Discriminator[]).find(({ isMade }) => !isMade)?.property;
  }

  /** The values with which a property names this schema to a discriminator, if it does. */
  discriminatorValues(property: string): readonly string[] | undefined {
    return discriminatorValuesOf(this.applying, property, this.context);
  }

  /** By `properties`, `patternProperties`, `additionalProperties` and `unevaluatedProperties`. */
  property(name: string): Shape {
    const matched = this.patterns.filter((pattern) => this.context.matches(pattern, name));
    // Undeclared names share their shapes, so that a request with many unknown keys cannot fill the
    // memory.
    return this.declares(name)
      ? this.#property(`.${name}`, name, matched)
      : this.#property(JSON.stringify(matched), undefined, matched);
  }

  /** Of a property that no name and no pattern declares. */
  get otherProperties(): Shape {
    return this.#property('[]', undefined, []);
  }

  /** How many leading items have a schema of their own in some part or option. */
  get prefixLength(): number {
    return (this.#prefixLength ??= Math.max(
      0,
      ...this.anywhere('prefixItems').map((schemas) => (schemas as unknown[]).length),
    ));
  }

  /** By `prefixItems`, `items` and `unevaluatedItems`. */
  item(index: number): Shape {
    const at = Math.min(index, this.prefixLength);
    return this.#child(
      at,
      'array',
      () => {
        const schemas = this.parts.flatMap(({ prefixItems, items }) =>
          given((prefixItems as JsonSchema[] | undefined)?.[at] ?? items),
        );
        const isEvaluated =
          at < this.prefixLength ||
          ['items', 'contains'].some((keyword) => this.anywhere(keyword).length > 0);
        return isEvaluated ? schemas : (this.all('unevaluatedItems') as JsonSchema[]);
      },
      (option) => option.item(at),
    );
  }

  /** Of the items after the leading ones. */
  get items(): Shape {
    return this.item(Infinity);
  }

  #property(key: string, name: string | undefined, matched: readonly string[]): Shape {
    return this.#child(
      key,
      'object',
      () => {
        const schemas = this.parts.flatMap((part) => {
          const own = [
            ...(name === undefined ? [] : ownSchema(part.properties, name)),
            ...matched.flatMap((pattern) => ownSchema(part.patternProperties, pattern)),
          ];
          return own.length > 0 ? own : given(part.additionalProperties);
        });
        const isEvaluated =
          name !== undefined ||
          matched.length > 0 ||
          this.anywhere('additionalProperties').length > 0;
        return isEvaluated ? schemas : (this.all('unevaluatedProperties') as JsonSchema[]);
      },
      (option) => {
        const own = matched.filter((pattern) => option.patterns.includes(pattern));
        return name !== undefined && option.declares(name)
          ? option.#property(key, name, own)
          : option.#property(JSON.stringify(own), undefined, own);
      },
    );
  }

  /** @param type That of a value that has such a part. An option that rules it out says nothing of the part. */
  #child(
    key: string | number,
    type: 'object' | 'array',
    schemas: () => readonly JsonSchema[],
    childOf: (option: Shape) => Shape,
  ): Shape {
    const children = (this.#children ??= new Map<string | number, Shape>());
    let child = children.get(key);
    if (child === undefined) {
      const handed = this.choices
        .map(({ options }) => options.filter((option) => option.allows(type)).map(childOf))
        .filter((options) => options.some((option) => !option.isSilent))
        .map((options) => Shape.#distinct(options));
      children.set(key, (child = Shape.#shared(this.context, schemas(), handed)));
    }
    return child;
  }

  /**
   * The same schemas and choices give the same shape at any depth. The paths through a recursive
   * schema are endless, and a server would otherwise keep a shape for each that a request takes.
   */
  static #shared(
    context: ShapeContext,
    given: readonly JsonSchema[],
    handed: readonly Shape[][],
  ): Shape {
    const schemas = [...new Set(given)];
    const keys = [
      context,
      ...schemas.map((schema) => (typeof schema === 'object' ? schema : schema ? ANY : NONE)),
      ...handed.flatMap((options) => [NEXT_CHOICE, ...options]),
    ];
    const handedDown = () =>
      handed.map((options) => ({ key: options, options, sparesNull: false }));
    return sharedShapes.get(keys, () => new Shape(context, schemas, { handedDown }));
  }

  /** This shape with only its own schemas, without the choices of the values around it. */
  get alone(): Shape {
    return Shape.#shared(this.context, this.schemas, []);
  }

  /**
   * The options that a containing value hands down, without repeats. Recursive alternatives would
   * otherwise multiply at each level of a value.
   */
  static #distinct(options: readonly Shape[]): Shape[] {
    const byContent = new Map<unknown, Shape>();
    const unwrapped = options.flatMap((option) =>
      option.schemas.length === 0 && option.#handed.length === 1
        ? option.#handed[0].options
        : option,
    );
    for (const option of unwrapped) {
      const [schema] = option.schemas;
      const isOneSchema = option.schemas.length === 1 && option.#handed.length === 0;
      const id = typeof schema === 'object' && Object.keys(schema).length === 1 && schema.$ref;
      const key = isOneSchema ? id || schema : option;
      if (!byContent.has(key)) byContent.set(key, option);
    }
    return [...byContent.values()];
  }

  /** No schema says anything of this value, nor of any part of it. */
  get isSilent(): boolean {
    return this.schemas.every((schema) => schema === true) && this.#handed.length === 0;
  }

  get #handed(): readonly Choice[] {
    return (this.#handedDown ??= this.origin.handedDown?.() ?? []);
  }

  get #options(): Shape[] {
    return this.choices.flatMap(({ options }) => options);
  }
}
