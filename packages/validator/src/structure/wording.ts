// How messages name types and values.
import { Kind } from '@specdom/ast/internal';
import { type Element, isElement, type NumberElement } from '@specdom/core';
import type { TableRole, TableSlot } from '@specdom/core/internal';
import type { Type } from '@specdom/core/tables';
import { listed, quoted } from '../suggest.js';

export const article = (noun: string): string =>
  `${/^(?:[aeio]|XML)/i.test(noun) ? 'an' : 'a'} ${noun}`;

/** Such as `Request Body Object`, as the specifications write it. */
export function titleOf(subject: Element | Type): string {
  const type = isElement(subject) ? (subject._role as TableRole | undefined)?.shape.type : subject;
  const name = type?.kind === 'object' ? type.name : undefined;
  if (name === undefined || name === 'OperationMessageMap') return 'object';
  const root = { OpenApi: 'OpenAPI', AsyncAp: 'AsyncAPI', ArazzoS: 'Arazzo', Overlay: 'Overlay' }[
    name.slice(0, 7)
  ];
  return `${
    root ??
    name
      .replace(/^JSON/, '')
      .replace(/^Xml$/, 'XML')
      .replace(/(?<=[a-z\d])[A-Z]/g, ' $&')
  } Object`;
}

function describeType(type: Type): string {
  if (type.kind === 'null') return 'null';
  if (type.kind === 'list') return 'an array';
  if (type.kind === 'number' && type.isInteger) return 'an integer';
  return article(type.kind === 'object' || type.kind === 'map' ? titleOf(type) : type.kind);
}

export function describeSlot({ types }: Pick<TableSlot, 'types'>): string {
  return listed(types.flatMap((type) => (type ? describeType(type) : [])).reverse(), 'or');
}

/** The types that a slot takes, by their names in JSON Schema. */
export function jsonTypesOf({ types }: Pick<TableSlot, 'types'>): string[] {
  const nameOf = (type: Type) =>
    type.kind === 'number' && type.isInteger
      ? 'integer'
      : type.kind.replace('list', 'array').replace('map', 'object');
  return types.flatMap((type) => (type ? nameOf(type) : [])).reverse();
}

export function describeValue(element: Element, withType = false): string {
  switch (element._kind) {
    case Kind.Mapping:
      return article(withType ? titleOf(element) : 'object');
    case Kind.Sequence:
      return 'an array';
    case Kind.String:
      return `the string ${quoted(element.content)}`;
    case Kind.Number:
      return `the number ${(element as NumberElement).literal}`;
    case Kind.Boolean:
      return String(element.content);
    default:
      return element._kind === Kind.Null
        ? element.classes.includes('yaml-e-node')
          ? 'empty'
          : 'null'
        : 'not data';
  }
}
