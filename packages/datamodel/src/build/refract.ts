import { SpecdomError } from '@specdom/ast';
import { invalidArgument, treeOfValue } from '@specdom/ast/internal';
import type { RefractorPlugin } from '../index.js';
import {
  ArraySlice,
  blankLike,
  Copier,
  CopyMode,
  Element,
  type ElementClass,
  fromTree,
  isPlainContainer,
  KeyValuePair,
  MemberElement,
  ObjectSlice,
  quickString,
} from '../model.js';
import type { Role, Slot } from '../role.js';

/** The plugins that run when a value is made into elements. */
export interface RefractOptions {
  /** Run in one walk over the new element. */
  readonly plugins?: readonly RefractorPlugin[];
}

type PluginRunner = (
  element: Element,
  plugins: readonly RefractorPlugin[],
  origin: ElementClass,
) => Element;

let runPlugins: PluginRunner = () => {
  throw invalidArgument(
    'Refractor plugins need @specdom/core: import the element class from there',
  );
};

/**
 * Running plugins needs a tree walk, which this package cannot import, so `core` registers the
 * runner.
 */
export function setPluginRunner(runner: PluginRunner): void {
  runPlugins = runner;
}

/** A JavaScript value as generic elements. Elements, also those inside the value, stay as they are. */
export function refract(value: unknown): Element {
  return adopt(value, undefined, undefined);
}

/**
 * Like `refract`, but the value gets the type that the parent's role expects under `key`. For an
 * array's item, `key` is `undefined`.
 */
export function adopt(value: unknown, parent: Role | undefined, key: string | undefined): Element {
  if (value instanceof Element) return value;
  const slot = parent?.slotAt(key);
  if (slot === undefined && typeof value === 'string')
    return quickString(value, undefined, 0, undefined);
  return new Copier(CopyMode.Adopt).run(value, slot, key, parent);
}

/** A copy of an element, with the types that a slot gives it. */
export function retype(element: Element, slot?: Slot, key?: string, parent?: Role): Element {
  return new Copier(CopyMode.Refract).run(element, slot, key, parent);
}

/** `retype`, but the copy itself starts with only the meta of its new place. */
export function retypeWithoutMeta(element: Element, slot?: Slot, key?: string): Element {
  return new Copier(CopyMode.Refract, element).run(element, slot, key);
}

/** Below this count of keys and values, making all elements at once is as quick. */
const LEAST_FOR_A_TREE = 2000;

/** Large plain data as an unread element: it is copied into a flat tree, whose elements are made on demand. */
function unreadIfLarge(value: unknown): unknown {
  const tree = isPlainContainer(value) ? treeOfValue(value, LEAST_FOR_A_TREE) : undefined;
  return tree ? fromTree(tree, tree.roots[0]) : value;
}

export function refractAs<T extends Element>(
  elementClass: ElementClass<T>,
  value: unknown,
  { plugins = [] }: RefractOptions = {},
): T {
  const slot = (elementClass as unknown as typeof Element)._slot;
  const element = new Copier(CopyMode.Refract).run(
    unreadIfLarge(value),
    slot,
    undefined,
    undefined,
    elementClass,
  );
  return (plugins.length > 0 ? runPlugins(element, plugins, elementClass) : element) as T;
}

/** Thrown for a value that cannot be cloned: only elements, slices and key-value pairs can. */
export class CloneError extends SpecdomError {
  override name = 'CloneError';

  constructor(readonly value: unknown) {
    super('Only elements, slices and key-value pairs can be cloned', { code: 'invalid-argument' });
  }
}

/** The `CloneError` that `cloneDeep` throws. */
export class DeepCloneError extends CloneError {
  override name = 'DeepCloneError';
}

/** The `CloneError` that `cloneShallow` throws. */
export class ShallowCloneError extends CloneError {
  override name = 'ShallowCloneError';
}

export type Cloneable = Element | ArraySlice | ObjectSlice | KeyValuePair;

export interface Clone {
  <T extends Cloneable>(value: T): T;
  /** Clones the value, or returns it unchanged if it cannot be cloned. */
  safe<T>(value: T): T;
}

/**
 * Makes a clone function. Each clone calls `forElements` once, so that the items of a slice can
 * share a copier.
 */
function cloner(
  forElements: () => (element: Element) => Element,
  forParts: (clone: (element: Element) => Element) => (element: Element) => Element,
  Failure: typeof CloneError,
): Clone {
  const attempt = (value: unknown): unknown => {
    if (value instanceof Element) return forElements()(value);
    const part = forParts(forElements());
    if (value instanceof KeyValuePair)
      return new KeyValuePair(value.key && part(value.key), value.value && part(value.value));
    if (value instanceof ObjectSlice)
      return new ObjectSlice((value as ObjectSlice).elements.map(part) as MemberElement[]);
    return value instanceof ArraySlice
      ? new ArraySlice((value as ArraySlice).elements.map(part))
      : undefined;
  };
  const clone = <T>(value: T): T => {
    const copy = attempt(value);
    if (copy === undefined) throw new Failure(value);
    return copy as T;
  };
  return Object.assign(clone, { safe: <T>(value: T) => (attempt(value) ?? value) as T });
}

/** Copies an element and all below it. Cycles, sharing, meta and positions stay. */
export const cloneDeep = cloner(
  () => {
    const copier = new Copier(CopyMode.Clone);
    return (element) => copier.run(element);
  },
  (clone) => clone,
  DeepCloneError,
);

/** Copies an element with its meta. The copy has the same children. */
export const cloneShallow = cloner(
  () => copyOne,
  () => (part) => part,
  ShallowCloneError,
);

function copyOne(source: Element): Element {
  const copy = blankLike(source);
  const content = source._read();
  copy._content = Array.isArray(content) ? content.slice() : content;
  if (source instanceof MemberElement) (copy as MemberElement)._key = source.key;
  const { meta, attributes } = source._extras ?? {};
  if (meta) copy.meta = cloneDeep(meta);
  if (attributes) copy.attributes = cloneDeep(attributes);
  return copy;
}
