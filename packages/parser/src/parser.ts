import { ParserError } from '@specdom/ast';
import { hasKnownCode, invalidArgument } from '@specdom/ast/internal';
import type { Namespace, ParseOptions, ParseResultElement, Source } from '@specdom/core';
import {
  adapterCores,
  checkExpected,
  type ExpectedResult,
  type ExpectOption,
  failedResult,
  type Reading,
  withReading,
} from '@specdom/core/internal/reading';
import { offers, parseMediaType } from './media-type.js';

/** The options of parsing, and the media type that chooses among a parser's adapters. */
export interface ParserOptions extends ParseOptions {
  /** Chooses the adapter. Without it, the content does. */
  readonly mediaType?: string;
  /** Any other option goes to the adapter. */
  readonly [option: string]: unknown;
}

/** Reads one kind of document for a parser, which chooses it by `mediaTypes` or by `detect`. */
export interface ParserAdapter {
  detect?(source: string): boolean | Promise<boolean>;
  readonly mediaTypes?: readonly string[];
  readonly namespace: Namespace;
  parse(source: string, options?: ParserOptions): ParseResultElement | Promise<ParseResultElement>;
}

const UNKNOWN_MEDIA_TYPE = 'application/octet-stream';

// eslint-disable-next-line @typescript-eslint/unbound-method -- the function is only a key
const coreOf = (adapter: ParserAdapter) => adapterCores.get(adapter.parse);

async function firstWhere<T>(
  items: readonly T[],
  test: (item: T) => Promise<boolean> | boolean | undefined,
) {
  for (const item of items) if (await test(item)) return item;
  return undefined;
}

/** Chooses among the adapters mounted on it. The first that fits wins. */
export class Parser {
  readonly #adapters: ParserAdapter[] = [];

  use(adapter: ParserAdapter): this {
    if (typeof adapter?.parse !== 'function')
      throw invalidArgument('An adapter must have a parse function');
    this.#adapters.push(adapter);
    return this;
  }

  findNamespace(source: Source, options: ParserOptions = {}): Promise<Namespace | undefined> {
    const find = async (reading: Reading) =>
      (await this.#choose(reading, options.mediaType))?.namespace;
    return withReading(source, options, find, () => undefined);
  }

  /** With the document's own version, where its adapter lists that. */
  findMediaType(source: Source, options: ParseOptions = {}): Promise<string> {
    const find = async (reading: Reading) => {
      const adapter = await detect(this.#adapters, reading);
      const core = adapter && coreOf(adapter);
      const types = adapter?.mediaTypes ?? [];
      if (!core?.specification) return (core ? types.at(-1) : types[0]) ?? UNKNOWN_MEDIA_TYPE;

      const { mediaTypes } = core.specification;
      const exact = mediaTypes.findBy(await core.version(reading), core.reader.format);
      return exact === UNKNOWN_MEDIA_TYPE ? mediaTypes.latest(core.reader.format) : exact;
    };
    return withReading(source, options, find, () => UNKNOWN_MEDIA_TYPE);
  }

  parse<Classes>(
    source: Source,
    options: ParserOptions & ExpectOption<Classes>,
  ): Promise<ExpectedResult<Classes>>;
  // With the same type parameters in each overload, a function assigned to it has typed parameters.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it matches the other overload
  parse<_Classes>(source: Source, options?: ParserOptions): Promise<ParseResultElement>;
  async parse(source: Source, options: ParserOptions = {}): Promise<ParseResultElement> {
    const read = (reading: Reading) => this.#parse(reading, options);
    return checkExpected(await withReading(source, options, read, failedResult), options);
  }

  async #parse(reading: Reading, options: ParserOptions): Promise<ParseResultElement> {
    const { mediaType } = options;
    // Any text can be read as broken YAML, whose errors say more than a refusal would.
    const lastResort = mediaType ? undefined : this.#adapters.find(isGenericYaml);
    const adapter = (await this.#choose(reading, mediaType)) ?? lastResort;
    if (adapter === undefined) {
      const reason = mediaType ? `: none has the media type "${mediaType}"` : '';
      throw new ParserError(`Source did not match any registered parsers${reason}`, {
        code: 'no-adapter',
      });
    }
    const core = coreOf(adapter);
    if (core) return core.parse(reading);
    try {
      return await adapter.parse(reading.source.text, options);
    } catch (cause) {
      if (hasKnownCode(cause)) throw cause;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new ParserError(`The adapter failed: ${reason}`, { code: 'adapter-failed', cause });
    }
  }

  async #choose(
    reading: Reading,
    mediaType: string | undefined,
  ): Promise<ParserAdapter | undefined> {
    if (!mediaType) return detect(this.#adapters, reading);
    const offering = this.#adapters.filter((adapter) =>
      offers(adapter.mediaTypes ?? [], mediaType),
    );
    const leavesChoice = offering.length > 1 && offering.every(coreOf);
    if (!leavesChoice) return offering[0];
    // The media type names no format, or no version.
    const detected =
      parseMediaType(mediaType).version === undefined ? await detect(offering, reading) : undefined;
    return (
      detected ??
      (await firstWhere(offering, (adapter) => coreOf(adapter)!.recognisesFormat(reading))) ??
      offering.at(-1)
    );
  }
}

function isGenericYaml(adapter: ParserAdapter): boolean {
  const core = coreOf(adapter);
  return core?.reader.format === 'yaml' && core.specification === undefined;
}

async function detect(
  adapters: readonly ParserAdapter[],
  reading: Reading,
): Promise<ParserAdapter | undefined> {
  const found = await firstWhere(
    adapters,
    (adapter) => coreOf(adapter)?.detect(reading) ?? adapter.detect?.(reading.source.text),
  );
  const core = found && coreOf(found);
  if (found && (!core || core.specification)) return found;

  // A version that no adapter knows is better read as the nearest one than as generic data.
  const candidates = adapters.slice(0, found && adapters.indexOf(found));
  return (
    (await firstWhere(candidates, (adapter) => coreOf(adapter)?.detect(reading, 'nearest'))) ??
    found
  );
}
