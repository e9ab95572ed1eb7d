import type { AnnotationElement, Element, ObjectElement } from '@specdom/core';
import { specificationOf, warningAt } from '@specdom/core/internal';
import type { Description, Place, Reference } from '@specdom/description';
import { isPlaceholder, Moves, operationsOf } from '@specdom/description/internal';
import { type ObjectPlace, objectsOf, rootsOf } from '../documents.js';

export interface Operation {
  readonly place: ObjectPlace;
  readonly pathItem: Place;
  /** The root of the document whose paths have the operation. */
  readonly root: Place;
}

export const specificationNameOf = ({ element }: Place): string | undefined =>
  specificationOf(element)?.definition.name;

/** Whether a file is a document of a specification, and not a part of one. */
export function isWhole({ element }: Place): boolean {
  const rootClass = specificationOf(element)?.rootClass;
  return rootClass !== undefined && element instanceof rootClass;
}

/** One step of an upgrade, from a version to the next. It changes the files in place. */
export class Job {
  /** The roots of the whole documents that have the version being upgraded from. */
  readonly roots: ObjectPlace[];
  /** The objects of that version in all files, parents first. */
  readonly objects: ObjectPlace[];
  /** The description's references, as they were before the step. */
  readonly references: Reference[];
  /** For references: the element that has taken another's place. */
  readonly replacements = new Map<Element, Element>();
  readonly #moves: Moves;
  readonly #entry: Place;
  readonly #wholeFiles: Map<string, Place>;
  readonly #ends = new Map<Element | undefined, Element | undefined>();
  #places: Map<Element, Place> | undefined;
  #operations: Operation[] | undefined;

  constructor(
    description: Description,
    /**
     * The version being upgraded from, and the earlier ones. Those are needed because a tuple keeps
     * its types of 2.0 on the way to 3.1.
     */
    specifications: readonly string[],
    /** Whether no further step follows. */
    readonly isLast: boolean,
    private readonly warnings: Map<string, AnnotationElement>,
  ) {
    const roots = rootsOf(description);
    const isOld = (place: Place) => specifications.includes(specificationNameOf(place)!);
    this.#entry = description.root;
    this.#wholeFiles = new Map(roots.filter(isWhole).map((root) => [root.file, root]));
    this.roots = [...this.#wholeFiles.values()].filter(isOld) as ObjectPlace[];
    // A placeholder such as `get: { $ref: list.yaml }` is left out: the operation itself is in that
    // file.
    this.objects = objectsOf(
      description,
      (place) => isOld(place) && !(place.element.length === 1 && isPlaceholder(place)),
    );
    this.references = description.references();
    this.#moves = new Moves(roots, this.references);
    for (const { from } of this.references)
      if (from.key === '$ref') this.#ends.set(from.parent!.element, from.parent!.follow().element);
  }

  /** Each once, with the first Path Item that has it. */
  get operations(): Operation[] {
    if (this.#operations === undefined) {
      const found = new Map<Element | undefined, Operation>();
      const pathItems = [
        ...this.roots.flatMap((root) =>
          root
            .at('paths')
            .children()
            .map((pathItem) => ({ pathItem, root })),
        ),
        ...this.placesOf('pathItem').map((pathItem) => ({ pathItem, root: this.rootOf(pathItem) })),
      ];
      for (const { pathItem, root } of pathItems) {
        for (const written of operationsOf(pathItem)) {
          const place = written.follow() as ObjectPlace;
          if (place.element?.element === 'operation' && !found.has(place.element))
            found.set(place.element, { place, pathItem, root });
        }
      }
      this.#operations = [...found.values()];
    }
    return this.#operations;
  }

  /** The places of the objects whose `element` is one of these. */
  placesOf(...types: string[]): ObjectPlace[] {
    return this.objects.filter(({ element }) => types.includes(element.element));
  }

  all(...types: string[]): ObjectElement[] {
    return this.placesOf(...types).map(({ element }) => element);
  }

  /** Where one of `objects` stood before the step. What the step has made counts as the entry's. */
  placeOf(element: Element): Place {
    this.#places ??= new Map(this.objects.map((place) => [place.element, place]));
    return this.#places.get(element) ?? this.#entry;
  }

  /** The root whose defaults apply at a place. */
  rootOf({ file }: Place): Place {
    return this.#wholeFiles.get(file) ?? this.#entry;
  }

  isInSharedFile({ file }: Place): boolean {
    return !this.#wholeFiles.has(file);
  }

  /** Where the `$ref`s from an element ended before the step. The element itself, if they fail. */
  follow(start: Element): Element {
    return this.#ends.get(start) ?? start;
  }

  /** The object at a place, for use at another, which may be in another file. */
  carry(from: Place, into: Place): ObjectElement {
    return this.#moves.carry(from, into) as ObjectElement;
  }

  mendReferences(): void {
    for (const { from, span } of this.#moves.mend(this.replacements))
      if (!span)
        this.warn(
          from.element!,
          `The target of ${JSON.stringify(from.text)} has no place in the new version`,
        );
  }

  warn(element: Element, message: string): void {
    const { _textTree: tree, _node: node } = element;
    this.warnings.set(
      `${tree ? `${tree.source.uri} ${node}` : this.warnings.size} ${message}`,
      warningAt(element, 'not-carried-over', message),
    );
  }
}
