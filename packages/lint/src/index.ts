export { lint, type LintOptions } from './lint.js';
export type {
  Finding,
  Format,
  FunctionContext,
  FunctionResult,
  LintDocument,
  Path,
  Rule,
  RuleFunction,
  Ruleset,
  Severity,
} from './types.js';
export { createRulesetFunction, type FunctionSchemas } from './rulesets/create-function.js';
export type { RuleDefinition, RulesetDefinition } from './rulesets/definition.js';
export { type LoadedRuleset, loadRuleset } from './rulesets/load.js';
export { RulesetError } from './rulesets/mistakes.js';
export type { RulesetOptions } from './rulesets/sources.js';
