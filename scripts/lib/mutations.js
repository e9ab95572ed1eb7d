// Small changes to valid descriptions, of which some keep them valid and some do not.
import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser';

const PLAIN_VALUES = ['text', true, false, 1, -1, 1.5, null, [], {}, ['text'], { some: 'thing' }];

const isCollection = (value) => typeof value === 'object' && value !== null;

/** Each object and list that the specification describes: its keys from the root, its type, and its fixed fields. */
function* partsOf(element, keys = []) {
  const type = element._role?.shape?.type;
  if (!['object', 'map', 'list'].includes(type?.kind)) return;
  yield { keys, type: type.name ?? type.kind, fields: Object.keys(type.fields ?? {}) };
  for (const key of Object.keys(toValue(element)))
    yield* partsOf(element.get(type.kind === 'list' ? Number(key) : key), [...keys, key]);
}

export const valueAt = (document, keys) => keys.reduce((value, key) => value?.[key], document);

/** By field, the values that a JSON Schema lists for it anywhere. */
function listedValuesIn(schema, found = new Map()) {
  for (const [field, { enum: values = [], const: only } = {}] of Object.entries(
    isCollection(schema.properties) ? schema.properties : {},
  ))
    for (const value of only === undefined ? values : [only])
      found.set(field, (found.get(field) ?? new Set()).add(value));
  for (const part of Object.values(schema)) if (isCollection(part)) listedValuesIn(part, found);
  return found;
}

/** Each changes an object or list. It gives the key that it changed, or `undefined` if it does not apply. */
const MUTATIONS = {
  add({ owner, fields, pick, valueFor }) {
    const key = pick(fields.filter((field) => !(field in owner)));
    if (key !== undefined) owner[key] = valueFor(key);
    return key;
  },
  drop({ owner, key }) {
    if (Array.isArray(owner)) owner.splice(key, 1);
    else delete owner[key];
    return key;
  },
  repeat({ owner, key, fields }) {
    if (key === undefined || fields.includes(key)) return undefined;
    const next = Array.isArray(owner) ? String(owner.length) : `${key}2`;
    owner[next] = structuredClone(owner[key]);
    return next;
  },
  replace({ owner, key, fields, valueFor }) {
    if (!fields.includes(key)) return undefined;
    owner[key] = valueFor(key);
    return key;
  },
  retype({ owner, key, pick }) {
    if (key !== undefined) owner[key] = structuredClone(pick(PLAIN_VALUES));
    return key;
  },
  empty({ owner, key }) {
    if (!isCollection(owner[key])) return undefined;
    owner[key] = Array.isArray(owner[key]) ? [] : {};
    return key;
  },
  rename({ owner, key, pick }) {
    if (key === undefined || Array.isArray(owner)) return undefined;
    const next = pick([`${key}q`, `${key} q`, `x-${key}`]);
    owner[next] = owner[key];
    delete owner[key];
    return next;
  },
};

/**
 * Gives a function that makes one mutant a call. Each type of object is chosen equally often, however rare it is.
 * @param documents The valid descriptions to change.
 * @param schema Their JSON Schema, for the values that it lists.
 * @param isJudged Whether the schema says anything of the part at some keys.
 */
export async function mutantsOf(documents, schema, { pick, below }, isJudged = () => true) {
  const [byType, seenValues] = [new Map(), new Map()];
  const note = (map, key, value) => map.get(key)?.push(value) ?? map.set(key, [value]);
  for (const document of documents) {
    for (const part of partsOf((await parse(JSON.stringify(document))).api)) {
      if (!isJudged(part.keys)) continue;
      note(byType, part.type, { ...part, document });
      for (const [field, value] of Object.entries(valueAt(document, part.keys)))
        note(seenValues, `${part.type} ${field}`, value);
    }
  }
  const [groups, listed] = [[...byType.values()], listedValuesIn(schema)];

  return function next() {
    const { document, keys, type, fields } = pick(pick(groups));
    const mutant = structuredClone(document);
    const owner = valueAt(mutant, keys);
    const valueFor = (field) => {
      const likely = [seenValues.get(`${type} ${field}`), listed.get(field)].filter(Boolean);
      const values = likely.length > 0 && below(8) > 0 ? [...pick(likely)] : PLAIN_VALUES;
      return structuredClone(pick(values));
    };
    const kind = pick(['add', 'add', ...Object.keys(MUTATIONS)]);
    const key = MUTATIONS[kind]({ owner, key: pick(Object.keys(owner)), fields, pick, valueFor });
    return key === undefined || !isJudged([...keys, key])
      ? next()
      : { mutant, kind, type, keys, key, owner, value: owner[key] };
  };
}
