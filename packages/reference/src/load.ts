// From a location to bytes, and from bytes to elements, through the plugins.
import { SpecdomError } from '@specdom/ast';
import { hasKnownCode, isThenable } from '@specdom/ast/internal';
import type { ParseResultElement } from '@specdom/core';
import {
  messageOf,
  ParseError,
  ResolverError,
  restated,
  UnmatchedResolverError,
} from './errors.js';
import type { File } from './file.js';
import type { Options } from './options.js';
import { withoutCredentials } from './uri.js';

/** The first plugin that passes a test. Most answer at once, and then nothing is awaited. */
export async function firstPlugin<Plugin extends object>(
  plugins: readonly Plugin[],
  test: (plugin: Plugin) => boolean | Promise<boolean>,
  overrides: object = {},
): Promise<Plugin | undefined> {
  const hasOverrides = Object.keys(overrides).length > 0;
  for (const original of plugins) {
    const plugin = hasOverrides ? withOverrides(original, overrides) : original;
    const verdict = test(plugin);
    if (isThenable(verdict) ? await verdict : verdict) return plugin;
  }
  return undefined;
}

/**
 * Applies options to an object that inherits from the plugin. The plugin itself is not changed,
 * since other calls use it at the same time.
 */
function withOverrides<Plugin extends object>(plugin: Plugin, overrides: object): Plugin {
  return Object.assign(Object.create(plugin) as Plugin, overrides);
}

export function checkSignal({ resolve: { signal } }: Options): void {
  if (signal?.aborted)
    throw new ResolverError('The work was aborted', { code: 'aborted', cause: signal.reason });
}

export async function readData(file: File, options: Options): Promise<Uint8Array | string> {
  checkSignal(options);
  const { resolvers, resolverOpts } = options.resolve;
  const resolver = await firstPlugin(
    resolvers,
    (plugin) => plugin.canRead(file, options),
    resolverOpts,
  );
  if (resolver === undefined)
    throw new UnmatchedResolverError(`No resolver can read ${withoutCredentials(file.uri)}`, {
      code: 'no-plugin',
    });
  try {
    return await resolver.read(file, options);
  } catch (cause) {
    if (hasKnownCode(cause)) throw cause;
    throw new ResolverError(
      `The resolver "${resolver.name}" cannot read ${withoutCredentials(file.uri)}: ${messageOf(cause)}`,
      { code: 'plugin-failed', cause },
    );
  }
}

export async function parseData(file: File, options: Options): Promise<ParseResultElement> {
  const { parsers, parserOpts } = options.parse;
  try {
    const parser = await firstPlugin(
      parsers,
      (plugin) => plugin.canParse(file, options),
      parserOpts,
    );
    if (parser === undefined)
      throw new SpecdomError('No parser can read it', { code: 'no-plugin' });
    const result = await parser.parse(file, options);
    if (result.isEmpty && (parser as { allowEmpty?: boolean }).allowEmpty === false) {
      throw new SpecdomError('The document is empty', { code: 'empty-document' });
    }
    return result;
  } catch (cause) {
    throw restated(ParseError, cause, withoutCredentials(file.uri));
  }
}

export async function loadFile(file: File, options: Options): Promise<ParseResultElement> {
  file.data = await readData(file, options);
  return (file.parseResult = await parseData(file, options));
}
