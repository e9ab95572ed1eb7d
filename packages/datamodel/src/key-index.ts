import type { MemberElement } from './model.js';

let renames = 0;

/** Members do not know their objects, so a new key name puts every index in doubt. */
export function noteRename(): void {
  renames++;
}

/**
 * Finds a member by name in O(1). Users may change the members' array behind its back, so each hit
 * is checked, and a miss is trusted only while nothing suggests a change.
 */
export class KeyIndex {
  #positions = new Map<string, number>();
  #members: MemberElement[] = [];
  #renames = -1;
  #isExposed = false;

  /** The members' array has been handed to a caller. */
  expose(): void {
    this.#isExposed = true;
  }

  /** The position of the last member with this name, or -1. */
  find(members: readonly MemberElement[], name: string): number {
    if (members.length !== this.#members.length) this.#update(members);
    const position = this.#positions.get(name);
    if (position === undefined ? this.#isCurrent(members) : members[position]._name() === name) {
      return position ?? -1;
    }
    this.#rebuild(members);
    return this.#positions.get(name) ?? -1;
  }

  #isCurrent(members: readonly MemberElement[]): boolean {
    if (this.#renames !== renames) return false;
    if (this.#isExposed && this.#members.some((member, at) => member !== members[at])) return false;
    this.#isExposed = false;
    return true;
  }

  #update(members: readonly MemberElement[]): void {
    const known = this.#members.length;
    const hasGrown = known > 0 && members[known - 1] === this.#members[known - 1];
    if (hasGrown) this.#append(members);
    else this.#rebuild(members);
  }

  #rebuild(members: readonly MemberElement[]): void {
    this.#positions = new Map();
    this.#members = [];
    this.#renames = renames;
    this.#isExposed = false;
    this.#append(members);
  }

  #append(members: readonly MemberElement[]): void {
    for (let position = this.#members.length; position < members.length; position++) {
      this.#members.push(members[position]);
      this.#positions.set(members[position]._name(), position);
    }
  }
}
