import type { VisitArguments } from '@specdom/ast';
import type { Element, ElementTypes } from '@specdom/datamodel';
import type { Path } from './path.js';

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;
type At<Union, Key> = Union extends unknown
  ? Key extends keyof Union
    ? Union[Key]
    : never
  : never;

/**
 * A field that only some members of a union have reads as `undefined` on the others, as it does at
 * run time. It is writable there too, or it would be read-only on the whole union.
 */
type WithAllFields<Union, Keys extends PropertyKey = KeysOfAny<Union>> = Union extends unknown
  ? [Exclude<Keys, keyof Union>] extends [never]
    ? Union
    : Union & { [Key in Exclude<Keys, keyof Union>]?: undefined }
  : never;

/** The root's own specification if its type tells, and otherwise every one that is imported. */
type SpecificationsOf<Root> = Root extends {
  readonly specName: infer Name extends keyof ElementTypes;
}
  ? ElementTypes[Name]
  : ElementTypes[Exclude<keyof ElementTypes, 'base'>];

/** Element types by visitor key. */
export type TypesBelow<Root> = {
  [Key in KeysOfAny<SpecificationsOf<Root>>]: WithAllFields<At<SpecificationsOf<Root>, Key>>;
} & Omit<ElementTypes['base'], KeysOfAny<SpecificationsOf<Root>>>;

// Declared as methods, so that a handler may name a narrower type for its element.
type VisitHandler<T> = { handle(...args: VisitArguments<T, Element>): unknown }['handle'];
type PathHandler<T> = { handle(path: Path<T>): unknown }['handle'];

type Phases<Handler> = Handler | { enter?: Handler; leave?: Handler };

/** Keys such as `InfoElement|TagElement`. The union admits class instances, which have no index signature. */
type Joined<Handler> = { [types: `${string}|${string}`]: Phases<Handler> } | object;

/** For `visit`. A key is an element type, such as `OperationElement`, or `enter` or `leave`. */
export type Visitor<Root = Element> = {
  [Key in keyof TypesBelow<Root>]?: Phases<VisitHandler<TypesBelow<Root>[Key]>>;
} & {
  enter?:
    | VisitHandler<Element>
    | { [Key in keyof TypesBelow<Root>]?: VisitHandler<TypesBelow<Root>[Key]> };
  leave?:
    | VisitHandler<Element>
    | { [Key in keyof TypesBelow<Root>]?: VisitHandler<TypesBelow<Root>[Key]> };
} & Joined<VisitHandler<Element>>;

/** For `traverse`. A key is an element type, types joined by `|`, or `enter` or `leave`. */
export type PathVisitor<Root = Element> = {
  [Key in keyof TypesBelow<Root>]?: Phases<PathHandler<TypesBelow<Root>[Key]>>;
} & {
  enter?: PathHandler<Element>;
  leave?: PathHandler<Element>;
} & Joined<PathHandler<Element>>;
