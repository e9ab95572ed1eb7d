import { invalidArgument } from '@specdom/ast/internal';
import {
  type Element,
  isArrayElement,
  isObjectElement,
  type ObjectElement,
  toValue,
} from '@specdom/datamodel';

const refuse = (): never => {
  throw invalidArgument('A view is read-only');
};
const READ_ONLY = {
  set: refuse,
  defineProperty: refuse,
  deleteProperty: refuse,
  setPrototypeOf: refuse,
};
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Shows elements as read-only plain values, on demand and with keys in document order. */
export class Views {
  /**
   * The views made so far, by content, so that all the dereferenced uses of one target have one
   * view.
   */
  readonly #made = new Map<unknown, unknown>();

  /** @param childOf Gives the element to show under a parent's key or index. */
  constructor(
    private readonly childOf = (parent: Element, key: string | number) =>
      (parent as ObjectElement).get(key),
  ) {}

  of(element: Element | undefined): unknown {
    if (!isObjectElement(element) && !isArrayElement(element)) return toValue(element);
    const content = element._read() as unknown[];
    if (!this.#made.has(content))
      this.#made.set(
        content,
        isObjectElement(element) ? this.#object(element) : this.#array(element, content),
      );
    return this.#made.get(content);
  }

  #array(array: Element, items: unknown[]): unknown[] {
    const isItem = (key: string | symbol) =>
      typeof key === 'string' && /^\d+$/.test(key) && Number(key) < items.length;
    return new Proxy(inspectable(items.map(() => null)), {
      ...READ_ONLY,
      get: (target, key) =>
        isItem(key)
          ? this.of(this.childOf(array, Number(key)))
          : (Reflect.get(target, key) as unknown),
    });
  }

  #object(object: ObjectElement): object {
    const has = (key: string | symbol): key is string =>
      typeof key === 'string' && object.hasKey(key);
    return new Proxy(inspectable({}), {
      ...READ_ONLY,
      has: (_, key) => has(key),
      ownKeys: () => [...new Set(object.keys())],
      get: (target, key) =>
        has(key) ? this.of(this.childOf(object, key)) : (Reflect.get(target, key) as unknown),
      getOwnPropertyDescriptor: (_, key) =>
        has(key) ? { enumerable: true, configurable: true } : undefined,
    });
  }
}

function shallowCopy(this: object): object {
  return Array.isArray(this) ? [...(this as unknown[])] : { ...this };
}

/**
 * Makes `console.log` show a view's content. It would otherwise bypass the Proxy and print its
 * target.
 */
function inspectable<T extends object>(target: T): T {
  return Object.defineProperty(target, INSPECT, { value: shallowCopy, configurable: true });
}
