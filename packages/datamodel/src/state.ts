import type { SourceRange, SourceText } from '@specdom/ast';
import type { SyntaxTree } from '@specdom/ast/internal';
import type { Element, ObjectElement } from './model.js';
import type * as Model from './model.js';
import type { Role } from './role.js';

/** All of `model.ts`, once that has loaded. */
export let model: typeof Model;

export function setModel(all: typeof Model): void {
  model = all;
}

/**
 * The content of an element that has not read its syntax node yet. It is a symbol, because a deep
 * Proxy would wrap an object.
 */
export const PENDING = Symbol('unread');

/** What a constructor that is given `PENDING` takes, so that each field of a new element is written once. */
export const upcoming: { tree: SyntaxTree | undefined; node: number; role: Role | undefined } = {
  tree: undefined,
  node: 0,
  role: undefined,
};

/** What few elements have, kept apart so that the many stay small. */
export class Extras {
  meta: ObjectElement | undefined = undefined;
  attributes: ObjectElement | undefined = undefined;
  parent: Element | undefined = undefined;
  /** Positions that were assigned, and so take the place of the syntax node's. */
  range: Partial<SourceRange> | undefined = undefined;
  /** The text that an assigned range lies in. */
  source: SourceText | undefined = undefined;
  /** For a parse result: its document, whatever has replaced the root. */
  tree: SyntaxTree | undefined = undefined;
  /** For the root of an upgraded file: what has `print` write each comment once. */
  commentKeeper: object | undefined = undefined;
  /** How a number without a syntax node was spelt. */
  literal: string | undefined = undefined;
}
