// Finds the uses of a place in the whole workspace, also in files that no description reaches.
import { SpecdomError } from '@specdom/core';
import type { Place } from '@specdom/description';
import { type Named, nameOf } from '@specdom/description/internal';
import { decodeLeniently, isFile } from '@specdom/reference/internal';
import uniqBy from 'ramda/es/uniqBy';
import { isLink, type Link, uriOf } from '../analysis.js';
import { elementOfLink, sourceOf } from '../cursor.js';
import { type Opened, openOwn } from '../opened.js';
import type { View } from '../view.js';
import type { Workspace } from '../workspace.js';

/** Without one of these, a file on its own names nothing in another. */
const MAY_REFER = /\$ref|\$dynamicRef|[mM]apping|operationRef|sourceDescriptions/;

/** A letter or a digit that is spelt as an escape of a URI, JSON or YAML, or a word that is broken over two lines. */
const DISGUISE = /(?:%|\\x|\\u00|\\U000000)(?:3\d|[46][1-9a-f]|[57][\da])|\w\\[\r\n]/i;

/**
 * Whether a text may hold a name. Only letters and digits are searched for, since other characters
 * can be escaped in many ways.
 */
export const mayMention = (text: string, name: string): boolean =>
  name.split(/[^a-z\d]+/i).every((word) => text.includes(word)) || DISGUISE.test(text);

export const fileNameOf = (uri: string): string =>
  decodeLeniently(uri.slice(uri.lastIndexOf('/') + 1));

/** The buffers and files whose text passes a test, and the files that cannot be read. */
export async function search(
  workspace: Workspace,
  near: string,
  test: (text: string) => boolean,
): Promise<string[]> {
  const files = (isFile(near) && (await workspace.options.findFiles?.(near, test))) || [];
  return [
    ...workspace.openUris.filter((uri) => isFile(uri) && test(workspace.textOf(uri)!)),
    ...files.filter((uri) => workspace.textOf(uri) === undefined),
  ];
}

/** Opens each file that may use something, and is no part of some descriptions. One that cannot be read gives its error. */
export async function* othersNear(
  workspace: Workspace,
  named: Named,
  known: readonly View[],
): AsyncGenerator<[uri: string, Opened | SpecdomError]> {
  const { document } = named.target._origin;
  // Draft 4 has `id` for `$id`.
  const hasIds = /\$id\b|draft-04/.test(sourceOf(document)?.text ?? '');
  // A whole file is named by its location, or by its id.
  const name =
    named.field || named.target.keys.length > 0
      ? nameOf(named)
      : hasIds
        ? ''
        : fileNameOf(document.uri);
  const covered = new Set(known.flatMap(({ model }) => model?.files ?? []).map(({ uri }) => uri));
  const test = (text: string) => MAY_REFER.test(text) && mayMention(text, name);
  for (const uri of await search(workspace, document.uri, test)) {
    if (covered.has(workspace.documentUri(uri))) continue;
    const beside = hasIds && workspace.documentUri(uri) !== document.uri ? document : undefined;
    try {
      yield [uri, await openOwn(workspace, uri, { isOffline: true, beside })];
    } catch (error) {
      if (!(error instanceof SpecdomError)) throw error;
      yield [uri, error];
    }
  }
}

/** The analyses that have a place's file. @param asked The buffer that the question was about. */
export const analysesWith = (workspace: Workspace, place: Place, asked: string) =>
  workspace.analysesWith(workspace.editorUri(uriOf(place), asked));

/** The links to a place, into it or through it. With a `field`, only those that use the name in that. */
export async function linksInto(
  workspace: Workspace,
  view: View,
  named: Named,
  asked: string,
): Promise<Link[]> {
  const { target, field } = named;
  const views = [...new Set([view, ...(await analysesWith(workspace, target, asked))])];
  for await (const [, other] of othersNear(workspace, named, [...views]))
    if (!(other instanceof SpecdomError)) views.push(other);
  const found = views
    .flatMap(({ description }) => description?.usesOf(target) ?? [])
    .filter(({ kind }) => !field || kind !== '$ref');
  // Aliases, several descriptions and several names in a string lead to one text more than once.
  return uniqBy(
    (link) => `${uriOf(link.from)} ${elementOfLink(link)?.startOffset}`,
    found.filter(isLink),
  );
}
