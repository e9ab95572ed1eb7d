import {
  type ObjectOptions,
  object,
  type ObjectType,
  type TypeLike,
  string,
} from '@specdom/core/tables';

export type BindingKind = 'Server' | 'Channel' | 'Operation' | 'Message';
type Fields = Readonly<Record<string, TypeLike>>;

export interface Protocol extends Partial<Record<BindingKind, ObjectType>> {
  /** The start of its classes' names. Default: the protocol's key with a capital first letter. */
  readonly className?: string;
  readonly since?: string;
  /**
   * The official schema of AsyncAPI 3 does not list this protocol's reserved bindings, and so
   * refuses any value for them.
   */
  readonly isUnlisted?: boolean;
  /** The values of `bindingVersion` that AsyncAPI 3 allows for this protocol. */
  readonly versions?: readonly string[];
}

/**
 * A binding that has fields. A kind of binding that a protocol leaves out is reserved, and must be
 * empty.
 */
export const binding = (fields: Fields, options?: ObjectOptions): ObjectType =>
  object({ ...fields, bindingVersion: string }, options);
