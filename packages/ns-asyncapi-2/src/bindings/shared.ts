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
  /** How its classes' names start, if not with its key in capital. */
  readonly className?: string;
  readonly since?: string;
  /** The official schema of AsyncAPI 3 lacks its reserved bindings, and so takes no value for them. */
  readonly isUnlisted?: boolean;
  /** Those of its versions that go with AsyncAPI 3. */
  readonly versions?: readonly string[];
}

/** A binding that has fields. One that a protocol leaves out is reserved, and stays empty. */
export const binding = (fields: Fields, options?: ObjectOptions): ObjectType =>
  object({ ...fields, bindingVersion: string }, options);
