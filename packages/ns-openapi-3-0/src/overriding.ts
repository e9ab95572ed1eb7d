// What an operation inherits from its Path Item and from the root. The normalising plugins, the API
// Design Systems check and the description all use these functions, so that they agree.
import { type Element, isArrayElement } from '@specdom/core';

/**
 * A text that is equal for two parameters just when they are the same one. Parameter Object: "A
 * unique parameter is defined by a combination of a name and location", and a header's name is
 * compared without regard to case (RFC 9110 §5.1).
 */
export function parameterIdentity(name: string, location: string): string {
  return JSON.stringify([location, location === 'header' ? name.toLowerCase() : name]);
}

/** An operation's own parameters, after those of its Path Item that it does not override. */
export function applyOverrides<Parameter>(
  inherited: readonly Parameter[],
  own: readonly Parameter[],
  identityOf: (parameter: Parameter) => unknown,
): Parameter[] {
  if (inherited.length === 0) return [...own];
  const overriding = new Set(own.map(identityOf));
  return [...inherited.filter((one) => !overriding.has(identityOf(one))), ...own];
}

/**
 * For these fields, an empty list means "none". An empty list of servers or schemes counts as
 * absent, so those are still inherited.
 */
const CLEARED_BY_EMPTY_LIST = new Set(['security', 'consumes', 'produces']);

/**
 * Whether an object inherits a list, such as `servers`, from the enclosing object, given its own
 * value of that field.
 */
export function inherits(field: string, own: Element | undefined): boolean {
  if (own === undefined) return true;
  if (CLEARED_BY_EMPTY_LIST.has(field)) return false;
  return own.element === 'null' || (isArrayElement(own) && own.isEmpty);
}
