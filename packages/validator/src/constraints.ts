// The constraint that a structural fault breaks, as data, so that `compat` can report it in another
// tool's error format.
import type { Report } from './types.js';

/** A keyword of JSON Schema and its value. */
export type Constraint =
  | { readonly keyword: 'type'; readonly value: readonly string[] }
  | { readonly keyword: 'enum'; readonly value: readonly unknown[] }
  | { readonly keyword: 'pattern' | 'propertyNames' | 'format'; readonly value: string }
  /** The value is the field that is missing, that is unknown, or that may not be there. */
  | { readonly keyword: 'required' | 'additionalProperties' | 'not'; readonly value: string }
  /** The value has the indices of the first item and of its repeat. */
  | { readonly keyword: 'uniqueItems'; readonly value: readonly [number, number] }
  | {
      readonly keyword:
        | 'minimum'
        | 'maximum'
        | 'exclusiveMinimum'
        | 'maxLength'
        | 'minItems'
        | 'minProperties'
        | 'maxProperties';
      readonly value: number;
    };

export interface StructureReport extends Report {
  readonly code: string;
  readonly constraints: readonly Constraint[];
}
