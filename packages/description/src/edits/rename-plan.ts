// Works out what a rename has to change, and changes nothing.
import { invalidArgument } from '@specdom/ast/internal';
import type { ObjectElement } from '@specdom/core';
import type { TableRole } from '@specdom/core/internal';
import { escape } from '@specdom/core/json-pointer';
import {
  decodeLeniently,
  fragmentFor,
  mappingReference,
  splitFragment,
} from '@specdom/reference/internal';
import { isOutput, mentionsOfProperty, schemasSharing } from '../arazzo/inputs.js';
import { unreadableExpressionsIn } from '../arazzo/references.js';
import { errorAt } from '../failures.js';
import type { Link } from '../link.js';
import type { Model } from '../model.js';
import { Place } from '../place.js';
import type { Reference } from '../references/reference.js';
import { type Named, nameFieldOf, nameOf } from './names.js';

/** A string or a key, and all of its new text. */
export interface NewText {
  /** The string, or the entry that has the key. */
  readonly place: Place;
  readonly onKey: boolean;
  readonly text: string;
}

/**
 * A mapping to add. A discriminator's value is the schema's name, and clients will go on sending
 * the old name, so that has to be mapped to the renamed schema.
 */
export interface NewMapping {
  /** In OpenAPI 2.0 and AsyncAPI it is a string, and can have no mapping. */
  readonly discriminator: Place;
  readonly value: string;
  readonly target: string;
}

export interface RenamePlan {
  /** The name itself, and then its uses. */
  readonly texts: readonly NewText[];
  readonly mappings: readonly NewMapping[];
}

