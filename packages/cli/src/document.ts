import { decode, defaultLimits, type Limits, SourceText, SpecdomError } from '@specdom/ast';
import type { Element, ParseResultElement } from '@specdom/core';
import { parse } from '@specdom/parser';
import { Exit, Reported } from './exit.js';
import { readBytes, STDIN } from './files.js';
import { type Entry, reportAnnotations, reportError } from './problems.js';
import { printStack } from './streams.js';

/** Errors in how the command was called, not in the document. */
const USAGE_CODES = [
  'file-access',
  'http',
  'invalid-argument',
  'invalid-pointer',
  'invalid-json-path',
];

export interface Document extends Entry {
  readonly source: SourceText;
  readonly result: ParseResultElement;
  readonly root: Element;
  readonly format: 'json' | 'yaml';
}

export interface ReadOptions extends Partial<Limits> {
  readonly lenient?: boolean;
  readonly debug?: boolean;
}

interface Reading extends ReadOptions {
  /** A document with errors is used as far as it could be read. The exit status still tells of them. */
  readonly tolerant?: boolean;
  /** For what is no file. */
  readonly read?: () => Promise<Uint8Array>;
}

/**
 * Whether an error is wrong usage. A failure at a reference is always an error of the document,
 * whatever its cause.
 */
const isUsageError = (error: SpecdomError) =>
  USAGE_CODES.includes(error.code) && !(error as { element?: Element }).element;

/** Reads a document, prints its problems, and hands it to `use`. */
export async function withDocument(
  file: string,
  options: Reading,
  use: (document: Document) => void | Promise<void>,
): Promise<void> {
  const name = file === '-' ? STDIN : file;
  const { maxSize = defaultLimits.maxSize, maxDepth, maxAliasExpansion, lenient } = options;
  let source: SourceText | undefined;
  await reportingErrors(
    () => ({ name, source }),
    options,
    async () => {
      const { text, encoding } = decode(await (options.read?.() ?? readBytes(file, maxSize)));
      source = new SourceText(text, encoding, options.read ? undefined : name);
      const result = await parse(source, {
        sourceMap: true,
        maxSize,
        maxDepth,
        maxAliasExpansion,
        lenient,
      });
      const { result: root, annotations, errors } = result;
      reportAnnotations({ name, source }, annotations);
      if (root === undefined && errors.isEmpty)
        throw new SpecdomError('The document is empty', { code: 'empty-document' });
      if (root && (errors.isEmpty || options.tolerant))
        await use({ name, source, result, root, format: root._tree!.format });
      if (!errors.isEmpty) throw new Reported(Exit.DocumentHasErrors);
    },
  );
}

/** Runs a job on a document, and prints an error that is the document's. */
export async function reportingErrors(
  entry: () => Entry,
  { debug }: ReadOptions,
  job: () => Promise<void>,
): Promise<void> {
  try {
    await job();
  } catch (error) {
    if (!(error instanceof SpecdomError) || isUsageError(error)) throw error;
    reportError(entry(), error);
    if (debug) printStack(error);
    throw new Reported(Exit.DocumentHasErrors);
  }
}
