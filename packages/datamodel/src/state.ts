import type { SourceRange, SourceText } from '@specdom/ast';
import type { SyntaxTree } from '@specdom/ast/internal';
import type { Element, ObjectElement } from './model.js';
import type * as Model from './model.js';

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

/**
 * The fields that few elements need. They are kept in a separate object, so that all other elements
 * stay small.
 */
export class Extras {
  meta: ObjectElement | undefined = undefined;
  attributes: ObjectElement | undefined = undefined;
  parent: Element | undefined = undefined;
  /** Positions that were assigned, and so take the place of the syntax node's. */
  range: Partial<SourceRange> | undefined = undefined;
  /** The text that an assigned range lies in. */
  source: SourceText | undefined = undefined;
  /**
   * For a parse result: the syntax tree of its document, which stays even if the root is replaced.
   */
  tree: SyntaxTree | undefined = undefined;
  /**
   * For the root of an upgraded file: the record that `print` uses to write each comment exactly
   * once.
   */
  commentKeeper: object | undefined = undefined;
  /** How a number without a syntax node was spelt. */
  literal: string | undefined = undefined;
}
