import type { MemberElement, ObjectElement } from './model.js';
import { mayBeNewName, renameCount, reportsRenames } from './renames.js';
import { watchedArray } from './watched-array.js';

/** Up to this many members, a search is quicker than an index. */
export const SMALL_OBJECT = 24;

/**
 * Building an index costs as much as several searches. Waiting for this many keeps code that
 * alternates edits and lookups from building one each time.
 */
const SEARCHES_BEFORE_BUILDING = 8;

/** The position of the last member with this name, or -1. */
export function searchMembers(members: readonly MemberElement[], name: string): number {
  let position = members.length - 1;
  while (position >= 0 && members[position]._name() !== name) position--;
  return position;
}

/**
 * Finds a member by name in one array of members, as `searchMembers` does, but in constant time. A
 * user may hold that array and change it at any time, so a large one is handed out behind a Proxy
 * that reports each change. A small one is handed out as it is, and is then always searched member
 * by member, even if it grows.
 */
export class KeyIndex {
  /** Marks an array that has been handed out without a Proxy, and so cannot be indexed. */
  static readonly NONE = new KeyIndex(false);

  #isUsable: boolean;
  #positions: Map<string, number> | undefined;
  /** How many members `#positions` covers. Those after them were appended since. */
  #covered = 0;
  #renameCount = 0;
  #searches = 0;
  #watched: MemberElement[] | undefined;
  #sharers: ObjectElement[] | undefined;

  /** Gives the real index, even if a store's deep Proxy around the element has wrapped it. */
  readonly unwrapped = (): KeyIndex => this;

  constructor(isUsable = true) {
    this.#isUsable = isUsable;
  }

  /** The objects that have shared the array, if there are several. */
  get sharers(): readonly ObjectElement[] | undefined {
    return this.#sharers;
  }

  share(owner: ObjectElement, other: ObjectElement): void {
    (this.#sharers ??= [owner]).push(other);
  }

  /** The array as a user gets it. It is the same at each call. */
  handOut(members: MemberElement[]): MemberElement[] {
    if (this.#watched !== undefined) return this.#watched;
    if (members.length <= SMALL_OBJECT) this.#isUsable = false;
    if (!this.#isUsable) return members;
    return (this.#watched = watchedArray(members, {
      replacing: (position, member) => this.#replace(members, position, member),
      changed: () => this.discard(),
    }));
  }

  /** Forgets the positions, after members have been moved or removed. */
  discard(): void {
    this.#positions = undefined;
    this.#searches = 0;
  }

  find(members: readonly MemberElement[], name: string): number {
    if (!this.#isUsable) return searchMembers(members, name);
    if (this.#covered < members.length) this.#append(members);
    if (this.#positions !== undefined && !mayBeNewName(name, this.#renameCount)) {
      const position = this.#positions.get(name);
      if (position === undefined) return -1;
      if (members[position]._name() === name) return position;
    }
    if (++this.#searches === SEARCHES_BEFORE_BUILDING) {
      this.#positions = new Map();
      this.#covered = this.#searches = 0;
      this.#renameCount = renameCount();
    }
    return searchMembers(members, name);
  }

  #append(members: readonly MemberElement[]): void {
    while (this.#positions !== undefined && this.#covered < members.length) {
      const member = members[this.#covered];
      if (reportsRenames(member._keyIfMade())) this.#positions.set(member._name(), this.#covered++);
      else this.discard();
    }
  }

  #replace(members: readonly MemberElement[], position: number, member: unknown): void {
    const positions = this.#positions;
    if (positions === undefined || position >= this.#covered) return;
    const arriving = member as Partial<MemberElement> | undefined;
    const name = arriving?._name?.();
    const leaving = members[position]._name();
    // Where a name occurs twice, another member may now be the last one with it.
    const isSimple =
      name !== undefined &&
      reportsRenames(arriving!._keyIfMade!()) &&
      positions.size === this.#covered &&
      positions.get(leaving) === position &&
      (name === leaving || !positions.has(name));
    if (!isSimple) return this.discard();
    positions.delete(leaving);
    positions.set(name, position);
  }
}
