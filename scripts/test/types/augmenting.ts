// Compiled, never run: a user's own element type reaches the visitors, in both kinds of module.
import { type Element, ObjectElement, visit } from 'specdom/core';
import type {} from 'specdom/datamodel';
import { parse } from 'specdom/parser';

export class BadgeElement extends ObjectElement {
  shine = 1;
}

declare module 'specdom/datamodel' {
  interface ElementTypes {
    badges: { BadgeElement: BadgeElement };
  }
}

export function shines(root: Element): number[] {
  const found: number[] = [];
  visit(root, {
    BadgeElement(badge) {
      found.push(badge.shine);
      // @ts-expect-error -- a badge has no such field
      return badge.colour;
    },
  });
  return found;
}

// Its type is inferred, so a declaration file must find a name for it.
export const result = parse('openapi: 3.1.0');
