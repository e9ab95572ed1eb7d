import { type Outcome, REMOVED } from '@specdom/ast/internal';
import { type Element, isMemberElement, refract } from '@specdom/datamodel';
import { type PathKey, toJsonPointer, toNormalizedPath } from './path-format.js';
import { traverse, traverseAsync, type TraverseOptions } from './traverse.js';
import type { PathVisitor } from './visitor-types.js';

/** An element, where it stands, and what a handler can do to it. Made by `traverse`. */
export class Path<T = Element> {
  readonly depth: number;
  #replacement: unknown;
  #shouldSkip = false;
  #shouldStop = false;
  #isOpen = true;

  constructor(
    public node: T,
    /** The member that holds the element, or the array of its siblings. */
    readonly parent: Element | Element[] | undefined,
    /** The Path of the enclosing element. */
    readonly parentPath: Path | null,
    /** `key` or `value` in a member, and otherwise an index. */
    readonly key: PathKey | undefined,
    readonly inList: boolean = Array.isArray(parent),
  ) {
    this.depth = parentPath ? parentPath.depth + 1 : 0;
  }

  get index(): number | undefined {
    return this.inList ? (this.key as number) : undefined;
  }

  get shouldSkip(): boolean {
    return this.#shouldSkip;
  }

  get shouldStop(): boolean {
    return this.#shouldStop;
  }

  get removed(): boolean {
    return this.#replacement === REMOVED;
  }

  isRoot(): boolean {
    return this.parentPath === null;
  }

  /** Nearest first. */
  getAncestry(): Path[] {
    const ancestry: Path[] = [];
    for (let path = this.parentPath; path; path = path.parentPath) ancestry.push(path);
    return ancestry;
  }

  /** Nearest first. */
  getAncestorNodes(): Element[] {
    return this.getAncestry().map((path) => path.node);
  }

  /**
   * The document's keys and indexes from the root. A member, its key and its value all have the
   * same keys.
   */
  getPathKeys(): PathKey[] {
    const keys: PathKey[] = [];
    for (let path = this as Path<unknown>; path.parentPath; path = path.parentPath) {
      if (path.parentPath.node.element === 'parseResult') break;
      if (isMemberElement(path.node)) keys.push(path.node._name());
      else if (path.inList) keys.push(path.key!);
    }
    return keys.reverse();
  }

  /** A JSON Pointer, or a normalised JSONPath. */
  formatPath(format: 'jsonpointer' | 'jsonpath' = 'jsonpointer'): string {
    return (format === 'jsonpath' ? toNormalizedPath : toJsonPointer)(this.getPathKeys());
  }

  /** The nearest match, starting with this Path. */
  find(predicate: (path: Path) => unknown): Path | null {
    const self = this as unknown as Path;
    return predicate(self) ? self : this.findParent(predicate);
  }

  findParent(predicate: (path: Path) => unknown): Path | null {
    let path = this.parentPath;
    while (path && !predicate(path)) path = path.parentPath;
    return path;
  }

  /** Leaves out the element's children, and its `leave`. */
  skip(): void {
    this.#shouldSkip = true;
  }

  /** Ends the walk. Edits so far are kept. */
  stop(): void {
    this.#shouldStop = true;
  }

  replaceWith(replacement: unknown): void {
    if (this.#accepts('replaceWith')) this.#replacement = this.node = refract(replacement) as T;
  }

  remove(): void {
    if (this.#accepts('remove')) this.#replacement = REMOVED;
  }

  /** A walk of its own from this element. Its edits are returned, not applied to the outer walk. */
  traverse(visitor: PathVisitor<T>, options?: TraverseOptions): T {
    return traverse(this.node as Element, visitor as PathVisitor, options) as T;
  }

  traverseAsync(visitor: PathVisitor<T>, options?: TraverseOptions): Promise<T> {
    return traverseAsync(this.node as Element, visitor as PathVisitor, options) as Promise<T>;
  }

  /** Readies the Path for a handler. */
  _open(node: T): this {
    this.node = node;
    this.#replacement = undefined;
    this.#shouldSkip = this.#shouldStop = false;
    this.#isOpen = true;
    return this;
  }

  /** What the handler asked for. */
  _close(returned: Element | undefined): Outcome | undefined {
    this.#isOpen = false;
    const replacement = this.#replacement ?? returned;
    if (replacement === undefined && !this.#shouldSkip && !this.#shouldStop) return undefined;
    if (replacement !== undefined && replacement !== REMOVED) this.node = replacement as T;
    return { replacement, skip: this.#shouldSkip, stop: this.#shouldStop };
  }

  #accepts(method: string): boolean {
    if (!this.#isOpen) {
      console.warn(
        `specdom: ${method}() at "${this.formatPath()}" has no effect outside that element's handler`,
      );
    }
    return this.#isOpen;
  }
}
