import { SourceText } from '@specdom/ast';

/** What the native `tree-sitter` and `web-tree-sitter` have in common. */
export interface TreeSitterTree {
  readonly rootNode: {
    readonly text: string;
    readonly startIndex: number;
    readonly startPosition: { readonly row: number; readonly column: number };
  };
}

/** Where the two bindings keep the text that they parsed. Neither promises to. */
interface KeptInput {
  readonly input?: unknown;
  readonly textCallback?: (index: number, position: { row: number; column: number }) => unknown;
}

/**
 * The text of a tree. Its root leaves out a byte-order mark and leading white space. If the binding
 * does not tell those, they are made up with the same length and lines.
 */
export function sourceOfTree(tree: TreeSitterTree): SourceText {
  const { text, startIndex, startPosition } = tree.rootNode;
  const { input, textCallback } = tree as KeptInput;
  const kept = textCallback?.(0, { row: 0, column: 0 }) ?? input;
  const lead =
    typeof kept === 'string' && kept.length >= startIndex
      ? kept
      : ('\n'.repeat(startPosition.row) + ' '.repeat(startPosition.column)).padStart(startIndex);
  return new SourceText(lead.slice(0, startIndex) + text);
}

/** What this file needs of `web-tree-sitter`, which the adapters import. */
interface Binding<Tree, Language> {
  readonly Parser: {
    init(): Promise<void>;
    new (): { setLanguage(language: Language): unknown; parse(text: string): Tree | null };
  };
  readonly Language: { load(url: URL): Promise<Language> };
}

/** The runtime must be started only once, however many grammars use it. */
const runtimes = new WeakMap<object, Promise<void>>();

/** A function from text to its tree, which loads the grammar at its first call. */
export function lazyTreeSitter<Tree, Language>(
  { Parser, Language }: Binding<Tree, Language>,
  grammar: URL,
): (text: string) => Promise<Tree> {
  const load = async () => {
    if (!runtimes.has(Parser)) runtimes.set(Parser, Parser.init());
    await runtimes.get(Parser);
    const language = await Language.load(grammar);
    const parser = new Parser();
    parser.setLanguage(language);
    return parser;
  };
  let loading: ReturnType<typeof load> | undefined;
  return async (text) => (await (loading ??= load())).parse(text)!;
}
