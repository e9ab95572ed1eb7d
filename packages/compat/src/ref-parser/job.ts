// One call of a parser: its arguments, and its steps.
import { SpecdomError } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import { isFile, NotFound, toURI, withoutCredentials } from '@specdom/reference/internal';
import { bundle } from '../plain/bundle.js';
import { copyOf, type Data, isData, keysTo, type Spot } from '../plain/data.js';
import { dereference } from '../plain/dereference.js';
import { Description, positionOfSite, type Site, sourceOf } from '../plain/description.js';
import { absolute, loadSource, workingFolder } from '../plain/loading.js';
import { inWords } from '../plain/file-position.js';
import type { Policy } from '../plain/replacements.js';
import { Source } from '../plain/source.js';
import { JSONParserError, pathOf, TimeoutError, translated } from './errors.js';
import type { ParserOptions } from './options.js';
import { engineOptions } from './plugins.js';
import type { $Refs } from './refs.js';

export type Callback<Result> = (error: Error | null, result?: Result) => unknown;
type Input = string | URL | object | boolean;

/** The arguments of a method. A path before a schema gives that schema's location. */
export type Arguments<Result, Options = ParserOptions> =
  | [schema: Input, options?: Options, callback?: Callback<Result>]
  | [schema: Input, callback: Callback<Result>]
  | [path: string, schema: Input, options: Options, callback?: Callback<Result>];

/** Whether a matcher accepts a value, or one of its ancestors. */
function isMatched(spot: Spot, matches: (path: string, value: unknown) => boolean): boolean {
  const way: Spot[] = [];
  for (let at: Spot | undefined = spot; at; at = at.parent) way.unshift(at);
  return way.some((at) => matches(pathOf(keysTo(at)), at.value));
}

export class Job<Options extends ParserOptions = ParserOptions> {
  readonly options: Options;
  /** The errors that `continueOnError` has collected instead of throwing. */
  readonly errors: JSONParserError[] = [];
  readonly #path: string | undefined;
  readonly #schema: unknown;
  readonly #callback: Callback<unknown> | undefined;

  #description: Description | undefined;

  constructor(
    args: readonly unknown[],
    private readonly parser: { readonly $refs: $Refs },
  ) {
    const given = args.filter((arg) => typeof arg !== 'function');
    const hasPath = typeof given[0] === 'string' || given[0] instanceof URL;
    const hasBoth = hasPath && isData(given[2]);
    this.#callback = args.find((arg) => typeof arg === 'function') as Callback<unknown> | undefined;
    this.#path = hasPath ? String(given[0]) : undefined;
    this.#schema = hasBoth ? given[1] : hasPath ? undefined : given[0];
    this.options = (given[hasBoth ? 2 : 1] ?? {}) as Options;
  }

  /** Whether the entry was named by a `file:` URL. */
  get usesFileURLs(): boolean {
    return isFile(this.#path ?? '');
  }

  /** If the caller gave a callback, it gets the outcome, and no promise is returned. */
  answer<Result>(outcome: Promise<Result>): Promise<Result> {
    const callback = this.#callback;
    if (callback === undefined) return outcome;
    outcome.then(
      (result) => queueMicrotask(() => callback(null, result)),
      (error: Error) => queueMicrotask(() => callback(error)),
    );
    return undefined as never;
  }

  async read(): Promise<Source> {
    const [path, schema] = [this.#path, this.#schema];
    const resolution = this.options.dereference?.externalReferenceResolution ?? 'relative';
    if (resolution !== 'relative' && resolution !== 'root')
      throw invalidArgument('The option externalReferenceResolution must be "relative" or "root"');
    if (isData(schema) || typeof schema === 'boolean')
      return new Source(
        this.options.mutateInputSchema === false ? copyOf(schema) : schema,
        path && absolute(path),
      );
    if (!path) throw invalidArgument('Expected a path, a URL or an object');
    const source = await loadSource(path, this.#engineOptions(true)).catch((error: unknown) => {
      const failure = error instanceof SpecdomError ? translated(error) : error;
      if (failure instanceof JSONParserError) failure.source ??= withoutCredentials(absolute(path));
      throw failure;
    });
    if (isData(source.value) || typeof source.value === 'boolean') return source;
    throw Object.assign(
      new SyntaxError(
        `${source.location} ${source.value === undefined ? 'is empty' : 'holds no object'}`,
      ),
      { file: source.location },
    );
  }

  describe(source: Source): Description {
    const isFromRoot = this.options.dereference?.externalReferenceResolution === 'root';
    return (this.#description ??= new Description(
      source,
      this.#engineOptions(source.location !== ''),
      undefined,
      isFromRoot ? toURI(workingFolder()) : undefined,
    ));
  }

