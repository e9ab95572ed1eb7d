import { toValue } from '@specdom/core';
import { openDescriptionSync } from '@specdom/description';

export const ref = ($ref) => ({ $ref });
export const schemaRef = (name) => ref(`#/components/schemas/${name}`);

/** A place as `file#pointer`, without its folder. */
export const at = (place) => place && `${place.file.split('/').pop()}#${place.pointer}`;

export const answering = (schema) => ({
  responses: { 200: { description: 'Fine', content: { 'application/json': { schema } } } },
});

/** The description whose entry is `/api/api.json`, with other documents beside it by name. */
export const opened = (entry, documents, options) =>
  openDescriptionSync(entry, {
    documents,
    ...options,
    resolve: { baseURI: '/api/api.json', ...options?.resolve },
  });

export const valueOf = ({ element }) => toValue(element);

/** A range within one line. */
export const on = (line, start, end) => ({
  start: { line, character: start },
  end: { line, character: end },
});

/** Gives a function that replaces an object's member until the test ends. */
export function withStandIns() {
  const undos = [];
  afterEach(() => undos.splice(0).forEach((undo) => undo()));
  return (owner, name, standIn) => {
    const original = owner[name];
    undos.unshift(() => (owner[name] = original));
    owner[name] = standIn;
  };
}
