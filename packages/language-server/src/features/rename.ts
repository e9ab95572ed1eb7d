import { invalidArgument } from '@specdom/ast/internal';
import { type Element, isObjectElement, type StringElement } from '@specdom/core';
import { escape } from '@specdom/core/json-pointer';
import { decodeLeniently, rulesOf, splitFragment } from '@specdom/reference/internal';
import type { Place } from '@specdom/validator/internal';
import uniqBy from 'ramda/es/uniqBy';
import type { TextEdit } from 'vscode-languageserver-types';
import { type Analysis, type Link, uriOf } from '../analysis.js';
import { elementAt, elementOfLink, keyElementOf, rangeOfElement, startsWith } from '../cursor.js';
import { inQuotes } from '../quotes.js';

/** Whether a place's key is a name that its author chose, for references to use. */
export function isComponent({ links }: Analysis, place: Place): boolean {
  const { keys, id, _origin } = place;
  const { root } = _origin.document;
  if (keyElementOf(place) === undefined) return false;
  if (root?._role === undefined)
    return links.some(({ to }) => to.key === place.key && to.id === id);
  const { sections, ownSections = [] } = rulesOf(root);
  return keys[0] === 'components'
    ? keys.length === 3
    : keys.length === 2 && [...sections, ...ownSections, 'securityDefinitions'].includes(keys[0]);
}

/** The links to a place, or into it. */
export function linksInto(analyses: readonly Analysis[], target: Place): Link[] {
  const { keys } = target;
  const found = analyses.flatMap(({ links }) =>
    links.filter(({ to }) => uriOf(to) === uriOf(target) && startsWith(to.keys, keys)),
  );
  // Aliases and several descriptions lead to one text more than once.
  return uniqBy((link) => `${uriOf(link.from)} ${elementOfLink(link)?.startOffset}`, found);
}

/** A string or key with a new value, in the quotes that it has. */
function rewrite(element: Element, value: string): TextEdit {
  return {
    range: rangeOfElement(element),
    newText: inQuotes(value, element._tree!.text[element.startOffset!]),
  };
}

/** `undefined` if the link does not go by the name: it may use an anchor, or pass through another reference. */
function renamed(
  text: string,
  { to }: Link,
  keys: readonly string[],
  name: string,
): string | undefined {
  const old = keys[keys.length - 1];
  if (text === old) return name;
  if (text.startsWith('$components.')) return text.slice(0, -old.length) + name;
  const [address, fragment] = splitFragment(text);
  const segments = fragment.split('/');
  const at = segments.length - 1 - (to.keys.length - keys.length);
  return at > 0 && decodeLeniently(segments[at]) === escape(old)
    ? `${address}#${segments.with(at, name).join('/')}`
    : undefined;
}

/** The edits, each with the URI of its document. */
export function rename(
  analyses: readonly Analysis[],
  component: Place,
  name: string,
): [string, TextEdit][] {
  const { keys, _origin } = component;
  const section = elementAt(_origin.document.root, keys.slice(0, -1));
  if (!/^[\w.-]+$/.test(name))
    throw invalidArgument('A name may have only letters, digits, ".", "-" and "_"');
  if (name !== component.key && isObjectElement(section) && section.hasKey(name))
    throw invalidArgument(`The name "${name}" is taken`);
  const uses = linksInto(analyses, component).flatMap((link): [string, TextEdit][] => {
    const element = elementOfLink(link) as StringElement;
    const text = renamed(element.content, link, keys, name);
    return text === undefined || element._tree!.text[element.startOffset!] === '*'
      ? []
      : [[uriOf(link.from), rewrite(element, text)]];
  });
  return [[uriOf(component), rewrite(keyElementOf(component)!, name)], ...uses];
}
