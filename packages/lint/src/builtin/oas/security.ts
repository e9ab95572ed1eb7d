// The rules for security requirements.
import { hasOwn, valueAt, itemsOf } from '../../data.js';
import { oas2, oas3 } from '../../formats.js';
import type { RuleDefinition } from '../../rulesets/definition.js';
import type { Format, Path } from '../../types.js';
import { checking, entriesOf, type Rules } from './rule.js';

/** @param flowsOf Gives the objects that list a scheme's `scopes`. */
const definedSecurity = (
  format: Format,
  section: Path,
  flowsOf: (scheme: unknown) => unknown[],
): RuleDefinition => ({
  description: 'A security requirement should name a declared scheme, and scopes that it has.',
  formats: [format],
  given: '#SecurityRequirementObject',
  ...checking((requirement, report, { documentInventory }) => {
    const schemes = valueAt(documentInventory.resolved, section);
    for (const [name, scopes] of entriesOf(requirement)) {
      if (!hasOwn(schemes, name)) report(`No security scheme is named "${name}"`, name);
      else
        itemsOf(scopes).forEach((scope, index) => {
          const isIn = (flow: unknown) => hasOwn(valueAt(flow, ['scopes']), String(scope));
          if (!flowsOf(schemes[name]).some(isIn))
            report(`"${name}" has no scope ${JSON.stringify(scope)}`, name, index);
        });
    }
  }),
});

export const securityRules: Rules = {
  'oas2-operation-security-defined': definedSecurity(oas2, ['securityDefinitions'], (scheme) => [
    scheme,
  ]),
  'oas3-operation-security-defined': definedSecurity(
    oas3,
    ['components', 'securitySchemes'],
    (scheme) => entriesOf(valueAt(scheme, ['flows'])).map(([, flow]) => flow),
  ),
};
