interface Branch<Value> {
  next?: WeakMap<object, Branch<Value>>;
  value?: Value;
}

/**
 * A cache whose keys are lists of objects, compared by identity. A value is kept no longer than its
 * keys.
 */
export class Interned<Value> {
  readonly #root: Branch<Value> = {};

  get(keys: readonly object[], make: () => Value): Value {
    let branch = this.#root;
    for (const key of keys) {
      const next = (branch.next ??= new WeakMap());
      branch = next.get(key) ?? next.set(key, {}).get(key)!;
    }
    return (branch.value ??= make());
  }
}
