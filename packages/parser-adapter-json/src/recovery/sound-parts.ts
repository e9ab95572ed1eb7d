import { Field, Flag, Kind, type TreeBuilder } from '@specdom/ast/internal';

/** Adds the container at `start`, and gives its end, or -1 if it is broken. */
export type ContainerReader = (text: string, start: number, builder: TreeBuilder) => number;

/** Scanning a part in vain costs its length, so deep nesting needs a bound. */
const MOST_RESCANS = 20;
const LONG_LINE = 500;

/** Has the quick scanner read each container that is sound, so that only the broken ones are read token by token. */
export class SoundParts {
  /** The starts of the containers that were open where a scan failed. */
  readonly #broken = new Set<number>();
  #budget: number;

  constructor(
    private readonly text: string,
    private readonly builder: TreeBuilder,
    private readonly readContainer: ContainerReader,
  ) {
    this.#budget = text.length * MOST_RESCANS;
  }

  /**
   * The end of the container at `start`, if it has been added.
   * @param indent Of its line, where a bracket is missing somewhere: its closer must then line up with that.
   */
  read(start: number, indent: number | undefined): number | undefined {
    const { builder, text } = this;
    if (this.#broken.has(start) || this.#budget < 0) return undefined;
    const mark = builder.mark();
    const end = this.readContainer(text, start, builder);
    if (end >= 0 && (indent === undefined || (this.#indentAt(end - 1) ?? indent) === indent))
      return end;
    const { nodes } = builder;
    for (let node = mark.length; node < builder.length; node += Field.Size) {
      if ((nodes[node] & Flag.KindMask) >= Kind.Sequence && nodes[node + Field.Link] === 0)
        this.#broken.add(nodes[node + Field.Start]);
    }
    this.#budget -= nodes[builder.length - Field.Size + Field.End] - start;
    builder.rollBack(mark);
    return undefined;
  }

  /** Of an offset's line, unless that is long. */
  #indentAt(at: number): number | undefined {
    const before = this.text.slice(Math.max(0, at - LONG_LINE), at + 1);
    const start = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    return start === 0 ? undefined : before.slice(start).search(/[^ \t]/);
  }
}
