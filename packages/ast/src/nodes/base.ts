import type { SourceRange } from '../text/source-text.js';
import { cloneNode, getNodeType } from '../walk/visit.js';

/** What the constructor of every syntax node takes. */
export interface NodeOptions {
  readonly children?: Node[];
  /** Whether the node stands for something that the text leaves out. */
  readonly isMissing?: boolean;
  readonly range?: SourceRange;
}

/** A syntax node as an object: for tools that work on syntax and not on elements. */
export class Node {
  static readonly type: string = 'node';
  readonly type = (this.constructor as typeof Node).type;
  readonly isMissing: boolean;
  readonly range: SourceRange | undefined;
  children: Node[];

  constructor({ children = [], isMissing = false, range }: NodeOptions = {}) {
    this.children = children;
    this.isMissing = isMissing;
    this.range = range;
  }

  get startPositionRow(): number | undefined {
    return this.range?.startLine;
  }

  get startPositionColumn(): number | undefined {
    return this.range?.startCharacter;
  }

  get startIndex(): number | undefined {
    return this.range?.startOffset;
  }

  get endPositionRow(): number | undefined {
    return this.range?.endLine;
  }

  get endPositionColumn(): number | undefined {
    return this.range?.endCharacter;
  }

  get endIndex(): number | undefined {
    return this.range?.endOffset;
  }

  clone(): this {
    return cloneNode(this);
  }
}

/** A syntax node without children, whose `value` is its text. */
export class Literal extends Node {
  static override readonly type: string = 'literal';
  readonly value: string;

  constructor({ value = '', ...options }: NodeOptions & { readonly value?: string } = {}) {
    super(options);
    this.value = value;
  }
}

/** A syntax error. `value` is its message. */
export class ErrorNode extends Literal {
  static override readonly type: string = 'error';
}

/** The root node, followed by the errors. */
export class ParseResult extends Node {
  static override readonly type: string = 'parseResult';

  get rootNode(): Node | undefined {
    return this.children[0];
  }

  get errors(): ErrorNode[] {
    return this.children.filter(isError);
  }
}

export function typePredicate<T>({ type }: { readonly type: string; readonly prototype: T }) {
  return (value: unknown): value is T => getNodeType(value) === type;
}

/** Whether a value is a syntax node of the type `literal`. A subclass with a type of its own is not. */
export const isLiteral = typePredicate(Literal);
/** Whether a value is the syntax node that stands for text that could not be parsed. */
export const isError = typePredicate(ErrorNode);
/** Whether a value is the root of a syntax tree. For elements, use `isParseResultElement`. */
export const isParseResult = typePredicate(ParseResult);
