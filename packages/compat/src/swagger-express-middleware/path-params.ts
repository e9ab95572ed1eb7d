// Express makes `request.params` anew for each handler, and lets only a `param` callback change it.
import type { Api, Next, Request } from '@specdom/express/internal';
import type { Router } from './routing.js';

type ParamCallback = (
  request: Request & { params: Record<string, unknown> },
  response: unknown,
  next: Next,
  text: string,
  name: string,
) => void;

const giveType: ParamCallback = ({ params, pathParams = {} }, _, next, __, name) => {
  if (Object.hasOwn(pathParams, name)) params[name] = pathParams[name];
  next();
};

const registered = new WeakMap<Router, Set<string>>();

export function typePathParams(router: Router, api: Api): void {
  const known = registered.get(router) ?? new Set();
  registered.set(router, known);
  for (const name of api.routes.flatMap(({ names }) => names)) {
    if (known.has(name)) continue;
    known.add(name);
    (router as Router & { param(name: string, callback: ParamCallback): void }).param(
      name,
      giveType,
    );
  }
}
