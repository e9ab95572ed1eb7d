import {
  type Element,
  isArrayElement,
  isObjectElement,
  type ObjectElement,
  type UniversalPlugin,
} from '@specdom/core';
import { elementOf, universal } from '@specdom/core/internal';
import type { Path } from '@specdom/traverse';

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
  ) {
    const storage = root.get(field);
    const pointers = isObjectElement(storage) ? storage.get(name) : undefined;
    this.#done = new Set(isArrayElement(pointers) ? pointers.toValue() : []);
  }

  has(pointer: string): boolean {
    return this.#done.has(pointer);
  }

  add(pointer: string): void {
    const { root, field, name } = this;
    if (!isObjectElement(root.get(field))) root.set(field, {});
    const storage = root.get(field) as ObjectElement;
    const pointers = storage.get(name);
    if (isArrayElement(pointers)) pointers.push(pointer);
    else storage.set(name, [pointer]);
    this.#done.add(pointer);
  }

  /** Runs `normalise` for an element, unless it is on record, and records it if that returns true. */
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
        normalise(root, new WorkRecord(root, storageField, name));
      },
    },
  }));
}

/** For a visitor: a component inherits nothing until something refers to it. */
export const outsideComponents = { ComponentsElement: (path: Path) => path.skip() };

/** The Path Item that holds an operation. */
export function pathItemOf(operation: Path<Element>): ObjectElement | undefined {
  return operation.findParent(({ node }) => node.element === 'pathItem')?.node as
    ObjectElement | undefined;
}
