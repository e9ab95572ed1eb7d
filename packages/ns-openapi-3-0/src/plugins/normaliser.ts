import {
  type ArrayElement,
  type Element,
  isArrayElement,
  isObjectElement,
  MemberElement,
  type ObjectElement,
  type UniversalPlugin,
} from '@specdom/core';
import { elementOf, universal } from '@specdom/core/internal';
import type { Path } from '@specdom/traverse';

/** Where a normalising plugin notes its work, so that a second run does not repeat it. */
export interface NormalizeOptions {
  /** The root's field that lists what has been normalised. Default: `x-normalized`. */
  readonly storageField?: string;
}

/** The JSON Pointers of what one plugin has done, kept in the document so that it is not done twice. */
export class WorkRecord {
  readonly #done: Set<unknown>;

  constructor(
    private readonly root: ObjectElement,
    private readonly field: string,
    private readonly name: string,
    /** Keeps the record as SpecLynx ApiDOM does, whose users compare it in snapshots. */
    private readonly isAsSpecLynx: boolean,
  ) {
    const storage = root.get(field);
    const pointers = isObjectElement(storage) ? storage.get(name) : undefined;
    this.#done = new Set(isArrayElement(pointers) ? pointers.toValue() : []);
  }

  has(pointer: string): boolean {
    return this.#done.has(pointer);
  }

  /**
   * SpecLynx's record has a list for each plugin that has looked at something, even if the plugin
   * changed nothing. This makes that list.
   */
  noteVisit(): void {
    if (this.isAsSpecLynx) this.#list();
  }

  /** The list of pointers, which is made if it is missing. */
  #list(): ArrayElement {
    const { root, field, name } = this;
    // `push` is used because, unlike `set`, it gives the new member no classes. SpecLynx's has
    // none.
    if (this.isAsSpecLynx && !root.hasKey(field)) root.push(new MemberElement(field, {}));
    if (!isObjectElement(root.get(field))) root.set(field, {});
    const storage = root.get(field) as ObjectElement;
    if (!isArrayElement(storage.get(name))) storage.set(name, []);
    return storage.get(name) as ArrayElement;
  }

  add(pointer: string): void {
    this.#list().push(pointer);
    this.#done.add(pointer);
  }

  /**
   * Runs `normalise` unless the element's pointer is already recorded, and records it if that
   * returns true.
   */
  once(path: Path<Element>, normalise: () => boolean): void {
    const pointer = path.formatPath();
    if (!this.has(pointer) && normalise()) this.add(pointer);
  }
}

/** A plugin that does its work on entering the root, so that the plugins beside it see the result. */
export function normaliser(
  name: string,
  { storageField = 'x-normalized' }: NormalizeOptions,
  normalise: (root: ObjectElement, record: WorkRecord) => void,
): UniversalPlugin {
  return universal(() => ({
    name: `normalize-${name}`,
    visitor: {
      'SwaggerElement|OpenApi3_0Element|OpenApi3_1Element|OpenApi3_2Element'(
        subject: Element | Path,
      ) {
        const root = elementOf(subject) as ObjectElement;
        normalise(root, new WorkRecord(root, storageField, name, subject !== root));
      },
    },
  }));
}

/**
 * Spread into a visitor, this skips `components`: a component has no enclosing path to inherit
 * from.
 */
export const outsideComponents = { ComponentsElement: (path: Path) => path.skip() };

/** The Path Item that holds an operation. */
export function pathItemOf(operation: Path<Element>): ObjectElement | undefined {
  return operation.findParent(({ node }) => node.element === 'pathItem')?.node as
    ObjectElement | undefined;
}
