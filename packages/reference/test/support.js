import { evaluateJsonPointer, toValue } from '@specdom/core';

export const ref = ($ref, siblings) => ({ $ref, ...siblings });
export const at = (result, pointer) => evaluateJsonPointer(result.result, pointer);
export const valueAt = (result, pointer) => toValue(at(result, pointer));
export const schemas = (entries) => ({ components: { schemas: entries } });

/** A `fetch` that serves documents by URL, and lists its requests. */
export function fakeFetch(documents) {
  const requests = [];
  const fetch = async (url, { headers }) => {
    requests.push({ url, headers });
    const document = documents[url];
    if (document instanceof Response) return document;
    return document ? Response.json(document) : new Response('', { status: 404 });
  };
  return Object.assign(fetch, { requests });
}

/** Gives a function that replaces members of an object until the test ends. */
export function withReplacements() {
  const replaced = [];
  afterEach(() => {
    for (const [holder, name, value] of replaced.splice(0).reverse()) holder[name] = value;
  });
  return (holder, members) => {
    for (const name of Reflect.ownKeys(members)) replaced.push([holder, name, holder[name]]);
    Object.assign(holder, members);
  };
}
