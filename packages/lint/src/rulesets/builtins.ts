import type { RulesetDefinition } from './definition.js';

const IMPORTS = {
  oas: () => import('../builtin/oas/index.js'),
  asyncapi: () => import('../builtin/asyncapi/index.js'),
  arazzo: () => import('../builtin/arazzo/index.js'),
};

export type BuiltInName = keyof typeof IMPORTS;
export const BUILT_IN_NAMES = Object.keys(IMPORTS) as BuiltInName[];

/**
 * Loads a built-in ruleset. Each caller gets a copy, because published rulesets change the rules
 * that they import.
 */
export async function builtIn(name: BuiltInName): Promise<RulesetDefinition> {
  const ruleset: RulesetDefinition = (await IMPORTS[name]()).default;
  const rules = Object.entries(ruleset.rules ?? {}).map(
    ([code, rule]) => [code, typeof rule === 'object' ? { ...rule } : rule] as const,
  );
  return { ...ruleset, rules: Object.fromEntries(rules) };
}
