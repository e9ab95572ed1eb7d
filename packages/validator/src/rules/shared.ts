import { isObjectElement } from '@specdom/core';
import type { Place } from '@specdom/description';
import { quoted } from '../suggest.js';
import type { RuleContext } from '../types.js';

/** Gives a function that reports each string whose name it has seen before. */
export function uniqueness({ report }: RuleContext, what: string, code?: string) {
  const firsts = new Map<string, Place>();
  return (place: Place, name = place.text, shown = quoted(name)): void => {
    if (name === undefined) return;
    const first = firsts.get(name);
    if (first === undefined) firsts.set(name, place);
    else if (first.id !== place.id)
      report(place, `The ${what} ${shown} is used already`, {
        code,
        related: { place: first, message: 'Its first use' },
      });
  };
}

/** The names in braces, each with where it stands. */
export function templateNames(template: string): { name: string; start: number; end: number }[] {
  return Array.from(template.matchAll(/\{([^{}]*)\}/g), ({ 1: name, index }) => ({
    name,
    start: index + 1,
    end: index + 1 + name.length,
  }));
}

export const keysAt = (place: Place): string[] => place.children().map(({ key }) => String(key));

/** Whether something stands at a place, but a reference there fails or is not followed. */
export const isOpaque = (place: Place): boolean => place.exists && !place.follow().exists;

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

export function operationsOf(pathItem: Place): Place[] {
  const candidates = [
    ...METHODS.map((method) => pathItem.at(method)),
    ...pathItem.at('additionalOperations').children(),
  ];
  return candidates.filter(({ element, _slot }) => _slot && isObjectElement(element));
}

export interface Parameter {
  /** In the list. */
  readonly item: Place;
  /** Past references. */
  readonly target: Place;
  readonly name: string | undefined;
  readonly location: string | undefined;
}

export function parametersOf(owner: Place): Parameter[] {
  return owner
    .at('parameters')
    .children()
    .map((item) => {
      const target = item.follow();
      return { item, target, name: target.child('name').text, location: target.child('in').text };
    });
}

/** An operation's own parameters, after those of its Path Item that it does not override. */
export function withInherited(
  inherited: readonly Parameter[],
  own: readonly Parameter[],
): Parameter[] {
  return [
    ...inherited.filter(
      ({ name, location }) =>
        !own.some((other) => other.name === name && other.location === location),
    ),
    ...own,
  ];
}

/** Calls back for each Path Item, once all references can be followed. */
export function eachPathItem({ afterWalk }: RuleContext, check: (pathItem: Place) => void) {
  return { PathItemElement: (_: unknown, place: Place) => afterWalk(() => check(place)) };
}
