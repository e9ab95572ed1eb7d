import { Kind, type SyntaxTree } from '@specdom/ast/internal';
import { Element, isUnread, keyName, type ObjectElement, ObjectSlice } from '../model.js';
import type { Peek } from '../role.js';

class NodePeek implements Peek {
  constructor(
    private readonly tree: SyntaxTree,
    private readonly node: number,
    readonly kind: Kind,
  ) {}

  has(key: string): boolean {
    return this.tree.lookUp(this.node, key) >= 0;
  }

  text(key: string): string | undefined {
    const { tree } = this;
    const value = tree.lookUp(this.node, key);
    if (value < 0 || tree.kind(tree.resolve(value)) !== Kind.String) return undefined;
    return tree.keyText(value);
  }
}

/** By kind. Only a mapping has keys to ask about. */
const KEYLESS = Array.from({ length: Kind.Mapping }, (_, kind): Peek => ({
  kind,
  has: () => false,
  text: () => undefined,
}));

export function peekNode(tree: SyntaxTree, node: number, kind: Kind): Peek {
  return kind === Kind.Mapping ? new NodePeek(tree, node, kind) : KEYLESS[kind];
}

/**
 * Gives a `Peek` at a JavaScript value or an element, without making an unread element's children.
 */
export function peekValue(value: unknown, kind: Kind): Peek {
  if (value instanceof Element && isUnread(value)) {
    const tree = value._tree!.unwrapped();
    return peekNode(tree, tree.resolve(value._node), kind);
  }
  const read = (key: string): unknown => {
    if (value instanceof Element) return (value as ObjectElement).get(key);
    if (value instanceof ObjectSlice) return new Map(entriesOf(value)).get(key);
    if (value instanceof Map) return value.get(key);
    return Object.hasOwn(value as object, key)
      ? (value as Record<string, unknown>)[key]
      : undefined;
  };
  return {
    kind,
    has: (key) => read(key) !== undefined,
    text(key) {
      const found = read(key);
      const text = found instanceof Element ? found._kind === Kind.String && found.content : found;
      return typeof text === 'string' ? text : undefined;
    },
  };
}

export function kindOf(value: unknown): Kind {
  switch (typeof value) {
    case 'string':
      return Kind.String;
    case 'number':
    case 'bigint':
      return Kind.Number;
    case 'boolean':
      return Kind.Boolean;
    case 'undefined':
      return Kind.Null;
    case 'object':
      if (value === null) return Kind.Null;
      if (value instanceof Element) return value._kind;
      // An ObjectSlice, which an object's `filter` gives, is a JavaScript array but represents an
      // object.
      if (Array.isArray(value)) return value instanceof ObjectSlice ? Kind.Mapping : Kind.Sequence;
      return value instanceof Set ? Kind.Sequence : Kind.Mapping;
    default:
      return Kind.Other;
  }
}

export function isPlainContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Element);
}

/** The keys and values of a plain object, a Map, an ObjectElement or a slice of one. */
export function entriesOf(source: object): [string, unknown][] {
  if (source instanceof Element || source instanceof ObjectSlice)
    return (source as ObjectElement).map((value, key) => [keyName(key), value]);
  if (source instanceof Map) return Array.from(source, ([key, value]) => [keyName(key), value]);
  return Object.entries(source);
}
