// Works out what a rename has to change, and changes nothing.
import { invalidArgument } from '@specdom/ast/internal';
import type { ObjectElement, StringElement } from '@specdom/core';
import type { TableRole } from '@specdom/core/internal';
import { escape } from '@specdom/core/json-pointer';
import {
  decodeLeniently,
  fragmentFor,
  mappingReference,
  splitFragment,
} from '@specdom/reference/internal';
import { errorAt } from '../failures.js';
import type { Link } from '../link.js';
import type { Model } from '../model.js';
import { Place } from '../place.js';
import type { Reference } from '../references/reference.js';
import { type Named, nameFieldOf } from './names.js';

/** A string or a key, and all of its new text. */
export interface NewText {
  /** The string, or the entry that has the key. */
  readonly place: Place;
  readonly element: StringElement;
  readonly text: string;
}

/** A discriminator's value is the schema's name, and clients go on sending the old one. So that has to be mapped. */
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
  if (written[offset] !== '/') return [];
  return [...written.slice(offset).matchAll(/(?<=\/)[^/]*/g)].flatMap(({ 0: segment, index }) => {
    const [start, end] = [offset + index, offset + index + segment.length];
    if (decodeLeniently(segment) !== step) return [];
    const reached = links.resolve(link.owner, written.slice(0, end), undefined);
    const isTarget = reached instanceof Place && reached.id === target.id;
    return isTarget ? { reference, start, end, text: fragmentFor([name]).slice('#/'.length) } : [];
  });
}

function textAt(place: Place, onKey: boolean | undefined, text?: string): NewText {
  const element = (
    onKey ? (place.parent!.element as ObjectElement).getKey(place.key) : place.element
  ) as StringElement;
  return { place, element, text: text ?? element.content };
}

function respelt(respellings: readonly Respelling[]): NewText[] {
  const byString = new Map<StringElement, { first: NewText; parts: Map<number, Respelling> }>();
  for (const respelling of respellings) {
    const first = textAt(respelling.reference.from, respelling.reference.onKey);
    if (!byString.has(first.element)) byString.set(first.element, { first, parts: new Map() });
    byString.get(first.element)!.parts.set(respelling.start, respelling);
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
    ...[...index.linkOf].flatMap(([reference, link]) =>
      inPointer(model, reference, link, target, name),
    ),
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

/** An Arazzo component means a step of each workflow that uses it, so one text may name several steps. */
function checkUnshared({ index }: Model, { from, span, to }: Reference): void {
  const other = index
    .within(from.id)
    .find((one) => one.span?.start === span?.start && one.to && one.to.id !== to!.id);
  if (other === undefined) return;
  const reason = `${quoted(from.text)} also means ${quoted(other.to!.pointer)}, which would keep its name. Give each workflow a component of its own first`;
  throw errorAt(from, reason, 'invalid-change');
}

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
  for (const use of uses) checkUnshared(model, use);
  return { texts: [textAt(field, false, name), ...respelt(byName(uses, name))], mappings: [] };
}

/** It throws if the name is taken, or cannot be spelt where it is used. */
export function planRename(model: Model, { target, field }: Named, name: string): RenamePlan {
  if (name === (field?.text ?? String(target.key))) return { texts: [], mappings: [] };
  return field ? planForField(model, target, field, name) : planForKey(model, target, name);
}
