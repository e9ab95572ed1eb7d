/** An element in the Refract JSON serialisation, as minim writes it. */
export interface RefractJSON {
  element: string;
  meta?: Record<string, RefractJSON>;
  attributes?: Record<string, RefractJSON>;
  content?: string | number | boolean | null | RefractJSON | RefractJSON[] | RefractPair;
  /**
   * specdom's addition to the format: a number's spelling, where JSON would lose it. Other readers
   * ignore it.
   */
  literal?: string;
}

export interface RefractPair {
  key?: RefractJSON;
  value?: RefractJSON;
}

/**
 * Refract JSON leaves out the content of an empty object and an empty array alike, and a name such
 * as `paths` does not say which it was. These are the names that mean an array. The list is closed:
 * an empty array of any other name is stored with `content: []`.
 */
export const ARRAY_NAMES: ReadonlySet<string> = new Set([
  'array',
  'parseResult',
  'sourceMap',
  'standardIdentifier',
  'tags',
]);
