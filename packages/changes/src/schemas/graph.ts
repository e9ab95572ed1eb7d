// A graph of pairs of an old and a new schema. Each pair is compared once, so the time is linear in
// the size of the descriptions, even if they are recursive.
import type { Description, Place } from '@specdom/description';
import { type SchemaPart, type SchemaShape, ShapeReader } from '@specdom/values';
import type { Edits } from '../edits.js';
import { both, type Both, type Difference, type Flow, type Side } from '../law.js';
import { compareArrays } from './arrays.js';
import { type Group, KINDS, partsFor, tellingParts } from './cases.js';
import type { Comparer, SchemaNode, Step } from './node.js';
import { compareObjects } from './objects.js';
import { compareValues } from './values.js';

/** A body, parameter or header of one operation. */
export interface Use {
  readonly operation: string;
  readonly flow: Flow;
  readonly subject: string;
  /** It is written in a style, which has no way to say `null`. */
  readonly isInStyle?: boolean;
  readonly shapes: Both<SchemaShape>;
  readonly places: Both<Place>;
}

const readers = (description: Description) => ({
  // A server sends the request of a webhook, so that has the `readOnly` properties.
  sends: new ShapeReader({ direction: 'request', description }),
  receives: new ShapeReader({ direction: 'response', description }),
});

export class SchemaGraph {
  readonly uses = new Map<SchemaNode, Use[]>();
  readonly #readers: Both<Record<Flow, ShapeReader>>;
  readonly #nodes = new Map<string, SchemaNode>();
  readonly #numbers = new Map<SchemaPart, number>();

  constructor(
    descriptions: Both<Description>,
    private readonly edits: Edits,
  ) {
    this.#readers = both((side) => readers(descriptions[side]));
  }

  readerOf(side: Side, flow: Flow): ShapeReader {
    return this.#readers[side][flow];
  }

  shapeAt(side: Side, flow: Flow, schema: Place): SchemaShape {
    return this.readerOf(side, flow).of(schema);
  }

  use(use: Use): void {
    const node = this.#nodeOf(use.flow, use.shapes, undefined, use.places);
    if (this.uses.get(node)?.push(use) === undefined) this.uses.set(node, [use]);
  }

  /** Some nodes and all below them. Each is compared when the iteration comes to it. */
  *below(starts: Iterable<SchemaNode>): Generator<SchemaNode> {
    const reached = new Set(starts);
    for (const node of reached) {
      this.#compare(node);
      yield node;
      for (const { to } of node.edges) reached.add(to);
    }
  }

  #compare(node: SchemaNode): void {
    if (node.isCompared) return;
    // A schema that contains itself counts as unchanged while it is being compared.
    node.isCompared = true;
    const comparer = this.#comparerOf(node);
    if (node.group === undefined) compareValues(comparer);
    else if (node.group === 'object') compareObjects(comparer);
    else compareArrays(comparer);
  }

  /** Whether both are made of the same schemas, which no edit has reached. */
  #areAlike(flow: Flow, shapes: Both<SchemaShape>): boolean {
    if (shapes.old.isSilent && shapes.new.isSilent) return true;
    const { old, new: now } = both((side) => shapes[side].schemas);
    return (
      old.length === now.length &&
      old.every((one, at) => {
        const other = now[at];
        if (typeof one === 'boolean' || typeof other === 'boolean') return one === other;
        const places = {
          old: this.readerOf('old', flow).placeOf(one),
          new: this.readerOf('new', flow).placeOf(other),
        };
        return places.old && places.new && this.edits.areAlike(places as Both<Place>);
      })
    );
  }

  #nodeOf(flow: Flow, shapes: Both<SchemaShape>, group: Group | undefined, given: Both<Place>) {
    const parts = both((side) =>
      group ? partsFor(shapes[side], group) : tellingParts(shapes[side]),
    );
    const places = both(
      (side) =>
        parts[side].map((part) => this.readerOf(side, flow).placeOf(part)).find(Boolean) ??
        given[side],
    );
    // A boolean schema has no parts, and is known by its place.
    const keys = both((side) =>
      parts[side].length > 0 && KINDS.some((kind) => shapes[side].allows(kind))
        ? parts[side].map((part) => this.#numberOf(part)).join()
        : `${given[side].id} ${shapes[side].allows('null')}`,
    );
    const key = `${flow} ${group} ${keys.old} ${keys.new}`;
    let node = this.#nodes.get(key);
    if (node === undefined) {
      node = {
        flow,
        shapes,
        group,
        places,
        differences: [],
        edges: [],
        incoming: [],
        isCompared: false,
      };
      this.#nodes.set(key, node);
    }
    return node;
  }

  #numberOf(part: SchemaPart): number {
    if (!this.#numbers.has(part)) this.#numbers.set(part, this.#numbers.size);
    return this.#numbers.get(part)!;
  }

  #comparerOf(node: SchemaNode): Comparer {
    const { flow } = node;
    const link = (to: SchemaNode, shapes: Both<SchemaShape>, step?: Step) => {
      const edge = { from: node, to, step, shapes };
      node.edges.push(edge);
      to.incoming.push(edge);
    };
    const placeOfPart = (side: Side, part: SchemaPart | undefined) =>
      part && this.readerOf(side, flow).placeOf(part);
    const placeOfCase = (side: Side, shape: SchemaShape) => {
      const common = new Set(node.shapes[side].parts);
      const own = shape.parts.map((part) =>
        common.has(part) ? undefined : placeOfPart(side, part),
      );
      return own.find(Boolean) ?? node.places[side];
    };
    const casePlaces = (shapes: Both<SchemaShape>) =>
      both((side) => placeOfCase(side, shapes[side]));
    return {
      node,
      placeOfCase,
      placeOf(side, shape, keyword, part = shape.parts.find((one) => one[keyword] !== undefined)) {
        return (placeOfPart(side, part) ?? placeOfCase(side, shape).follow()).child(keyword);
      },
      areAlike: (shapes) => this.#areAlike(flow, shapes),
      descend: (step, shapes, places) => {
        if (!this.#areAlike(flow, shapes))
          link(this.#nodeOf(flow, shapes, undefined, places), shapes, step);
      },
      pair: (shapes, group) => link(this.#nodeOf(flow, shapes, group, casePlaces(shapes)), shapes),
      differ: (shapes, group, test: (one: Difference) => boolean) => {
        for (const one of this.below([this.#nodeOf(flow, shapes, group, casePlaces(shapes))]))
          if (one.differences.some(test)) return true;
        return false;
      },
    };
  }
}
