// What a reference may lead to: targets of the kind that its place expects, and files.
import { Kind } from '@specdom/ast/internal';
import { type Element, isArrayElement, isObjectElement } from '@specdom/core';
import type { TableSlot } from '@specdom/core/internal';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import type { ObjectType } from '@specdom/core/tables';
import { retype } from '@specdom/datamodel/internal';
import { Place } from '@specdom/description/internal';
import {
  decodeLeniently,
  fragmentFor,
  relativeURI,
  rulesOf,
  splitFragment,
} from '@specdom/reference/internal';
import { CompletionItemKind } from 'vscode-languageserver-types';
import { type Analysis, uriOf } from '../analysis.js';
import { fileProposals, type ListFolder, rootAt } from './file-proposals.js';
import { labelled, type Proposal } from './proposals.js';

interface Request {
  /** The entry's root. */
  readonly root: Place;
  /** The root of the document that is being edited. */
  readonly own: Element | undefined;
  /** The reference up to the cursor. */
  readonly typed: string;
  readonly listFolder: ListFolder | undefined;
}

const MOST_SEARCHED = 20_000;
const SCHEMA_SECTIONS = ['$defs', 'definitions'];

const typeAt = (slot: TableSlot | undefined) => slot?.types[Kind.Mapping] as ObjectType | undefined;

/** A schema of any dialect can stand for another. */
const kindAt = (slot: TableSlot | undefined) =>
  typeAt(slot)?.name?.replace(/^(?:JSON|MultiFormat)Schema$/, 'Schema');

/** The objects and lists right below a place. No reference is followed, since the place may be in a copy. */
function partsOf(place: Place): Place[] {
  const { element } = place;
  const keys: (string | number)[] = isObjectElement(element)
    ? element.keys()
    : isArrayElement(element)
      ? element.map((_, index) => index)
      : [];
  return keys.map((key) => place.child(key)).filter((part) => part.element!._kind >= Kind.Sequence);
}

/** What stands in the sections where a specification keeps reusable objects. */
function componentsOf(root: Place): Place[] {
  const { sections, ownSections = [] } = rulesOf(root.element);
  const maps = [...sections, ...ownSections].flatMap((field) =>
    field === 'components' ? partsOf(root.child(field)) : root.child(field),
  );
  const channels = ownSections.length > 0 ? partsOf(root.child('channels')) : [];
  return [...maps, ...channels.map((channel) => channel.child('messages'))].flatMap(partsOf);
}

/** The outermost places below one that pass a test. */
function nearest(start: Place, fits: (place: Place) => boolean): Place[] {
  const [waiting, found] = [partsOf(start), [] as Place[]];
  for (let at = 0; at < Math.min(waiting.length, MOST_SEARCHED); at++) {
    const place = waiting[at];
    if (fits(place)) found.push(place);
    else if (place.element!._role) for (const part of partsOf(place)) waiting.push(part);
  }
  return found;
}

/** @param keys The steps of the pointer that have been typed in full. */
function targetsIn(
  element: Element,
  keys: readonly string[],
  slot: TableSlot | undefined,
  entry: Place,
): Place[] {
  const kind = kindAt(slot);
  // A message's payload may have any format, and then is mostly a schema.
  const wanted = kind ?? (slot?.acceptsAnything && slot.acceptsReference ? 'Schema' : undefined);
  const fits = ({ _slot }: Place) => wanted !== undefined && kindAt(_slot) === wanted;
  const placeOf = (root: Element) => new Place(root, undefined, '', undefined, entry._origin);
  const below = (root: Place) => keys.reduce((place, key) => place.child(key), root);
  const isTyped = element._role !== undefined;
  // A file that names no specification may still be laid out like the entry.
  const root = placeOf(isTyped ? element : retype(element, entry._slot));
  const components = componentsOf(root).filter(fits);
  const isPastComponents =
    keys.length > 0 &&
    !components.some(
      (one) => keys.length < one.keys.length && keys.every((key, at) => one.keys[at] === key),
    );
  const inner = isPastComponents ? nearest(below(root), fits) : [];
  const definitions =
    wanted === 'Schema' ? SCHEMA_SECTIONS.flatMap((field) => partsOf(root.child(field))) : [];
  if (isTyped && wanted !== undefined) return [...components, ...definitions, ...inner];

  // The types of the other parts are unknown, so all are offered, except the fields of a file that
  // is itself one target.
  const layout = ['components', ...SCHEMA_SECTIONS, ...Object.keys(typeAt(slot)?.fields ?? {})];
  const isLayout = (part: Place) => keys.length === 0 && layout.includes(String(part.key));
  const isInComponents = keys[0] === 'components' && keys.length < 3 && wanted !== undefined;
  const others = isInComponents ? [] : partsOf(below(root)).filter((part) => !isLayout(part));
  return [...components, ...definitions, ...inner, ...others];
}

