// The flags that say what a document may refer to.
import path from 'node:path';
import type { PartialOptions } from '@specdom/reference';
import { isRemote } from '@specdom/reference/internal';
import { type Command, InvalidArgumentError } from 'commander';
import { loadAllowList } from './config.js';
import type { ReadOptions } from './document.js';
import { readBytes, STDIN } from './files.js';
import { wholeNumber } from './options.js';

export interface AccessFlags extends ReadOptions {
  readonly allow?: (string | RegExp)[];
  readonly allowHost?: string[];
  readonly header?: { domains: string[]; headers: Record<string, string> }[];
  readonly timeout?: number;
  readonly maxFiles?: number;
  readonly maxHops?: number;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

function collectHeader(text: string, earlier: NonNullable<AccessFlags['header']> = []) {
  const [, host, name, value] = /^([^=\s]+)=([\w-]+):\s*(.*)$/.exec(text) ?? [];
  if (value === undefined) throw new InvalidArgumentError('Write it as "HOST=Name: value".');
  return [...earlier, { domains: [host], headers: { [name]: value } }];
}

export function followsReferences(command: Command): Command {
  return command
    .hook('preAction', async () => {
      const { allow = [], config } = command.opts<AccessFlags & { config?: string }>();
      command.setOptionValue('allow', [...allow, ...(await loadAllowList(config))]);
    })
    .option(
      '--config <file>',
      'the settings (default: specdom.config.yaml or .js, if there is one)',
    )
    .option('--allow <path>', 'let documents refer to this folder, file or glob too', collect)
    .option('--allow-host <host>', 'let documents refer to this loopback or private host', collect)
    .option(
      '--header <host=header>',
      'send a header to one host, as "HOST=Name: value"',
      collectHeader,
    )
    .option('--timeout <milliseconds>', 'the longest wait for one URL', wholeNumber)
    .option('--max-files <count>', 'the most files to read', wholeNumber)
    .option('--max-hops <count>', 'the longest chain of references', wholeNumber);
}

export function accessOptions(flags: AccessFlags): Pick<PartialOptions, 'parse' | 'resolve'> {
  const { maxSize, maxDepth, maxAliasExpansion, lenient, maxFiles, maxHops, timeout } = flags;
  return {
    parse: { parserOpts: { maxSize, maxDepth, maxAliasExpansion, lenient } },
    resolve: {
      maxFiles,
      maxHops,
      resolverOpts: {
        fileAllowList: flags.allow,
        allowedHosts: flags.allowHost,
        headers: flags.header,
        timeout,
      },
    },
  };
}

/**
 * The input and options for a function that loads a description itself. References in standard
 * input are resolved against the working directory.
 */
export async function descriptionAt(
  file: string,
  flags: AccessFlags,
): Promise<{ input: string | Uint8Array; options: ReturnType<typeof accessOptions> }> {
  const options = accessOptions(flags);
  if (isRemote(file)) return { input: file, options };
  const baseURI = path.resolve(file === '-' ? STDIN : file);
  return {
    input: await readBytes(file, flags.maxSize!),
    options: { ...options, resolve: { ...options.resolve, baseURI } },
  };
}
