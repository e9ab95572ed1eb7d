import { defaultLimits, type Limits, SpecdomError } from '@specdom/ast';
import { depthLimitError, sizeLimitError } from '@specdom/ast/internal';
import { type Element, sourceRangeOf } from '@specdom/core';
import { leastWrittenSize } from '@specdom/core/internal';
import { isUnread } from '@specdom/datamodel/internal';

/** Beyond this much text, or this many pieces of it, the whole is measured, so that a refusal is quick. */
const [MUCH_TEXT, MANY_PIECES] = [16 * 1024 * 1024, 10_000];

/** Stops the printing of what contains itself, or is too deep or too large. */
export class Guard {
  readonly #path: Element[] = [];
  readonly #open = new Set<unknown>();
  readonly #maxSize: number;
  readonly #maxDepth: number;
  #made = 0;
  #pieces = 0;
  #isMeasured = false;

  constructor(
    private readonly root: Element,
    { maxSize = defaultLimits.maxSize, maxDepth = defaultLimits.maxDepth }: Partial<Limits>,
  ) {
    [this.#maxSize, this.#maxDepth] = [maxSize, maxDepth];
  }

  enter(element: Element): void {
    if (this.#open.size === this.#open.add(element._read()).size) {
      throw new SpecdomError(
        `The ${element.element} element contains itself, so it cannot be written`,
        { code: 'circular-structure', position: sourceRangeOf(element) },
      );
    }
    if (this.#path.push(element) > this.#maxDepth)
      throw depthLimitError(this.#maxDepth, sourceRangeOf(element));
  }

  isOpen(element: Element): boolean {
    return !isUnread(element) && this.#open.has(element._read());
  }

  leave(): void {
    this.#open.delete(this.#path.pop()!._read());
  }

  counted(text: string): string {
    const turnsLarge =
      !this.#isMeasured &&
      ((this.#made += text.length) > MUCH_TEXT || ++this.#pieces > MANY_PIECES);
    this.#isMeasured ||= turnsLarge;
    if (text.length > this.#maxSize || (turnsLarge && leastWrittenSize(this.root) > this.#maxSize))
      throw sizeLimitError('The output', this.#maxSize);
    return text;
  }
}
