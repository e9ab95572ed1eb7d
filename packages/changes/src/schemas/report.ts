// From the differences in the graph to findings: the operations that reach each, and an example.
import type { SchemaPart } from '@specdom/values';
import { type Findings, type Proof, toChangePlace } from '../findings.js';
import { both, levelOf, sidesOf } from '../law.js';
import { quoted } from '../wording.js';
import type { SchemaGraph, Use } from './graph.js';
import type { Edge, SchemaDifference, SchemaNode } from './node.js';
import { exampleFor } from './proof.js';

/** A way from a body, parameter or header to a node. */
interface Way {
  readonly use: Use;
  readonly path: () => Edge[];
}

/** How many of the nearest ways are tried for an example. */
const MOST_WAYS = 3;

/** By each node that leads to one of some nodes, the first edge of its shortest way there. The nearest come first. */
function above(nodes: readonly SchemaNode[]): Map<SchemaNode, Edge | undefined> {
  const next = new Map<SchemaNode, Edge | undefined>(nodes.map((node) => [node, undefined]));
  for (const node of next.keys())
    for (const edge of node.incoming) if (!next.has(edge.from)) next.set(edge.from, edge);
  return next;
}

function waysTo(node: SchemaNode, graph: SchemaGraph): Way[] {
  const next = above([node]);
  const pathFrom = (start: SchemaNode) => {
    const path: Edge[] = [];
    for (let edge = next.get(start); edge; edge = next.get(edge.to)) path.push(edge);
    return path;
  };
  return [...next.keys()].flatMap(
    (start) => graph.uses.get(start)?.map((use) => ({ use, path: () => pathFrom(start) })) ?? [],
  );
}

/** Such as `"owners[].name" in the request body`. */
function subjectOf({ use, path }: Way): string {
  const steps = path().flatMap(({ step }) => step ?? []);
  const last = steps.at(-1);
  const name = (last?.kind === 'other' ? steps.slice(0, -1) : steps)
    .map((step) => (step.kind === 'item' ? '[]' : `.${step.kind === 'property' ? step.name : '*'}`))
    .join('')
    .replace(/^\./, '');
  const subject =
    name === ''
      ? use.subject
      : name === '[]'
        ? `an item of ${use.subject}`
        : `${JSON.stringify(name)} in ${use.subject}`;
  if (last?.kind !== 'other') return subject;
  return `${last.pattern === undefined ? 'an unnamed property' : `a property that matches ${quoted(last.pattern)}`} of ${subject}`;
}

/**
 * Whether a newly required property belongs to only one option of a split object. A value can then
 * do without it.
 */
function isOfOneOption({ code }: SchemaDifference, { path }: Way): boolean {
  const last = path().at(-1);
  if (!last?.from.isRegrouped || last.from.shapes.new.choices.length === 0) return false;
  return code === 'property-required' || code === 'property-added';
}

function proofOf({ witness }: SchemaDifference, { use, path }: Way): Proof | undefined {
  const found = witness && exampleFor(witness, use.shapes, path(), use.flow);
  const { operation, subject: part, places, flow } = use;
  return (
    found && {
      ...found,
      exampleOf: {
        operation,
        part,
        acceptedBy: sidesOf(flow)[0],
        ...both((side) => toChangePlace(places[side])),
      },
    }
  );
}

/**
 * The options of a `oneOf` are compared as if any one would do. But a request that now fits two is
 * refused, so where an option is new or wider, samples of the old schema are tried.
 */
function addOverlaps(nodes: readonly SchemaNode[]): void {
  const having = (test: (one: SchemaDifference) => boolean) =>
    above(nodes.filter(({ flow, differences }) => flow === 'sends' && differences.some(test)));
  const widened = having(({ effect }) => effect === 'widens');
  const explained = having(({ effect }) => levelOf(effect, 'sends') !== 'safe');
  for (const node of nodes) {
    const { flow, group, shapes, places, differences } = node;
    const counts = both((side) => shapes[side].all('oneOf').flat().length);
    if (flow !== 'sends' || group || counts.new < 2 || explained.has(node)) continue;
    if (!widened.has(node) && counts.new <= counts.old) continue;
    const witness = { shape: shapes.old, hints: [{}] };
    const found = exampleFor(witness, shapes, [], flow);
    const fitsSeveral = (options: unknown) =>
      (options as SchemaPart[]).filter((one) => shapes.new.inner(one).fits(found!.example)).length >
      1;
    if (found && shapes.new.all('oneOf').some(fitsSeveral))
      differences.push({
        code: 'options-overlap',
        effect: 'unknown',
        text: 'may now fit several options of its "oneOf", which a strict validator refuses',
        places: both((side) => places[side].child('oneOf')),
        witness,
      });
  }
}

export function reportSchemas(graph: SchemaGraph, findings: Findings): void {
  const nodes = [...graph.below(graph.uses.keys())];
  addOverlaps(nodes);
  for (const node of nodes.filter(({ differences }) => differences.length > 0)) {
    const all = waysTo(node, graph);
    const isDoubtful = all
      .slice(0, MOST_WAYS)
      .every(({ path }) => path().some(({ from }) => from.isRegrouped));
    const inStyle = new Set(graph.uses.get(node)?.filter(({ isInStyle }) => isInStyle));
    for (const difference of node.differences) {
      const ways = difference.isOfNull ? all.filter(({ use }) => !inStyle.has(use)) : all;
      const operations = new Set(ways.map(({ use }) => use.operation));
      ways.slice(0, MOST_WAYS).forEach((way, at) =>
        findings.add({
          difference,
          level: levelOf(difference.effect, node.flow),
          subject: `${isOfOneOption(difference, way) ? 'an option of ' : ''}${subjectOf(way)}`,
          operations: at === 0 ? operations : [],
          prove: () => proofOf(difference, way),
          needsProof: difference.needsProof || (isDoubtful && difference.effect !== 'removes'),
        }),
      );
    }
  }
}
