// Where in a file a message about a place points.
import {
  type Element,
  isArrayElement,
  isObjectElement,
  type SourceRange,
  sourceRangeOf,
  type StringElement,
} from '@specdom/core';
import { rangeInString } from '@specdom/core/internal';
import { elementAt } from '@specdom/reference/internal';
import type { Place } from './place.js';

/** 0-based, in UTF-16 units, as in the Language Server Protocol. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** A stretch of a file's text, between two positions. */
export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export function toRange(range: SourceRange | undefined): Range {
  return {
    start: { line: range?.startLine ?? 0, character: range?.startCharacter ?? 0 },
    end: { line: range?.endLine ?? 0, character: range?.endCharacter ?? 0 },
  };
}

interface Marking {
  readonly onKey?: boolean;
  readonly span?: { readonly start: number; readonly end: number };
}

function keyOf({ parent, key, _origin: { document, keys } }: Place): Element | undefined {
  // The place of a reference's target has no parent, so the owner is found by its keys.
  const owner = parent ? parent.element : elementAt(document.root, keys.slice(0, -1));
  return isObjectElement(owner) && (parent || keys.length > 0) ? owner.getKey(key) : undefined;
}

/**
 * The range to mark for a place. For a scalar, that is its own. A list or an object may be long, so
 * it is its key, or else its first line.
 */
export function rangeOf(place: Place, { onKey, span }: Marking = {}): SourceRange | undefined {
  const { element, parent } = place;
  if (element === undefined) return parent && rangeOf(parent);
  if (span) return rangeInString(element as StringElement, span);
  const own = sourceRangeOf(element);
  const isScalar =
    !['object', 'array'].includes(element.primitive() ?? '') && own?.startOffset !== own?.endOffset;
  const range = (onKey || !isScalar ? sourceRangeOf(keyOf(place)) : undefined) ?? own;
  const source = element._tree?.source;
  if (range === undefined || source === undefined || range.endLine === range.startLine || isScalar)
    return range;
  return source.rangeOf(
    range.startOffset,
    source.offsetAt({ line: range.startLine, character: Infinity }),
  );
}

/** The deepest place whose entry holds an offset. */
export function placeAtOffset(start: Place, offset: number): Place {
  const holds = (part: Element) => part.startOffset! <= offset && offset < part.endOffset!;
  for (let place = start; ;) {
    const { element } = place;
    const key = isObjectElement(element)
      ? element.content.find(holds)?._name()
      : isArrayElement(element)
        ? element.content.findIndex(holds)
        : undefined;
    if (key === undefined || key === -1) return place;
    place = place.child(key);
  }
}
