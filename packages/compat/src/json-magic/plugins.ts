// Scalar's plugins. The built-in ones serve both `bundle` and the older `load`.
import { SpecdomError } from '@specdom/ast';
import {
  File,
  HttpResolver,
  type Options,
  options as usual,
  type PartialOptions,
  type ResolverPlugin,
  url,
} from '@specdom/reference';
import { looksLikeText } from '@specdom/reference/internal';
import { FileResolver } from '@specdom/reference/resolve/resolvers/file';
import { isRecord } from '../plain/data.js';
import { absolute, loadingWith, loadSource } from '../plain/loading.js';
import { Source } from '../plain/source.js';

type Access = NonNullable<NonNullable<PartialOptions['resolve']>['resolverOpts']>;

/** What a loader gives: the parsed document, or that it failed. */
export type ResolveResult =
  { readonly ok: true; readonly data: unknown; readonly raw?: string } | { readonly ok: false };

/** Loads, with `exec`, each location or text that its `validate` accepts. */
export interface LoaderPlugin {
  readonly type?: 'loader';
  validate(value: string): boolean;
  exec(value: string): Promise<ResolveResult>;
}

/** Loads, with `get`, each location or text that its `check` accepts. */
export interface LoadPlugin {
  check(value: string): boolean;
  /** Text or a value, or a promise of one. */
  get(value: string): unknown;
}

/** A way to load documents, in either of the two shapes. */
export type Plugin = LoaderPlugin | LoadPlugin;

const resolvers = new WeakMap<object, ResolverPlugin>();

function builtIn(
  takes: (value: string) => boolean,
  read: (value: string) => Promise<string | Uint8Array>,
): LoaderPlugin & LoadPlugin {
  async function exec(value: string): Promise<ResolveResult> {
    try {
      const content = await read(value);
      return {
        ok: true,
        data: Source.parse(content).value,
        raw: new File({ uri: '', data: content }).toString(),
      };
    } catch {
      return { ok: false };
    }
  }
  const check = (value: unknown) => typeof value === 'string' && takes(value);
  return {
    type: 'loader',
    validate: check,
    exec,
    check,
    get: async (value) => new File({ uri: '', data: await read(value) }).toString(),
  };
}

function reading(
  resolver: ResolverPlugin,
  takes: (value: string) => boolean,
): LoaderPlugin & LoadPlugin {
  const plugin = builtIn(takes, async (value) =>
    resolver.read(new File({ uri: absolute(value) }), usual),
  );
  resolvers.set(plugin, resolver);
  return plugin;
}

/** A plugin that loads local files. `fileAllowList` names further files that references may reach. */
export const readFiles = ({ fileAllowList }: Pick<Access, 'fileAllowList'> = {}) =>
  reading(
    new FileResolver({ fileAllowList }),
    (value) => url.isFileSystemPath(value) && !looksLikeText(value),
  );

const withZeroLimit = new WeakSet<Plugin>();

/** A plugin that fetches URLs. `limit` is the most requests that run at the same time. */
export const fetchUrls = ({
  limit,
  ...options
}: Pick<Access, 'headers' | 'fetch' | 'allowedHosts' | 'timeout'> & {
  readonly limit?: number | false | null;
} = {}) => {
  const resolver = new HttpResolver({ ...options, concurrency: limit || undefined });
  const plugin = reading(resolver, url.isHttpUrl);
  if (limit === 0) withZeroLimit.add(plugin);
  return plugin;
};

/**
 * The plugin as `load` uses it. As in the original packages, `limit: 0` forbids all requests in
 * `load`, whereas in `bundle` it means no limit.
 */
export function forLoad(plugin: Plugin): Plugin {
  if (!withZeroLimit.has(plugin)) return plugin;
  return {
    check: url.isHttpUrl,
    get() {
      throw new SpecdomError('fetchUrls has "limit: 0", which allows no request', {
        code: 'plugin-failed',
      });
    },
  };
}

/** A plugin that takes JSON text in place of a location. */
export const parseJson = () =>
  builtIn(
    (value) => /^\s*\{/.test(value),
    (text) => Promise.resolve(text),
  );
/** A plugin that takes YAML text in place of a location. */
export const parseYaml = () =>
  builtIn(
    (value) => looksLikeText(value) && !/^\s*(?:\{|$)/.test(value),
    (text) => Promise.resolve(text),
  );

const pluginFor = (plugins: readonly unknown[], value: string) =>
  (plugins.filter(isRecord) as Partial<LoaderPlugin & LoadPlugin>[]).find((plugin) =>
    (plugin.validate ?? plugin.check)?.call(plugin, value),
  );

async function contentFrom(
  plugin: Partial<LoaderPlugin & LoadPlugin>,
  value: string,
): Promise<unknown> {
  if (plugin.get) return plugin.get(value);
  const result = await plugin.exec!(value);
  if (result.ok) return result.data;
  throw new SpecdomError(`The plugin cannot load ${value}`, { code: 'plugin-failed' });
}

export function engineOptions(plugins: readonly unknown[]): Options {
  return loadingWith(
    ({ uri }) => pluginFor(plugins, uri) !== undefined,
    async (file, options) => {
      const plugin = pluginFor(plugins, file.uri)!;
      return resolvers.get(plugin)?.read(file, options) ?? contentFrom(plugin, file.uri);
    },
  );
}

/** An object, text, or a location that one of the plugins reads. */
export async function entryOf(
  input: object | string,
  plugins: readonly unknown[],
): Promise<Source> {
  if (typeof input !== 'string') return new Source(input);
  return looksLikeText(input) ? Source.parse(input) : loadSource(input, engineOptions(plugins));
}
