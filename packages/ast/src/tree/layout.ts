/**
 * A node is four integers in one typed array, in document order, and is named by the index of its
 * first. A mapping's children alternate between keys and values.
 */
export const enum Field {
  /** Kind, style and flags. */
  Info = 0,
  Start = 1,
  End = 2,
  /**
   * Collection: the node after its subtree. Alias: its target. Stored scalar: its index in `stored`.
   * Any other block scalar: its indentation.
   */
  Link = 3,
  Size = 4,
}

export const enum Kind {
  Null = 0,
  Boolean = 1,
  Number = 2,
  String = 3,
  Alias = 4,
  /** Never in a tree: an element or value that JSON has no word for. */
  Other = 5,
  Sequence = 6,
  Mapping = 7,
  /** Never in a tree: a member element. */
  Member = 8,
}

export const enum Style {
  Plain = 0,
  SingleQuoted = 1 << 3,
  DoubleQuoted = 2 << 3,
  Literal = 3 << 3,
  Folded = 4 << 3,
  /** An omitted value. */
  Empty = 5 << 3,
  Block = 6 << 3,
  Flow = 7 << 3,
}

export const enum Flag {
  KindMask = 7,
  StyleMask = 7 << 3,
  /** A scalar with escapes or line breaks, whose value is not a slice of the text. */
  Encoded = 1 << 6,
  /** A scalar that its scanner has decoded already. */
  Stored = 1 << 7,
  /** A `<<` key that merges, and a mapping that has one. */
  Merge = 1 << 8,
}

/**
 * By a node's `Info`: for a string without escapes or folding, the number of quotes on each side,
 * which is 0 or 1. For any other node, -1.
 */
export const QUOTES = new Int8Array(Flag.Merge * 2).fill(-1);
QUOTES[Kind.String | Style.Plain] = 0;
QUOTES[Kind.String | Style.SingleQuoted] = 1;
QUOTES[Kind.String | Style.DoubleQuoted] = 1;
