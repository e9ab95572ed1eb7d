export type Callable<Class extends new (...args: never[]) => object> = Class &
  ((...args: ConstructorParameters<Class>) => InstanceType<Class>);

/** Lets a class be used without `new` as well, as the older ApiDOM's documentation does. */
export function callable<Class extends new (...args: never[]) => object>(
  Class: Class,
): Callable<Class> {
  return new Proxy(Class, {
    apply: (_target, _this, args: never[]) => new Class(...args),
  }) as Callable<Class>;
}
