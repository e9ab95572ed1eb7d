// Shared by the tests that read tree-sitter trees.
import { fileURLToPath } from 'node:url';
import yamlGrammar from '@tree-sitter-grammars/tree-sitter-yaml';
import NativeParser from 'tree-sitter';
import jsonGrammar from 'tree-sitter-json';
import { Language, Parser as WebParser } from 'web-tree-sitter';

const GRAMMARS = {
  json: [jsonGrammar, 'parser-adapter-json/wasm/tree-sitter-json.wasm'],
  yaml: [yamlGrammar, 'parser-adapter-yaml-1-2/wasm/tree-sitter-yaml.wasm'],
};

/** A parser of each binding for `json` or `yaml`. */
export async function parsersOf(format) {
  const [grammar, wasm] = GRAMMARS[format];
  const native = new NativeParser();
  native.setLanguage(grammar);
  await WebParser.init();
  const web = new WebParser();
  web.setLanguage(
    await Language.load(fileURLToPath(new URL(`../packages/${wasm}`, import.meta.url))),
  );
  return { native, web };
}

export function pointAt(text, index) {
  const lines = text.slice(0, index).split('\n');
  return { row: lines.length - 1, column: lines.at(-1).length };
}

/** The tree of the parts of a text that stand between `«` and `»`, and that text without the marks. */
export function parseMarked(parser, marked) {
  const host = marked.replace(/[«»]/g, '');
  const includedRanges = Array.from(marked.matchAll(/«([^»]*)»/g), ({ 1: piece, index }, count) => {
    const startIndex = index - 2 * count;
    const endIndex = startIndex + piece.length;
    const [startPosition, endPosition] = [startIndex, endIndex].map((at) => pointAt(host, at));
    return { startIndex, endIndex, startPosition, endPosition };
  });
  return { host, tree: parser.parse(host, undefined, { includedRanges }) };
}

/** Marks each line of a document, after a margin. */
export const inMargin = (margin, text) =>
  text.replace(/[^\n]*\n|[^\n]+/g, (line) => `${margin}«${line}»`);
