export { type DiagnosticCode, diagnosticCodes } from './rules/index.js';
export type { Place } from '@specdom/description';
export type {
  Diagnostic,
  Ignored,
  Position,
  Range,
  Related,
  Report,
  Rule,
  RuleContext,
  Ruleset,
  RuleVisitor,
  Severity,
  ValidateOptions,
  Validation,
} from './types.js';
export { validateParts } from './validate-parts.js';
export { validate } from './validate.js';
