// Prefixes the names of a document's components, and updates their uses. It works on plain values,
// because a part of a description may lack `openapi`, and then no specification could type it.
import { escape } from '@specdom/core/json-pointer';
import { type Data, isRecord, ownValue } from '../plain/data.js';
import { traverse } from './traverse.js';

const COMPONENT = /^#\/components\/[^/]+\/(?=.)/;

export const entriesOf = (owner: unknown): [string, unknown][] =>
  isRecord(owner) ? Object.entries(owner) : [];

const mapped = (owner: unknown, change: (key: string, value: unknown) => [string, unknown]) =>
  Object.fromEntries(entriesOf(owner).map(([key, value]) => change(key, value)));

export function withPrefix(document: object, prefix: string): Data {
  const declares = (section: string, name: string) =>
    ownValue(ownValue(ownValue(document, 'components'), section), name) !== undefined;
  const named = (section: string, name: string) => (declares(section, name) ? prefix + name : name);
  const referred = (reference: string) =>
    reference.replace(COMPONENT, (start) => start + encodeURI(escape(prefix)));

  const result = traverse(document, (object, path) => {
    for (const field of ['$ref', 'operationRef'])
      if (typeof object[field] === 'string') object[field] = referred(object[field]);
    if (path.at(-1) === 'mapping' && path.at(-2) === 'discriminator')
      return mapped(object, (key, target) => [
        key,
        typeof target === 'string' ? referred(named('schemas', target)) : target,
      ]);
    if (path.at(-2) === 'security')
      return mapped(object, (name, scopes) => [
        Array.isArray(scopes) ? named('securitySchemes', name) : name,
        scopes,
      ]);
    return object;
  });
  if (isRecord(result.components))
    result.components = mapped(result.components, (section, entries) => [
      section,
      section.startsWith('x-') ? entries : mapped(entries, (name, value) => [prefix + name, value]),
    ]);
  return result;
}
