// Other ways to write one OpenAPI description, none of which means anything to a client.
import fs from 'node:fs';
import path from 'node:path';
import { upgradeDescription } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { bundle } from '@specdom/reference';

const VERSIONS = ['3.0', '3.1', '3.2'];
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A copy of a plain description, after handlers by element have changed its plain objects. */
async function edited(value, handlers) {
  const copy = structuredClone(value);
  const edits = [];
  const visitor = mapValues(handlers, (handler) => (_, { keys }) => {
    const object = keys.reduce((at, key) => at[key], copy);
    if (isObject(object) && object.$ref === undefined) edits.push(() => handler(object));
  });
  (await openDescription(value)).visit(visitor);
  for (const edit of edits) edit();
  return copy;
}

const withKeysReversed = (value) =>
  Array.isArray(value)
    ? value.map(withKeysReversed)
    : isObject(value)
      ? Object.fromEntries(Object.entries(mapValues(value, withKeysReversed)).reverse())
      : value;

async function reordered(value) {
  const reverse = (object) => {
    for (const field of 'parameters security consumes produces required enum type allOf anyOf oneOf'.split(
      ' ',
    ))
      if (Array.isArray(object[field])) object[field].reverse();
  };
  const handlers = { OperationElement: reverse, PathItemElement: reverse, SchemaElement: reverse };
  // A reference may point at an item of a list.
  const pointsIntoList = /"\$ref":"[^"]*\/(?:parameters|allOf|anyOf|oneOf)\/\d/.test(
    JSON.stringify(value),
  );
  return withKeysReversed(pointsIntoList ? value : await edited(value, handlers));
}

function withDefaults(value) {
  const fill = (object, defaults) => Object.assign(object, { ...defaults, ...object });
  return edited(value, {
    OperationElement: (one) => fill(one, { deprecated: false }),
    RequestBodyElement: (one) => fill(one, { required: false }),
    ParameterElement(one) {
      fill(one, { required: one.in === 'path' });
      if (value.swagger) return one.type === 'array' && fill(one, { collectionFormat: 'csv' });
      if (one.content) return;
      fill(one, { style: ['query', 'cookie'].includes(one.in) ? 'form' : 'simple' });
      fill(one, { explode: ['form', 'cookie'].includes(one.style) });
      if (one.in === 'query') fill(one, { allowEmptyValue: false, allowReserved: false });
    },
    SchemaElement(one) {
      if (one.type === 'string') fill(one, { minLength: 0 });
      if (one.type === 'array') fill(one, { minItems: 0, uniqueItems: false });
      if (one.type === 'object') fill(one, { minProperties: 0 });
      if (one.type && value.openapi?.startsWith('3.0')) fill(one, { nullable: false });
    },
  });
}

async function withOtherPathParameters(value) {
  const copy = await edited(value, {
    ParameterElement: (one) => one.in === 'path' && (one.name += '2'),
  });
  const renamed = (template) => template.replaceAll('}', '2}');
  if (!copy.paths) return copy;
  copy.paths = Object.fromEntries(
    Object.entries(copy.paths).map(([key, item]) => [renamed(key), item]),
  );
  const respelt = (key, part) =>
    key === '$ref' && part.startsWith?.('#/paths/') ? part.replace(/\}|%7D/gi, '2$&') : part;
  return JSON.parse(JSON.stringify(copy), respelt);
}

async function withOtherComponents(value) {
  const description = await openDescription(value);
  for (const { section, name } of description.components()) {
    const { place } = description
      .components()
      .find((one) => one.section === section && one.name === name);
    description.rename(place, `${name.replace(/[^\w.-]/g, '')}Renamed`);
  }
  return toValue(description.root.element);
}

/** Moves each schema, and in OpenAPI 3 each other component, to a second file. */
function split(value, folder) {
  const [entry, parts] = [structuredClone(value), {}];
  const sections = value.swagger ? { definitions: entry.definitions } : (entry.components ?? {});
  const movable = Object.entries(sections).filter(([name, all]) => all && !name.startsWith('x-'));
  // An `$id` or a `$self` makes the base of references another than the file.
  for (const [section, all] of /"\$(?:id|self|anchor|dynamicAnchor)"/.test(JSON.stringify(value))
    ? []
    : movable) {
    parts[section] = { ...all };
    for (const name of Object.keys(all))
      all[name] = { $ref: `parts.json#/${section}/${encodeURIComponent(name)}` };
  }
  if (Object.keys(parts).length === 0) return value;
  const toEntry = (part) => (part.startsWith?.('#/') ? `api.json${part}` : part);
  const respelt = (key, part) =>
    key === '$ref'
      ? toEntry(part)
      : key === 'mapping' && isObject(part)
        ? mapValues(part, toEntry)
        : part;
  fs.writeFileSync(path.join(folder, 'parts.json'), JSON.stringify(parts, respelt));
  fs.writeFileSync(path.join(folder, 'api.json'), JSON.stringify(entry));
  return path.join(folder, 'api.json');
}

/**
 * Gives the name of each rewriting, and two inputs for `compare`. `isWarned` says that an upgrade has lost something.
 * @param folder For the files of a split.
 */
export async function* rewritingsOf(input, folder) {
  const value = toValue((await bundle(input)).result);
  // The bundle of a single file is that file.
  if ((await openDescription(input)).documents.length > 1)
    yield { name: 'bundle', old: input, now: value };
  yield { name: 'split', old: value, now: split(value, folder) };
  yield { name: 'renamed components', old: value, now: await withOtherComponents(value) };
  yield { name: 'renamed path parameters', old: value, now: await withOtherPathParameters(value) };
  yield { name: 'another order', old: value, now: await reordered(value) };
  yield { name: 'defaults', old: value, now: await withDefaults(value) };
  let old = value;
  for (const to of VERSIONS.filter((one) => one > (value.swagger ?? value.openapi))) {
    const description = await openDescription(structuredClone(old));
    const isWarned = upgradeDescription(description, { to }).length > 0;
    const now = toValue(description.root.element);
    yield { name: `upgrade to ${to}`, old, now, isWarned };
    old = now;
  }
}
