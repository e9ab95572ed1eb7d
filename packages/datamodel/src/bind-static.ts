type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Binds a static method to the class, or subclass, that it is read from, so that it also works as a
 * callback. A subclass may still assign a method of its own.
 */
export function bindStatic<Name extends string>(
  base: (abstract new () => object) & Record<Name, unknown>,
  name: Name,
): void {
  const method = base[name] as Method;
  const bound = new WeakMap<object, Method>();
  const bind = (owner: object): Method =>
    function (...args) {
      const isClass =
        typeof this === 'function' && (this === base || this.prototype instanceof base);
      return method.apply(isClass ? this : owner, args);
    };

  Object.defineProperty(base, name, {
    configurable: true,
    get(this: object) {
      if (!bound.has(this)) bound.set(this, bind(this));
      return bound.get(this);
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    },
  });
}
