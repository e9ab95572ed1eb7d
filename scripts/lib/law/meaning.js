// What a description means, in forms that can be compared wherever its files lie and whatever they are called.
import { pathToFileURL } from 'node:url';
import { toValue } from '@specdom/core';
import { dereference } from '@specdom/reference';

const isObject = (value) => typeof value === 'object' && value !== null;

/** With every reference replaced, so it may have cycles. */
export async function valueOf(file) {
  const { result } = await dereference(file, {
    parse: { parserOpts: { maxAliasExpansion: Infinity } },
    dereference: { dereferenceOpts: { continueOnError: true } },
  });
  return toValue(result);
}

/** These are spelt for their place, and are compared by what they lead to. */
const SPELT =
  /^(?:url|extends|termsOfService|externalValue|operationRef|mapping|defaultMapping|\$(?:ref|id|anchor|self))$/;
/** A bundle adds to these. */
const SECTION = /^(?:\/components(?:\/[^/]+)?|\/(?:definitions|\$defs|parameters|responses))?$/;

/** The pointer of a place where two values differ, if there is one. */
export function differenceOf(input, output) {
  const met = new Map();
  const pairs = [[input, output, '']];
  for (const [before, after, pointer] of pairs) {
    if (!isObject(before) || !isObject(after)) {
      if (!Object.is(before, after)) return pointer || '/';
      continue;
    }
    if (met.get(before)?.has(after)) continue;
    met.set(before, (met.get(before) ?? new Set()).add(after));
    const keys = Object.keys(SECTION.test(pointer) ? before : { ...before, ...after });
    for (const key of keys)
      if (!SPELT.test(key) || pointer.endsWith('/properties'))
        pairs.push([before[key], after[key], `${pointer}/${key}`]);
  }
  return undefined;
}

/** Where the URLs of documentation and examples lead. */
export function urlsOf(description) {
  const urls = new Set();
  const note = (field) => (_, place) => {
    const { text } = place.child(field);
    const base = description.root.at('$self').exists ? 'self:/' : pathToFileURL(place.file);
    if (text !== undefined && !text.startsWith('#') && URL.canParse(text, base))
      urls.add(new URL(text, base).href);
  };
  description.visit({
    ExternalDocumentationElement: note('url'),
    LicenseElement: note('url'),
    ContactElement: note('url'),
    ExampleElement: note('externalValue'),
  });
  return urls;
}

/** Tells most schemas apart, and is the same in every version and after inlining. */
function outlineOf(place) {
  const parts = new Map([[place.follow().id, place.follow()]]);
  const words = new Set();
  for (const part of parts.values()) {
    for (const next of part.at('allOf').children()) parts.set(next.follow().id, next.follow());
    for (const { key } of part.at('properties').children()) words.add(key);
  }
  return [...words].sort().join();
}

/** Each value of each discriminator, with the schema that it chooses. */
export function choicesOf(description) {
  const choices = new Set();
  const note = (discriminator, value, schema) =>
    choices.add(
      `${discriminator.at('propertyName').text ?? discriminator.text}=${value}: {${outlineOf(schema)}}`,
    );
  // A file may hold much that the entry never reaches.
  const references = description.reachedFrom([description.root]).filter(({ to }) => to);
  const named = new Set(description.components().map(({ place }) => place.follow().id));
  for (const { kind, from, to } of references) {
    if (kind === 'subtype') note(from, to.key, to);
    if (kind !== 'mapping' || from.parent.key !== 'mapping') continue;
    note(from.parent.parent, from.key, to);
    named.add(to.follow().id);
  }
  // An alternative that the entry has no name for goes by the one in its own file's components.
  for (const { kind, from, to } of references) {
    const list = kind === '$ref' ? from.parent.parent : undefined;
    const discriminator = list?.key === 'oneOf' ? list.parent?.child('discriminator') : undefined;
    const isComponent = /^\/components\/schemas\/[^/]+$/.test(to.pointer);
    if (discriminator?.exists && isComponent && !named.has(to.follow().id))
      note(discriminator, to.key, to);
  }
  return choices;
}

/** What a client calls, in the words of every version. */
export const operationsOf = (description) =>
  new Set(
    description.operations().map(({ method, path, parameters, responses, security }) =>
      JSON.stringify([
        method,
        path,
        parameters
          .map((one) => `${one.in} ${one.name}`)
          .filter((one) => !/^(?:body|formData) /.test(one))
          .sort(),
        responses.map(({ status }) => status),
        security.map((requirement) => requirement.length),
      ]),
    ),
  );
