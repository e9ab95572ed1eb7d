// The files that a reference may name, under the rules by which it would be read.
import { type Element, SpecdomError } from '@specdom/core';
import type { Place } from '@specdom/description';
import { File } from '@specdom/reference';
import {
  isFile,
  loadFile,
  readableFrom,
  refusal,
  resolveURI,
  toLocation,
} from '@specdom/reference/internal';
import { CompletionItemKind } from 'vscode-languageserver-types';
import type { Proposal } from './proposals.js';

export type ListFolder = (uri: string) => Promise<readonly string[]>;

const entryOf = ({ _origin }: Place): string => {
  const { uri, location } = _origin.links.documents.entry;
  return isFile(uri) ? location! : uri;
};

/** The URL that an address at a place stands for, unless its document may not refer there at all. */
function uriFor({ _origin: { document } }: Place, address: string): string | undefined {
  const uri = resolveURI(document.base, address);
  return uri === undefined || refusal(document, uri) ? undefined : uri;
}

/** Escapes what a URL would read as something else than a part of a name. */
const asSegment = (name: string) => name.replace(/[%#?:\\\s]/g, encodeURIComponent);

/** What lies in the folder that has been typed so far. */
export async function fileProposals(
  from: Place,
  typed: string,
  listFolder: ListFolder,
): Promise<Proposal[]> {
  const prefix = /^\.\.?$/.test(typed) ? `${typed}/` : typed.slice(0, typed.lastIndexOf('/') + 1);
  const folder = uriFor(from, prefix || './');
  // A file URL with a host would reach for a network share.
  if (!folder?.startsWith('file:///')) return [];
  const { document, links } = from._origin;
  const mayRead = await readableFrom(
    entryOf(from),
    links.options.resolve.resolverOpts.fileAllowList,
  );
  const showsHidden = typed[prefix.length] === '.';
  return (await listFolder(folder)).flatMap((name) => {
    const isFolder = name.endsWith('/');
    const uri = resolveURI(folder, asSegment(name));
    if (uri === undefined || uri === document.uri || (name[0] === '.' && !showsHidden)) return [];
    // A folder is allowed if a document in it would be.
    const samples = isFolder ? ['a.yaml', 'a.json', 'a.yml', 'a.avsc'] : [''];
    if (!samples.some((sample) => mayRead(toLocation(uri + sample)))) return [];
    return {
      label: prefix + asSegment(name),
      kind: isFolder ? CompletionItemKind.Folder : CompletionItemKind.File,
      isPartial: true,
    };
  });
}

/** The root of the document at an address, if it can be read. A half-typed URL is not fetched. */
export async function rootAt(from: Place, address: string): Promise<Element | undefined> {
  const uri = uriFor(from, address);
  const { documents, options } = from._origin.links;
  if (uri === undefined || !(isFile(uri) || documents.get(uri))) return undefined;
  try {
    const file = new File({ uri: isFile(uri) ? toLocation(uri) : uri, entry: entryOf(from) });
    return (await loadFile(file, options)).result;
  } catch (error) {
    if (error instanceof SpecdomError) return undefined;
    throw error;
  }
}
