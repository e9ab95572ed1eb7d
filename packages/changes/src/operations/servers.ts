import type { Operation, Server } from '@specdom/description';
import { both, type Both } from '../law.js';
import { listed, quoted } from '../wording.js';
import type { Scope } from './scope.js';

/** A description has few servers, but their variables could multiply without end. */
const MOST_URLS = 100;

/** With each variable's default, and then with its other values. */
function urlsOf({ url, place }: Server): string[] {
  let urls = [url];
  for (const variable of place.at('variables').children()) {
    const values = [variable.at('default'), ...variable.at('enum').children()];
    urls = urls
      .flatMap((one) => values.map(({ text = '' }) => one.split(`{${variable.key}}`).join(text)))
      .slice(0, MOST_URLS);
  }
  return [...new Set(urls.map((one) => one.replace(/\/+$/, '') || '/'))];
}

/** OpenAPI 2.0 may leave the scheme open. */
const isAmong = (url: string, others: readonly string[]) =>
  others.some((other) => {
    const isOpen = url.startsWith('//') || other.startsWith('//');
    return isOpen ? url.replace(/^\w+:/, '') === other.replace(/^\w+:/, '') : url === other;
  });

export function compareServers(scope: Scope, operations: Both<Operation>): void {
  const servers = both((side) => operations[side].servers);
  const urls = both((side) => servers[side].flatMap(urlsOf));
  const lost = urls.old.filter((url) => !isAmong(url, urls.new));
  const gained = urls.new.filter((url) => !isAmong(url, urls.old));
  const hasOtherDefault = servers.old.some((old) =>
    servers.new.some((now) => now.url === old.url && urlsOf(now)[0] !== urlsOf(old)[0]),
  );
  if (lost.length + gained.length === 0 && !hasOtherDefault) return;

  const places = both((side) => {
    const { root } = scope.job.descriptions[side];
    const changed = side === 'old' ? lost : gained;
    const server = servers[side].find((one) => urlsOf(one).some((url) => changed.includes(url)));
    const { place } = server ?? servers[side][0];
    // OpenAPI 2.0 has no Server Object.
    return [place, root.child('host'), root.child('basePath')].find(({ exists }) => exists) ?? root;
  });
  const text = [
    ...(lost.length > 0 ? [`is no longer at ${listed(lost.map(quoted))}`] : []),
    ...(gained.length > 0
      ? [`is now ${lost.length > 0 ? '' : 'also '}at ${listed(gained.map(quoted))}`]
      : []),
  ].join(', and ');
  const isRisky = lost.length > 0 || hasOtherDefault;
  scope.report('the API', {
    code: isRisky ? 'server-changed' : 'server-added',
    effect: isRisky ? 'unknown' : 'none',
    text: text || "has another default for a server's variable",
    places,
  });
}
