import { defaultLimits, type ErrorCode, SpecdomError } from '@specdom/ast';
import { Kind, sizeLimitError } from '@specdom/ast/internal';
import {
  type Element,
  type MemberElement,
  type ObjectElement,
  refract,
  sourceRangeOf,
  toValue,
} from '@specdom/datamodel';
import { fromTree, isUnread } from '@specdom/datamodel/internal';
import { toJsonPointer } from '@specdom/traverse/internal';
import { leastWrittenSize } from './expanded-size.js';

/** Output beyond this is measured before more is made, so that a refusal is quick and takes little memory. */
const LARGE_OUTPUT = 16 * 1024 * 1024;

export interface OutputOptions {
  /** The most UTF-16 units to write. Shared elements can make a small tree a huge text. */
  readonly maxSize?: number;
}

/** An object or array that is being written. */
export interface Level {
  readonly element: Element;
  /** `undefined` for an array. */
  readonly keys: readonly string[] | undefined;
  readonly values: readonly Element[];
  /** The value being written. */
  index: number;
}

/** Drives a writer through a tree, without recursion, and collects its text. */
export abstract class Output {
  protected readonly levels: Level[] = [];
  /**
   * The contents of the open levels, to detect cycles. Contents are compared because all the
   * dereferenced uses of one target share theirs.
   */
  readonly #onPath = new Set<unknown>();
  /** The unread elements that have been written once. */
  readonly #written = new Set<Element>();
  /** The depth from which the open levels are those of a throwaway copy, if any are. */
  #copyDepth = Infinity;
  readonly #maxSize: number;
  readonly #chunks: string[] = [];
  #pieces: string[] = [];
  #size = 0;
  #unmeasured: Element | undefined;

  constructor({ maxSize = defaultLimits.maxSize }: OutputOptions) {
    this.#maxSize = maxSize;
  }

  protected abstract scalar(element: Element): void;
  /** Called before the level is on `levels`. */
  protected abstract open(level: Level): void;
  /** Called before each value of the level. */
  protected abstract entry(level: Level): void;
  /** Called after the level has left `levels`. */
  protected abstract close(level: Level): void;

  /** Writes an object or array as an alias of an earlier one, if it can. */
  protected alias?(element: Element): boolean;

  run(root: unknown): string {
    const { levels } = this;
    const element = refract(root);
    // With aliases, what is shared is not written at each place.
    this.#unmeasured = this.alias ? undefined : element;
    this.#value(element);
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      if (++level.index < level.values.length) {
        this.entry(level);
        this.#value(level.values[level.index]);
      } else {
        levels.pop();
        this.close(level);
        this.#leave(level.element);
      }
    }
    return this.#chunks.join('') + this.#pieces.join('');
  }

  protected write(text: string): void {
    this.#size += text.length;
    let least = this.#size;
    if (least > LARGE_OUTPUT && this.#unmeasured) {
      least = Math.max(least, leastWrittenSize(this.#unmeasured));
      this.#unmeasured = undefined;
    }
    if (least > this.#maxSize) throw sizeLimitError('The output', this.#maxSize);
    if (this.#pieces.push(text) === 8192) {
      this.#chunks.push(this.#pieces.join(''));
      this.#pieces = [];
    }
  }

  protected fail(code: ErrorCode, problem: string, element: Element): never {
    const pointer = toJsonPointer(this.levels.map(({ keys, index }) => keys?.[index] ?? index));
    throw new SpecdomError(`The value at "${pointer}" ${problem}`, {
      code,
      position: sourceRangeOf(element),
    });
  }

  #value(given: Element): void {
    const { levels } = this;
    const element =
      given._kind === Kind.Other || given._kind === Kind.Member ? refract(toValue(given)) : given;
    if (element._kind === Kind.Other)
      this.fail('not-json', `is a ${typeof element.content}, which is not data`, given);
    if (element._kind < Kind.Other) return this.scalar(element);

    if (levels.length > this.#copyDepth) return this.#open(element, element);
    if (isUnread(given) && this.#written.size < this.#written.add(given).size) {
      // Reading the element would keep all its descendants in memory. So an untyped copy is read and
      // thrown away, unless the element is shared, and so is worth reading once for all its places.
      const copy = fromTree(given._tree!.unwrapped(), given._node);
      this.#copyDepth = levels.length;
      return this.#open(copy, copy);
    }
    if (this.#onPath.has(given._read()))
      this.fail('circular-structure', 'contains itself, so it cannot be written', given);
    if (this.alias?.(given)) return;
    this.#onPath.add(given._read());
    this.#open(given, element);
  }

  /** @param container The element itself, or an object or array with its value. */
  #open(element: Element, container: Element): void {
    const level =
      container._kind === Kind.Mapping
        ? objectLevel(element, (container as ObjectElement)._items())
        : { element, keys: undefined, values: container._read() as Element[], index: -1 };
    this.open(level);
    this.levels.push(level);
  }

  #leave(element: Element): void {
    const depth = this.levels.length;
    if (depth < this.#copyDepth) this.#onPath.delete(element._read());
    else element._forget();
    if (depth === this.#copyDepth) this.#copyDepth = Infinity;
  }
}

/** Of members with one key, the last value is written in the first one's place, as `JSON.parse` reads them. */
function objectLevel(element: Element, members: readonly MemberElement[]): Level {
  const entries = new Map<string, Element>();
  for (const member of members)
    if (member.value !== undefined) entries.set(member._name(), member.value);
  return { element, keys: [...entries.keys()], values: [...entries.values()], index: -1 };
}
