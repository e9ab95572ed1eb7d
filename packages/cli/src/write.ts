import path from 'node:path';
import { encode, invalidArgument } from '@specdom/ast/internal';
import { type Element, type ParseResultElement, toJSON, toYAML } from '@specdom/core';
import { print } from '@specdom/edit';
import { isRemote, relocate } from '@specdom/reference/internal';
import type { Document, ReadOptions } from './document.js';
import { STDIN, writeOutput } from './files.js';
import type { WriteOptions } from './options.js';

type Flags = ReadOptions & WriteOptions;

export function typeByExtension(file = ''): 'json' | 'yaml' | undefined {
  if (/\.json$/i.test(file)) return 'json';
  return /\.ya?ml$/i.test(file) ? 'yaml' : undefined;
}

function textOf(
  root: Element,
  type: 'json' | 'yaml',
  { maxSize, anchors }: Flags,
  spaces = 2,
): string {
  return type === 'json'
    ? `${toJSON(root, null, spaces, { maxSize })}\n`
    : toYAML(root, { maxSize, anchors });
}

/**
 * Rewrites relative URLs to lead to the same files from where the result is written. Standard
 * output counts as being beside an input file or, for a URL, in the working directory.
 */
export function relocateResult(
  { name, source }: Document,
  result: ParseResultElement,
  { output }: Flags,
  from = path.resolve(name),
): void {
  const isFile = output !== undefined && output !== '-' && !output.startsWith('/dev/');
  if (!isFile && !isRemote(from)) return;
  const to = path.resolve(isFile ? output : STDIN);
  const staysBeside = path.dirname(to) === path.dirname(from);
  const mayNameItself = to !== from && source.text.includes(path.basename(from));
  if (!staysBeside || mayNameItself) relocate(result, from, to);
}

/**
 * Writes the result of a command, and returns its text. In the input's format it keeps the input's
 * text, unless new indentation or anchors were asked for.
 */
export function writeResult(
  { name, format, source }: Document,
  result: ParseResultElement,
  flags: Flags,
  spaces?: number,
): string {
  const type =
    flags.type ??
    typeByExtension(flags.output) ??
    (flags.anchors && !flags.write ? 'yaml' : format);
  if (flags.anchors && type === 'json')
    throw invalidArgument('--anchors needs YAML output, since JSON has no aliases');
  if (flags.write && (name === STDIN || isRemote(name)))
    throw invalidArgument('--write needs a file to replace');
  const keepsText = !flags.anchors && type === format && (type === 'yaml' || spaces === undefined);
  const text = keepsText ? print(result, flags) : textOf(result.result!, type, flags, spaces);
  if (!flags.write) writeOutput(text, flags.output, flags.makesFolder);
  else if (text !== source.text) writeOutput(encode(text, source.encoding), name);
  return text;
}
