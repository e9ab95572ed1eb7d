import { invalidArgument } from '@specdom/ast/internal';
import type { ParseResultElement } from '@specdom/core';
import { typedCopy } from '@specdom/parser/internal';
import { File, mergeOptions, type Options, parse, type PartialOptions } from '@specdom/reference';
import { isRemote, looksLikeText, parseText } from '@specdom/reference/internal';

export type Entry = File & { parseResult: ParseResultElement };

/** How a description's files are parsed, and which files and hosts its references may reach. */
export interface LoadOptions extends Pick<PartialOptions, 'parse' | 'resolve'> {
  /** Short for `parse.parserOpts.lenient`: too little indentation in a YAML string or flow collection is only a warning. */
  readonly lenient?: boolean;
}

/** In the terms of the reference engine. */
export function toReferenceOptions({ lenient, parse = {}, resolve }: LoadOptions): PartialOptions {
  const parserOpts = { lenient: parse.parserOpts?.lenient ?? lenient };
  return mergeOptions<PartialOptions>({ parse, resolve }, { parse: { parserOpts } });
}

/** For an object or an element, which is copied. */
export function entryOf(input: object, { resolve }: Options): Entry {
  const parseResult = typedCopy(input);
  const uri = resolve.baseURI || (parseResult.result?.sourceURI ?? '');
  return new File({ uri, parseResult }) as Entry;
}

/** The entry's relative references need the credentials that it was asked for with, unless a redirect has left their origin. */
function withCredentialsOf(asked: string, arrived: string): string {
  if (!isRemote(asked) || !asked.includes('@') || !isRemote(arrived)) return arrived;
  const [{ origin, username, password }, url] = [new URL(asked), new URL(arrived)];
  return url.origin === origin ? Object.assign(url, { username, password }).href : arrived;
}

export async function readEntry(input: unknown, options: Options): Promise<Entry> {
  const { baseURI } = options.resolve;
  let parseResult: ParseResultElement;
  let location = baseURI;
  if (ArrayBuffer.isView(input) || (typeof input === 'string' && looksLikeText(input))) {
    parseResult = await parseText(input as string | Uint8Array, options);
  } else if (typeof input === 'string' || input instanceof URL) {
    // An entry is JSON or YAML, whatever its extension.
    const parsers = options.parse.parsers.filter(({ name }) => name !== 'binary');
    parseResult = await parse(input, { ...options, parse: { ...options.parse, parsers } });
    location = withCredentialsOf(
      String(input),
      parseResult.meta.getValue('retrievalURI') as string,
    );
  } else if (typeof input === 'object' && input !== null) {
    return entryOf(input, options);
  } else {
    throw invalidArgument('Expected a path, a URL, text, bytes, an object or an element');
  }
  return new File({ uri: location, parseResult }) as Entry;
}
