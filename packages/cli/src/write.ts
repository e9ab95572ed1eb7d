import type { Encoding } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import { type Element, type ParseResultElement, toJSON, toYAML } from '@specdom/core';
import { print } from '@specdom/edit';
import { isRemote } from '@specdom/reference/internal';
import type { Document, ReadOptions } from './document.js';
import { STDIN, writeOutput } from './files.js';
import type { WriteOptions } from './options.js';

type Flags = ReadOptions & WriteOptions;

export function typeByExtension(file = ''): 'json' | 'yaml' | undefined {
  if (/\.json$/i.test(file)) return 'json';
  return /\.ya?ml$/i.test(file) ? 'yaml' : undefined;
}

function encode(text: string, encoding: Encoding): string | Uint8Array {
  if (encoding === 'utf-8') return text;
  if (encoding.startsWith('utf-16'))
    return encoding === 'utf-16le'
      ? Buffer.from(text, 'utf16le')
      : Buffer.from(text, 'utf16le').swap16();
  const bytes = Buffer.alloc(text.length * 4);
  let size = 0;
  for (const character of text) size = bytes.writeUInt32LE(character.codePointAt(0)!, size);
  return encoding === 'utf-32le' ? bytes.subarray(0, size) : bytes.subarray(0, size).swap32();
}

function textOf(root: Element, type: 'json' | 'yaml', { maxSize }: Flags, spaces = 2): string {
  return type === 'json'
    ? `${toJSON(root, null, spaces, { maxSize })}\n`
    : toYAML(root, { maxSize });
}

/** What has become of a document. In its own format it keeps its text, unless JSON is to be indented anew. */
export function writeResult(
  { name, format, source }: Document,
  result: ParseResultElement,
  flags: Flags,
  spaces?: number,
): void {
  const type = flags.type ?? typeByExtension(flags.output) ?? format;
  if (flags.write && (name === STDIN || isRemote(name)))
    throw invalidArgument('--write needs a file to replace');
  const keepsText = type === format && (type === 'yaml' || spaces === undefined);
  const text = keepsText ? print(result, flags) : textOf(result.result!, type, flags, spaces);
  if (!flags.write) writeOutput(text, flags.output, flags.makesFolder);
  else if (text !== source.text) writeOutput(encode(text, source.encoding), name);
}
