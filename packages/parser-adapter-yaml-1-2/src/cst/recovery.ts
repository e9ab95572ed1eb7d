import type { TreeBuilder } from '@specdom/ast/internal';
import type { ConcreteTree } from '@specdom/core/internal/tree-sitter';
import { lineFrom } from '../recovery/lines.js';
import { RecoveringScanner } from '../recovery/scanner.js';
import { Unsure } from '../scanner/cursor.js';
import type { YamlSettings } from '../settings.js';
import { NodeReader } from './nodes.js';

/** Recovery that takes each sound entry from its nodes, and scans only the others. */
export class EntryRecovery extends RecoveringScanner {
  readonly #reader: NodeReader;
  /** Where the reader last gave up. The entries around that place would fail there again. */
  #doubtAt = -1;
  /** Recovery learns the document's step of indentation from the first nested mapping, so it must scan that one. */
  #knowsStep = false;

  constructor(
    private readonly nodes: ConcreteTree,
    text: string,
    builder: TreeBuilder,
    { schema, lenient }: YamlSettings,
  ) {
    super(text, builder, schema, lenient);
    this.#reader = new NodeReader(nodes, text, builder, schema);
  }

  protected override collection(indent: number, isSequence: boolean): void {
    this.#knowsStep ||=
      !isSequence && this.builder.depth > 0 && this.skipSpaces(this.lineStart) === this.at;
    super.collection(indent, isSequence);
  }

  protected override entry(indent: number, isSequence: boolean): void {
    const entry = this.#soundEntryAt(this.at, isSequence);
    if (entry === undefined || !this.#mayRead(entry) || !this.#reads(entry, indent, isSequence))
      super.entry(indent, isSequence);
  }

  #soundEntryAt(offset: number, isSequence: boolean): number | undefined {
    const entry = this.nodes.soundPartAt(offset);
    const type = isSequence ? 'block_sequence_item' : 'block_mapping_pair';
    return entry !== undefined && this.nodes.types[entry] === type ? entry : undefined;
  }

  #mayRead(entry: number): boolean {
    const { types, starts, ends, nexts } = this.nodes;
    if (starts[entry] <= this.#doubtAt && this.#doubtAt <= ends[entry]) return false;
    return this.#knowsStep || !types.slice(entry, nexts[entry]).includes('block_mapping');
  }

  #reads(entry: number, indent: number, isSequence: boolean): boolean {
    const reader = this.#reader;
    const mark = this.builder.mark();
    try {
      reader.entryAt(entry, indent);
      const lineFeed = reader.at === reader.lineStart ? reader.at - 1 : this.restOfLine(reader.at);
      if (this.#isWhole(lineFeed, indent, isSequence)) {
        this.end = reader.end;
        this.nextBlockLine(lineFeed, false);
        return true;
      }
    } catch (error) {
      if (!(error instanceof Unsure)) throw error;
    }
    this.#doubtAt = reader.at;
    this.builder.rollBack(mark);
    return false;
  }

  /**
   * Before a mistake, the grammar ends an entry early. The one just read is whole if the text ends
   * there, or if a sound sibling follows, which no deeper line shows to be indented wrongly.
   */
  #isWhole(lineFeed: number, indent: number, isSequence: boolean): boolean {
    const next = lineFrom(this.text, lineFeed + 1);
    if (next === undefined) return true;
    const sibling = this.#soundEntryAt(next.at, isSequence);
    if (sibling === undefined || next.indent !== indent || next.hasTab) return false;
    const after = lineFrom(this.text, this.lineEnd(this.nodes.ends[sibling] - 1) + 1);
    return !this.#reader.isAfterOmitted && (after === undefined || after.indent <= indent);
  }
}
