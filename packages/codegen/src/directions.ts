// What `readOnly` and `writeOnly` make of each definition.
import {
  directed,
  type Discriminator,
  type JsonSchema,
  judgedSchemaOf,
  mapSchemas,
  type OneWayFlag,
  Shape,
  type ShapeContext,
} from '@specdom/values/internal';
import { View } from './view.js';

export const DIRECTIONS = ['request', 'response'] as const;
export type Direction = (typeof DIRECTIONS)[number];

const FLAGS: Readonly<Record<Direction, OneWayFlag>> = {
  request: 'readOnly',
  response: 'writeOnly',
};

export class Directions {
  /** For the decoders: the definitions, with each direction's flag withheld. */
  readonly judging: Readonly<Record<Direction, ShapeContext>>;
  /** The model without a direction takes a response too, so it does not require what is write-only. */
  readonly #tolerant: ShapeContext;
  readonly #referrers = new Map<string, Set<string>>();
  readonly #differing: Readonly<Record<Direction, ReadonlySet<string>>>;

  /** @param ids All definitions. It may grow while they are read. */
  constructor(
    private readonly shapes: ShapeContext,
    ids: Iterable<string>,
  ) {
    const view = (direction: Direction, forbidsWithheld = true) =>
      new View(shapes, { withheldFlags: [FLAGS[direction]], forbidsWithheld });
    this.judging = { request: view('request'), response: view('response') };
    this.#tolerant = view('response', false);

    const flagged = { request: new Set<string>(), response: new Set<string>() };
    for (const id of ids)
      mapSchemas(shapes.definition(id), (schema) => {
        for (const direction of DIRECTIONS)
          if (schema[FLAGS[direction]]) flagged[direction].add(id);
        const discriminator = schema.discriminator as Discriminator | undefined;
        const chosen = discriminator?.isMade === false ? discriminator.choices : [];
        for (const target of [schema.$ref, ...chosen.map(([, one]) => one)])
          if (typeof target === 'string')
            this.#referrers.set(target, (this.#referrers.get(target) ?? new Set()).add(id));
        return schema;
      });
    // A flag need not change anything: it may stand on a schema that is no property.
    const differing = (direction: Direction) => {
      const textIn = (context: ShapeContext, id: string) =>
        JSON.stringify(judgedSchemaOf(context.defined(id)));
      const found = new Set<string>();
      for (const id of this.#addWithReferrers(new Set(), flagged[direction]))
        if (!found.has(id) && textIn(this.judging[direction], id) !== textIn(shapes, id))
          this.#addWithReferrers(found, [id]);
      return found;
    };
    this.#differing = { request: differing('request'), response: differing('response') };
  }

  /** Whether a direction changes what a definition allows, itself or through one that it refers to. Default: either direction. */
  differs(id: string, direction?: Direction): boolean {
    return (direction ? [direction] : DIRECTIONS).some((one) => this.#differing[one].has(id));
  }

  /** For the types: the definitions with a direction written into them. */
  modelled(direction?: Direction): ShapeContext {
    const context = direction ? this.judging[direction] : this.#tolerant;
    return new View(this.shapes, {
      definition: (id) =>
        this.differs(id, direction ?? 'response')
          ? directed(context.definition(id), context.defined(id))
          : this.shapes.definition(id),
    });
  }

  /** A schema that is no definition, with a direction written into it. */
  direct(schema: JsonSchema, direction: Direction): JsonSchema {
    return directed(schema, new Shape(this.judging[direction], [schema]));
  }

  #addWithReferrers(found: Set<string>, ids: Iterable<string>): Set<string> {
    const pending = [...ids];
    for (const id of pending)
      if (found.size < found.add(id).size)
        for (const referrer of this.#referrers.get(id) ?? []) pending.push(referrer);
    return found;
  }
}
