// The original packages ignore an unknown option, and programs rely on that. So it gets a warning,
// and not an error.
import { nearest, quoted } from '@specdom/ast/internal';
import { type Data, isRecord } from '../plain/data.js';
import type {
  BundleOptions,
  DereferenceOptions,
  FileResolverOptions,
  HTTPResolverOptions,
  ParserOptions,
  Plugin,
} from './options.js';

/**
 * The names of the options that exist. A group of options, such as `resolve`, holds its own names.
 */
export interface OptionNames {
  readonly [name: string]: true | OptionNames;
}

/** Makes the compiler keep a list of names in step with its type. */
type NamesOf<Options> = Record<keyof Options, true | OptionNames>;

const PARSER = {
  name: true,
  order: true,
  allowBOM: true,
  allowEmpty: true,
  encoding: true,
  canParse: true,
  parse: true,
} satisfies NamesOf<Plugin>;
const RESOLVER = { name: true, order: true, canRead: true, read: true } as const;

export const OPTION_NAMES: OptionNames = {
  parse: { json: PARSER, yaml: PARSER, text: PARSER, binary: PARSER },
  resolve: {
    external: true,
    file: { ...RESOLVER, fileAllowList: true } satisfies NamesOf<FileResolverOptions>,
    http: {
      ...RESOLVER,
      allowedHosts: true,
      fetch: true,
      headers: true,
      maxContentLength: true,
      redirects: true,
      safeUrlResolver: true,
      timeout: true,
      withCredentials: true,
    } satisfies NamesOf<HTTPResolverOptions>,
  },
  dereference: {
    circular: true,
    cloneReferences: true,
    excludedPathMatcher: true,
    externalReferenceResolution: true,
    maxDepth: true,
    mergeKeys: true,
    onCircular: true,
    onDereference: true,
    preservedProperties: true,
  } satisfies NamesOf<DereferenceOptions>,
  bundle: {
    excludedPathMatcher: true,
    onBundle: true,
    optimizeInternalRefs: true,
  } satisfies NamesOf<BundleOptions>,
  continueOnError: true,
  limits: true,
  mutateInputSchema: true,
  resolveExcludedPathMatcher: true,
  timeoutMs: true,
} satisfies NamesOf<ParserOptions>;

/** A plugin may have any name, and its own functions may read any of its fields. */
function isForPlugin(group: Data, [section, plugin]: readonly string[], value: unknown): boolean {
  if (section !== 'parse' && section !== 'resolve') return false;
  if (plugin === undefined) return isRecord(value) && ('read' in value || 'parse' in value);
  return ['canRead', 'read', 'canParse', 'parse'].some((name) => typeof group[name] === 'function');
}

/**
 * The option that was probably meant: one that is spelt alike, or has the same name in a nested
 * group.
 */
function meantBy(name: string, known: OptionNames): string | undefined {
  const group = Object.keys(known).find((key) => Object.hasOwn(Object(known[key]) as object, name));
  return group ? `${group}.${name}` : nearest(name, Object.keys(known));
}

function complaintsAbout(given: unknown, known: OptionNames, path: readonly string[]): string[] {
  if (!isRecord(given)) return [];
  const inFull = (name: string) => quoted([...path, name].join('.'));
  return Object.entries(given).flatMap(([name, value]) => {
    if (Object.hasOwn(known, name))
      return known[name] === true ? [] : complaintsAbout(value, known[name], [...path, name]);
    if (value === undefined || isForPlugin(given, path, value)) return [];
    const meant = meantBy(name, known);
    return `The option ${inFull(name)} is unknown, and has no effect${meant ? `: did you mean ${inFull(meant)}?` : ''}`;
  });
}

const said = new Set<string>();

/** Warns only once for each name, since a server may pass the same options with every request. */
export function warnOfUnknownOptions(options: unknown, known: OptionNames): void {
  for (const message of complaintsAbout(options, known, [])) {
    if (said.has(message)) continue;
    said.add(message);
    if (typeof globalThis.process?.emitWarning === 'function')
      process.emitWarning(message, { code: 'SPECDOM_UNKNOWN_OPTION' });
    else console.warn(message);
  }
}
