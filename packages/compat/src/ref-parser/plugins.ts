// Wraps resolver and parser plugins of the original package, so that the reference engine can use
// them.
import { LimitError, ParserError, SpecdomError } from '@specdom/ast';
import {
  type File,
  HttpResolver,
  mergeOptions,
  type Options,
  ResolverError,
  url,
} from '@specdom/reference';
import {
  fragmentFor,
  isAllowed,
  splitFragment,
  toLocation,
  toURI,
} from '@specdom/reference/internal';
import { FileResolver } from '@specdom/reference/resolve/resolvers/file';
import sortBy from 'ramda/es/sortBy';
import { isData, keysTo } from '../plain/data.js';
import type { Site } from '../plain/description.js';
import { loadingWith, parseData } from '../plain/loading.js';
import { Source } from '../plain/source.js';
import type {
  FileInfo,
  FileResolverOptions,
  HTTPResolverOptions,
  ParserOptions,
  Plugin,
  Test,
  Work,
} from './options.js';
import type { $Refs } from './refs.js';

/** What plugins are told about the call that they serve. */
export interface Context {
  /** False for an object that was given without a path. */
  readonly hasLocation: boolean;
  readonly $refs: () => $Refs;
  /** The reference that first asked for a URI. */
  readonly referrerOf: (uri: string) => Site | undefined;
}

const urlOf = (location: string) =>
  url.hasProtocol(location) ? location : url.fromFileSystemPath(location);

function infoOf({ uri, extension }: File, context: Context, content?: unknown): FileInfo {
  const data = ArrayBuffer.isView(content)
    ? Buffer.from(content.buffer, content.byteOffset, content.byteLength)
    : (content as string);
  const info = { url: urlOf(uri), hash: '', extension, data };
  const site = context.referrerOf(toURI(uri));
  if (!site) return info;
  const [reference] = splitFragment(site.reference);
  return {
    ...info,
    reference,
    hash: site.reference.slice(reference.length),
    baseUrl: urlOf(toLocation(site.base)) + fragmentFor(keysTo(site.spot)),
  };
}

function passes(test: Test | undefined, file: FileInfo, plugin: object): boolean {
  if (typeof test === 'function') return Boolean(test.call(plugin, file));
  return test instanceof RegExp
    ? file.url.search(test) >= 0
    : test === true || [test].flat().includes(file.extension);
}

function perform(work: Work, file: FileInfo, plugin: object, context: Context): Promise<unknown> {
  if (typeof work !== 'function') return Promise.resolve(work);
  return new Promise((resolve, reject) => {
    const result: unknown = Reflect.apply(work, plugin, [
      file,
      (error: Error | null, value: unknown) => (error ? reject(error) : resolve(value)),
      context.$refs(),
    ]);
    if (result !== undefined) resolve(result);
    else if (work.length < 2) reject(new Error('The plugin gave no result, and takes no callback'));
  });
}

/** The plugins, with the user's settings merged over the built-in ones, sorted by their `order`. */
function inOrder<T extends { readonly order?: number }>(
  builtIn: Readonly<Record<string, T>>,
  given: Readonly<Record<string, T | boolean | undefined>> = {},
): [string, T][] {
  const names = [...new Set([...Object.keys(builtIn), ...Object.keys(given)])];
  const used = names.filter((name) =>
    Object.hasOwn(builtIn, name) ? given[name] !== false : isData(given[name]),
  );
  const plugins = used.map((name): [string, T] => [
    name,
    Object.hasOwn(builtIn, name) ? { ...builtIn[name], ...(given[name] as T) } : (given[name] as T),
  ]);
  return sortBy(([, { order }]) => Number(order ?? Number.MAX_VALUE), plugins);
}

/**
 * Tries each plugin until one succeeds. If none does, the first failure is thrown, as the most
 * informative.
 */
async function firstSuccess<T, Result>(
  plugins: readonly T[],
  attempt: (plugin: T) => Promise<Result>,
): Promise<Result> {
  const failures: unknown[] = [];
  for (const plugin of plugins) {
    try {
      return await attempt(plugin);
    } catch (error) {
      if (error instanceof LimitError || (error as SpecdomError)?.code === 'empty-document')
        throw error;
      failures.push(error);
    }
  }
  throw failures.length > 0
    ? failures[0]
    : new SpecdomError('No parser can read it', { code: 'no-plugin' });
}

const RESOLVERS: Readonly<Record<string, FileResolverOptions & HTTPResolverOptions>> = {
  file: { order: 100, canRead: (file) => url.isFileSystemPath(file.url) },
  http: { order: 200, canRead: (file) => url.isHttpUrl(file.url) },
};

