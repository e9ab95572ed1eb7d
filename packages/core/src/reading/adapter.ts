import { ParserError, type SourceText } from '@specdom/ast';
import type { Format, SyntaxTree } from '@specdom/ast/internal';
import {
  createNamespace,
  type Element,
  type Namespace,
  ParseResultElement,
} from '@specdom/datamodel';
import { MediaTypes } from '../tables/media-types.js';
import type { Mark, Specification } from '../tables/specification.js';
import { detectionRegExpFor } from './detection.js';
import { type ParseOptions, type Source, toSourceText } from './input.js';
import { createAnnotation, declaredVersion, toParseResult } from './parse-result.js';
import { checkExpected, type RootOf, type TypedParse } from './typed-result.js';

/** What a format's package supplies. */
export interface FormatReader {
  readonly format: Format;
  readonly mediaTypes: MediaTypes;
  scan(source: SourceText, options: ParseOptions): Promise<SyntaxTree>;
  /** Whether the text is meant to be in this format, even if it has errors. */
  recognises(source: SourceText, scan: () => Promise<SyntaxTree>): Promise<boolean>;
}

/** An adapter that takes bytes as well as text. */
export interface Adapter {
  readonly mediaTypes: MediaTypes;
  readonly namespace: Namespace;
  readonly detect: (source: Source, options?: ParseOptions) => Promise<boolean>;
  readonly parse: (source: Source, options?: ParseOptions) => Promise<ParseResultElement>;
}

/**
 * An adapter for the specification `Name`, whose documents have a root of type `Api`. It requires
 * no member that an `Adapter` lacks, so a variable or list whose type is inferred from it can hold
 * any other adapter.
 */
export interface TypedAdapter<
  Api extends Element = Element,
  Name extends string = string,
> extends Adapter {
  /** Private to specdom, and absent at run time. */
  readonly _mark?: Mark<Name, Api>;
  /**
   * A pattern that guesses the result of `detect` from the text alone. Its groups capture the
   * version. Every adapter of specdom has one.
   */
  readonly detectionRegExp?: RegExp;
  readonly parse: TypedParse;
}

/** One document on its way through detection and parsing. Each format scans it at most once. */
export class Reading {
  readonly #trees = new Map<FormatReader, Promise<SyntaxTree>>();

  constructor(
    readonly source: SourceText,
    readonly options: ParseOptions,
  ) {}

  tree(reader: FormatReader): Promise<SyntaxTree> {
    if (!this.#trees.has(reader)) this.#trees.set(reader, reader.scan(this.source, this.options));
    return this.#trees.get(reader)!;
  }
}

/** A format, and the specification that its documents follow, if any. */
export class AdapterCore {
  constructor(
    readonly reader: FormatReader,
    readonly specification?: Specification,
  ) {}

  /** The text of the root's version field. */
  async version(reading: Reading): Promise<string | undefined> {
    const rule = this.specification?.definition.version;
    return rule && declaredVersion(await reading.tree(this.reader), rule)?.text;
  }

  recognisesFormat(reading: Reading): Promise<boolean> {
    return this.reader.recognises(reading.source, () => reading.tree(this.reader));
  }

  /** With `nearest`, an unknown version counts if this is the specification closest to it. */
  async detect(reading: Reading, match: 'accepts' | 'nearest' = 'accepts'): Promise<boolean> {
    if (!(await this.recognisesFormat(reading))) return false;
    if (this.specification === undefined) return match === 'accepts';
    const version = await this.version(reading);
    return (
      version !== undefined &&
      this.specification.definition.version?.[match]?.test(version) === true
    );
  }

  async parse(reading: Reading, options = reading.options): Promise<ParseResultElement> {
    return toParseResult(await reading.tree(this.reader), {
      ...options,
      namespace: options.namespace ?? this.specification,
    });
  }
}

/**
 * The core of each adapter. The key is the adapter's `parse` function, which stays the same object
 * when the adapter is imported with `import * as adapter`.
 */
export const adapterCores = new WeakMap<object, AdapterCore>();

/** Hands a decoded source to `use`, or the error of bytes that cannot be decoded to `otherwise`. */
export async function withReading<T>(
  source: Source,
  options: ParseOptions,
  use: (reading: Reading) => Promise<T>,
  otherwise: (error: ParserError) => T,
): Promise<T> {
  let text: SourceText;
  try {
    text = toSourceText(source, options);
  } catch (error) {
    if (error instanceof ParserError && !options.strict) return otherwise(error);
    throw error;
  }
  return use(new Reading(text, options));
}

export function failedResult({ code, reason, position }: ParserError): ParseResultElement {
  return new ParseResultElement([createAnnotation('error', code, reason, position)]);
}

export function createAdapter(
  reader: FormatReader,
): TypedAdapter & { readonly detectionRegExp: RegExp };
export function createAdapter<Name extends string, Root extends string>(
  reader: FormatReader,
  specification: Specification<Name, Root>,
): TypedAdapter<RootOf<Name, Root>, Name>;
export function createAdapter(reader: FormatReader, specification?: Specification): TypedAdapter {
  const core = new AdapterCore(reader, specification);
  const own = specification?.mediaTypes;
  let namespace: Namespace | undefined;
  let detectionRegExp: RegExp | undefined;
  const parse = async (source: Source, options: ParseOptions = {}) =>
    checkExpected(
      await withReading(source, options, (reading) => core.parse(reading), failedResult),
      options,
    );
  adapterCores.set(parse, core);
  return {
    mediaTypes: own
      ? new MediaTypes(...own.filterByFormat('generic'), ...own.filterByFormat(reader.format))
      : reader.mediaTypes,
    get namespace() {
      return (namespace ??= createNamespace(specification));
    },
    get detectionRegExp() {
      return (detectionRegExp ??= detectionRegExpFor(
        reader.format,
        specification?.definition.version,
      ));
    },
    detect: (source, options = {}) =>
      withReading(
        source,
        options,
        (reading) => core.detect(reading),
        () => false,
      ),
    parse,
  };
}
