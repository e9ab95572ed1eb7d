import type { Element } from '@specdom/core';
import type { TypesBelow } from '@specdom/traverse/internal';
// This brings in the element types of visitor keys.
export type {} from '@specdom/parser';
import type { Place } from './place.js';

// A method, so that a handler may name a narrower type for its element.
type Handler<T> = { handle(element: T, place: Place): unknown }['handle'];
type Phases<T> = Handler<T> | { enter?: Handler<T>; leave?: Handler<T> };

/** As for `visit`, but a handler's second argument is its place, and it returns no replacement. */
export type PlaceVisitor = {
  [Key in keyof TypesBelow<Element>]?: Phases<TypesBelow<Element>[Key]>;
} & {
  enter?: Handler<Element>;
  leave?: Handler<Element>;
  [types: `${string}|${string}`]: Phases<Element>;
};
