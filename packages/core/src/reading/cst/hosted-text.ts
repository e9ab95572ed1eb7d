import { type SourcePosition, type SourceRange, SourceText } from '@specdom/ast';
import type { Embedding } from '@specdom/ast/internal';

/**
 * The text of a document that is embedded in a larger text, its host. It takes the document's
 * offsets but gives the host's lines and ranges, so that messages name the positions that the user
 * sees.
 */
export class HostedText extends SourceText {
  readonly #embedding: Embedding;

  constructor(embedding: Embedding) {
    super(embedding.text);
    this.#embedding = embedding;
  }

  override positionAt(offset: number): SourcePosition {
    return this.#embedding.host.positionAt(this.#embedding.afterGap(offset));
  }

  override offsetAt(position: SourcePosition): number {
    return this.#embedding.inDocument(this.#embedding.host.offsetAt(position));
  }

  override rangeOf(startOffset: number, endOffset: number): SourceRange {
    const { start, end } = this.#embedding.inHost(startOffset, endOffset);
    return this.#embedding.host.rangeOf(start, end);
  }

  /** The part of a line of the host that belongs to the document. */
  override lineText(line: number): string {
    return this.text.slice(
      this.offsetAt({ line, character: 0 }),
      this.offsetAt({ line, character: Infinity }),
    );
  }
}
