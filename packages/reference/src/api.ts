import { invalidArgument } from '@specdom/ast/internal';
import {
  cloneDeep,
  type Element,
  includesClasses,
  isElement,
  isParseResultElement,
  ParseResultElement,
} from '@specdom/core';
import { addSourceDescriptions } from './arazzo/source-descriptions.js';
import { viewOf } from './dereference/view.js';
import { copyOf } from './engine/documents.js';
import {
  UnmatchedBundleStrategyError,
  UnmatchedDereferenceStrategyError,
  UnmatchedResolveStrategyError,
} from './errors.js';
import { File } from './file.js';
import { firstPlugin, loadFile, parseData, readData } from './load.js';
import { mergeOptions, type Options, type PartialOptions } from './options.js';
import { Reference, type ReferenceSet } from './reference-set.js';
import { isFile, toLocation, toURI } from './uri.js';

/** A path, or a URL with its credentials. */
function locationOf(given: string | URL, base = ''): string {
  if (typeof given !== 'string' && !(given instanceof URL))
    throw invalidArgument(
      'Expected a path or a URL. For an element, use resolveApiDOM or dereferenceApiDOM',
    );
  const uri = toURI(String(given), base === '' ? undefined : toURI(base));
  return isFile(uri) ? toLocation(uri) : uri;
}

function fileAt(location: string | URL, { parse, resolve }: Options): File {
  return new File({ uri: locationOf(location, resolve.baseURI), mediaType: parse.mediaType });
}

async function parseFile(file: File, options: Options): Promise<ParseResultElement> {
  const result = await loadFile(file, options);
  result.setMetaProperty('retrievalURI', toLocation(toURI(file.uri)));
  return result;
}

/**
 * Tells a document's text from a path or URL. A text has a line break, is blank, starts with `{`,
 * or starts with a key.
 */
