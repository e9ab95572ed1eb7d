import { SpecdomError } from '@specdom/ast';
import type { Way } from '../plain/data.js';

/** A failure that leaves the rest of the description resolved. */
export class ResolutionError extends SpecdomError {
  /**
   * The keys from the subtree that was asked for to the failure. If the failure lies in the target
   * of a reference, they lead to that reference.
   */
  declare readonly fullPath: readonly (string | number)[];
  /** The document that holds the reference. */
  declare readonly baseDoc?: string;
  declare readonly $ref?: string;
  declare readonly pointer?: string;
  declare readonly externalValue?: string;

  constructor(
    message: string,
    {
      cause,
      ...fields
    }: Pick<ResolutionError, 'fullPath' | 'baseDoc' | '$ref' | 'pointer' | 'externalValue'> & {
      readonly name?: string;
      readonly cause?: unknown;
    },
    code: SpecdomError['code'] = 'unresolved-reference',
  ) {
    super(message, { code, cause });
    Object.assign(this, fields);
  }
}

/** A path as a linked list. It is turned into an array only for an error. */
export type Path = Way<string | number>;

export const ROOT: Path = { parent: undefined, key: '' };

export const below = (parent: Path, holder: object, key: string): Path => ({
  parent,
  key: Array.isArray(holder) ? Number(key) : key,
});
