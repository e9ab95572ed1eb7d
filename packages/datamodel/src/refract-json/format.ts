/** An element in the Refract JSON serialisation, as minim writes it. */
export interface RefractJSON {
  element: string;
  meta?: Record<string, RefractJSON>;
  attributes?: Record<string, RefractJSON>;
  content?: string | number | boolean | null | RefractJSON | RefractJSON[] | RefractPair;
  /** Ours: a number's spelling, where JSON would lose it. Other readers ignore it. */
  literal?: string;
}

export interface RefractPair {
  key?: RefractJSON;
  value?: RefractJSON;
}
