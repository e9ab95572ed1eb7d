import { SpecdomError } from '@specdom/ast';

/** A value does not fit its Parameter Object, or that object is itself faulty. `valExpCode` tells how. */
export class ValExpError extends SpecdomError {
  override name = 'ValExpError';

  constructor(
    message: string,
    /** The value at fault, such as `profile.tags[1]`, or the part of the Parameter Object. */
    readonly valExpName: string,
    /** Such as `ERR_VALUE_INTEGER_MAXIMUM`. */
    readonly valExpCode: string,
  ) {
    super(message, {
      code: valExpCode.startsWith('ERR_VALUE') ? 'invalid-value' : 'invalid-argument',
    });
  }
}
