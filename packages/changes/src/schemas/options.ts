// Which old case has become which new one, where a schema has several for objects or for arrays.
import type { SchemaShape } from '@specdom/values';
import { both, type Both, type Difference, type Side, sidesOf } from '../law.js';
import { match } from '../matching.js';
import { listed, quoted, textOf } from '../wording.js';
import { type Case, outlineOf } from './cases.js';
import { compareChoosingValues, valuesChoosing } from './discriminators.js';
import type { Comparer } from './node.js';
import { piecesOf, withMovedProperties } from './regrouping.js';

type Group = 'object' | 'array';

/** Two cases whose likeness is below this count as one removed and one added. */
const LEAST_LIKENESS = 0.3;

interface Option {
  readonly shape: SchemaShape;
  readonly outline: string;
  /** Of the component that the option refers to. */
  readonly name: string | undefined;
  readonly properties: ReadonlySet<string>;
  /** By property, the one value that it may have, such as `type: card`. */
  readonly tags: () => ReadonlyMap<string, string>;
}

function optionOf(one: Case, whole: SchemaShape, group: Group): Option {
  const { shape } = one;
  const holder = group === 'array' ? shape.item(0).alone : shape;
  let tags: Map<string, string> | undefined;
  const tagOf = (name: string): [string, string][] => {
    const values = holder.property(name).alone.listedValues;
    return values?.length === 1 ? [[name, textOf(values[0])]] : [];
  };
  return {
    shape,
    outline: outlineOf(one, group),
    name: [...shape.names, ...holder.names].find((name) => !whole.names.includes(name)),
    properties: new Set([...holder.propertyNames, ...holder.required.map((name) => `!${name}`)]),
    tags: () => (tags ??= new Map(holder.propertyNames.flatMap(tagOf))),
  };
}

const areNamesakes = (old: Option, now: Option) => old.name !== undefined && old.name === now.name;

/** From 0 for unrelated. Above 1, they have a name or a tag in common. */
function likenessOf(old: Option, now: Option): number {
  const shared = [...old.properties].filter((name) => now.properties.has(name)).length;
  const all = old.properties.size + now.properties.size - shared;
  const tags = [...old.tags()].filter(([name]) => now.tags().has(name));
  const sameTags = tags.filter(([name, value]) => now.tags().get(name) === value).length;
  const isNamesake = areNamesakes(old, now);
  if (sameTags < tags.length && !isNamesake) return 0;
  return (all === 0 ? 1 : shared / all) + Math.sign(sameTags) + 2 * Number(isNamesake);
}

const shapesOf = (pair: Both<Option>) => both((side) => pair[side].shape);

function pairsAmong(comparer: Comparer, options: Both<readonly Option[]>, group: Group) {
  const keyOf = ({ name, outline }: Option) => `${name} ${outline}`;
  const counts = new Map<string, number>();
  for (const key of [...options.old, ...options.new].map(keyOf))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  // Options with the same outline may differ further down, so they are paired only if that outline
  // is unique on each side.
  const { pairs, removed, added } = match(options, (one, side) =>
    counts.get(keyOf(one)) === 2 ? keyOf(one) : `${side} alone`,
  );
  const left = { old: new Set(removed), new: new Set(added) };
  const pieces = group === 'object' ? piecesOf({ old: removed, new: added }) : [];
  for (const piece of pieces) {
    left.old.delete(piece.options.old);
    left.new.delete(piece.options.new);
  }
  const candidates = [...left.old]
    .flatMap((old) =>
      [...left.new].map((now) => ({ old, new: now, likeness: likenessOf(old, now) })),
    )
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness);
  const isFree = (pair: Both<Option>) => left.old.has(pair.old) && left.new.has(pair.new);
  for (const first of candidates) {
    while (isFree(first)) {
      const ties = candidates.filter(
        (one) =>
          one.likeness === first.likeness &&
          isFree(one) &&
          (one.old === first.old || one.new === first.new),
      );
      const pair =
        (ties.length > 1 &&
          ties.find((one) => !comparer.differ(shapesOf(one), group, () => true))) ||
        first;
      pairs.push(pair);
      left.old.delete(pair.old);
      left.new.delete(pair.new);
    }
  }
  return { pairs, pieces, left };
}

