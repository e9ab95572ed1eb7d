import { decode, defaultLimits, type Limits, type SourceText, SpecdomError } from '@specdom/ast';
import {
  type AnnotationElement,
  type Element,
  includesClasses,
  sourceRangeOf,
} from '@specdom/core';
import { parse } from '@specdom/parser';
import { Exit, Reported } from './exit.js';
import { readBytes } from './files.js';
import { type Problem, report } from './report.js';

/** Errors in how the command was called, not in the document. */
const USAGE_CODES = ['file-access', 'invalid-argument', 'invalid-pointer', 'invalid-json-path'];

export interface Document {
  /** For messages. */
  readonly name: string;
  readonly source: SourceText;
  readonly root: Element;
  readonly format: 'json' | 'yaml';
}

export interface ReadOptions extends Partial<Limits> {
  readonly debug?: boolean;
}

function toProblem(annotation: AnnotationElement): Problem {
  return {
    severity: includesClasses(['error'], annotation) ? 'error' : 'warning',
    code: String(annotation.code?.toValue()),
    message: annotation.content,
    range: sourceRangeOf(annotation),
  };
}

/** The command's flags stand for the library's options. */
const inFlagTerms = (message: string) =>
  message.replace(
    /\(option (\w+)\)/,
    (_, name: string) => `(--${name.replace(/[A-Z]/g, '-$&').toLowerCase()})`,
  );

/**
 * Reads a document, prints its problems, and hands it to `use`. With `tolerant`, a document with
 * errors is used as far as it could be read; the exit status still tells of the errors.
 */
export async function withDocument(
  file: string,
  options: ReadOptions & { readonly tolerant?: boolean },
  use: (document: Document) => void | Promise<void>,
): Promise<void> {
  const name = file === '-' ? '<stdin>' : file;
  const { maxSize = defaultLimits.maxSize, maxDepth, maxAliasExpansion } = options;
  let source: SourceText | undefined;
  try {
    source = decode(await readBytes(file, maxSize));
    const {
      result: root,
      annotations,
      errors,
    } = await parse(source, { sourceMap: true, maxSize, maxDepth, maxAliasExpansion });
    report(name, source, annotations.map(toProblem));
    if (root === undefined && errors.isEmpty)
      throw new SpecdomError('The document is empty', { code: 'empty-document' });
    if (root && (errors.isEmpty || options.tolerant))
      await use({ name, source, root, format: root._tree!.format });
    if (!errors.isEmpty) throw new Reported(Exit.DocumentHasErrors);
  } catch (error) {
    if (!(error instanceof SpecdomError) || USAGE_CODES.includes(error.code)) throw error;
    report(name, source, [
      {
        severity: 'error',
        code: error.code,
        message: inFlagTerms(error.reason),
        range: error.position,
      },
    ]);
    if (options.debug) console.error(error);
    throw new Reported(Exit.DocumentHasErrors);
  }
}
