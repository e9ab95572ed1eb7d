import type { SourceText } from '@specdom/ast';
import { Embedding, invalidArgument, placeInHost, type SyntaxTree } from '@specdom/ast/internal';
import type { ParseResultElement } from '@specdom/datamodel';
import type { TreeSitterTree } from './cst/binding.js';
import { ConcreteTree, type Grammar } from './cst/concrete-tree.js';
import { HostedText } from './cst/hosted-text.js';
import { inputOf } from './cst/input.js';
import { type ParseOptions, toSourceText } from './input.js';
import { toParseResult } from './parse-result.js';

export { ConcreteTree, type Grammar, type TreeSitterTree };

/**
 * The parse result of a tree-sitter tree. `read` sees the document alone, as if its included ranges
 * were a file; what it makes is then moved to the positions of the whole text.
 */
export function analyseTree(
  tree: TreeSitterTree,
  grammar: Grammar,
  options: ParseOptions,
  read: (nodes: ConcreteTree, source: SourceText) => SyntaxTree,
): ParseResultElement {
  checkTree(tree);
  const input = inputOf(tree, options);
  if (!(input instanceof Embedding)) {
    const source = toSourceText(input, options);
    return toParseResult(read(new ConcreteTree(tree, grammar), source), options);
  }
  const source = toSourceText(new HostedText(input), options);
  const alone = read(new ConcreteTree(tree, grammar, input), source);
  const result = toParseResult(placeInHost(alone, input), options);
  // The comments before the root were sliced from the whole text, so one that spans two included
  // ranges also holds the text between them. They are sliced again from the document alone.
  for (let at = 0; result.content[at]?.element === 'comment'; at++)
    result.content[at].content = input.text.slice(
      alone.comments[2 * at],
      alone.comments[2 * at + 1],
    );
  return result;
}

function checkTree(tree: TreeSitterTree | null | undefined): void {
  const root = tree?.rootNode;
  if (!root)
    throw invalidArgument(
      'syntacticAnalysis takes a tree of tree-sitter or web-tree-sitter that has not been deleted. For text, use parse',
    );
  if ((root as { hasChanges?: unknown }).hasChanges === true)
    throw invalidArgument(
      'The tree has been edited, so its nodes no longer fit its text: pass the tree that parser.parse(newText, tree) gives',
    );
}

/** What this file needs of `web-tree-sitter`, which the adapters import. */
interface Binding<Tree, Language> {
  readonly Parser: {
    init(): Promise<void>;
    new (): { setLanguage(language: Language): unknown; parse(text: string): Tree | null };
  };
  readonly Language: { load(grammar: URL | Uint8Array): Promise<Language> };
}

/** The runtime must be started only once, however many grammars use it. */
const runtimes = new WeakMap<object, Promise<void>>();

interface NodeFiles {
  readFileSync(url: URL): Uint8Array;
}

/** A local file's bytes, or else its URL. The binding would read it through `import()`, which Jest forbids. */
function readIfLocal(url: URL): URL | Uint8Array {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): NodeFiles } };
  const files = url.protocol === 'file:' ? process?.getBuiltinModule?.('node:fs') : undefined;
  return files ? new Uint8Array(files.readFileSync(url)) : url;
}

/**
 * A function from text to its tree, which finds and loads the grammar at its first call. So the
 * adapter's module loads even in a CommonJS bundle, where it has no URL to start from.
 */
export function lazyTreeSitter<Tree, Language>(
  { Parser, Language }: Binding<Tree, Language>,
  findGrammar: () => URL,
): (text: string) => Promise<Tree> {
  const load = async () => {
    if (!runtimes.has(Parser)) runtimes.set(Parser, Parser.init());
    await runtimes.get(Parser);
    const language = await Language.load(readIfLocal(findGrammar()));
    const parser = new Parser();
    parser.setLanguage(language);
    return parser;
  };
  let loading: ReturnType<typeof load> | undefined;
  return async (text) => (await (loading ??= load())).parse(text)!;
}
