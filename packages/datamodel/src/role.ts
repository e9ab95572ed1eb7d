import type { Kind } from '@specdom/ast/internal';
import type { ElementClass } from './model.js';

/**
 * What a slot may ask about a value in order to choose its role. The value may be a syntax node, a
 * JavaScript value or an element.
 */
export interface Peek {
  readonly kind: Kind;
  has(key: string): boolean;
  /** The string under a key, if there is one. */
  text(key: string): string | undefined;
}

/** The meta that an element starts with. */
export interface MetaSeed {
  readonly classes: readonly string[];
  readonly properties?: Readonly<Record<string, unknown>>;
}

/**
 * The element types that a walk has handlers for. The tables cache in `memo` which subtrees can
 * hold them.
 */
export interface Interest {
  wants(type: string): boolean;
  readonly memo: Map<object, boolean>;
}

/** What a specification says of one element. The tables in `core` implement it. */
export interface Role {
  /** `undefined` for the generic class of the value's kind. */
  readonly elementClass: ElementClass | undefined;
  /** An identity that is shared by all roles that give their children the same types. */
  readonly shape: object;
  readonly isKey?: boolean;
  /** For a member: the role of its key. */
  readonly keyRole?: Role;
  seed(): MetaSeed;
  /** What is expected under a key or, for `undefined`, of an item. */
  slotAt(key: string | undefined): Slot | undefined;
  /** For an object: the names of its fixed fields in a version of the specification. */
  fieldNames?(version: string | undefined): string[];
  /** Whether an element of a type that the walk wants can occur below this one. */
  mayHold(interest: Interest): boolean;
}

/** What a specification expects at one place. */
export interface Slot {
  readonly memberRole: Role | undefined;
  /** The kind of empty value that can replace an omitted YAML value here, if there is one. */
  readonly emptyKind: Kind | undefined;
  /** Whether a generic value here is the user's data, in which a `$ref` is no reference. */
  readonly isLiteral: boolean;
  readonly isFixedField: boolean;
  /** A fixed field's name. All its members share this string, which is quick to compare. */
  readonly fieldName?: string;
  /** At a place that allows only a reference, the slot that types the reference's target. */
  readonly targetSlot: Slot | undefined;
  /** Chooses the role of a value at this place. `undefined` leaves the value generic. */
  roleFor(value: Peek, key: string | undefined, parent: Role | undefined): Role | undefined;
}

/** A role that only gives classes. */
export function markRole(
  classes: readonly string[],
  more: Pick<Role, 'isKey' | 'keyRole'> = {},
): Role {
  const seed = { classes };
  return {
    elementClass: undefined,
    shape: seed,
    isKey: more.isKey,
    keyRole: more.keyRole,
    seed: () => seed,
    slotAt: () => undefined,
    mayHold: () => false,
  };
}

export const PLAIN_KEY = markRole([], { isKey: true });
