import type { ArraySlice } from './model.js';

type Scalar = string | number | bigint | boolean | null | undefined;

/** Told apart by what `primitive()` returns, which is quicker to check than a whole class. */
interface OfKind<Kind> {
  primitive(): Kind;
}

/**
 * What `toValue` gives for a type, or for each member of a union. An object is `unknown`, since
 * programs cast it to an interface of their own, which a `Record` does not allow.
 */
export type ValueOf<T, Numeric = number> = T extends Scalar
  ? T
  : T extends OfKind<'string'>
    ? string
    : T extends OfKind<'number'>
      ? Numeric
      : T extends OfKind<'boolean'>
        ? boolean
        : T extends OfKind<'null'>
          ? null
          : T extends OfKind<'object'>
            ? unknown
            : T extends (OfKind<'array'> & Iterable<infer Item>) | ArraySlice<infer Item>
              ? ValueOf<Item, Numeric>[]
              : unknown;
