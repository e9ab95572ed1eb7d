import { toJsonText } from '@specdom/values/internal';

/** A string as it is, and any other value as JSON. */
export const plainText = (value: unknown): string =>
  typeof value === 'string' ? value : toJsonText(value);
