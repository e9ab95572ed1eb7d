import { SpecdomError } from '@specdom/ast';
import { invalidArgument, setOwn } from '@specdom/ast/internal';
import { Missing } from '@specdom/reference/internal';
import { type Data, isData, ownValue } from '../plain/data.js';
import { Description, type Target } from '../plain/description.js';
import { Source } from '../plain/source.js';

const VALUE = '$ref-value';
const raws = new WeakMap<object, object>();

/** The object behind a proxy, or else the value itself. */
export const getRaw = <T>(value: T): T => (raws.get(value as object) as T | undefined) ?? value;

/** Adds `$ref-value` to each object that has a `$ref`. */
type RefValues<T> = T extends object
  ? { [Key in keyof T]: RefValues<T[Key]> } & (T extends { $ref: string }
      ? { [VALUE]?: unknown }
      : unknown)
  : T;

/** Shows the target of each internal reference as `$ref-value`, to read or to set. Keys that start with `__scalar_` are hidden. */
export function createMagicProxy<T extends object>(
  root: T,
  { showInternal = false }: { readonly showInternal?: boolean } = {},
): T & RefValues<T> {
  const proxies = new WeakMap<object, object>();
  const isHidden = (key: string | symbol) =>
    !showInternal && typeof key === 'string' && key.startsWith('__scalar_');
  const isValueOf = (node: Data, key: string | symbol) =>
    key === VALUE && typeof node.$ref === 'string';
  let description: Description | undefined;

  function targetOf(node: Data): Target | undefined {
    description ??= new Description(new Source(getRaw(root)));
    const target = description.locate(
      node.$ref as string,
      undefined,
      description.sites.get(node)?.base,
    );
    return target instanceof SpecdomError || target instanceof Missing ? undefined : target;
  }

  function setTarget(node: Data, value: unknown): boolean {
    const keys = [...(targetOf(node)?.keys ?? [])];
    const last = keys.pop();
    if (last === undefined)
      throw invalidArgument(
        `Cannot set the target of ${JSON.stringify(node.$ref)}: it is the root, or does not exist`,
      );
    setOwn(keys.reduce<unknown>(ownValue, getRaw(root)) as Data, last, value);
    return true;
  }

  const handler: ProxyHandler<Data> = {
    get: (node, key) =>
      isHidden(key)
        ? undefined
        : wrapped(isValueOf(node, key) ? targetOf(node)?.value : Reflect.get(node, key)),
    set: (node, key, value) =>
      isValueOf(node, key)
        ? setTarget(node, getRaw(value))
        : isHidden(key) || Reflect.set(node, key, getRaw(value)),
    has: (node, key) => isValueOf(node, key) || (!isHidden(key) && key in node),
    ownKeys: (node) => [
      ...new Set([
        ...Reflect.ownKeys(node).filter((key) => !isHidden(key)),
        ...(isValueOf(node, VALUE) ? [VALUE] : []),
      ]),
    ],
    getOwnPropertyDescriptor: (node, key) =>
      isValueOf(node, key)
        ? {
            value: wrapped(targetOf(node)?.value),
            configurable: true,
            enumerable: true,
            writable: true,
          }
        : isHidden(key)
          ? undefined
          : Reflect.getOwnPropertyDescriptor(node, key),
  };

  function wrapped(given: unknown): unknown {
    const value = getRaw(given);
    if (!isData(value)) return value;
    if (!proxies.has(value))
      raws.set(proxies.set(value, new Proxy(value, handler)).get(value)!, value);
    return proxies.get(value);
  }
  return wrapped(root) as T & RefValues<T>;
}
