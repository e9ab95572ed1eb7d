export { MediaTypes as ArazzoMediaTypes } from '@specdom/core';
export {
  isBooleanJsonSchemaElement,
  isBooleanJsonSchemaElement as isBooleanJSONSchemaElement,
  isSpecificationExtension as isArazzoSpecificationExtension,
} from '@specdom/core/internal';
export { type DiagramOptions, toMermaid } from './diagram/mermaid.js';
export * from './elements.generated.js';
export { type Condition, parseCondition } from './expressions/condition.js';
export { evaluateCondition } from './expressions/evaluate-condition.js';
export { type Criterion, evaluateCriterion } from './expressions/evaluate-criterion.js';
export {
  evaluateRuntimeExpression,
  evaluateTemplate,
  type ExpressionContext,
} from './expressions/evaluate.js';
export { rangeInString } from '@specdom/core/internal';
export {
  ExpressionError,
  type ExpressionOptions,
  type Span,
  type Token,
} from './expressions/reader.js';
export {
  parseRuntimeExpression,
  parseTemplate,
  type RuntimeExpression,
  type Template,
} from './expressions/runtime-expression.js';
export { default } from './specification.js';
