import { Node, type NodeOptions, typePredicate } from './base.js';

/** How a scalar or a collection is written, such as in quotes or as a block. */
export const YamlStyle = {
  Plain: 'Plain',
  SingleQuoted: 'SingleQuoted',
  DoubleQuoted: 'DoubleQuoted',
  Literal: 'Literal',
  Folded: 'Folded',
  /** A flow collection. */
  Explicit: 'Explicit',
  /** A block collection. */
  NextLine: 'NextLine',
} as const;
/** How a scalar or a collection is written, such as in quotes or as a block. */
export type YamlStyle = keyof typeof YamlStyle;

/** Whether a style is one of YAML's flow styles, or a block style, which relies on indentation. */
export const YamlStyleGroup = { Flow: 'Flow', Block: 'Block' } as const;
/** Whether a style is one of YAML's flow styles, or a block style, which relies on indentation. */
export type YamlStyleGroup = keyof typeof YamlStyleGroup;

/** What the constructor of a scalar, a mapping or a sequence takes. */
export interface YamlNodeOptions extends NodeOptions {
  readonly anchor?: YamlAnchor;
  readonly tag?: YamlTag;
  readonly style?: YamlStyle;
}

/** The base of scalars, mappings and sequences: what can have an anchor, a tag and a style. */
export class YamlNode extends Node {
  readonly anchor: YamlAnchor | undefined;
  readonly tag: YamlTag | undefined;
  readonly style: YamlStyle;

  constructor({ anchor, tag, style = 'Plain', ...options }: YamlNodeOptions = {}) {
    super(options);
    this.anchor = anchor;
    this.tag = tag;
    this.style = style;
  }

  get styleGroup(): YamlStyleGroup {
    return ['Literal', 'Folded', 'NextLine'].includes(this.style) ? 'Block' : 'Flow';
  }
}

/** Directives, comments and documents. A comment inside a collection is that collection's child. */
export class YamlStream extends Node {
  static override readonly type: string = 'stream';

  get documents(): YamlDocument[] {
    return this.children.filter(isYamlDocument);
  }
}

/** One document of a stream, in which `---` parts it from the next. */
export class YamlDocument extends Node {
  static override readonly type: string = 'document';
}

/** The base of mappings and sequences. Its `children` include comments. */
export class YamlCollection extends YamlNode {
  /** The pairs or items, without comments. */
  get content(): Node[] {
    return withoutComments(this.children);
  }
}

/** The syntax of an object, in block or flow style. Its `content` is its pairs. */
export class YamlMapping extends YamlCollection {
  static override readonly type: string = 'mapping';
}

/** The syntax of a list, in block or flow style. Its `content` is its items. */
export class YamlSequence extends YamlCollection {
  static override readonly type: string = 'sequence';
}

/** One `key: value` entry of a mapping. */
export class YamlKeyValuePair extends Node {
  static override readonly type: string = 'keyValuePair';

  get key(): Node | undefined {
    return withoutComments(this.children)[0];
  }

  get value(): Node | undefined {
    return withoutComments(this.children)[1];
  }
}

/** A string, number, boolean or null, before a schema has decided which. */
export class YamlScalar extends YamlNode {
  static override readonly type: string = 'scalar';
  /** The characters, with quotes, escapes and folding undone. */
  readonly content: string;

  constructor({ content, ...options }: YamlNodeOptions & { readonly content: string }) {
    super(options);
    this.content = content;
  }
}

/** A leaf whose `content` is its text as written. */
class YamlToken extends Node {
  readonly content: string;

  constructor({ content, ...options }: NodeOptions & { readonly content: string }) {
    super(options);
    this.content = content;
  }
}

/** A `*name`, which repeats the node that has that anchor. */
export class YamlAlias extends YamlToken {
  static override readonly type: string = 'alias';
}

/** The text from a `#` to the end of its line. */
export class YamlComment extends YamlToken {
  static override readonly type: string = 'comment';
}

/** A line such as `%YAML 1.2`, before a document. */
export class YamlDirective extends YamlToken {
  static override readonly type: string = 'directive';
}

/** The `&name` on a node, by which aliases refer to it. */
export class YamlAnchor extends Node {
  static override readonly type: string = 'anchor';
  readonly name: string;

  constructor({ name, ...options }: NodeOptions & { readonly name: string }) {
    super(options);
    this.name = name;
  }
}

/** An explicit type on a node, such as `!!str`. */
export class YamlTag extends Node {
  static override readonly type: string = 'tag';
  /** As written, such as `!!str`. */
  readonly explicitName: string;

  constructor({ explicitName, ...options }: NodeOptions & { readonly explicitName: string }) {
    super(options);
    this.explicitName = explicitName;
  }
}

const withoutComments = (nodes: Node[]) => nodes.filter((node): boolean => !isYamlComment(node));

/** Whether a value is a syntax node with the `type` of `YamlStream`. */
export const isYamlStream = typePredicate(YamlStream);
/** Whether a value is a syntax node with the `type` of `YamlDocument`. */
export const isYamlDocument = typePredicate(YamlDocument);
/** Whether a value is a syntax node with the `type` of `YamlMapping`. */
export const isYamlMapping = typePredicate(YamlMapping);
/** Whether a value is a syntax node with the `type` of `YamlSequence`. */
export const isYamlSequence = typePredicate(YamlSequence);
/** Whether a value is a syntax node with the `type` of `YamlKeyValuePair`. */
export const isYamlKeyValuePair = typePredicate(YamlKeyValuePair);
/** Whether a value is a syntax node with the `type` of `YamlScalar`. */
export const isYamlScalar = typePredicate(YamlScalar);
/** Whether a value is a syntax node with the `type` of `YamlAlias`. */
export const isYamlAlias = typePredicate(YamlAlias);
/** Whether a value is a syntax node with the `type` of `YamlComment`. */
export const isYamlComment = typePredicate(YamlComment);
/** Whether a value is a syntax node with the `type` of `YamlDirective`. */
export const isYamlDirective = typePredicate(YamlDirective);
/** Whether a value is a syntax node with the `type` of `YamlAnchor`. */
export const isYamlAnchor = typePredicate(YamlAnchor);
/** Whether a value is a syntax node with the `type` of `YamlTag`. */
export const isYamlTag = typePredicate(YamlTag);