const PARSERS: Readonly<Record<string, Plugin>> = {
  json: { order: 100, canParse: '.json' },
  yaml: { order: 200, canParse: ['.yaml', '.yml', '.json'] },
  text: { order: 300, canParse: /\.(?:txt|md|html?|xml|svg|js|css|scss)(?:\?|$)/i },
  binary: { order: 400, canParse: /\.(?:png|jpe?g|gif|bmp|ico)(?:\?|$)/i },
};

function builtInReader(
  { safeUrlResolver, maxContentLength, ...settings }: FileResolverOptions & HTTPResolverOptions,
  name: string,
  hasLocation: boolean,
) {
  const {
    headers,
    timeout,
    redirects,
    withCredentials,
    fetch,
    fileAllowList,
    allowedHosts = safeUrlResolver === false ? ['*'] : [],
  } = settings;
  const resolver =
    name === 'file'
      ? new FileResolver({ fileAllowList })
      : new HttpResolver({
          headers: headers ?? undefined,
          timeout,
          redirects,
          withCredentials,
          fetch,
          allowedHosts,
        });
  return async (file: File, options: Options) => {
    if (name !== 'file')
      return resolver.read(
        file,
        maxContentLength === undefined
          ? options
          : mergeOptions(options, { parse: { parserOpts: { maxSize: maxContentLength } } }),
      );
    if (hasLocation || (await isAllowed(file.uri, fileAllowList)))
      return resolver.read(file, options);
    throw new ResolverError(
      'An object has no location, so it may not refer to files that nobody has allowed. Give its path as the first argument, or list them in resolve.file.fileAllowList or the variable SPECDOM_ALLOW',
      { code: 'access-denied' },
    );
  };
}

const hasBOM = (data: unknown) =>
  (Buffer.isBuffer(data)
    ? data.toString('utf8', 0, 3)
    : typeof data === 'string'
      ? data
      : ''
  ).startsWith('\uFEFF');

async function parseWith(
  [name, plugin]: [string, Plugin],
  content: unknown,
  file: File,
  { limits }: ParserOptions,
  context: Context,
): Promise<Source> {
  const info = infoOf(file, context, content);
  if (name === 'json' && plugin.allowBOM === false && !plugin.parse && hasBOM(info.data))
    throw new ParserError('It starts with a byte order mark (option parse.json.allowBOM)', {
      code: 'encoding',
      uri: file.uri,
    });
  const other = () =>
    plugin.parse === undefined
      ? name === 'text'
        ? info.data.toString(plugin.encoding as BufferEncoding | undefined)
        : Buffer.from(info.data)
      : perform(plugin.parse, info, plugin, context);
  const source =
    plugin.parse === undefined && (name === 'json' || name === 'yaml')
      ? parseData(content, file, limits)
      : new Source(await other(), file.uri);
  const { value } = source;
  const isEmpty = isData(value)
    ? Object.keys(value).length === 0
    : value === undefined || (value as string | null)?.length === 0;
  if (plugin.allowEmpty === false && isEmpty)
    throw new SpecdomError('The document is empty', { code: 'empty-document' });
  return source;
}

export function engineOptions(options: ParserOptions, context: Context): Options {
  const resolvers = inOrder(RESOLVERS, options.resolve).map(([name, plugin]) => ({
    canRead: (file: File) => passes(plugin.canRead, infoOf(file, context), plugin),
    read:
      plugin.read === undefined
        ? builtInReader(plugin, name, context.hasLocation)
        : (file: File) => perform(plugin.read!, infoOf(file, context), plugin, context),
  }));
  const parsers = inOrder(PARSERS, options.parse);
  const loading = loadingWith(
    (file) => resolvers.some(({ canRead }) => canRead(file)),
    (file, engine) =>
      firstSuccess(
        resolvers.filter(({ canRead }) => canRead(file)),
        ({ read }) => read(file, engine),
      ),
    (content, file) => {
      const fitting = parsers.filter(([, plugin]) =>
        passes(plugin.canParse, infoOf(file, context, content), plugin),
      );
      // An entry or a URL without an extension is data, and its syntax errors must show.
      const others = parsers.filter(
        ([name]) =>
          !/^(?:text|binary)$/.test(name) || (file.entry !== undefined && file.extension !== ''),
      );
      return firstSuccess(fitting.length > 0 ? fitting : others, (parser) =>
        parseWith(parser, content, file, options, context),
      );
    },
  );
  const { maxSize, maxFiles, maxHops } = options.limits ?? {};
  return mergeOptions(loading, {
    parse: { parserOpts: { maxSize } },
    resolve: { maxFiles, maxHops },
  });
}
