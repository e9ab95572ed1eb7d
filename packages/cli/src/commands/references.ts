import path from 'node:path';
import { LimitError, type ParseResultElement } from '@specdom/core';
import { parse } from '@specdom/parser';
import * as library from '@specdom/reference';
import type { PartialOptions } from '@specdom/reference';
import { withoutCredentials } from '@specdom/reference/internal';
import { type Command, Option } from 'commander';
import { type AccessFlags, accessOptions, followsReferences } from '../access.js';
import { type ReadOptions, withDocument } from '../document.js';
import { inFlagTerms, reportAnnotations } from '../problems.js';
import { report } from '../report.js';
import { readsDocument, wholeNumber, type WriteOptions, rewritesDocument } from '../options.js';
import { relocateResult, writeResult } from '../write.js';

interface ReferenceFlags extends AccessFlags, WriteOptions {
  readonly format?: number;
  readonly refs: NonNullable<PartialOptions['resolve']>['references'];
  readonly dereference?: boolean;
  readonly treeShake?: boolean;
  readonly depth?: number;
}

function writesWhole(command: Command): Command {
  readsDocument(
    rewritesDocument(command),
    'a JSON or YAML document: a path, a URL, or - for standard input',
  )
    .option('-f, --format <spaces>', "JSON's indentation (default: the input's)", wholeNumber)
    .option('--anchors', 'write YAML in which a shared target stands once, with aliases elsewhere')
    .addOption(
      new Option('--refs <places>', 'where a $ref counts')
        .choices(['specification', 'outside-literals', 'everywhere'])
        .default('outside-literals'),
    );
  return followsReferences(command);
}

function toOptions(flags: ReferenceFlags): PartialOptions {
  return library.mergeOptions<PartialOptions>(accessOptions(flags), {
    resolve: { references: flags.refs },
    dereference: { immutable: false, dereferenceOpts: { asDocument: true } },
    bundle: { treeShake: flags.treeShake, depth: flags.depth },
  });
}

/**
 * Warns if the output's aliases expand beyond our own limit, since other readers have such limits
 * too.
 */
async function warnOfExpansion(text: string, flags: ReferenceFlags & ReadOptions): Promise<void> {
  const { maxSize, maxDepth, maxAliasExpansion } = flags;
  try {
    await parse(text, { maxSize, maxDepth, maxAliasExpansion });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const message = `Reading the output needs a higher limit. ${inFlagTerms(error.reason)}`;
    report([
      { file: flags.output ?? 'the output', severity: 'warning', code: error.code, message },
    ]);
  }
}

async function follow(file: string, flags: ReferenceFlags): Promise<void> {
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

  await withDocument(
    isURL ? withoutCredentials(file) : file,
    { ...flags, read },
    async (document) => {
      const { name, result } = document;
      // References in standard input are resolved against the working directory.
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
      relocateResult(document, done, flags, uri);
      const text = writeResult(document, done, flags, flags.format);
      if (flags.anchors) await warnOfExpansion(text, flags);
    },
  );
}

export function addReferenceCommands(program: Command): void {
  const bundle = program
    .command('bundle')
    .summary('make one document of many files')
    .description('Makes one document of a document and all that it refers to.')
    .option('-r, --dereference', 'replace every reference instead, as the dereference command does')
    .addOption(new Option('--outfile <file>', "swagger-cli's name for --output").hideHelp())
    .addOption(
      new Option('-w, --wrap <column>', "swagger-cli's; lines are never wrapped").hideHelp(),
    )
    .option('--tree-shake', 'drop the definitions that nothing uses from bundled schemas')
    .option('--depth <files>', 'bundle only this many files deep', wholeNumber);
  writesWhole(bundle).action((file: string) => {
    const { outfile, ...flags } = bundle.optsWithGlobals<ReferenceFlags & { outfile?: string }>();
    return follow(file, { ...flags, output: flags.output ?? outfile, makesFolder: true });
  });

  const dereference = program
    .command('dereference')
    .summary('replace each reference with its target')
    .description(
      'Replaces each reference with its target. A cycle stays a reference inside the document.',
    );
  writesWhole(dereference).action((file: string) =>
    follow(file, { ...dereference.optsWithGlobals<ReferenceFlags>(), dereference: true }),
  );
}