export const looksLikeText = (text: string): boolean =>
  /[\n\r]|^\s*(?:\{|$)|^\s*['"]?\$?\w+['"]?:\s/.test(text);

export async function parseText(
  text: string | Uint8Array,
  options: Options,
): Promise<ParseResultElement> {
  const { baseURI } = options.resolve;
  const file = new File({
    uri: baseURI && locationOf(baseURI),
    data: text,
    mediaType: options.parse.mediaType,
  });
  file.parseResult = await parseData(file, options);
  await addSourceDescriptions(file, options, options.parse.parserOpts);
  return file.parseResult;
}

/**
 * Loads the entry file, or takes it from `refSet` if it is there. With `isImmutable`, the set's
 * document is copied, so that the job does not change it.
 */
async function entryFile(
  location: string | URL,
  options: Options,
  refSet: ReferenceSet | null,
  isImmutable: boolean,
): Promise<File> {
  const file = fileAt(location, options);
  const given = refSet?.find(({ uri }) => uri !== '' && toURI(uri) === toURI(file.uri))?.value;
  const value = given ?? (await parseFile(file, options));
  if (given === undefined) refSet?.add(new Reference({ uri: file.uri, value }));
  file.parseResult = asParseResult(copyOf(value, refSet !== null && isImmutable));
  return file;
}

function asParseResult(element: Element): ParseResultElement {
  if (isParseResultElement(element)) return element;
  if (!includesClasses(['result'], element)) element.classes.push('result');
  return new ParseResultElement([element]);
}

function fileOf(element: Element, options: Options): File {
  if (!isElement(element))
    throw invalidArgument('Expected an element. For a path or a URL, use resolve or dereference');
  const whole = options.dereference.strategyOpts.parseResult ?? element;
  const location =
    options.resolve.baseURI ||
    (whole._extras?.meta?.getValue('retrievalURI') as string | undefined) ||
    whole.sourceURI;
  return new File({
    uri: location ? locationOf(location) : '',
    mediaType: options.parse.mediaType,
  });
}

const unmatched = (job: string, { uri }: File) =>
  [`No strategy can ${job} ${uri || 'the element'}`, { code: 'no-plugin' }] as const;

async function resolveWithStrategy(file: File, options: Options): Promise<ReferenceSet> {
  const strategy = await firstPlugin(options.resolve.strategies, (plugin) =>
    plugin.canResolve(file, options),
  );
  if (strategy === undefined)
    throw new UnmatchedResolveStrategyError(...unmatched('resolve', file));
  return strategy.resolve(file, options);
}

async function dereferenceWithStrategy(file: File, options: Options): Promise<ParseResultElement> {
  const strategy = await firstPlugin(options.dereference.strategies, (plugin) =>
    plugin.canDereference(file, options),
  );
  if (strategy === undefined)
    throw new UnmatchedDereferenceStrategyError(...unmatched('dereference', file));
  return strategy.dereference(file, options);
}

/**
 * Makes the package's functions for one object of global options, which they read again at each
 * call.
 */
export function createApi(globalOptions: Options) {
  const job =
    <Subject, Result>(run: (subject: Subject, options: Options) => Promise<Result>) =>
    async (subject: Subject, options?: PartialOptions): Promise<Result> =>
      run(subject, mergeOptions(globalOptions, options));

  return {
    /** The bytes at a path or URL: in Node, a Buffer. */
    readFile: job(async (location: string | URL, options): Promise<Uint8Array> => {
      const data = await readData(fileAt(location, options), options);
      const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
      return globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length) ?? bytes;
    }),

    parse: job(async (location: string | URL, options) => {
      const file = fileAt(location, options);
      const result = await parseFile(file, options);
      await addSourceDescriptions(file, options, options.parse.parserOpts);
      return result;
    }),

    /** Loads a document and all that it refers to. */
    resolve: job(async (location: string | URL, options) =>
      resolveWithStrategy(await entryFile(location, options, null, false), options),
    ),

    resolveApiDOM: job((element: Element, options) => {
      const file = fileOf(element, options);
      file.parseResult = asParseResult(cloneDeep(element));
      return resolveWithStrategy(file, options);
    }),

    /** Replaces each reference with its target. Targets are shared, so cycles stay cycles. */
    dereference: job(async (location: string | URL, options) => {
      const { refSet, immutable } = options.dereference;
      return dereferenceWithStrategy(
        await entryFile(location, options, refSet, immutable),
        options,
      );
    }),

    /** `dereference` for a parse result, a root or a part of a document. It gives the same kind back. */
    dereferenceApiDOM: job(async (element: Element, options) => {
      const file = fileOf(element, options);
      const wasResult = includesClasses(['result'], element);
      const copy = copyOf(element, options.dereference.immutable);
      file.parseResult = asParseResult(copy);
      try {
        const result = await dereferenceWithStrategy(file, options);
        return isParseResultElement(element) ? result : result.result!;
      } finally {
        for (const root of wasResult || isParseResultElement(element)
          ? []
          : [copy, file.parseResult.result]) {
          if (root)
            root.classes = root.classes.toValue().filter((name) => name !== 'result') as string[];
        }
      }
    }) as <T extends Element>(element: T, options?: PartialOptions) => Promise<T>,

    /** Makes one document of a document and all that it refers to. */
    bundle: job(async (location: string | URL, options) => {
      const file = await entryFile(location, options, options.bundle.refSet, true);
      const strategy = await firstPlugin(options.bundle.strategies, (plugin) =>
        plugin.canBundle(file, options),
      );
      if (strategy === undefined)
        throw new UnmatchedBundleStrategyError(...unmatched('bundle', file));
      return strategy.bundle(file, options);
    }),

    /** Read-only plain values that follow each reference when it is read. For several files, give what `resolve` returns. */
    createView: (source: Element | ReferenceSet, overrides?: PartialOptions): unknown => {
      const options = mergeOptions(globalOptions, overrides);
      const [refSet, value] = isElement(source)
        ? [null, source]
        : [source, source.rootRef?.value ?? new ParseResultElement()];
      const uri = refSet?.rootRef?.uri ?? fileOf(value, options).uri;
      return viewOf(new File({ uri, parseResult: value as ParseResultElement }), options, refSet);
    },
  };
}
