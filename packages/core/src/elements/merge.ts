import { invalidArgument } from '@specdom/ast/internal';
import {
  type ArrayElement,
  cloneDeep,
  cloneShallow,
  type Element,
  isArrayElement,
  isObjectElement,
  ObjectElement,
} from '@specdom/datamodel';

type Merge<T extends Element> = {
  merge(target: T, source: T, options: DeepMergeOptions): Element;
}['merge'];

/** Which elements a deep merge enters, and how it joins two of a kind. */
export interface DeepMergeOptions {
  /** Copies the elements that go into the result. Default: true. */
  readonly clone?: boolean;
  /** Default: objects and arrays. Any other element is taken as it is. */
  readonly isMergeableElement?: (element: Element) => boolean;
  /** Default: the target's items, then the source's. */
  readonly arrayElementMerge?: Merge<ArrayElement>;
  readonly objectElementMerge?: Merge<ObjectElement>;
  /** Gives the function that merges the values under a key, or `undefined` for the default. */
  readonly customMerge?: (key: Element, options: DeepMergeOptions) => Merge<Element> | undefined;
  /** Default: the target's meta. */
  readonly customMetaMerge?: (target: ObjectElement, source: ObjectElement) => ObjectElement;
  /** Default: the target's attributes. */
  readonly customAttributesMerge?: (target: ObjectElement, source: ObjectElement) => ObjectElement;
}

/** The options of a shallow merge: a deep one's, without `clone` and `customMerge`. */
export type MergeOptions = Omit<DeepMergeOptions, 'clone' | 'customMerge'>;

export interface MergeFunction<Options> {
  <T extends Element>(target: T, source: Element, options?: Options): T;
  all(elements: readonly Element[], options?: Options): Element;
}

const isCollection = (element: Element) => isObjectElement(element) || isArrayElement(element);

/**
 * The object merges that are in progress. A pair that is met again reuses its result, so that
 * merging two cyclic trees ends.
 */
const underWay: [target: Element, source: Element, result: Element][] = [];

function taken(element: Element, options: DeepMergeOptions): Element {
  if (options.clone === false || element === undefined) return element;
  const { isMergeableElement } = options;
  if (isMergeableElement === undefined) return cloneDeep(element);
  if (!isMergeableElement(element) || !isCollection(element)) return element;
  return merge(emptied(element), element, options);
}

function mergeArrays(
  target: ArrayElement,
  source: ArrayElement,
  options: DeepMergeOptions,
): Element {
  const result = cloneShallow(target);
  result.content = [...target, ...source].map((item) => taken(item, options));
  return result;
}

function mergeObjects(
  target: ObjectElement,
  source: ObjectElement,
  options: DeepMergeOptions,
): Element {
  const earlier = underWay.find((entry) => entry[0] === target && entry[1] === source);
  if (earlier) return earlier[2];
  const { isMergeableElement = isCollection, customMerge } = options;

  const mergeValues = (key: Element, ours: Element, theirs: Element) => {
    if (!ours || !theirs || !isMergeableElement(theirs)) return taken(theirs, options);
    return (customMerge?.(key, options) ?? merge)(ours, theirs, options);
  };

  const result = emptied(target);
  underWay.push([target, source, result]);
  try {
    for (const member of target) {
      const other = source.getMember(member.key);
      const copy = cloneShallow(other ?? member);
      copy.value = other
        ? mergeValues(member.key, member.value, other.value)
        : taken(member.value, options);
      result.push(copy);
    }
    for (const member of source.filter((_, key) => !target.hasKey(key))) {
      const copy = cloneShallow(member);
      copy.value = taken(member.value, options);
      result.push(copy);
    }
  } finally {
    underWay.pop();
  }
  return result;
}

function emptied<T extends Element>(collection: T): T {
  const copy = cloneShallow(collection);
  copy.content = [];
  return copy;
}

function merge(target: Element, source: Element, options: DeepMergeOptions): Element {
  const { arrayElementMerge = mergeArrays, objectElementMerge = mergeObjects } = options;
  let result: Element;
  if (isArrayElement(target) && isArrayElement(source))
    result = arrayElementMerge(target, source, options);
  else if (isObjectElement(target) && isObjectElement(source))
    result = objectElementMerge(target, source, options);
  else return taken(source, options);

  const { customMetaMerge, customAttributesMerge } = options;
  if (!customMetaMerge && !customAttributesMerge) return result;
  // A custom merge may have returned one of its inputs.
  if (result === target || result === source) result = cloneShallow(result);
  if (customMetaMerge) result.meta = customMetaMerge(target.meta, source.meta);
  if (customAttributesMerge)
    result.attributes = customAttributesMerge(target.attributes, source.attributes);
  return result;
}

function withAll<Options>(
  pair: (target: Element, source: Element, options?: Options) => Element,
): MergeFunction<Options> {
  const all = (elements: readonly Element[], options?: Options) => {
    if (typeof elements?.reduce !== 'function')
      throw invalidArgument('all() takes an array of elements');
    if (elements.length === 0) return new ObjectElement();
    return elements.reduce((merged, next) => pair(merged, next, options), emptied(elements[0]));
  };
  return Object.assign(pair, { all }) as MergeFunction<Options>;
}

/** Merges objects key by key and joins arrays, at every depth. The source wins, and neither input changes. */
export const deepmerge = withAll<DeepMergeOptions>((target, source, options = {}) =>
  merge(target, source, options),
);

/** `deepmerge`, but what is no object or array goes into the result as it is, and is not copied. */
export const deepmergeSharingScalars = withAll<DeepMergeOptions>((target, source, options) =>
  merge(target, source, { isMergeableElement: isCollection, ...options }),
);

/** Merges one level: the source's values win whole. */
export const mergeRight = withAll<MergeOptions>((target, source, options) =>
  merge(target, source, { ...options, clone: false, customMerge: () => (_, theirs) => theirs }),
);

/** Merges one level: the first element's values win whole. */
export const mergeLeft = withAll<MergeOptions>((first, second, options) =>
  mergeRight(second, first, options),
);
