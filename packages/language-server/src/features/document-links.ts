// The strings of a document that name another file.

import { mentionsIn, Place } from '@specdom/description/internal';
import {
  type Document,
  isFile,
  isRemote,
  resolveURI,
  splitFragment,
} from '@specdom/reference/internal';
import type { DocumentLink } from 'vscode-languageserver-types';
import { uriOf } from '../analysis.js';
import { rangeOfElement } from '../cursor.js';
import type { View } from '../view.js';

/** A reference may go by a schema's id, so the file is the one where it leads, if that is known. */
function fileOf(owner: Place, reference: string): string | undefined {
  const [address] = splitFragment(reference);
  if (address === '') return undefined;
  const outcome = owner._origin.links.resolve(owner, address, undefined);
  return outcome instanceof Place ? uriOf(outcome) : resolveURI(owner._base(), address);
}

/** Arazzo's sources, and the description that an overlay extends. */
function locationsIn(root: Place): Place[] {
  const [sources, extended] = ['sourceDescriptions', 'extends'].map((field) => root.child(field));
  const urls = sources._slot?.isFixedField ? sources.children().map((one) => one.child('url')) : [];
  return [...urls, ...(extended._slot?.isFixedField ? [extended] : [])].filter(
    ({ text }) => text !== undefined,
  );
}

export function documentLinks(view: View, document: Document): DocumentLink[] {
  const root = view.root!._origin.links.rootOf(document);
  const strings = [
    ...locationsIn(root).map((from) => ({ from, owner: root, reference: from.text! })),
    ...mentionsIn(root).links,
  ];
  // An alias leads to its anchor's text again.
  const byOffset = new Map<number, DocumentLink>();
  for (const { from, owner, reference } of strings) {
    const target = fileOf(owner, reference);
    if (target !== undefined && target !== document.uri && (isFile(target) || isRemote(target)))
      byOffset.set(from.element!.startOffset!, { range: rangeOfElement(from.element), target });
  }
  return [...byOffset].sort(([a], [b]) => a - b).map(([, link]) => link);
}
