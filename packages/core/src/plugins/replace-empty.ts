import { Kind } from '@specdom/ast/internal';
import {
  assignSourceMap,
  type Element,
  includesClasses,
  isMemberElement,
  type RefractorPlugin,
} from '@specdom/datamodel';
import { adopt } from '@specdom/datamodel/internal';

const OMITTED = ['yaml-e-node', 'yaml-e-scalar'];

/**
 * Gives each value that a YAML document omits (`info:`) the empty object, list or string that the
 * specification expects there. Where any value, a number or a boolean is expected, it stays null.
 */
export function refractorPluginReplaceEmptyElement(): RefractorPlugin {
  return () => ({
    name: 'replace-empty-element',
    visitor: {
      NullElement(element, _key, parent, _path, ancestors) {
        if (!includesClasses(OMITTED, element)) return undefined;
        const name = isMemberElement(parent) ? parent._name() : undefined;
        const role = (ancestors.at(name === undefined ? -1 : -2) as Element | undefined)?._role;
        const kind = role?.slotAt(name)?.emptyKind;
        if (kind === undefined) return undefined;

        const replacement = adopt(
          kind === Kind.Mapping ? {} : kind === Kind.Sequence ? [] : '',
          role,
          name,
        );
        replacement.classes.push(...OMITTED);
        return assignSourceMap(replacement, element);
      },
    },
  });
}
