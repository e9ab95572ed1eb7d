import { type Element, isArrayElement, isObjectElement, toValue } from '@specdom/core';
import type { DescriptionDocument, Place, Position, Range } from '@specdom/description';
import type { Format, LintDocument, Path } from '../types.js';

const startOf = (element: Element): Position => ({
  line: element.startLine ?? 0,
  character: element.startCharacter ?? 0,
});

const endOf = (element: Element): Position => ({
  line: element.endLine ?? 0,
  character: element.endCharacter ?? 0,
});

const isCollection = (element: Element | undefined) =>
  isObjectElement(element) || isArrayElement(element);

function lastIn(element: Element): Element {
  for (let last = element; ;) {
    const inner = isObjectElement(last)
      ? last.content.at(-1)?.value
      : isArrayElement(last)
        ? last.last
        : undefined;
    if (inner === undefined) return last;
    last = inner;
  }
}

/** As Spectral has it: a collection starts after the colon of its key, and ends with the last scalar in it. */
function rangeOf({ element, parent, key }: Place): Range {
  const owner = parent?.element;
  const name = isCollection(element) && isObjectElement(owner) ? owner.getKey(key) : undefined;
  const afterColon = name && { line: endOf(name).line, character: endOf(name).character + 1 };
  return { start: afterColon ?? startOf(element!), end: endOf(lastIn(element!)) };
}

export class File implements LintDocument {
  readonly source: string | null;
  readonly data: unknown;
  formats?: ReadonlySet<Format> | null;
  readonly #root: Place;

  constructor(document: DescriptionDocument) {
    this.source = document.file || null;
    this.#root = document.root;
    this.data = toValue(document.original() ?? document.root.element);
  }

  get parserResult(): { readonly data: unknown } {
    return { data: this.data };
  }

  /** The deepest place on a path that exists. */
  placeNear(path: Readonly<Path>): Place {
    let place = this.#root;
    for (const key of path) {
      const child = place.child(key);
      if (!child.exists) break;
      place = child;
    }
    return place;
  }

  getRangeForJsonPath(path: Readonly<Path>, closest = false): Range | undefined {
    const place = this.placeNear(path);
    return place.exists && (closest || place.keys.length === path.length)
      ? rangeOf(place)
      : undefined;
  }
}
