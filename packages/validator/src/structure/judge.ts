import type { Entries } from '@specdom/core/tables';
import type { Place } from '@specdom/description';
import type { StructureReport } from '../constraints.js';
import { quoted } from '../suggest.js';

export interface Judge {
  readonly version: string | undefined;
  /**
   * Whether to also run the checks that only a specification's text asks for, and not its official
   * JSON Schema.
   */
  readonly includesProse: boolean;
  /** What the specification asks of an extension's key beyond `x-`. */
  readonly extensionKeys?: Pick<Entries, 'keyPattern' | 'keyRule'>;
  readonly report: (place: Place, message: string, more: StructureReport) => void;
  /** Keeps the other rules from reporting what follows from a fault at this place. */
  readonly flaw: (place: Place) => void;
  /** Called when the verdict on an object depends on the objects around it. */
  readonly looksOutside?: () => void;
}

export function subjectOf({ key, parent }: Place): string {
  if (typeof key === 'number')
    return `Item ${key + 1}${typeof parent?.key === 'string' ? ` of ${quoted(parent.key)}` : ''}`;
  return key === '' && parent === undefined ? 'The document' : quoted(key);
}
