// What a position in a buffer is about, for definition, references and rename.
import type { Place } from '@specdom/description';
import { asWritten, type Named, namedAt, nameFieldOf } from '@specdom/description/internal';
import type { Position } from 'vscode-languageserver-types';
import type { Link } from './analysis.js';
import { type Cursor, cursorAt, linkAt, sourceOf } from './cursor.js';
import { openOwn } from './opened.js';
import type { View } from './view.js';
import type { Workspace } from './workspace.js';

export interface Subject {
  readonly view: View;
  readonly cursor: Cursor;
  /** The reference at the position. */
  readonly link: Link | undefined;
}

function subjectIn(view: View, uri: string, position: Position): Subject | undefined {
  const document = view.documentAt(uri);
  if (document?.root === undefined) return undefined;
  const cursor = cursorAt(view, document, document.root, sourceOf(document)!.offsetAt(position));
  return { view, cursor, link: linkAt(view, cursor) };
}

export async function subjectAt(
  workspace: Workspace,
  uri: string,
  position: Position,
): Promise<Subject | undefined> {
  const own = workspace.documentUri(uri);
  const subject = subjectIn(await workspace.analysisOf(uri), own, position);
  if (subject === undefined || subject.link) return subject;
  const { view, cursor } = subject;
  // The file is opened on its own if no description has it, or if the `$ref` is in an unused entry
  // whose target none has loaded.
  if (view.description && cursor.place.key !== '$ref') return subject;
  const alone = await openOwn(workspace, uri, { isOffline: true });
  return subjectIn(alone, own, position);
}

/** Whether a place is the root of a file that references take as one object, such as a schema. */
const isWholeFile = ({ keys, _origin: { links, document } }: Place): boolean =>
  keys.length === 0 && links.fragments.slotOf(document.root) !== undefined;

/**
 * The whole file that the position means, if any. A file has no key of its own, so its first key
 * stands for it.
 */
export function fileAt({ cursor: { place, isOnKey }, link }: Subject): Place | undefined {
  if (link) return link.span === undefined && isWholeFile(link.to) ? link.to : undefined;
  const { parent } = asWritten(place);
  return isOnKey && parent && isWholeFile(parent) && parent.children()[0]?.id === place.id
    ? parent
    : undefined;
}

/** The object whose name stands in the field at the position, such as an operation at its `operationId`. */
function ownerOfNameAt({ cursor, link }: Subject): Named | undefined {
  const field = asWritten(cursor.place);
  const target = field.parent;
  return !link && target && nameFieldOf(target)?.id === field.id ? { target, field } : undefined;
}

/** What the position asks for the uses of: what a reference there leads to, or else what is named there. */
export function usedAt(subject: Subject): Named | undefined {
  const { view, cursor, link } = subject;
  if (link)
    return {
      target: link.to,
      field: link.span && link.kind !== '$ref' ? nameFieldOf(link.to) : undefined,
    };
  const owner = ownerOfNameAt(subject);
  if (owner || !cursor.isOnKey) return owner;
  const { place } = cursor;
  const { parent } = asWritten(place);
  // A keyword at the top of a whole file has no uses of its own, as a rule.
  const meansFile = parent && isWholeFile(parent) && view.description?.usesOf(place).length === 0;
  return { target: meansFile ? parent : place };
}

/**
 * Whether a key is a name. In an untyped map, it is one if it or a neighbour is used as a name, or
 * if the map holds schemas.
 */
function isUsedAsName({ description }: View, { parent }: Place): boolean {
  // At the top of a file, a reference into an entry shows as much as one to it.
  const isEntry = (to: Place) =>
    parent!.parent === undefined ? to.keys.length > 0 : asWritten(to).parent?.id === parent!.id;
  return (
    parent!.element!._role !== undefined ||
    parent!.key === '$defs' ||
    parent!.key === 'definitions' ||
    description!.usesOf(parent!).some(({ to }) => to && isEntry(to))
  );
}

/** What the name at the position belongs to, if that can be renamed. */
export function renameableAt(subject: Subject): Named | undefined {
  const { view, cursor, link } = subject;
  const { place, isOnKey } = cursor;
  const byKey = link ? link.kind === '$ref' || link.span === undefined : isOnKey;
  const named = view.model && namedAt(view.model, link?.to ?? place, byKey);
  if (named === undefined) return undefined;
  const { target, field } = named;
  if (field) return !byKey && (link || field.id === place.id) ? named : undefined;
  return link || (isOnKey && isUsedAsName(view, target)) ? named : undefined;
}
