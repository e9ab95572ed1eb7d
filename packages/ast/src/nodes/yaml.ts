import { Node, type NodeOptions, typePredicate } from './base.js';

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
export type YamlStyle = keyof typeof YamlStyle;

export const YamlStyleGroup = { Flow: 'Flow', Block: 'Block' } as const;
export type YamlStyleGroup = keyof typeof YamlStyleGroup;

export interface YamlNodeOptions extends NodeOptions {
  readonly anchor?: YamlAnchor;
  readonly tag?: YamlTag;
  readonly style?: YamlStyle;
}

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

export class YamlDocument extends Node {
  static override readonly type: string = 'document';
}

export class YamlCollection extends YamlNode {
  /** The pairs or items, without comments. */
  get content(): Node[] {
    return withoutComments(this.children);
  }
}

export class YamlMapping extends YamlCollection {
  static override readonly type: string = 'mapping';
}

export class YamlSequence extends YamlCollection {
  static override readonly type: string = 'sequence';
}

export class YamlKeyValuePair extends Node {
  static override readonly type: string = 'keyValuePair';

  get key(): Node | undefined {
    return withoutComments(this.children)[0];
  }

  get value(): Node | undefined {
    return withoutComments(this.children)[1];
  }
}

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

export class YamlAlias extends YamlToken {
  static override readonly type: string = 'alias';
}

export class YamlComment extends YamlToken {
  static override readonly type: string = 'comment';
}

export class YamlDirective extends YamlToken {
  static override readonly type: string = 'directive';
}

export class YamlAnchor extends Node {
  static override readonly type: string = 'anchor';
  readonly name: string;

  constructor({ name, ...options }: NodeOptions & { readonly name: string }) {
    super(options);
    this.name = name;
  }
}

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

export const isYamlStream = typePredicate(YamlStream);
export const isYamlDocument = typePredicate(YamlDocument);
export const isYamlMapping = typePredicate(YamlMapping);
export const isYamlSequence = typePredicate(YamlSequence);
export const isYamlKeyValuePair = typePredicate(YamlKeyValuePair);
export const isYamlScalar = typePredicate(YamlScalar);
export const isYamlAlias = typePredicate(YamlAlias);
export const isYamlComment = typePredicate(YamlComment);
export const isYamlDirective = typePredicate(YamlDirective);
export const isYamlAnchor = typePredicate(YamlAnchor);
export const isYamlTag = typePredicate(YamlTag);
