import {
  type AnnotationElement,
  type Element,
  isObjectElement,
  type ObjectElement,
  type ParseResultElement,
} from '@specdom/core';
import { type TableRole, Views, warningAt } from '@specdom/core/internal';
import type {
  Description,
  Diagnostic,
  Place,
  Reference,
  ReferenceKind,
} from '@specdom/description';
import { Moves, operationsOf } from '@specdom/description/internal';
import {
  type ObjectPlace,
  objectsOf,
  openAlone,
  resultOf,
  rootsOf,
  toDiagnostics,
  unreadFiles,
} from '../documents.js';
import { pathParametersAmong, warningsOfNeeded } from './needed.js';
import { removeAll } from './remove.js';
import { watchUse } from './unused.js';

/** Whether to keep an object. It is given as a read-only plain value, and as its element. */
export type FilterPredicate = (
  value: Readonly<Record<string, unknown>>,
  element: ObjectElement,
) => unknown;

/** What becomes of the components and Path Items that a filter leaves unused or empty. */
export interface FilterOptions {
  /** Also removes the components that only the removed parts used. With `all`, every unused component. */
  readonly dropUnused?: boolean | 'all';
  /** Keeps a Path Item that has lost all its operations. */
  readonly keepEmptyPaths?: boolean;
}

/**
 * Whether an object's keys are names that the author chose. In such a map, a property or header
 * named `x-internal` says nothing about the map itself.
 */
function isMap({ _role: role }: Element): boolean {
  const type = (role as TableRole | undefined)?.shape.type;
  return (
    type?.kind === 'map' ||
    (type?.kind === 'object' && type.entries !== undefined && type.extensions === false)
  );
}

/**
 * Whether an object only refers to another file, as `get: { $ref: list.yaml }` does. The predicate
 * is then asked about the target, and not about this object.
 */
function standsForOtherFile(place: ObjectPlace): boolean {
  if (place.element.length !== 1 || !place.element.hasKey('$ref')) return false;
  const target = place.follow();
  return target.exists && target.file !== place.file;
}

const isWrittenIn = (outer: Place, { parent }: Place): boolean =>
  parent !== undefined && (parent.element === outer.element || isWrittenIn(outer, parent));

/**
 * The kinds of reference that are removed with their target. Removing any other, such as a name in
 * a runtime expression, would change what a workflow or a channel does.
 */
const REMOVABLE: readonly ReferenceKind[] = ['$ref', 'mapping', 'link', 'security', 'tag'];

/** Removes objects, and then all that cannot stay without them. */
class Removal {
  readonly warnings: AnnotationElement[] = [];
  readonly removed: Place[] = [];
  readonly #gone = new Set<Element | undefined>();
  readonly #pending: Place[] = [];
  readonly #moves: Moves;
  /** The Path Items that have operations, with those. */
  readonly #operations: Map<Element | undefined, { pathItem: Place; operations: Place[] }>;

