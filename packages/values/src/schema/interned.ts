interface Branch<Value> {
  next?: WeakMap<object, Branch<Value>>;
  value?: Value;
}

/** Values by lists of objects, which are compared by identity. A value lasts no longer than its keys. */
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
