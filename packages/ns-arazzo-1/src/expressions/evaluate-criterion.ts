import {
  type Element,
  isElement,
  isNullElement,
  isObjectElement,
  isStringElement,
  type ObjectElement,
  refract,
  sourceRangeOf,
  SpecdomError,
  toValue,
} from '@specdom/core';
import { toRegExp } from '@specdom/core/internal';
import { evaluateCondition } from './evaluate-condition.js';
import { evaluateTemplate, type ExpressionContext, lookUp } from './evaluate.js';
import { ExpressionError, type ExpressionOptions } from './reader.js';
import { parseRuntimeExpression } from './runtime-expression.js';
import { toText } from './to-text.js';

/** A Criterion Object as a plain value. */
export interface Criterion {
  readonly condition: string;
  readonly context?: string;
  readonly type?: string | { readonly type: string; readonly version?: string };
}

function refuse(code: SpecdomError['code'], reason: string, element: Element): never {
  throw new SpecdomError(reason, {
    code,
    position: sourceRangeOf(element),
    uri: element.sourceURI,
  });
}

function textIn(owner: ObjectElement, field: string, subject: string): string {
  const value = owner.get(field);
  return isStringElement(value)
    ? value.content
    : refuse('invalid-argument', `${subject} needs "${field}", as a string`, value ?? owner);
}

function typeOf(criterion: ObjectElement): 'simple' | 'regex' | 'jsonpath' {
  const written = criterion.get('type');
  if (written === undefined || isNullElement(written)) return 'simple';
  const type = isObjectElement(written)
    ? textIn(written, 'type', 'An Expression Type Object')
    : toValue(written);
  const version = isObjectElement(written) ? written.getValue('version') : undefined;
  if (type === 'jsonpath' && (version ?? 'rfc9535') !== 'rfc9535') {
    const reason = `The JSONPath version ${JSON.stringify(version)} is not supported: only "rfc9535" is`;
    refuse('unsupported-operation', reason, written);
  }
  if (type === 'simple' || type === 'regex' || type === 'jsonpath') return type;
  const choices = '"simple", "regex" or "jsonpath"';
  if (type === 'xpath')
    refuse(
      'unsupported-operation',
      `The criterion type "xpath" is not supported: use ${choices}`,
      written,
    );
  refuse(
    'invalid-argument',
    `Unknown criterion type ${JSON.stringify(type)}: use ${choices}`,
    written,
  );
}

function matches(pattern: string, subject: unknown): boolean {
  const regExp = toRegExp(pattern);
  if (regExp === undefined)
    throw new ExpressionError('Expected a regular expression', pattern, 0, pattern.length);
  const value = toValue(subject, { bigint: true });
  return value !== undefined && value !== null && regExp.test(toText(value));
}

async function selects(path: string, subject: unknown): Promise<boolean> {
  // The JSONPath engine is imported late, since every parse loads this package and few need it.
  const { query } = await import('@specdom/core/json-path');
  const root = isElement(subject) ? subject : refract(subject ?? null);
  // A block scalar ends in a line break, which RFC 9535 does not allow.
  return query(root, path.trim()).length > 0 && !isNullElement(root);
}

/**
 * Whether a Criterion Object passes (Arazzo 1.1.0, "Condition Evaluation"). It rejects if the
 * criterion is malformed, or needs XPath or a draft of JSONPath.
 */
export async function evaluateCriterion(
  criterion: Criterion | Element,
  context: ExpressionContext,
  options?: ExpressionOptions,
): Promise<boolean> {
  const element: Element = isElement(criterion) ? criterion : refract(criterion);
  if (!isObjectElement(element))
    refuse(
      'invalid-argument',
      'Expected a Criterion Object. For a string, use evaluateCondition',
      element,
    );
  const type = typeOf(element);
  const condition = textIn(element, 'condition', 'A criterion');
  if (type === 'simple') return evaluateCondition(condition, context, options);

  const expression = textIn(element, 'context', `A criterion of the type "${type}"`);
  const subject = lookUp(parseRuntimeExpression(expression, options), context);
  const filledIn = evaluateTemplate(condition, context, options);
  return type === 'regex' ? matches(filledIn, subject) : selects(filledIn, subject);
}
