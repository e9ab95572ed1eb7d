// How a document is written, so that new text looks like the old.
import { Field, Kind, Style } from '@specdom/ast/internal';
import { inlineString } from '@specdom/core/internal';
import type { Entry } from './entry.js';
import type { Layout } from './layout.js';

/** How the values near a place are written. */
export interface Look {
  /** `Plain` leaves strings without quotes where they need none. */
  readonly string: Style;
  readonly key: Style;
  /** Whether keys such as 200 have no quotes. */
  readonly hasBareNumbers: boolean;
  /** The kinds of collection that stand on one line. */
  readonly inline: readonly Kind[];
}

export const isQuoted = (style: Style): boolean =>
  style === Style.SingleQuoted || style === Style.DoubleQuoted;

const NEARBY = 12;

/**
 * A cache, because an entry inside a shared element is replaced once for each place where that
 * element stands.
 */
const looks = new WeakMap<Entry, Look>();

/** The look of an entry and those around it. */
export function lookAround(entry: Entry | undefined): Look {
  if (entry === undefined)
    return { string: Style.Plain, key: Style.Plain, hasBareNumbers: false, inline: [] };
  if (!looks.has(entry)) looks.set(entry, surveyAround(entry));
  return looks.get(entry)!;
}

function surveyAround(entry: Entry): Look {
  const { layout, collection, index, key } = entry;
  const { tree } = layout;
  const siblings = Array.from(
    { length: NEARBY },
    (_, step) => layout.entryAt(collection, index + (step % 2 ? -(step + 1) / 2 : step / 2)) ?? [],
  ).flat();
  const inside = siblings.flatMap(({ value }) =>
    tree.kind(value) >= Kind.Sequence ? (layout.entryAt(value, 0) ?? []) : [],
  );
  const near = [...siblings, ...inside, layout.entryOf(collection) ?? entry];
  // Only a string that would not need quotes shows which style the author prefers.
  const habit = (nodes: (number | undefined)[]) => {
    const free = nodes.find(
      (node) =>
        node !== undefined &&
        tree.kind(node) === Kind.String &&
        inlineString(tree.scalarText(node)) === tree.scalarText(node) &&
        !layout.isBlockScalar(node),
    );
    return free === undefined ? Style.Plain : tree.style(free);
  };
  const isInline = (kind: Kind) => {
    const model = siblings.find(
      ({ value }) => tree.kind(value) === kind && tree.next(value) > value + Field.Size,
    );
    return (
      model !== undefined &&
      tree.style(model.value) === Style.Flow &&
      layout.isOnOneLine(model.value)
    );
  };
  return {
    string: habit(near.map(({ value }) => value)),
    key: habit(near.map((other) => other.key)),
    hasBareNumbers: key !== undefined && /^\d+$/.test(tree.slice(key)),
    inline: [Kind.Sequence, Kind.Mapping].filter(isInline),
  };
}

export class Conventions {
  /** How far a block mapping is indented below its key. */
  readonly mappingIndent: number;
  readonly sequenceIndent: number;
  /** For strings that need quotes. */
  readonly quote: Style;
  /** One level of JSON. `undefined` in a text of one line. */
  readonly unit: string | undefined;
  readonly colon: string;
  readonly comma: string;
  /** Inside the braces of a mapping on one line. */
  readonly padding: string;

  constructor(private readonly layout: Layout) {
    const { tree, text } = layout;
    const isJson = tree.format === 'json';
    const indentOf = (kind: Kind) => {
      const node = isJson
        ? undefined
        : this.#find(
            (at) =>
              tree.kind(at) === kind &&
              tree.style(at) === Style.Block &&
              layout.entryOf(at)?.key !== undefined,
          );
      return node === undefined
        ? undefined
        : layout.entryAt(node, 0)!.column - layout.entryOf(node)!.column;
    };
    this.mappingIndent = Math.min(indentOf(Kind.Mapping) || 2, 9);
    this.sequenceIndent = indentOf(Kind.Sequence) ?? this.mappingIndent;
    const quoted = this.#find(
      (at) => isQuoted(tree.style(at)) && !tree.scalarText(at).includes("'"),
    );
    this.quote = quoted === undefined ? Style.SingleQuoted : tree.style(quoted);

    const isFilled = (at: number) => layout.hasBrackets(at) && tree.next(at) > at + Field.Size;
    const [root] = tree.roots;
    this.unit =
      root !== undefined && isFilled(root) ? layout.entryAt(root, 0)!.gapBefore.indent : '  ';
    const pair = isJson
      ? this.#find((at) => isFilled(at) && tree.kind(at) === Kind.Mapping)
      : undefined;
    const colon =
      pair === undefined
        ? ''
        : text.slice(tree.end(pair + Field.Size), tree.start(pair + 2 * Field.Size));
    this.colon = /^ ?: ?$/.test(colon) ? colon : ': ';
    this.comma = this.colon === ':' ? ',' : ', ';
    const inline = this.#find(
      (at) =>
        isFilled(at) &&
        tree.kind(at) === Kind.Mapping &&
        !/\n/.test(layout.matchAt(/\{\s*/y, tree.start(at)) ?? ''),
    );
    this.padding = (inline === undefined ? !isJson : text[tree.start(inline) + 1] === ' ')
      ? ' '
      : '';
  }

  #find(test: (node: number) => boolean): number | undefined {
    for (let node = 0; node < this.layout.tree.nodes.length; node += Field.Size)
      if (test(node)) return node;
    return undefined;
  }
}
