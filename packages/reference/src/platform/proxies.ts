// The proxy that the environment names for a URL, as curl and npm read it.
import { isAddress, matchesHost } from '../resolvers/hosts.js';

export interface NamedProxy {
  readonly url: URL;
  readonly variable: string;
}

/** The name in small letters wins. */
const spellingOf = (name: string) => [name, name.toUpperCase()].find((one) => process.env[one]);

async function isExempt(url: URL): Promise<boolean> {
  const items = process.env[spellingOf('no_proxy') ?? '']?.split(/[\s,]+/) ?? [];
  const namesHost = (item: string) => {
    const host = item.replace(/^\*?\./, '');
    return item === '*' || matchesHost(host, url) || matchesHost(`*.${host}`, url);
  };
  if (items.some(namesHost)) return true;
  if (!isAddress(url.hostname)) return false;
  const { isInRange } = await import('../resolvers/addresses.js');
  return items.some((item) => isInRange(url.hostname, item));
}

export async function proxyFor(url: URL): Promise<NamedProxy | undefined> {
  const variable = spellingOf(`${url.protocol.slice(0, -1)}_proxy`);
  if (variable === undefined || (await isExempt(url))) return undefined;
  const value = process.env[variable]!.trim();
  const address = value.includes('://') ? value : `http://${value}`;
  // The value is not quoted, since it may hold a password in any form.
  if (!/^https?:/i.test(address) || !URL.canParse(address))
    throw new Error(`the variable ${variable} must be the http or https URL of a proxy`);
  return { url: new URL(address), variable };
}
