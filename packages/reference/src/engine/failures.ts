import { LimitError, type SpecdomError } from '@specdom/ast';
import { hidePasswords } from '@specdom/ast/internal';
import { type AnnotationElement, sourceRangeOf } from '@specdom/core';
import { createAnnotation } from '@specdom/core/internal/reading';
import { compile } from '@specdom/core/json-pointer';
import { type ChainLink, MaximumResolveDepthError, type ReferenceFailure } from '../errors.js';
import type { Options } from '../options.js';
import { isForeignSchema } from './rules.js';
import { keysOf, type Site } from './sites.js';

const SHOWN_LINKS = 10;

function pointerOf({ occurrence }: Site): string {
  return compile([...(occurrence.origin.target?.location.keys ?? []), ...keysOf(occurrence)]);
}

function chainTo(last: Site): ChainLink[] {
  const chain: ChainLink[] = [];
  for (let site: Site | undefined = last; site; site = site.occurrence.origin.target?.firstSite) {
    chain.push({
      reference: hidePasswords(site.text.content),
      uri: site.occurrence.origin.document.location,
      pointer: pointerOf(site),
      position: sourceRangeOf(site.text),
    });
  }
  return chain.reverse();
}

function describe({ reference, uri = '', pointer, position }: ChainLink): string {
  const where = position
    ? `${uri}${uri && ':'}${position.startLine + 1}:${position.startCharacter + 1}`
    : `${uri}#${pointer}`;
  return `\n  reached through ${JSON.stringify(reference)} at ${where}`;
}

/** An error that names a reference, its place, and the references that led to it. */
export function errorAt(
  site: Site,
  cause: SpecdomError,
  Failure: typeof ReferenceFailure,
  verb = 'Cannot resolve',
): ReferenceFailure {
  const chain = chainTo(site);
  const { uri, position, pointer } = chain[chain.length - 1];
  const Class = cause instanceof MaximumResolveDepthError ? MaximumResolveDepthError : Failure;
  const reason = `${verb} ${JSON.stringify(site.text.content)}${position ? '' : ` at "${pointer}"`}: ${cause.uri ? cause.message : cause.reason}`;
  const error = new Class(reason, {
    code: cause.code,
    cause,
    uri,
    position,
    chain,
    element: site.text,
  });
  error.message += chain.slice(0, -1).slice(-SHOWN_LINKS).reverse().map(describe).join('');
  return error;
}

export function annotationAt(
  { text, occurrence }: Site,
  severity: 'error' | 'warning',
  { code, reason }: Pick<SpecdomError, 'code' | 'reason'>,
): AnnotationElement {
  const annotation = createAnnotation(
    severity,
    code,
    reason,
    sourceRangeOf(text),
    text._textTree?.source,
  );
  const { location } = occurrence.origin.document;
  if (location !== undefined) annotation.attributes.set('uri', location);
  return annotation;
}

/**
 * Whether an error means only that the target may not or cannot be fetched, so that it may well
 * exist.
 */
export const isOutOfReach = ({ code }: SpecdomError): boolean =>
  code === 'access-denied' || code === 'http';

/**
 * Throws the first failure that counts as an error, unless `continueOnError` is set. The other
 * failures become annotations.
 */
export function settleFailures(
  sites: readonly Site[],
  Failure: typeof ReferenceFailure,
  { continueOnError, errors }: Options['dereference']['dereferenceOpts'] = {},
): AnnotationElement[] {
  const annotations: AnnotationElement[] = [];
  // A part of a file that is used as two types has its references twice.
  const said = new Set<string>();
  for (const site of sites) {
    const { failure } = site;
    if (failure === undefined) continue;
    const isLimit = failure instanceof LimitError || failure instanceof MaximumResolveDepthError;
    // A link or example whose URL is out of reach is still a valid one.
    const isOptional = site.kind !== 'ref' || isForeignSchema(site.slot);
    const severity = isLimit
      ? 'error'
      : isOptional && isOutOfReach(failure)
        ? 'warning'
        : site.severity;
    const identity = `${site.occurrence.origin.document.uri}#${pointerOf(site)} ${site.reference} ${severity}`;
    if (severity === 'none' || said.size === said.add(identity).size) continue;

    const error = errorAt(site, failure, Failure);
    if (severity === 'error' && !continueOnError) throw error;
    if (severity === 'error') errors?.push({ error, refEl: site.occurrence.element });
    annotations.push(annotationAt(site, severity, error));
  }
  return annotations;
}
