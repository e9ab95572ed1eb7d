import type { VisitArguments } from '../walk/classic.js';
import type { ErrorNode, Literal, Node, ParseResult } from './base.js';
import type * as json from './json.js';
import type * as yaml from './yaml.js';

/** The syntax nodes by their `type`. */
interface NodeTypes {
  parseResult: ParseResult;
  literal: Literal;
  error: ErrorNode;
  document: json.JsonDocument | yaml.YamlDocument;
  object: json.JsonObject;
  property: json.JsonProperty;
  key: json.JsonKey;
  array: json.JsonArray;
  string: json.JsonString;
  stringContent: json.JsonStringContent;
  escapeSequence: json.JsonEscapeSequence;
  number: json.JsonNumber;
  true: json.JsonTrue;
  false: json.JsonFalse;
  null: json.JsonNull;
  stream: yaml.YamlStream;
  mapping: yaml.YamlMapping;
  keyValuePair: yaml.YamlKeyValuePair;
  sequence: yaml.YamlSequence;
  scalar: yaml.YamlScalar;
  alias: yaml.YamlAlias;
  comment: yaml.YamlComment;
  directive: yaml.YamlDirective;
  anchor: yaml.YamlAnchor;
  tag: yaml.YamlTag;
}

type Handler<T> = (...args: VisitArguments<T, Node>) => unknown;
type Phases<T> = { enter?: Handler<T>; leave?: Handler<T> };

type SyntaxVisitor = Phases<Node> & {
  [Type in keyof NodeTypes]?: Handler<NodeTypes[Type]> | Phases<NodeTypes[Type]>;
};

/** Any object. For a tree of syntax nodes, its handlers' arguments are typed. */
export type VisitorOf<Root> = object | (Root extends Node ? SyntaxVisitor : never);
