// Gives something a new name, with all that uses the old one. Nothing is changed before all is known to work.
import { invalidArgument } from '@specdom/ast/internal';
import { isObjectElement, type ObjectElement, type StringElement } from '@specdom/core';
import type { TableRole } from '@specdom/core/internal';
import { compile, escape, URIFragmentIdentifier } from '@specdom/core/json-pointer';
import { decodeLeniently, mappingReference, splitFragment } from '@specdom/reference/internal';
import { errorAt } from '../failures.js';
import type { Link } from '../link.js';
import type { Model } from '../model.js';
import { Place } from '../place.js';
import type { Reference } from '../references/reference.js';
import { asWritten, isNamedByKey, nameFieldOf } from './names.js';

/** A part of a reference's text, and what takes its place. */
interface Respelling {
  readonly reference: Reference;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const quoted = (text: unknown) => JSON.stringify(text);
const fragmentFor = (keys: readonly string[]) => URIFragmentIdentifier.to(compile(keys));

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

function respell(respellings: readonly Respelling[]): void {
  // From the end, so that several in one string keep their offsets.
  for (const { reference, start, end, text } of respellings.toSorted((a, b) => b.start - a.start)) {
    const { from, onKey } = reference;
    const string = (
      onKey ? (from.parent!.element as ObjectElement).getKey(from.key) : from.element
    ) as StringElement;
    string.content = string.content.slice(0, start) + text + string.content.slice(end);
  }
}

/** A discriminator's value is the schema's name, and clients go on sending the old one. Gives the edit that maps it. */
function keepDiscriminating(
  { root }: Model,
  { from }: Reference,
  old: string,
  name: string,
  keys: readonly string[],
): () => void {
  const discriminator = from.element;
  if (!isObjectElement(discriminator)) {
    const reason = `${quoted(old)} is a value of this discriminator, which has no mapping in this version to keep it by`;
    throw errorAt(from, reason, 'invalid-change');
  }
  const target =
    from.file === root.file || mappingReference(name) === name ? fragmentFor(keys) : name;
  return () => {
    if (!isObjectElement(discriminator.get('mapping'))) discriminator.set('mapping', {});
    (discriminator.get('mapping') as ObjectElement).set(old, target);
  };
}

function renameKey(model: Model, target: Place, name: string): void {
  const owner = target.parent!.element as ObjectElement;
  const old = String(target.key);
  if (name === old) return;
  const type = (owner._role as TableRole | undefined)?.shape.type;
  checkSpelling(target, name, type?.kind === 'map' ? type.keyPattern : undefined);
  if (owner.hasKey(name)) throw taken(name);

  const { index } = model;
  const uses = index.into(target.id).filter(({ to }) => to?.id === target.id);
  // An operation or a tag in a shared file is used under the name in its field, not under its key.
  const named = nameFieldOf(target) ? uses.filter(({ kind }) => kind === '$ref') : uses;
  const keys = ['components', 'schemas', name];
  const respellings = [
    ...byName(named, name).map((one) =>
      // A name that looks like a file would be read as one.
      one.reference.kind === 'mapping' && mappingReference(name) === name
        ? { ...one, text: fragmentFor(keys) }
        : one,
    ),
    ...[...index.linkOf].flatMap(([reference, link]) =>
      inPointer(model, reference, link, target, name),
    ),
  ];
  const additions = uses
    .filter(({ kind }) => kind === 'subtype')
    .map((use) => keepDiscriminating(model, use, old, name, keys));
  respell(respellings);
  for (const add of additions) add();
  (owner.getKey(old) as StringElement).content = name;
}

function renameField(model: Model, target: Place, field: Place, name: string): void {
  if (name === field.text) return;
  const type = field._slot?.declared;
  checkSpelling(field, name, type?.kind === 'string' ? type.pattern : undefined);
  const peers =
    target.element!.element === 'operation'
      ? model.index.scopeOf(target).objects('operation')
      : (target.parent?.children() ?? []);
  if (peers.some((peer) => nameFieldOf(peer.follow())?.text === name)) throw taken(name);
  const isOwn = ({ to, kind }: Reference) => to?.id === target.id && kind !== '$ref';
  respell(byName(model.index.into(target.id).filter(isOwn), name));
  (field.element as StringElement).content = name;
}

/** @param byKey Prefers the key, for an object that has a name in a field too. */
export function rename(model: Model, given: Place, name: string, byKey: boolean): void {
  if (typeof name !== 'string')
    throw invalidArgument('rename takes what to rename, and a new name');
  const written = asWritten(given);
  // The string that holds a name stands for its object.
  const isField = written.parent !== undefined && nameFieldOf(written.parent)?.id === written.id;
  const target = isField ? written.parent! : written;
  const hasKeyName = !isField && isNamedByKey(model, target);
  const object = asWritten(target.follow());
  const field = nameFieldOf(object);
  if (hasKeyName && (byKey || field === undefined)) return renameKey(model, target, name);
  if (field) return renameField(model, object, field, name);
  const reason = target.parent
    ? 'Only a component, an entry of a shared file, an operation, a tag, a workflow, a step or a source can be renamed'
    : 'A whole file has no name but its own, which rename does not change';
  throw invalidArgument(`Cannot rename ${target.file}#${target.pointer}. ${reason}`);
}
