import type { Place } from '@specdom/description';
import type { SchemaPart, SchemaShape } from '@specdom/values';
import type { Both, Difference, Flow, Side } from '../law.js';
import type { Group } from './cases.js';

/**
 * How to find a value that shows a difference. The value is one of the side whose values the other
 * side must allow.
 */
export interface Witness {
  readonly shape: SchemaShape;
  /** Each is a further schema for a sample of the shape. */
  readonly hints?: readonly SchemaPart[];
  readonly values?: readonly unknown[];
  /** Further shapes whose samples are worth a try. */
  readonly samplesOf?: readonly SchemaShape[];
  /** Makes a value from a sample. */
  readonly alter?: (sample: unknown) => unknown;
}

export interface SchemaDifference extends Difference {
  readonly witness?: Witness;
  /** It may be another way to say the same, so only an example makes it breaking. */
  readonly needsProof?: boolean;
  /** Only `null` has come or gone. */
  readonly isOfNull?: boolean;
}

/** From a value to a part of it. */
export type Step =
  | { readonly kind: 'property'; readonly name: string }
  | { readonly kind: 'other'; readonly pattern?: string }
  | { readonly kind: 'item'; readonly index: number };

export interface Edge {
  readonly from: SchemaNode;
  readonly to: SchemaNode;
  /** Absent for an edge from a value to one of its cases. */
  readonly step?: Step;
  /**
   * The shapes of `to` as they are reached from `from`. They are kept here because one node serves
   * all equivalent shapes.
   */
  readonly shapes: Both<SchemaShape>;
}

/** The old and the new schema of one value, or one pair of their cases. It is compared once, however it is reached. */
export interface SchemaNode {
  readonly flow: Flow;
  readonly shapes: Both<SchemaShape>;
  /** Set for a pair of cases. */
  readonly group: Group | undefined;
  /** Where each schema stands, or would. */
  readonly places: Both<Place>;
  readonly differences: SchemaDifference[];
  readonly edges: Edge[];
  readonly incoming: Edge[];
  isCompared: boolean;
  /** Its options were split or merged, so one pair of them may lack what another makes up for. */
  isRegrouped?: boolean;
}

/** What the comparison of one node may ask of the graph. */
export interface Comparer {
  readonly node: SchemaNode;
  /** The part whose keyword it is, or else where that would be. */
  placeOf(side: Side, shape: SchemaShape, keyword: string, part?: SchemaPart): Place;
  /** Where a case is written. */
  placeOfCase(side: Side, shape: SchemaShape): Place;
  /** Whether two schemas are known to mean the same, without a look inside. */
  areAlike(shapes: Both<SchemaShape>): boolean;
  /** Queues the comparison of the two schemas of a property or an item. */
  descend(step: Step, shapes: Both<SchemaShape>, places: Both<Place>): void;
  /** Queues the comparison of two cases. */
  pair(shapes: Both<SchemaShape>, group: Group): void;
  /** Whether two schemas or cases have, at any depth, a difference that passes a test. */
  differ(
    shapes: Both<SchemaShape>,
    group: Group | undefined,
    test: (one: Difference) => boolean,
  ): boolean;
}