/** The fragments that name the anchors in a document. */
function anchorsIn(element: Element, entry: Place): string[] {
  const { anchorFields = [] } = rulesOf(element._role ? element : entry.element);
  const places = [new Place(element, undefined, '', undefined, entry._origin)];
  for (let at = 0; at < Math.min(places.length, MOST_SEARCHED); at++)
    for (const part of partsOf(places[at])) places.push(part);
  return places.flatMap((place) =>
    anchorFields.flatMap((field) => place.child(field).text ?? []).map((name) => `#${name}`),
  );
}

/** What the target should be, if the place is that of a reference. */
function expectedAt({ key, parent, _origin }: Place): { slot: TableSlot | undefined } | undefined {
  if (key === '$ref' && parent) return { slot: _origin.links.slotFor(parent) };
  if (parent?.key === 'mapping') return { slot: parent.parent?.parent?._slot };
  return key === 'defaultMapping' ? { slot: parent?.parent?._slot } : undefined;
}

const namesFile = ({ key, parent }: Place) =>
  ['sourceDescription.url', 'overlay1.extends'].includes(`${parent?.element?.element}.${key}`);

export async function referenceProposals(
  { links }: Analysis,
  from: Place,
  { root, own, typed, listFolder }: Request,
): Promise<Proposal[]> {
  const expected = expectedAt(from);
  if (expected === undefined && !namesFile(from)) return [];
  const files =
    listFolder && !typed.includes('#') ? await fileProposals(from, typed, listFolder) : [];
  if (expected === undefined) return files;

  const { slot } = expected;
  const known = [
    ...(root.element && slot ? targetsIn(root.element, [], slot, root) : []),
    ...links
      .map(({ to }) => to)
      .filter(({ _slot }) => kindAt(slot) && kindAt(_slot) === kindAt(slot)),
  ].map(
    (to) =>
      (uriOf(to) === uriOf(from) ? '' : relativeURI(uriOf(from), uriOf(to))) +
      (to.keys.length > 0 ? fragmentFor(to.keys) : ''),
  );

  const [address, fragment] = splitFragment(typed);
  const isNamed = typed.includes('#') || files.some(({ label }) => label === typed);
  const named = address === '' ? own : isNamed ? await rootAt(from, address) : undefined;
  const steps = decodeLeniently(fragment.slice(0, Math.max(0, fragment.lastIndexOf('/'))));
  const inNamed =
    named && /^(?:\/(?:[^~]|~[01])*)?$/.test(steps) && (isNamed || !named._role)
      ? targetsIn(named, parsePointer(steps), slot, root).map(
          ({ keys }) => address + fragmentFor(keys),
        )
      : [];
  const anchors =
    named && isNamed && fragment[0] !== '/'
      ? anchorsIn(named, root).map((name) => address + name)
      : [];
  const taken = new Set(['', ...files.map(({ label }) => label)]);
  const targets = labelled([...inNamed, ...anchors, ...known].filter((label) => !taken.has(label)));
  return [...targets.map((one) => ({ ...one, kind: CompletionItemKind.Reference })), ...files];
}