  constructor(
    private readonly description: Description,
    pathItems: readonly Place[],
    private readonly keepEmptyPaths: boolean,
  ) {
    this.#moves = new Moves(rootsOf(description), description.references());
    this.#operations = new Map(
      pathItems.map((pathItem) => [
        pathItem.element,
        { pathItem, operations: operationsOf(pathItem) },
      ]),
    );
  }

  isGone(place: Place | undefined): boolean {
    return place !== undefined && (this.#gone.has(place.element) || this.isGone(place.parent));
  }

  remove(place: Place): void {
    if (place.element === this.description.root.element) return;
    this.#gone.add(place.element);
    this.#pending.push(place);
    this.removed.push(place);
  }

  /**
   * Removes the references that have lost their targets. That is repeated, since each removal may
   * take away the target of another.
   */
  finish(): void {
    while (this.#pending.length > 0) {
      for (const { pathItem, operations } of this.#operations.values())
        if (
          !this.keepEmptyPaths &&
          operations.some((one) => isWrittenIn(pathItem, one)) &&
          !this.isGone(pathItem) &&
          operations.every((one) => this.isGone(one))
        )
          this.remove(pathItem);
      const places = this.#pending.splice(0);
      for (const place of places) if (!place.parent) this.#moves.dropFile(place);
      removeAll(places.filter(({ parent }) => parent));
      for (const reference of this.#moves.mend()) this.#removeReference(reference);
    }
  }

  #removeReference({ kind, from, to, onKey }: Reference): void {
    // An operation may have a tag that is not declared.
    if (kind === 'tag' && from.key !== 'parent') return;
    const name = JSON.stringify(onKey ? from.key : from.text);
    const warn = (message: string) =>
      void this.warnings.push(warningAt(from.element!, 'removed-reference', message));
    if (!REMOVABLE.includes(kind))
      return warn(`${name} names what is removed, and is left for you to mend`);

    const owner = from.parent!;
    const hasOwnOperations = this.#operations
      .get(owner.element)
      ?.operations.some((one) => isWrittenIn(owner, one) && !this.isGone(one));
    this.remove(kind === 'mapping' || kind === 'tag' || hasOwnOperations ? from : owner);

    const start = `The reference to ${name} is removed`;
    if (to!.pointer === '') warn(`${start}. That file is filtered out, but is not deleted`);
    else if (kind === 'security' && owner.parent!.children().every((one) => this.isGone(one)))
      warn(
        `${start} with its target. The empty "security" now says that no credentials are needed`,
      );
    else warn(`${start} with its target`);
  }
}

function filterFiles(
  description: Description,
  keeps: FilterPredicate,
  { dropUnused = false, keepEmptyPaths = false }: FilterOptions,
): AnnotationElement[] {
  if (!isObjectElement(description.root.element)) return [];
  const objects = objectsOf(description);
  const references = description.references();
  const removal = new Removal(
    description,
    objects.filter(({ element }) => element.element === 'pathItem'),
    keepEmptyPaths,
  );
  const removeUnused = dropUnused ? watchUse(description, dropUnused === 'all') : undefined;

  const pathParameters = pathParametersAmong(objects);

  const views = new Views();
  for (const place of objects.slice(1)) {
    const { element } = place;
    if (removal.isGone(place) || isMap(element) || standsForOtherFile(place)) continue;
    if (!keeps(views.of(element) as Record<string, unknown>, element)) removal.remove(place);
  }
  removal.finish();
  removeUnused?.();
  const remaining = removal.removed.filter(({ parent }) => parent && !removal.isGone(parent));
  removal.warnings.push(...warningsOfNeeded(remaining, pathParameters));
  description.noteEdits();

  const unread = [
    ...unreadFiles(references.filter(({ from, failure }) => failure && !removal.isGone(from))),
  ];
  if (unread.length === 0) return removal.warnings;
  const [[file, from]] = unread;
  const files = `${JSON.stringify(file)}${unread.length > 1 ? ` and ${unread.length - 1} more` : ''}`;
  const message = `Not read, and so not filtered: ${files}. A reference from there may lead to what is removed`;
  return [...removal.warnings, warningAt(from.element!, 'files-left-out', message)];
}

/** A copy of a parse result, a root or a plain object, without the objects that a predicate refuses and the references to them. */
export function filter(
  document: object,
  keeps: FilterPredicate,
  options: FilterOptions = {},
): ParseResultElement {
  const description = openAlone(document);
  const result = resultOf(description);
  for (const warning of filterFiles(description, keeps, options)) result.push(warning);
  return result;
}

/** `filter` for every file of a description, in place. Gives the warnings. */
export function filterDescription(
  description: Description,
  keeps: FilterPredicate,
  options: FilterOptions = {},
): Diagnostic[] {
  description.noteEdits();
  return toDiagnostics(filterFiles(description, keeps, options));
}
