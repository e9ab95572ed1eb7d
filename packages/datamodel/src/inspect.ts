import { Kind, setOwn } from '@specdom/ast/internal';
import type { Element, MemberElement } from './model.js';
import { typeNameOf } from './type-name.js';

interface InspectOptions {
  readonly depth: number | null;
}

const beingShown = new Set<Element>();

/** What Node's `console.log` prints: the content, whether it has been read before or not. */
export function inspect(
  this: Element,
  depth: number | null,
  options: InspectOptions,
  show: (value: unknown, options: InspectOptions) => string,
): string {
  const name = typeNameOf(this.element);
  if (this._kind < Kind.Other) return `${name}(${show(this.content, options)})`;
  if (beingShown.has(this)) return `[Circular ${name}]`;
  if (depth !== null && depth < 0) return `[${name}]`;

  let content = this._read();
  if (this._kind >= Kind.Mapping) {
    const entries = {};
    const members = (this._kind === Kind.Member ? [this] : content) as MemberElement[];
    for (const member of members) setOwn(entries, member._name(), member.value);
    content = entries;
  }
  beingShown.add(this);
  try {
    return `${name} ${show(content, { ...options, depth })}`;
  } finally {
    beingShown.delete(this);
  }
}