function described({ name, tags, shape }: Option, group: Group): string {
  if (name !== undefined) return `the option ${quoted(name)}`;
  const [tag] = tags();
  if (tag) return `the option whose ${quoted(tag[0])} is ${tag[1]}`;
  const names = shape.required.length > 0 ? shape.required : shape.propertyNames;
  return names.length > 0
    ? `the option with ${listed(names.map(quoted))}`
    : `an option that is an ${group}`;
}

export function compareOptions(
  comparer: Comparer,
  cases: Both<readonly Case[]>,
  group: Group,
): void {
  const { node } = comparer;
  if (cases.old.length === 1 && cases.new.length === 1)
    return comparer.pair(
      both((side) => cases[side][0].shape),
      group,
    );

  const options = both((side) => cases[side].map((one) => optionOf(one, node.shapes[side], group)));
  const { pairs, pieces, left } = pairsAmong(comparer, options, group);
  const [source, judge] = sidesOf(node.flow);
  const kinOf = (option: Option, others: Iterable<Option>) =>
    [...others].filter((other) => likenessOf(option, other) > 0);
  /** An option that has kept its name has not been split. */
  const shapesWithMoves = (pair: Both<Option>) => {
    const partner = pairs.find(({ old }) => old === pair.old)?.new;
    if (partner && areNamesakes(pair.old, partner)) return shapesOf(pair);
    const heirs = [...(partner ? [partner] : []), ...kinOf(pair.old, left.new)];
    return withMovedProperties(
      shapesOf(pair),
      heirs.map(({ shape }) => shape),
    );
  };
  node.isRegrouped ||=
    pieces.length > 0 ||
    pairs.some(
      (pair) => !areNamesakes(pair.old, pair.new) && kinOf(pair[source], left[judge]).length > 0,
    );
  for (const piece of pieces) {
    const heirs = pieces.filter((one) => one.options.old === piece.options.old);
    comparer.pair(
      withMovedProperties(
        piece.shapes,
        heirs.map((one) => one.options.new.shape),
      ),
      group,
    );
  }
  for (const pair of pairs) {
    comparer.pair(shapesWithMoves(pair), group);
    if (group === 'object') compareChoosingValues(comparer, shapesOf(pair));
  }

  const report = (side: Side, other: Side, effect: 'narrows' | 'widens') => {
    const isLoss = (one: Difference) => [effect, 'replaces', 'removes'].includes(one.effect);
    const known = new Set(options[other].flatMap(({ shape }) => valuesChoosing(comparer, shape)));
    for (const option of left[side]) {
      const liesWithin = (wider: Option) =>
        (wider.properties.size === 0 || likenessOf(option, wider) > 0) &&
        !comparer.differ(
          shapesWithMoves(both((one) => (one === side ? option : wider))),
          group,
          isLoss,
        );
      const isCovered = options[other].some(liesWithin);
      // A subtype lies within its base, yet a client that chooses a class by the value lacks one.
      if (isCovered && valuesChoosing(comparer, option.shape).every((one) => known.has(one)))
        continue;
      node.differences.push({
        code: side === 'old' ? 'option-removed' : 'option-added',
        effect,
        text: `${side === 'old' ? 'no longer has' : 'now has'} ${described(option, group)}`,
        places: both((one) =>
          one === side
            ? comparer.placeOfCase(side, option.shape)
            : node.places[other].child(options[other].length),
        ),
        witness: { shape: option.shape, hints: [{ type: group }] },
        // Several options may together allow all that it does.
        needsProof: isCovered || kinOf(option, left[other]).length > 1,
      });
    }
  };
  report('old', 'new', 'narrows');
  report('new', 'old', 'widens');
}
