// The public face of shapes: what a description's schemas allow, for tools that reason about them.
import type { Place, ReadonlyDescription } from '@specdom/description';
import { subtypesInOtherFiles } from '@specdom/description/internal';
import type { Misfit } from './schema/misfit.js';
import { places } from './schema/places.js';
import { Shape } from './schema/shape.js';
import { Shapes } from './schema/shapes.js';

/** The keywords of one schema, as JSON Schema 2020-12 has them. The values of `$ref` and `discriminator` are private. */
export type SchemaPart = Readonly<Record<string, unknown>>;

/** Options of which a value fits at least one: `oneOf`, `anyOf`, a discriminator's subtypes, or the branches of `if`. */
export interface SchemaChoice {
  readonly key: object;
  /**
   * Each option has only the schemas that it adds. `choosing` joins one to the rest of the shape.
   */
  readonly options: readonly SchemaShape[];
}

/** All that a schema says of one value, whatever its version, references and composition. */
export interface SchemaShape {
  /** The schemas that it was made of, as they are written. */
  readonly schemas: readonly (SchemaPart | boolean)[];
  /** The schemas that certainly apply, through `$ref`, `allOf` and `nullable`, the outermost first. */
  readonly parts: readonly SchemaPart[];
  /** A keyword of the outermost part that has it. */
  get(keyword: string): unknown;
  /** A keyword of every part that has it. */
  all(keyword: string): unknown[];
  /** The names of the components that it refers to, the outermost first. */
  readonly names: readonly string[];
  /** The choices that are still to be made. */
  readonly choices: readonly SchemaChoice[];
  /** This shape with one choice made. */
  choosing(key: object, option: SchemaShape): SchemaShape;
  /** This shape where further schemas apply too. They may have no `$ref`. */
  and(schemas: readonly (SchemaPart | boolean)[]): SchemaShape;
  /** The shape of a schema in one of its parts, such as that of `not`. */
  inner(schema: SchemaPart | boolean): SchemaShape;
  /** Whether `type`, `enum` and `const` let a value have a type. `number` means one with a fraction. */
  allows(type: string): boolean;
  /** The allowed types that it names, or implies as `properties` does. */
  readonly types: ReadonlySet<string>;
  /** Whether it names or implies a type, whichever options a value takes. */
  readonly isTyped: boolean;
  /** The values that every part's `enum` and `const` have. `undefined` if no part lists any. */
  readonly listedValues: readonly unknown[] | undefined;
  /** The names that some part or option declares. */
  readonly propertyNames: readonly string[];
  declares(name: string): boolean;
  /** What an object must have. A withheld property is not among them. */
  readonly required: readonly string[];
  /**
   * The shape of a property, from `properties`, `patternProperties`, `additionalProperties` and
   * `unevaluatedProperties`.
   */
  property(name: string): SchemaShape;
  /** The shape of a property that no name and no pattern declares. */
  readonly otherProperties: SchemaShape;
  /**
   * For a property's shape: the flag that keeps the property out of values of this direction, if it
   * has one.
   */
  readonly withheld: 'readOnly' | 'writeOnly' | undefined;
  /** The property by which a discriminator makes a choice here, if one does. */
  readonly discriminator: string | undefined;
  /** The values with which a property names this schema to a discriminator, if it does. */
  discriminatorValues(property: string): readonly string[] | undefined;
  /** How many leading items have a schema of their own. */
  readonly prefixLength: number;
  item(index: number): SchemaShape;
  /**
   * For a property's or an item's shape: the same with only its own schemas, without the choices of
   * the values around it.
   */
  readonly alone: SchemaShape;
  /** No schema says anything of this value. */
  readonly isSilent: boolean;
  fits(value: unknown): boolean;
  /**
   * The first way in which a value fails this shape, as `compileSchema` reports it, or `undefined`
   * if it fits.
   */
  misfitOf(value: unknown): Misfit | undefined;
}

/** The setting in which schemas are read: the direction of their values, and their description. */
export interface ShapeReaderOptions {
  readonly direction?: 'request' | 'response';
  /** With it, a discriminator also chooses among the named schemas that extend its own and are in no mapping. */
  readonly description?: ReadonlyDescription;
}

/** Gives a function that lists the subtypes that a schema's discriminator chooses by their names. */
function extensionFinder(description: ReadonlyDescription) {
  let elsewhere: ReturnType<typeof subtypesInOtherFiles> | undefined;
  return (schema: Place): [string, Place][] => {
    const discriminator = schema.child('discriminator');
    const references = description.references(discriminator);
    const chosen = new Set(references.map(({ to }) => to?.follow().id));
    const own = references.flatMap(({ kind, to }): [string, Place][] =>
      kind === 'subtype' && to ? [[String(to.key), to]] : [],
    );
    const others = ((elsewhere ??= subtypesInOtherFiles(description)).get(schema.id) ?? []).filter(
      ([name, place]) =>
        !chosen.has(place.follow().id) && !discriminator.at('mapping', name).exists,
    );
    return [...own, ...others];
  };
}

/**
 * Reads the schemas of one description. Its shapes share their caches, and are valid until the
 * description is edited.
 */
export class ShapeReader {
  readonly #shapes: Shapes<Place>;

  constructor({ direction, description }: ShapeReaderOptions = {}) {
    const options = { direction, bigint: true, boundsPatterns: true, notesNodes: true };
    const extensionsOf = description && extensionFinder(description);
    this.#shapes = new Shapes({ ...places, extensionsOf }, options);
  }

  /** The shape of the schema at a place. A place that does not exist allows any value. */
  of(schema: Place): SchemaShape {
    return this.#shapes.of(schema);
  }

  /**
   * The shape of an object with these properties, such as the `fields` of a body in OpenAPI 2.0.
   */
  ofFields(fields: readonly { name: string; required: boolean; schema: Place }[]): SchemaShape {
    const { translator } = this.#shapes;
    const properties = fields.map(({ name, schema }) => [name, translator.translate(schema)]);
    const required = fields.flatMap((field) => (field.required ? field.name : []));
    return new Shape(this.#shapes, [
      { type: 'object', properties: Object.fromEntries(properties) as unknown, required },
    ]);
  }

  /** Where a part is written. `undefined` for one that only follows from others, such as a subtype's name. */
  placeOf(part: SchemaPart): Place | undefined {
    return this.#shapes.translator.nodes.get(part);
  }
}