  #engineOptions(hasLocation: boolean) {
    return engineOptions(this.options, {
      hasLocation,
      $refs: () => this.parser.$refs,
      referrerOf: (uri) => this.#description?.referrers.get(uri),
    });
  }

  async load(description: Description, step?: 'dereference' | 'bundle'): Promise<void> {
    if (this.options.resolve?.external === false) return;
    const isSkipped = this.options.resolveExcludedPathMatcher?.bind(this.options);
    await description.load(
      (site) =>
        !(isSkipped && isMatched(site.spot, isSkipped)) &&
        !(step && this.#isExcluded(site, description, step)),
    );
  }

  /** Fails for the documents that could not be loaded. */
  checkLoaded(description: Description): void {
    for (const [site, cause] of description.failures())
      if (cause && !(cause instanceof NotFound)) this.#policy.onFailure(site, cause);
  }

  bundle(description: Description): unknown {
    const settings = this.options.bundle ?? {};
    return (sourceOf(description.entry).value = bundle(description, {
      ...this.#policy,
      isExcluded: (site) => this.#isExcluded(site, description, 'bundle'),
      shortensChains: settings.optimizeInternalRefs !== false,
      onBundled:
        settings.onBundle &&
        (({ reference }, value, holder, key) =>
          settings.onBundle!(reference, value as Data, holder as Data | undefined, key)),
    }));
  }

  dereference(description: Description): ReturnType<typeof dereference> {
    const settings = this.options.dereference ?? {};
    const { timeoutMs } = this.options;
    const start = performance.now();
    const checkTime = () => {
      if (performance.now() - start <= timeoutMs!) return;
      throw new TimeoutError(
        `Replacing the references took more than ${timeoutMs} ms (option timeoutMs)`,
        description.entry.location,
      );
    };
    const onCircular = (site: Site) => {
      this.parser.$refs.circular = true;
      settings.onCircular?.(site.document.location! + pathOf(keysTo(site.spot)));
      if (settings.circular !== false) return settings.circular === 'ignore';
      const where = positionOfSite(site);
      throw Object.assign(
        new ReferenceError(
          `Circular $ref pointer ${JSON.stringify(site.reference)} at "${pathOf(keysTo(site.spot))}"${inWords(where)}`,
        ),
        where,
      );
    };
    const outcome = dereference(description, {
      ...this.#policy,
      isExcluded: settings.excludedPathMatcher?.bind(settings),
      clones: settings.cloneReferences,
      maxDepth: settings.maxDepth,
      onProgress: timeoutMs ? checkTime : undefined,
      onCircular,
      onReplaced:
        settings.onDereference &&
        (({ reference }, value, holder, key) =>
          settings.onDereference!(reference, value as Data, holder, key)),
    });
    sourceOf(description.entry).value = outcome.root;
    return outcome;
  }

  get #policy(): Policy {
    const onFailure = (site: Site, cause: SpecdomError) => {
      const error = translated(cause, site);
      if (!this.options.continueOnError || !(error instanceof JSONParserError)) throw error;
      this.errors.push(error);
      return null;
    };
    return {
      siblings: this.options.dereference?.mergeKeys === false ? 'shallow' : 'deep',
      preserved: this.options.dereference?.preservedProperties,
      onFailure,
    };
  }

  #isExcluded(
    { spot, document }: Site,
    { entry }: Description,
    step: 'dereference' | 'bundle',
  ): boolean {
    const settings = this.options[step];
    if (!settings?.excludedPathMatcher || document !== entry) return false;
    return isMatched(spot, settings.excludedPathMatcher.bind(settings));
  }
}
