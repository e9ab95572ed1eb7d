// A rename in the whole workspace. It edits descriptions that it opens for that, and their printer gives the text edits.
import { invalidArgument } from '@specdom/ast/internal';
import { SpecdomError } from '@specdom/core';
import type { Place } from '@specdom/description';
import {
  addressOfComponent,
  isUsedByName,
  type Named,
  nameOf,
  renameAcross,
} from '@specdom/description/internal';
import { type Document, isRemote } from '@specdom/reference/internal';
import type { Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver-types';
import { uriOf } from '../analysis.js';
import { elementOfLink, rangeOfElement, rangeOfName } from '../cursor.js';
import { editsOf } from '../edits.js';
import { type Opened, openOwn } from '../opened.js';
import type { View } from '../view.js';
import { fileAt, renameableAt, type Subject } from '../subject.js';
import type { Workspace } from '../workspace.js';
import {
  checkOneMeaning,
  checkReadable,
  refusal,
  syntaxRefusal,
  unreadable,
} from './rename-checks.js';
import { analysesWith, fileNameOf, mayMention, othersNear, search } from './uses.js';

/** The name that a whole file has as a component, or would have in a bundle. */
function componentNameOf({ description, model }: View, file: Place): string | undefined {
  const isFor = ({ place }: { place: Place }) =>
    model!.links
      .chainFrom(place)
      .slice(0, 2)
      .some(({ id }) => id === file.id);
  return (description!.components().find(isFor) ?? description!.schemas().find(isFor))?.name;
}

/** What the position would rename, and the name that it has. */
function candidateAt(subject: Subject): { named: Named; name: string } | undefined {
  const named = renameableAt(subject);
  if (named) return { named, name: nameOf(named) };
  const file = fileAt(subject);
  const name = file && componentNameOf(subject.view, file);
  return name === undefined ? undefined : { named: { target: file! }, name };
}

export function prepareRename(subject: Subject): { range: Range; placeholder: string } | null {
  const candidate = candidateAt(subject);
  if (candidate === undefined) return null;
  const { link, cursor } = subject;
  const own = cursor.isOnKey ? rangeOfName(cursor.place) : rangeOfElement(cursor.place.element);
  return { range: link ? rangeOfElement(elementOfLink(link)) : own, placeholder: candidate.name };
}

/** The descriptions that have the file, and then the other files that may use the name. */
async function openUsers(
  workspace: Workspace,
  view: View,
  named: Named,
  asked: string,
): Promise<Opened[]> {
  const analyses = await analysesWith(workspace, named.target, asked);
  const entries = [view, ...analyses].flatMap(({ description }) =>
    description ? uriOf(description.root) : [],
  );
  const users: Opened[] = [];
  for (const entry of new Set(entries)) {
    const user = await openOwn(workspace, workspace.editorUri(entry, asked));
    checkReadable(user.model);
    users.push(user);
  }

  const files = [uriOf(named.target), ...entries].map(fileNameOf);
  let related: string[] | undefined;
  for await (const [uri, other] of othersNear(workspace, named, [...users])) {
    const error =
      other instanceof SpecdomError
        ? unreadable(uri, other)
        : syntaxRefusal(other.root._origin.document);
    if (error === undefined) {
      users.push(other as Opened);
      continue;
    }
    // A broken file that names none of these files is another API's, or no description at all.
    related ??= await search(workspace, uriOf(named.target), (text) =>
      files.some((file) => mayMention(text, file)),
    );
    if (related.includes(uri)) throw error;
  }
  return users;
}

/** The files that hold a name, and are part of no description in the workspace. */
async function unusedFilesWith(
  workspace: Workspace,
  named: Named,
  users: readonly Opened[],
): Promise<string[]> {
  const described = users.filter(({ description }) => description.specification !== undefined);
  const used = new Set(described.flatMap(({ model }) => model.files).map(({ uri }) => uri));
  const unused: string[] = [];
  for (const uri of await search(workspace, uriOf(named.target), (text) =>
    mayMention(text, nameOf(named)),
  )) {
    const own = workspace.documentUri(uri);
    if (!used.has(own) && !(await workspace.analysisOf(uri)).isDescription) unused.push(own);
  }
  return unused;
}

function checkEditable(workspace: Workspace, document: Document): void {
  if (isRemote(document.uri) && workspace.textOf(document.uri) === undefined)
    throw refusal(`The name is in a remote document, ${document.location}`);
  const error = syntaxRefusal(document);
  if (error) throw error;
}

export async function rename(
  workspace: Workspace,
  subject: Subject | undefined,
  name: string,
  asked: string,
): Promise<WorkspaceEdit> {
  const candidate = subject && candidateAt(subject);
  if (candidate === undefined)
    throw invalidArgument(
      'Only a component, or something else that is used by its name, can be renamed',
    );
  const { named } = candidate;
  const { target, field } = named;
  if (field === undefined && !/^[\w.-]+$/.test(name))
    throw invalidArgument('A name may have only letters, digits, ".", "-" and "_"');
  if (name === candidate.name) return { changes: {} };

  let address = {
    uri: uriOf(target),
    keys: target.keys as readonly string[],
    field: field && String(field.key),
  };
  const { view } = subject!;
  const isWholeFile = field === undefined && target.keys.length === 0;
  // A file's name is that of a component, which stands in the entry.
  const renamed = isWholeFile ? { target: view.root!.child(candidate.name) } : named;
  const users = await openUsers(workspace, view, renamed, asked);
  if (isWholeFile) address = addressOfComponent(users[0].model, address);
  const models = users.map(({ model }) => model);
  const unused = isUsedByName(named) ? await unusedFilesWith(workspace, named, users) : [];
  const renaming = await renameAcross(models, address, name, unused);

  const changes: Record<string, TextEdit[]> = {};
  for (const document of renaming.documents) {
    checkEditable(workspace, document);
    const uri = workspace.editorUri(document.uri, asked);
    changes[uri] = editsOf(document.value, workspace.textOf(uri) !== undefined);
  }
  const sharers = new Set<View>();
  for (const place of renaming.bareUses)
    for (const analysis of await analysesWith(workspace, place, asked)) sharers.add(analysis);
  checkOneMeaning(renaming, sharers);
  return { changes };
}
