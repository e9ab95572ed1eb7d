import type { Place } from '@specdom/description';
import { quoted } from '../suggest.js';
import type { RuleContext } from '../types.js';

export {
  isOpaque,
  type Listed as Parameter,
  operationsOf,
  parametersOf,
  withInherited,
} from '@specdom/description/internal/reading';

/** Gives a function that reports each string whose name it has seen before. */
export function uniqueness({ report }: RuleContext, what: string, code?: string) {
  const firsts = new Map<string, Place>();
  return (place: Place, name = place.text, shown = () => quoted(name)): void => {
    if (name === undefined) return;
    const first = firsts.get(name);
    if (first === undefined) firsts.set(name, place);
    else if (first.id !== place.id)
      report(place, `The ${what} ${shown()} is used already`, {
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

/** Calls back for each Path Item, once all references can be followed. */
export function eachPathItem({ afterWalk }: RuleContext, check: (pathItem: Place) => void) {
  return { PathItemElement: (_: unknown, place: Place) => afterWalk(() => check(place)) };
}
