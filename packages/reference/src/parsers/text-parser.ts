import { LimitError, ParserError, SourceText } from '@specdom/ast';
import { Kind, type SyntaxTree } from '@specdom/ast/internal';
import type { ParseOptions, ParseResultElement } from '@specdom/core';
import { callable } from '@specdom/core/internal';
import {
  type Adapter,
  adapterCores,
  declaredVersion,
  failedResult,
  Reading,
  toSourceText,
} from '@specdom/core/internal/reading';
import { json, yaml } from '@specdom/parser/adapters';
import { offers } from '@specdom/parser/internal';
import { ParserError as PluginParserError, restated } from '../errors.js';
import type { File } from '../file.js';
import { emptyOptions, type Options, type ParserOptions } from '../options.js';
import { Parser } from '../plugin-classes.js';
import { withoutCredentials } from '../uri.js';

/** What the content of a file turned out to be. All parsers share it, so a file is scanned once. */
type Content =
  { readonly reading: Reading; readonly tree: SyntaxTree } | { readonly undecodable: ParserError };

const contents = new WeakMap<File, Content>();
const coreOf = (adapter: Adapter) => adapterCores.get(adapter.parse)!;

async function examine(file: File, options: ParseOptions): Promise<Content> {
  let content: Content;
  try {
    const { text, encoding } = toSourceText(file.data ?? '', options);
    const reading = new Reading(
      new SourceText(text, encoding, file.uri === '' ? undefined : withoutCredentials(file.uri)),
      options,
    );
    const isJson = await coreOf(json).recognisesFormat(reading);
    content = { reading, tree: await reading.tree(coreOf(isJson ? json : yaml).reader) };
  } catch (error) {
    if (!(error instanceof ParserError)) throw error;
    content = { undecodable: error };
  }
  contents.set(file, content);
  return content;
}

/** Whether a file that names no specification is meant as JSON or YAML, and not as text or bytes. */
function isData(file: File, content: Content, options: Options): boolean {
  if (
    ['.json', '.yaml', '.yml', '.avsc', ''].includes(file.extension) ||
    !options.parse.parsers.some(({ name }) => name === 'binary')
  )
    return true;
  if ('undecodable' in content) return false;
  const { tree } = content;
  return (
    !/^\.(?:md|txt)$/.test(file.extension) &&
    !tree.hasErrors &&
    tree.roots.length > 0 &&
    tree.kind(tree.roots[0]) >= Kind.Sequence
  );
}

/** The parser plugin of an adapter. The content decides, unless the user names a media type. */
export function textParser(name: string, adapter: Adapter) {
  const core = coreOf(adapter);
  const rule = core.specification?.definition.version;

  function accepts(file: File, content: Content, options: Options): boolean {
    const isNamed = file.mediaType !== 'text/plain';
    if (isNamed && !offers(adapter.mediaTypes, file.mediaType)) return false;
    if (isNamed && /[+/](?:json|yaml)\b/.test(file.mediaType)) return true;
    if ('undecodable' in content)
      return (
        core.reader.format === 'yaml' && (isNamed || (!rule && isData(file, content, options)))
      );
    const readsJsonAsYaml = rule === undefined && core.reader.format === 'yaml';
    if (content.tree.format !== core.reader.format && !readsJsonAsYaml) return false;
    if (isNamed || rule === undefined) return isNamed || isData(file, content, options);
    const version = declaredVersion(content.tree, rule)?.text;
    return (
      version !== undefined && (rule.accepts.test(version) || rule.nearest?.test(version) === true)
    );
  }

  class TextParser extends Parser {
    readonly mediaTypes = adapter.mediaTypes;

    constructor(options: ParserOptions = {}) {
      super({ allowEmpty: true, sourceMap: true, ...options, name });
    }

    canParse(file: File, options = emptyOptions()): boolean | Promise<boolean> {
      const content = contents.get(file);
      return content
        ? accepts(file, content, options)
        : examine(file, this as ParseOptions).then((found) => accepts(file, found, options));
    }

    async parse(file: File): Promise<ParseResultElement> {
      const content = contents.get(file) ?? (await examine(file, this as ParseOptions));
      try {
        if ('reading' in content) return await core.parse(content.reading, optionsOf(this));
        if ((this as ParseOptions).strict) throw content.undecodable;
        return failedResult(content.undecodable);
      } catch (cause) {
        if (cause instanceof LimitError) throw cause;
        throw restated(
          PluginParserError,
          cause,
          cause instanceof ParserError ? cause.uri : undefined,
        );
      }
    }
  }
  return callable<new (options?: ParserOptions) => Parser>(TextParser);
}

/** Spreading would miss the options that a plugin inherits. */
function optionsOf(plugin: object): ParseOptions {
  const { sourceMap, strict, refractorOpts, namespace } = plugin as ParseOptions;
  return { sourceMap, strict, refractorOpts, namespace };
}
