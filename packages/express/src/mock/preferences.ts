// What a client asks of the mock, by `Prefer` (RFC 7240) or by a query parameter such as `__code`.
import { formDecoded, pairsOf } from '@specdom/values/internal';
import { queryOf, type Request } from '../http.js';
import { type Field, inHeader } from '../problem.js';

export interface Preference {
  readonly value: string;
  /** Where it was given. */
  readonly field: Field;
}

export interface Preferences {
  /** A status, or a key of the responses such as `4XX`. */
  readonly code?: Preference;
  /** The name of an example. */
  readonly example?: Preference;
  /** If `true`, a new value from the schema. */
  readonly dynamic?: Preference;
}

const NAMES = ['code', 'example', 'dynamic'] as const;

/** RFC 7240 separates preferences by commas. People write semicolons too. */
const PREFERENCE = /(?:^|[,;])\s*([^\s,;="]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^,;]*))/g;

/** Node reads a header as Latin-1, and most clients send a name outside ASCII in UTF-8. */
function asWritten(text: string): string {
  const decoded = Buffer.from(text, 'latin1').toString();
  return decoded.includes('\ufffd') ? text : decoded;
}

export function preferencesOf(request: Request): Preferences {
  const given = [
    ...Array.from(String(request.headers.prefer ?? '').matchAll(PREFERENCE), (match) => ({
      name: match[1].toLowerCase(),
      value: asWritten(match.at(3)?.trim() ?? match[2].replace(/\\(.)/g, '$1')),
      field: inHeader('Prefer'),
    })),
    ...pairsOf(queryOf(request), 'query')
      .filter(([key]) => key.startsWith('__'))
      .map(([key, value]) => ({
        name: key.slice(2),
        value: formDecoded(value),
        field: { in: 'query', field: key },
      })),
  ];
  // §2: only the first instance of a preference counts.
  return Object.fromEntries(NAMES.map((name) => [name, given.find((one) => one.name === name)]));
}
