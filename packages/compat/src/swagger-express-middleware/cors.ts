import { declaredCorsHeaders, headerText, METHODS } from '@specdom/express/internal';
import type { Exchange, Found } from './http.js';

/** Allows whatever origin asks, with credentials, unless the description gives the headers defaults. */
export function allowOrigin({ request, response }: Exchange, found: Found | undefined): void {
  const { api, target } = found ?? {};
  const { headers } = request;
  const preflight = target?.route && api!.operationOf(target.route, 'OPTIONS');
  // The first default of a header counts, so the operation's own headers come before those of the
  // path's `options` operation.
  const declared = [target?.operation, preflight].flatMap(declaredCorsHeaders);
  const set = (name: string, fallback: string) => {
    const key = `Access-Control-${name}`;
    const given = declared.find(([one]) => one.toLowerCase() === key.toLowerCase());
    response.setHeader(key, given?.[1] ?? fallback);
  };
  for (const [name, value] of declared.toReversed()) response.setHeader(name, value);
  set('Allow-Origin', headers.origin ?? '*');
  set(
    'Allow-Methods',
    target?.route
      ? headerText(target.methods().join(', '))
      : (headers['access-control-request-method'] ?? METHODS.join(', ')),
  );
  set('Allow-Headers', headers['access-control-request-headers'] ?? '');
  set('Max-Age', '0');
  set('Allow-Credentials', 'true');
  if (response.getHeader('Access-Control-Allow-Origin') === '*')
    response.setHeader('Access-Control-Allow-Credentials', 'false');
  else response.vary('Origin');
}
