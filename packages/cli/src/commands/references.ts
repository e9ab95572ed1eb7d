import path from 'node:path';
import type { ParseResultElement } from '@specdom/core';
import type { PartialOptions } from '@specdom/reference';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type ReadOptions, withDocument } from '../document.js';
import { reportAnnotations } from '../problems.js';
import { readsDocument, wholeNumber, type WriteOptions, writesDocument } from '../options.js';
import { typeByExtension, writeDocument } from '../write.js';

interface ReferenceFlags extends ReadOptions, WriteOptions {
  readonly format: number;
  readonly allow?: string[];
  readonly allowHost?: string[];
  readonly header?: { domains: string[]; headers: Record<string, string> }[];
  readonly refs: NonNullable<PartialOptions['resolve']>['references'];
  readonly timeout?: number;
  readonly maxFiles?: number;
  readonly maxHops?: number;
  readonly dereference?: boolean;
  readonly treeShake?: boolean;
  readonly depth?: number;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

function collectHeader(text: string, earlier: NonNullable<ReferenceFlags['header']> = []) {
  const [, host, name, value] = /^([^=\s]+)=([\w-]+):\s*(.*)$/.exec(text) ?? [];
  if (value === undefined) throw new InvalidArgumentError('Write it as "HOST=Name: value".');
  return [...earlier, { domains: [host], headers: { [name]: value } }];
}

function followsReferences(command: Command): Command {
  return readsDocument(
    writesDocument(command),
    'a JSON or YAML document: a path, a URL, or - for standard input',
  )
    .option('-f, --format <spaces>', "JSON's indentation", wholeNumber, 2)
    .addOption(
      new Option('--refs <places>', 'where a $ref counts')
        .choices(['specification', 'outside-literals', 'everywhere'])
        .default('outside-literals'),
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

function toOptions(flags: ReferenceFlags): PartialOptions {
  const { maxSize, maxDepth, maxAliasExpansion, maxFiles, maxHops, timeout, treeShake, depth } =
    flags;
  return {
    parse: { parserOpts: { maxSize, maxDepth, maxAliasExpansion } },
    resolve: {
      references: flags.refs,
      maxFiles,
      maxHops,
      resolverOpts: {
        fileAllowList: flags.allow,
        allowedHosts: flags.allowHost,
        headers: flags.header,
        timeout,
      },
    },
    dereference: { circular: 'reference', immutable: false },
    bundle: { treeShake, depth },
  };
}

async function follow(file: string, flags: ReferenceFlags): Promise<void> {
  // Loaded here, so that the other commands start sooner.
  const library = await import('@specdom/reference');
  const options = toOptions(flags);
  const isURL = library.url.isHttpUrl(file);
  const fetched = new library.File({ uri: file });
  const read = isURL
    ? () =>
        new library.HttpResolver(options.resolve?.resolverOpts).read(
          fetched,
          library.mergeOptions(library.options, options),
        )
    : undefined;

  await withDocument(file, { ...flags, read }, async (document) => {
    const { name, result, format } = document;
    // Standard input is taken to lie in the working directory.
    const uri = isURL ? fetched.uri : path.resolve(file === '-' ? name : file);
    const refSet = new library.ReferenceSet({
      refs: [new library.Reference({ uri, value: result })],
    });
    const known = result.annotations.length;
    const done: ParseResultElement = flags.dereference
      ? await library.dereferenceApiDOM(
          result,
          library.mergeOptions(options, { resolve: { baseURI: uri } }),
        )
      : await library.bundle(uri, library.mergeOptions(options, { bundle: { refSet } }));
    reportAnnotations(document, done.annotations.elements.slice(known));
    writeDocument(
      done.result!,
      flags.type ?? typeByExtension(flags.output) ?? format,
      flags,
      flags.format,
    );
  });
}

export function addReferenceCommands(program: Command): void {
  const bundle = program
    .command('bundle')
    .summary('make one document of many files')
    .description('Makes one document of a document and all that it refers to.')
    .option('-r, --dereference', 'replace every reference instead, as the dereference command does')
    .option('--tree-shake', 'drop the definitions that nothing uses from bundled schemas')
    .option('--depth <files>', 'bundle only this many files deep', wholeNumber);
  followsReferences(bundle).action((file: string) => follow(file, bundle.optsWithGlobals()));

  const dereference = program
    .command('dereference')
    .summary('replace each reference with its target')
    .description(
      'Replaces each reference with its target. A cycle stays a reference inside the document.',
    );
  followsReferences(dereference).action((file: string) =>
    follow(file, { ...dereference.optsWithGlobals<ReferenceFlags>(), dereference: true }),
  );
}
