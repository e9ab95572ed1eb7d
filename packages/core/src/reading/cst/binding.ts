// What the native `tree-sitter` and `web-tree-sitter` have in common. Offsets are in UTF-16 units.

export interface Point {
  readonly row: number;
  readonly column: number;
}

/** A tree of `tree-sitter` or `web-tree-sitter`. */
export interface TreeSitterTree {
  readonly rootNode: {
    readonly text: string;
    readonly startIndex: number;
    readonly startPosition: { readonly row: number; readonly column: number };
  };
}

export interface IncludedRange {
  readonly startIndex: number;
  readonly endIndex: number;
  readonly startPosition: Point;
}

export interface TreeCursor {
  readonly nodeType: string;
  readonly nodeTypeId: number;
  readonly startIndex: number;
  readonly endIndex: number;
  readonly currentNode: { readonly hasError: boolean };
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
  /** Only `web-tree-sitter` needs it. */
  delete?(): void;
}

/** The members that are used where a tree has them. Their declared types differ between releases. */
export interface FullTree extends TreeSitterTree {
  readonly rootNode: TreeSitterTree['rootNode'] & { walk?(): TreeCursor };
  getIncludedRanges?(): IncludedRange[];
  /** What the native binding parsed: a text or a callback. It is not documented. */
  readonly input?: unknown;
  /** What `web-tree-sitter` parsed, as a callback. It is not documented. */
  readonly textCallback?: unknown;
}
