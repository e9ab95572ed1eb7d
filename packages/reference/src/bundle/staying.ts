// Rewrites the references that are neither inlined nor pointed at a home, so that they still lead
// where they did.
import type { AnnotationElement } from '@specdom/core';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import type { Document } from '../engine/documents.js';
import { annotationAt } from '../engine/failures.js';
import { isByName, type Site } from '../engine/sites.js';
import {
  decodeLeniently,
  fragmentFor,
  rebased,
  resolveURI,
  splitFragment,
  withoutCredentials,
} from '../uri.js';
import type { Homes } from './homes.js';

/** Whether a site's text is a URI reference, and meant as one. */
export const isAddress = (site: Site): boolean =>
  site.kind !== 'operationId' &&
  site.severity !== 'none' &&
  site.occurrence.element.element !== 'reusable' &&
  !isByName(site);

/** The base against which a site's text is resolved. A mapping is no keyword of JSON Schema, and knows no ids. */
export const baseOf = ({ kind, occurrence }: Site): string =>
  kind === 'mapping' ? occurrence.origin.document.base : occurrence.base;

/** The document and the keys that a reference spells, if it has a JSON Pointer. */
export function placeWrittenBy(site: Site): { uri: string; keys: string[] } | undefined {
  const [address, fragment] = splitFragment(site.reference);
  const uri = resolveURI(baseOf(site), address);
  const pointer = decodeLeniently(fragment);
  return uri !== undefined && /^\/(?:[^~]|~[01])*$/.test(pointer)
    ? { uri, keys: parsePointer(pointer) }
    : undefined;
}

/**
 * The new text of a reference that stays in the output, where it will be resolved against `base`.
 */
export function textInEntry(site: Site, entry: Document, base: string, homes?: Homes): string {
  const { kind, occurrence, reference, failure } = site;
  const [address] = splitFragment(reference);
  const isOwn = occurrence.origin.document === entry;
  const written = kind === 'operationRef' ? placeWrittenBy(site) : undefined;
  if (written) {
    const { uri, keys } = written;
    const home = uri === entry.uri ? keys : homes?.find(uri, keys, () => true);
    if (home) return address === '' && isOwn ? reference : fragmentFor(home);
  }
  // A bare fragment is left as it is if it fails in its own file, since its author wrote it for the
  // bundle, or if it is a URL's, since that is for the rendered page.
  const isForWhole = failure !== undefined || kind === 'url' || kind === 'dynamicRef';
  return isOwn || (address === '' && isForWhole)
    ? reference
    : rebased(reference, baseOf(site), base);
}

/** A bundle is made to be handed on, so a reference that stays in it loses its credentials, with a warning. */
export function publishable(site: Site, text: string, warnings: AnnotationElement[]): string {
  const bare = site.kind === 'url' ? text : withoutCredentials(text);
  if (bare !== text) {
    const reason = `The reference to ${JSON.stringify(bare)} stays, without the credentials that it had`;
    warnings.push(annotationAt(site, 'warning', { code: 'not-carried-over', reason }));
  }
  return bare;
}
