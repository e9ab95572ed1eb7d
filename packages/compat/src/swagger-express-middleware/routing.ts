// Whether case and a slash at the end tell paths apart, as an app, a router or options say.
import { invalidArgument } from '@specdom/ast/internal';
import type { Api, Request, Target } from '@specdom/express/internal';
import { percentDecoded } from '@specdom/values/internal';

/** As Express's router has them: whether the case of a path counts, and whether a final slash does. */
export interface RoutingOptions {
  readonly caseSensitive?: boolean;
  readonly strict?: boolean;
}

/** An Express app or router. */
export type Router = (...args: never[]) => unknown;
export type Routing = Router | RoutingOptions;

export const isRouter = (value: unknown): value is Router =>
  typeof value === 'function' && 'param' in value;

/** A setting of an app. A router has none. */
export const settingOf = (routing: Routing | undefined, name: string): unknown =>
  isRouter(routing) && 'set' in routing
    ? (routing as unknown as Request['app']).get(name)
    : undefined;

/** An app's settings may change at any time, so they are read at each use. */
export function optionsOf(routing: Routing = {}): Required<RoutingOptions> {
  const { caseSensitive, strict } = routing as RoutingOptions;
  return {
    caseSensitive: Boolean(settingOf(routing, 'case sensitive routing') ?? caseSensitive),
    strict: Boolean(settingOf(routing, 'strict routing') ?? strict),
  };
}

/** A path in a normal form, which is equal for all the paths that a router treats as the same. */
export function comparable(path: string, routing: Routing | undefined): string {
  const { caseSensitive, strict } = optionsOf(routing);
  const cased = caseSensitive ? path : path.toLowerCase();
  return strict ? cased : cased.replace(/\/$/, '');
}

export function targetOf(api: Api, request: Request, routing?: Routing): Target | undefined {
  const { caseSensitive, strict } = optionsOf(routing);
  if (!caseSensitive && !strict) return api.targetOf(request);
  const spelling = (path: string) => comparable(percentDecoded(path), routing);
  const sent = spelling(request.baseUrl + request.path);
  return api.targetOf(request, ({ route, values }) => {
    let at = 0;
    const path = (route.basePath + route.template).replace(/\{[^{}]*\}/g, () => values[at++]);
    return sent.endsWith(spelling(path));
  });
}

/**
 * Reads the arguments `(routing?, options?)` of a call. One object may have the names of both.
 * @param known The names of the call's own options. Any other is refused.
 */
export function splitArguments<Options extends object>(
  call: string,
  [first, second]: readonly unknown[],
  known: readonly (keyof Options & string)[] = [],
): { routing: Routing | undefined; options: Options } {
  const objects = [isRouter(first) ? undefined : first, second].map((one) => one ?? {});
  if (objects.some((one) => typeof one !== 'object'))
    throw invalidArgument(`${call} takes an Express app, a router, or options`);
  const { caseSensitive, strict, ...options } = { ...objects[0], ...objects[1] } as RoutingOptions;
  const unknown = Object.keys(options).find((name) => !(known as readonly string[]).includes(name));
  if (unknown !== undefined) throw invalidArgument(`${call} has no option "${unknown}"`);
  const given = (caseSensitive ?? strict) === undefined ? undefined : { caseSensitive, strict };
  if (given && isRouter(first))
    throw invalidArgument(`${call} takes "caseSensitive" and "strict" only in place of a router`);
  return { routing: isRouter(first) ? first : given, options: options as Options };
}
