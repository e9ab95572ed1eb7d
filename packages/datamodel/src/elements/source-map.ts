import type { SourceRange } from '@specdom/ast';
import { ArrayElement, describeClass, type NumberElement } from '../model.js';
import { unpackRange } from '../refract-json/packed-range.js';
import { assignSourceMap, positionsOf, type SourceMapShape, sourceRangeOf } from '../source-map.js';

/** A range as data: `[[line, character, offset], [line, character, offset]]`. */
export class SourceMapElement extends ArrayElement<ArrayElement<NumberElement>> {
  static fromRange(range: SourceRange): SourceMapElement {
    return new SourceMapElement([
      [range.startLine, range.startCharacter, range.startOffset],
      [range.endLine, range.endCharacter, range.endOffset],
    ]);
  }

  /** `undefined` unless the source has all six positions. The new element has them as its own too. */
  static from(source: SourceMapShape): SourceMapElement | undefined {
    const range = sourceRangeOf(source);
    return range && assignSourceMap(SourceMapElement.fromRange(range), range);
  }

  /** Copies the positions of an element, a syntax node or a plain object to another. */
  static transfer(source: SourceMapShape, target: SourceMapShape): void {
    Object.assign(target, positionsOf(source));
  }

  /** Copies these positions to a target. It does nothing unless the content is two positions. */
  applyTo(target: SourceMapShape): void {
    Object.assign(target, this.toRange());
  }

  override _toContent(value: unknown): ArrayElement<NumberElement>[] {
    const packed = unpackRange(value);
    return super._toContent(packed ? SourceMapElement.fromRange(packed) : value);
  }

  get positionStart(): ArrayElement<NumberElement> | undefined {
    return this.first;
  }

  get positionEnd(): ArrayElement<NumberElement> | undefined {
    return this.second;
  }

  /** `undefined` unless the content is two positions. */
  toRange(): SourceRange | undefined {
    const numbers = this.toValue().flat();
    if (numbers.length !== 6 || !numbers.every(Number.isInteger)) return undefined;
    const [startLine, startCharacter, startOffset, endLine, endCharacter, endOffset] =
      numbers as number[];
    return { startLine, startCharacter, startOffset, endLine, endCharacter, endOffset };
  }
}
describeClass(SourceMapElement, 'sourceMap');
