// The documents that an Arazzo description names as its sources. They are other APIs, and no part of it.
import type { SpecdomError } from '@specdom/core';
import { ParseError } from '@specdom/reference';
import {
  Document,
  type Loading,
  Missing,
  refusal,
  resolveURI,
  specNameOf,
  splitFragment,
} from '@specdom/reference/internal';
import { asyncOperationsIn } from '../asyncapi/operations.js';
import { hasField } from '../openapi/parts.js';
import { operationsOf } from '../openapi/path-items.js';
import type { Place } from '../place.js';

/** A description that an Arazzo document's steps call on, with its root if it could be loaded. */
export interface Source {
  readonly name: string;
  /** The Source Description Object. */
  readonly place: Place;
  /** `openapi`, `asyncapi` or `arazzo`: what the document is, or else what it is declared to be. */
  readonly type: string | undefined;
  /** `undefined` if it is not loaded. */
  readonly root: Place | undefined;
  /** Why it could not be loaded. */
  readonly failure: SpecdomError | undefined;
  /** By id. `undefined` unless all are known. */
  readonly operations: ReadonlyMap<string, Place> | undefined;
}

/** Whether something stands at a place, but a reference there fails or is not followed. */
export const isOpaque = (place: Place): boolean => place.exists && !place.follow().exists;

/** A source's `type`. The drafts of Arazzo called the type `arazzo` `workflowsSpec`. */
export const declaredTypeOf = (source: Place): string | undefined =>
  source.at('type').text?.replace('workflowsSpec', 'arazzo');

const listedIn = (root: Place) =>
  hasField(root, 'sourceDescriptions') ? root.at('sourceDescriptions').children() : [];

function uriOf(source: Place): string | undefined {
  const url = source.at('url').text;
  return url === undefined
    ? undefined
    : resolveURI(source._origin.document.base, splitFragment(url)[0]);
}

const pathItemsIn = (root: Place) =>
  ['paths', 'webhooks'].flatMap((field) => root.at(field).children());

/** The places that have to be followed to know all the operations of a source. */
function waysToOperations(root: Place): Place[] {
  const pathItems = pathItemsIn(root);
  return [
    ...['paths', 'webhooks', 'operations', 'channels'].map((field) => root.at(field)),
    ...pathItems,
    ...pathItems.flatMap(operationsOf),
    // AsyncAPI 2 has its operations in its channels.
    ...(hasField(root, 'operations') ? [] : root.at('channels').children()),
  ];
}

function operationsById(root: Place): Source['operations'] {
  if (waysToOperations(root).some(isOpaque)) return undefined;
  const all = [
    ...pathItemsIn(root)
      .flatMap(operationsOf)
      .map((written) => ({ id: written.at('operationId').text, written })),
    ...asyncOperationsIn(root),
  ];
  return new Map(all.flatMap(({ id, written }) => (id === undefined ? [] : [[id, written]])));
}

function documentOf(source: Place): Document | SpecdomError | undefined {
  const { links, document: referrer } = source._origin;
  const { documents, options } = links;
  const uri = uriOf(source);
  if (uri === undefined) return undefined;
  // A document without a location is not expected to load its sources, so only those that were
  // supplied are used.
  if (!options.resolve.external || referrer.location === undefined) return documents.get(uri);
  return refusal(referrer, uri) ?? documents.closedFor(() => documents.get(uri));
}

function rootOf(source: Place): Place | undefined {
  const document = documentOf(source);
  return document instanceof Document ? source._origin.links.rootOf(document) : undefined;
}

function sourceAt(place: Place): Source {
  const root = rootOf(place);
  const name = place.at('name').text ?? '';
  const type = /^(?:openapi|asyncapi|arazzo)/.exec(specNameOf(root?.element) ?? '')?.[0];
  if (root && type)
    return { name, place, type, root, failure: undefined, operations: operationsById(root) };
  const failure = root
    ? new ParseError('It is no OpenAPI, AsyncAPI or Arazzo document', { code: 'unknown-version' })
    : (documentOf(place) as SpecdomError | undefined);
  const declared = declaredTypeOf(place);
  return { name, place, type: declared, root: undefined, failure, operations: undefined };
}

/** The sources of an Arazzo document, with the roots of those that are already loaded. */
export const sourcesIn = (root: Place): Source[] => listedIn(root).map(sourceAt);

/**
 * The document that has to be loaded before the references from a place can be followed, if there
 * is one.
 */
function missingFrom(place: Place): Missing | [] {
  if (!isOpaque(place)) return [];
  const { links } = place._origin;
  const last = links.chainFrom(place).at(-2)!;
  const outcome = links.resolve(last, last.child('$ref').text!, links.slotFor(last));
  return outcome instanceof Missing && links.options.resolve.external ? outcome : [];
}

/**
 * Loads what the references at some places lead to. `places` is called again after each round,
 * since loading may bring more.
 */
export function* reaching(places: () => Place[]): Loading {
  for (let missing; (missing = places().flatMap(missingFrom)).length > 0;) yield missing;
}

/** Loads each source, and those of its files that hold its operations. */
export function* reachingSources(root: Place): Loading {
  const { links, document } = root._origin;
  const listed = listedIn(root);
  const uris = links.options.resolve.external ? listed.flatMap((one) => uriOf(one) ?? []) : [];
  const lacking = () =>
    uris
      .filter((uri) => !refusal(document, uri) && !links.documents.get(uri))
      .map((uri) => new Missing(uri, document));
  for (let missing; (missing = lacking()).length > 0;) yield missing;
  yield* reaching(() => listed.flatMap((one) => rootOf(one) ?? []).flatMap(waysToOperations));
}