/** A part of a reference's text, and what takes its place. */
interface Respelling {
  readonly reference: Reference;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Arazzo recommends this for the id of a workflow or a step, and runtime expressions take no other. */
const ARAZZO_ID = /^[\w-]+$/;

/** What Arazzo requires of an output's name. */
const ARAZZO_KEY = /^[\w.-]+$/;

const quoted = (text: unknown) => JSON.stringify(text);

function checkSpelling(place: Place, name: string, pattern: RegExp | undefined): void {
  if (name !== '' && (pattern === undefined || pattern.test(name))) return;
  const rule = pattern ? `it must match ${String(pattern)}` : 'it is empty';
  throw invalidArgument(`${quoted(name)} cannot be the name of ${quoted(place.key)}: ${rule}`);
}

const taken = (name: string) => invalidArgument(`The name ${quoted(name)} is taken`);

function byName(references: readonly Reference[], name: string): Respelling[] {
  return references.flatMap((reference) =>
    reference.span ? { reference, ...reference.span, text: name } : [],
  );
}

const stepFor = (name: string) => fragmentFor([name]).slice('#/'.length);

/** RFC 6901 §6: a fragment is decoded before it is split, so `%2F` separates steps too. */
const STEP = /(?<=\/|%2f)(?:(?!%2f)[^/])*/gi;

/** The steps of a JSON Pointer that name a place. The pointer may come there through other references. */
function inPointer(
  { links }: Model,
  reference: Reference,
  link: Link,
  target: Place,
  name: string,
): Respelling[] {
  const written = link.reference;
  const step = escape(String(target.key));
  const offset = splitFragment(written)[0].length + 1;
  if (!/^(?:\/|%2f)/i.test(written.slice(offset))) return [];
  return [...written.slice(offset).matchAll(STEP)].flatMap(({ 0: segment, index }) => {
    const [start, end] = [offset + index, offset + index + segment.length];
    if (decodeLeniently(segment) !== step) return [];
    const reached = links.resolve(link.owner, written.slice(0, end), undefined);
    const isTarget = reached instanceof Place && reached.id === target.id;
    return isTarget ? { reference, start, end, text: stepFor(name) } : [];
  });
}

const inPointers = (model: Model, target: Place, name: string): Respelling[] =>
  [...model.index.linkOf].flatMap(([reference, link]) =>
    inPointer(model, reference, link, target, name),
  );

/** The step that names a place in the pointer of an Arazzo step's `operationPath` or `channelPath`. */
function inOperationPaths({ index }: Model, target: Place, name: string): Respelling[] {
  return index.into(target.id).flatMap((reference) => {
    const { kind, from, span } = reference;
    if (kind !== 'operation' || span) return [];
    const steps = [...from.text!.matchAll(STEP)].slice(0, target.keys.length);
    const last = steps.at(-1);
    if (!last || steps.some(([step], at) => decodeLeniently(step) !== escape(target.keys[at])))
      return [];
    return { reference, start: last.index, end: last.index + last[0].length, text: stepFor(name) };
  });
}

function textAt(place: Place, onKey = false, text?: string): NewText {
  return { place, onKey, text: text ?? (onKey ? String(place.key) : place.text!) };
}

function respelt(respellings: readonly Respelling[]): NewText[] {
  const byString = new Map<string, { first: NewText; parts: Map<number, Respelling> }>();
  for (const respelling of respellings) {
    const { from, onKey } = respelling.reference;
    const { id } = from;
    if (!byString.has(id)) byString.set(id, { first: textAt(from, onKey), parts: new Map() });
    byString.get(id)!.parts.set(respelling.start, respelling);
  }
  return Array.from(byString.values(), ({ first, parts }) => ({
    ...first,
    // From the end, so that several in one string keep their offsets.
    text: [...parts.values()]
      .sort((a, b) => b.start - a.start)
      .reduce(
        (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
        first.text,
      ),
  }));
}

function planForKey(model: Model, target: Place, name: string): RenamePlan {
  const owner = target.parent!.element as ObjectElement;
  const old = String(target.key);
  const type = (owner._role as TableRole | undefined)?.shape.type;
  const entries = type?.kind === 'object' ? type.entries : type?.kind === 'map' ? type : undefined;
  checkSpelling(target, name, entries?.keyPattern);
  if (owner.hasKey(name)) throw taken(name);
  if (owner.keys().filter((key) => key === old).length > 1)
    throw errorAt(target, `The key ${quoted(old)} stands here twice`, 'invalid-change');

  const { index, root } = model;
  const uses = index.into(target.id).filter(({ to }) => to?.id === target.id);
  // An operation or a tag in a shared file is used under the name in its field, not under its key.
  const named = nameFieldOf(target) ? uses.filter(({ kind }) => kind === '$ref') : uses;
  const pointer = fragmentFor(['components', 'schemas', name]);
  // A name that looks like a file would be read as one.
  const looksLikeFile = mappingReference(name) === name;
  const respellings = [
    ...byName(named, name).map((one) =>
      one.reference.kind === 'mapping' && looksLikeFile ? { ...one, text: pointer } : one,
    ),
    ...inPointers(model, target, name),
    ...inOperationPaths(model, target, name),
  ];
  const mappings = uses
    .filter(({ kind }) => kind === 'subtype')
    .map(({ from }) => ({
      discriminator: from,
      value: old,
      target: from.file === root.file || looksLikeFile ? pointer : name,
    }));
  return { texts: [textAt(target, true, name), ...respelt(respellings)], mappings };
}

/**
 * Refuses the rename if a use is shared with something else. An Arazzo component is read in each
 * workflow that uses it, so one string may name several things.
 */
function checkUnshared(
  { index }: Model,
  { from, span }: Reference,
  renamed: readonly Place[],
): void {
  const other = index
    .within(from.id)
    .find(
      (one) =>
        one.span?.start === span?.start && one.to && !renamed.some(({ id }) => id === one.to!.id),
    );
  if (other === undefined) return;
  const reason = `${quoted(from.text)} also means ${quoted(other.to!.pointer)}, which would keep its name. Give each workflow a component of its own first`;
  throw errorAt(from, reason, 'invalid-change');
}

/** For an input or an output, which runtime expressions name. An input may be declared in several schemas. */
function planForVariable(
  model: Model,
  target: Place,
  schemas: readonly Place[],
  name: string,
): RenamePlan {
  checkSpelling(target, name, ARAZZO_KEY);
  const old = String(target.key);
  const maps = [target.parent!, ...schemas.map((schema) => schema.child('properties'))];
  for (const peer of maps.flatMap((map) => map.children()).map(({ key }) => String(key))) {
    if (peer === name) throw taken(name);
    if (peer !== old && (peer.startsWith(`${name}.`) || name.startsWith(`${peer}.`)))
      throw invalidArgument(`An expression could not tell ${quoted(name)} from ${quoted(peer)}`);
  }
  const mentions = schemas.map((schema) => mentionsOfProperty(schema, old));
  const keys = schemas.length > 0 ? mentions.flatMap((one) => one.keys) : [target];
  const strings = mentions.flatMap((one) => one.strings);
  const foreign = [...keys, ...strings].find(({ file }) => file !== target.file);
  if (foreign)
    throw errorAt(
      foreign,
      `A schema outside the Arazzo document names ${quoted(old)} too`,
      'invalid-change',
    );

  const uses = keys.flatMap((key) =>
    model.index.into(key.id).filter(({ to, span }) => span && to?.id === key.id),
  );
  for (const use of uses) {
    checkUnshared(model, use, keys);
    const { from } = use;
    if (from.key === 'name' && from.keys[0] === 'components' && from.parent!.child('in').exists)
      throw errorAt(
        from,
        `The component names ${quoted(old)} for operations too. Give the step a parameter of its own first`,
        'invalid-change',
      );
  }
  const respellings = [
    ...byName(uses, name),
    ...keys.flatMap((key) => inPointers(model, key, name)),
  ];
  return {
    texts: [
      ...keys.map((key) => textAt(key, true, name)),
      ...strings.map((string) => textAt(string, false, name)),
      ...respelt(respellings),
    ],
    mappings: [],
  };
}

/**
 * Refuses an operation id that would be ambiguous. A step that names no source may mean an
 * operation of any source, so the id has to be checked against all of them.
 */
function checkCalls(model: Model, old: string, uses: readonly Reference[], name: string): void {
  const isBare = uses.some(({ kind, span }) => kind === 'operation' && span?.start === 0);
  if (isBare && name.startsWith('$'))
    throw invalidArgument(`A step would take ${quoted(name)} for a runtime expression`);
  if (isBare && model.arazzo.sources.some(({ operations }) => operations?.has(name)))
    throw taken(name);
  const unsure = model.index.all.find(
    ({ kind, from, span, to }) =>
      kind === 'operation' && !to && span && from.text!.slice(span.start, span.end) === old,
  );
  if (unsure && model.arazzo.sources.some(({ root, operations }) => root && !operations))
    throw errorAt(
      unsure.from,
      `It is unknown which operation ${quoted(old)} means here, since a reference in a source fails`,
      'invalid-change',
    );
}

/** Documentation tools group tags in this extension, and hide those that are in no group. */
const groupedTagsOf = (root: Place): Place[] =>
  root
    .child('x-tagGroups')
    .children()
    .flatMap((group) => group.at('tags').children());

function planForField(model: Model, target: Place, field: Place, name: string): RenamePlan {
  const kind = target.element!.element;
  const type = field._slot?.declared;
  const declared = type?.kind === 'string' ? type.pattern : undefined;
  checkSpelling(field, name, kind === 'workflow' || kind === 'step' ? ARAZZO_ID : declared);
  const scope = model.index.scopeOf(target);
  const peers =
    kind === 'operation' ? scope.objects('operation') : (target.parent?.children() ?? []);
  if (peers.some((peer) => nameFieldOf(peer.follow())?.text === name)) throw taken(name);
  if (kind === 'tag' && scope.tag(name)) throw taken(name);
  const uses = model.index
    .into(target.id)
    .filter(({ to, kind }) => to?.id === target.id && kind !== '$ref');
  for (const use of uses) checkUnshared(model, use, [target]);
  if (kind === 'operation') checkCalls(model, field.text!, uses, name);
  const isDeclaredTag = kind === 'tag' && scope.tag(field.text!)?.id === target.id;
  const grouped = isDeclaredTag
    ? groupedTagsOf(scope.root).filter(({ text }) => text === field.text)
    : [];
  const wholes = [field, ...grouped].map((place) => textAt(place, false, name));
  return { texts: [...wholes, ...respelt(byName(uses, name))], mappings: [] };
}

/**
 * Refuses the rename if an expression with bad syntax may use the old name. It cannot be updated
 * now, and would have the old name once it is fixed.
 */
function checkExpressions({ root }: Model, old: string): void {
  if (root.element?.element !== 'arazzoSpecification1') return;
  const unread = unreadableExpressionsIn(root).find(({ text }) => text!.includes(`.${old}`));
  if (unread)
    throw errorAt(
      unread,
      `${quoted(unread.text)} may use ${quoted(old)}, but has a syntax error`,
      'invalid-change',
    );
}

/** It throws if the name is taken, or cannot be spelt where it is used. */
export function planRename(model: Model, { target, field }: Named, name: string): RenamePlan {
  if (name === nameOf({ target, field })) return { texts: [], mappings: [] };
  checkExpressions(model, nameOf({ target, field }));
  if (field) return planForField(model, target, field, name);
  const schemas = schemasSharing(target);
  return schemas.length > 0 || isOutput(target)
    ? planForVariable(model, target, schemas, name)
    : planForKey(model, target, name);
}
