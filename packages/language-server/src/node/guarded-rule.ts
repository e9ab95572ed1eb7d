import type { Rule } from '@specdom/validator';

type Action = (...args: unknown[]) => unknown;

/** A custom rule whose errors go to `onError`, so that they do not end the other rules' run. */
export function guardedRule(rule: Rule, onError: (error: unknown) => void): Rule {
  /** Guards a function, or those of a visitor, where a type may have `enter` and `leave`. */
  function guarded<Part>(part: Part, owner?: unknown): Part {
    if (typeof part === 'function')
      return ((...args: unknown[]) => {
        try {
          const result = (part as Action).apply(owner, args);
          return result instanceof Promise ? result.catch(onError) : result;
        } catch (error) {
          return void onError(error);
        }
      }) as Part;
    const isPlain = part && Object.getPrototypeOf(part) === Object.prototype;
    if (!isPlain) return part;
    const handlers = Object.entries(part).map(([name, value]) => [
      name,
      typeof value === 'function' || name.endsWith('Element') ? guarded(value, part) : value,
    ]);
    return Object.fromEntries(handlers) as Part;
  }
  return (context) =>
    guarded(
      guarded(rule)({ ...context, afterWalk: (action) => context.afterWalk(guarded(action)) }),
    );
}
