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
