import type { VisitArguments } from '@specdom/ast';
import { Kind } from '@specdom/ast/internal';
import {
  assignSourceMap,
  type Element,
  includesClasses,
  isElement,
  isMemberElement,
} from '@specdom/datamodel';
import { adopt } from '@specdom/datamodel/internal';
import { Path } from '@specdom/traverse';
import { universal, type UniversalPlugin } from './path-plugins.js';

const OMITTED = ['yaml-e-node', 'yaml-e-scalar'];

/** @param ancestors The nearest two or more, nearest first. */
function replacementFor(element: Element, ancestors: readonly Element[]): Element | undefined {
  const [parent, grandparent] = ancestors;
  const name = isMemberElement(parent) ? parent._name() : undefined;
  const role = (name === undefined ? parent : grandparent)?._role;
  const kind = role?.slotAt(name)?.emptyKind;
  if (kind === undefined || !includesClasses(OMITTED, element)) return undefined;

  const empty = kind === Kind.Mapping ? {} : kind === Kind.Sequence ? [] : '';
  const replacement = adopt(empty, role, name);
  replacement.classes.push(...OMITTED);
  return assignSourceMap(replacement, element);
}

/**
 * Gives each value that a YAML document omits (`info:`) the empty object, list or string that the
 * specification expects there. Where any value, a number or a boolean is expected, it stays null.
 */
export function refractorPluginReplaceEmptyElement(): UniversalPlugin {
  return universal(() => ({
    name: 'replace-empty-element',
    visitor: {
      NullElement(...args: [Path] | VisitArguments<Element>) {
        if (args[0] instanceof Path)
          return replacementFor(args[0].node, args[0].getAncestorNodes());
        const [element, , parent, , ancestors] = args as VisitArguments<Element>;
        return replacementFor(
          element,
          [...ancestors.slice(-2), parent].filter(isElement).reverse(),
        );
      },
    },
  }));
}
