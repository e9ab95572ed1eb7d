import type { Rule, Selection } from '../types.js';
import { pathsOf } from './aliases.js';
import { formatsNamedIn, rulesOf } from './merge.js';
import type { WholeRuleset } from './model.js';
import { layersFor, type Matcher, severityByPlace } from './overrides.js';

/** What a ruleset asks of one document. */
export function select(
  ruleset: WholeRuleset,
  matches: Matcher,
  data: unknown,
  source: string | null,
): Selection {
  const { overrides } = ruleset;
  const layers = [ruleset, ...(source === null ? [] : layersFor(overrides, source, matches))];
  const named = formatsNamedIn(layers);
  const formats = new Set(named.filter((format) => format(data, source)));
  const rules: Rule[] = [];
  for (const [name, rule] of rulesOf(layers)) {
    const { severity = 1 } = rule;
    const fits = rule.formats?.some((format) => formats.has(format)) ?? true;
    const severityAt = severityByPlace(overrides, name, severity, matches);
    // An override may give a rule that is off a severity in a part of a file.
    const isOff = severity === 'off' && !(severityAt && source);
    if (!rule.isEnabled || isOff || !fits) continue;
    rules.push({
      name,
      description: rule.description ?? null,
      message: rule.message ?? null,
      documentationUrl: rule.documentationUrl ?? null,
      severity: severity === 'off' ? 1 : severity,
      resolved: rule.resolved ?? true,
      given: rule.given.flatMap((given) => pathsOf(given, rule.aliases, formats)),
      then: rule.then,
      definition: rule.definition,
      severityAt,
    });
  }
  return {
    formats,
    missedFormats: formats.size === 0 ? named : [],
    rules,
    parserOptions: layers.reduce<Selection['parserOptions']>(
      (options, layer) => ({ ...options, ...layer.parserOptions }),
      { duplicateKeys: 0, incompatibleValues: 0 },
    ),
  };
}
