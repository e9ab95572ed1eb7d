// The mistakes of a ruleset, and their places.
import { nearest } from '@specdom/ast';
import {
  type Element,
  isArrayElement,
  isObjectElement,
  type SourceRange,
  SpecdomError,
} from '@specdom/core';
import { compile as toPointer } from '@specdom/core/json-pointer';
import { type Container, isObject } from '../data.js';
import type { Path } from '../types.js';

interface Details {
  readonly uri?: string;
  readonly position?: SourceRange;
  readonly path?: Readonly<Path>;
  readonly cause?: unknown;
}

/** A ruleset cannot be used. It has a `position` unless the mistake is in a value that code has made. */
export class RulesetError extends SpecdomError {
  override name = 'RulesetError';
  /** Of the mistake, in the ruleset that `uri` names. */
  readonly path: Readonly<Path>;

  constructor(reason: string, { path = [], ...details }: Details = {}) {
    const place = details.position || path.length === 0 ? '' : `, at #${toPointer(path)}`;
    super(reason + place, { ...details, code: 'invalid-ruleset' });
    this.path = path;
  }
}

export const messageOf = (error: unknown): string =>
  (error as Partial<SpecdomError> | undefined)?.reason ??
  (error as Partial<Error> | undefined)?.message ??
  String(error);

export function unknown(what: string, name: string, known: Iterable<string>): string {
  const names = [...known];
  const meant = nearest(name, names);
  const choices = names.length > 0 && names.length < 7 ? `: use one of ${names.join(', ')}` : '';
  return `Unknown ${what} ${JSON.stringify(name)}${meant ? `: did you mean "${meant}"?` : choices}`;
}

export function rangeOf(element: Element | undefined): SourceRange | undefined {
  if (element?.startLine === undefined) return undefined;
  const { startLine, startCharacter, startOffset, endLine, endCharacter, endOffset } = element;
  return {
    startLine,
    startCharacter,
    startOffset,
    endLine,
    endCharacter,
    endOffset,
  } as SourceRange;
}

/** A ruleset's file. One that is not code has a tree. */
export interface Origin {
  readonly uri?: string;
  readonly tree?: Element;
}

/** A value of a ruleset, which knows where it is written. Its methods throw if it is not of the kind that they ask for. */
export class Part {
  constructor(
    readonly value: unknown,
    readonly origin: Origin,
    readonly path: Readonly<Path> = [],
  ) {}

  get name(): string {
    return String(this.path.at(-1));
  }

  child(key: string | number): Part {
    return new Part((this.value as Container)[key], this.origin, [...this.path, key]);
  }

  /** `undefined` if the key is absent. */
  optional(key: string): Part | undefined {
    return this.object()[key] === undefined ? undefined : this.child(key);
  }

  required(key: string): Part {
    return this.optional(key) ?? this.failAtKey(`${this.#title} needs "${key}"`);
  }

  object(): Container {
    return isObject(this.value) ? this.value : this.expected('an object');
  }

  members(): Part[] {
    return Object.keys(this.object()).map((key) => this.child(key));
  }

  items(): Part[] {
    if (!Array.isArray(this.value)) this.expected('a list');
    return Array.from(this.value, (_, at) => this.child(at));
  }

  oneOrMore(): Part[] {
    return Array.isArray(this.value) ? this.items() : [this];
  }

  text(): string {
    return typeof this.value === 'string' ? this.value : this.expected('a string');
  }

  flag(): boolean {
    return typeof this.value === 'boolean' ? this.value : this.expected('true or false');
  }

  choice<Name extends string>(what: string, names: readonly Name[]): Name {
    const name = this.text() as Name;
    return names.includes(name) ? name : this.fail(unknown(what, name, names));
  }

  /** Keys that start with `x-` are free. */
  allowKeys(keys: readonly string[]): void {
    for (const member of this.members())
      if (member.name === '$ref') member.failAtKey('"$ref" is not supported here: use "extends"');
      else if (!keys.includes(member.name) && !member.name.startsWith('x-'))
        member.failAtKey(unknown('key', member.name, keys));
  }

  expected(kind: string): never {
    return this.fail(`${this.#title} must be ${kind}`);
  }

  fail(reason: string, cause?: unknown): never {
    throw this.#error(reason, this.#elements().value, cause);
  }

  failAtKey(reason: string): never {
    const { key, value } = this.#elements();
    throw this.#error(reason, key ?? value);
  }

  get #title(): string {
    const last = this.path.at(-1);
    if (last === undefined) return 'A ruleset';
    return typeof last === 'number' ? `An item of "${this.path.at(-2)}"` : `"${last}"`;
  }

  #error(reason: string, element: Element | undefined, cause?: unknown): RulesetError {
    const { origin, path } = this;
    return new RulesetError(reason, { uri: origin.uri, position: rangeOf(element), path, cause });
  }

  /** Of the deepest place on the path that the file has. */
  #elements(): { key?: Element; value?: Element } {
    let key: Element | undefined;
    let value = this.origin.tree;
    for (const step of this.path) {
      const name = isObjectElement(value) ? value.getKey(String(step)) : undefined;
      const next = isObjectElement(value)
        ? value.get(String(step))
        : isArrayElement(value)
          ? value.get(Number(step))
          : undefined;
      if (next === undefined) break;
      [key, value] = [name, next];
    }
    return { key, value: rangeOf(value) ? value : key };
  }
}
