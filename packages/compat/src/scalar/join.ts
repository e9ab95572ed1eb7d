import { invalidArgument, setOwn } from '@specdom/ast/internal';
import { copyOf, type Data, isRecord, ownValue } from '../plain/data.js';
import { refuseOptions } from '../plain/refused-options.js';
import type { Result3_1 } from '../types/results.js';
import { entriesOf, withPrefix } from './prefix.js';
import { upgrade } from './transforms.js';

export type Conflict =
  | { type: 'path' | 'webhook'; path: string; method: string }
  | { type: 'component'; componentType: string; name: string };

/** The one document that `join` has made of several, or the conflicts that prevent it. */
export type JoinResult = { ok: true; document: Result3_1 } | { ok: false; conflicts: Conflict[] };

export interface JoinOptions {
  /** For each document in turn, what to put before the names of its components. */
  readonly prefixComponents?: readonly string[];
}

/** Later values win, and objects are merged. */
function merged(values: readonly unknown[]): Data {
  const result: Data = {};
  for (const [key, value] of values.flatMap(entriesOf)) {
    const earlier = ownValue(result, key);
    setOwn(result, key, isRecord(earlier) && isRecord(value) ? merged([earlier, value]) : value);
  }
  return result;
}

/** Joins maps of groups, such as the Path Items by path. Two groups of one name may share no key. */
function grouped(maps: readonly unknown[], onConflict: (group: string, key: string) => void): Data {
  const result: Data = {};
  for (const [name, group] of maps.flatMap(entriesOf)) {
    const earlier = ownValue(result, name);
    if (!isRecord(earlier) || !isRecord(group)) {
      setOwn(result, name, group ?? earlier);
      continue;
    }
    for (const key of Object.keys(group)) if (Object.hasOwn(earlier, key)) onConflict(name, key);
    setOwn(result, name, { ...earlier, ...group });
  }
  return result;
}

function uniqueBy(field: string, lists: readonly unknown[]): unknown[] {
  const firsts = new Map<unknown, unknown>();
  for (const item of lists.flatMap((list): unknown[] => (Array.isArray(list) ? list : []))) {
    const name = ownValue(item, field) ?? item;
    if (!firsts.has(name)) firsts.set(name, item);
  }
  return [...firsts.values()];
}

function joined(
  inputs: readonly object[],
  { prefixComponents = [], ...unsupported }: JoinOptions,
): JoinResult {
  refuseOptions(unsupported);
  if (!Array.isArray(inputs) || !inputs.every(isRecord))
    throw invalidArgument('join takes an array of objects: read text with normalize first');
  // The order is reversed, as in the original package: in a list the last document's items come
  // first, and for a single value the first document wins.
  const documents = inputs
    .map((input) => upgrade(input).specification)
    .map((input, at) =>
      prefixComponents[at] ? withPrefix(input, prefixComponents[at]) : copyOf(input),
    )
    .reverse();
  const all = (field: string) => documents.map((document) => ownValue(document, field));
  const conflicts: Conflict[] = [];
  const paths = grouped(all('paths'), (path, method) =>
    conflicts.push({ type: 'path', path, method }),
  );
  const optional = {
    webhooks: grouped(all('webhooks'), (path, method) =>
      conflicts.push({ type: 'webhook', path, method }),
    ),
    components: grouped(all('components'), (componentType, name) =>
      conflicts.push({ type: 'component', componentType, name }),
    ),
    tags: uniqueBy('name', all('tags')),
    servers: uniqueBy('url', all('servers')),
  };
  if (conflicts.length > 0) return { ok: false, conflicts };
  for (const [name, section] of Object.entries(optional.components))
    if (isRecord(section) && Object.keys(section).length === 0) delete optional.components[name];

  const document: Data = {
    ...Object.fromEntries(documents.flatMap(entriesOf)),
    info: merged(all('info')),
    paths,
  };
  for (const [field, value] of Object.entries(optional)) {
    if (Object.keys(value).length === 0) delete document[field];
    else document[field] = value;
  }
  return { ok: true, document: document as unknown as Result3_1 };
}

/** Makes one description of several, each upgraded to OpenAPI 3.1, and changes none of them. */
export function join(inputs: readonly object[], options: JoinOptions = {}): Promise<JoinResult> {
  return new Promise((resolve) => resolve(joined(inputs, options)));
}
