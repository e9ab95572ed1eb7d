// The same document three times: unread, fully read, and in minim. A world holds its root and the
// content arrays that a user has taken, and does in its own way what the libraries spell differently.
import * as core from '@specdom/core';
import { traverse } from '@specdom/traverse';
import { parse } from '@specdom/parser';
import minim from 'minim';

export const isObject = (element) => element?.primitive() === 'object';
export const isCollection = (element) => isObject(element) || element?.primitive() === 'array';

class SpecdomWorld {
  library = core;
  held = [];

  constructor(root) {
    this.root = root;
  }

  cloneShallow = core.cloneShallow;

  refractAs(Root) {
    return Root.refract(this.root);
  }

  reopen(namespace) {
    return core.from(core.toString(this.root), namespace);
  }

  /** Calls back for each member of one object, from a visitor. */
  visitMembers(object, each) {
    core.visit(object, { MemberElement: (member) => (each(member), false) });
  }

  /** A handler's answer for a number is `undefined`, `null` to remove it, or a replacement. */
  mapNumbers(element, answer, mutable) {
    const NumberElement = (path) => {
      const outcome = answer(path.node.content);
      if (outcome === null) path.remove();
      else if (outcome !== undefined) path.replaceWith(outcome);
    };
    return mutable
      ? traverse(element, { NumberElement }, { mutable })
      : core.visit(element, { NumberElement: ({ content }) => answer(content) });
  }
}

class MinimWorld {
  library = minim;
  held = [];

  constructor(root) {
    this.root = root;
  }

  cloneShallow = (element) => new element.constructor(element.content);

  refractAs() {
    return this.root.clone();
  }

  reopen() {
    return minim.namespace().fromRefract(minim.namespace().toRefract(this.root));
  }

  visitMembers(object, each) {
    for (const member of object.content) each(member);
  }

  mapNumbers(element, answer, mutable) {
    if (element.element === 'number') {
      const outcome = answer(element.content);
      return outcome === undefined ? element : outcome && minim.refract(outcome);
    }
    if (element.element === 'member') {
      const value = this.mapNumbers(element.value, answer, mutable);
      if (value === element.value || value === null) return value && element;
      if (mutable) return Object.assign(element, { value });
      return new minim.MemberElement(element.key, value);
    }
    if (!isCollection(element)) return element;
    const mapped = element.content.map((item) => this.mapNumbers(item, answer, mutable));
    if (mapped.every((item, at) => item === element.content[at])) return element;
    if (!mutable) return new element.constructor(mapped.filter(Boolean));
    element.content.splice(0, Infinity, ...mapped.filter(Boolean));
    return element;
  }
}

export function readAll(root) {
  core.visit(root, { enter: (element) => void [element.meta, element.toValue()] });
}

export async function worldsOf(text, value) {
  const root = async () => (await parse(text, { sourceMap: true })).api;
  return {
    unread: new SpecdomWorld(await root()),
    read: new SpecdomWorld(await root()),
    model: new MinimWorld(minim.refract(value)),
  };
}
