// Where Arazzo has runtime expressions, and how each of those strings is read.
import { isObjectElement } from '@specdom/core';
import {
  type Condition,
  parseCondition,
  parseRuntimeExpression,
  parseTemplate,
  type RuntimeExpression,
} from '@specdom/ns-arazzo-1';
import type { Place } from '../place.js';

/** A string that is one expression, is a simple condition, or has expressions in braces. */
export type ExpressionForm = 'whole' | 'condition' | 'embedded';

export type ExpressionString = readonly [place: Place, form: ExpressionForm];

function operandsOf(condition: Condition): RuntimeExpression[] {
  if (condition.type === 'expression') return [condition];
  if (condition.type === 'literal') return [];
  const parts =
    'operand' in condition
      ? [condition.operand]
      : 'operands' in condition
        ? condition.operands
        : [condition.left, condition.right];
  return parts.flatMap(operandsOf);
}

/** Throws an `ExpressionError` for bad syntax. The drafts, which have no `version`, had the grammar of 1.0. */
export function expressionsIn(
  [{ text }, form]: ExpressionString,
  version = '1.0',
): RuntimeExpression[] {
  if (text === undefined) return [];
  if (form === 'whole') return [parseRuntimeExpression(text, { version })];
  if (form === 'condition') return operandsOf(parseCondition(text, { version }));
  return parseTemplate(text, { version }).parts.filter((part) => part.type === 'expression');
}

/** Data, whose strings may each be an expression or hold some. A price such as `$5` is neither. */
export function stringsInValue(start: Place): ExpressionString[] {
  const strings: ExpressionString[] = [];
  const places = [start];
  const seen = new Set<unknown>();
  for (const place of places) {
    const { element, text } = place;
    if (seen.size === seen.add(element).size) continue;
    if (element?.element === 'selector') strings.push([place.at('context'), 'whole']);
    else if (text !== undefined)
      strings.push([place, /^\$[a-z]\S*$/i.test(text) ? 'whole' : 'embedded']);
    else if (!(isObjectElement(element) && element.hasKey('$ref')))
      for (const child of place.children()) places.push(child);
  }
  return strings;
}

/** `simple`, `regex`, `jsonpath` or `xpath`. */
export function conditionTypeOf(criterion: Place): string | undefined {
  const type = criterion.at('type');
  return type.exists ? (type.text ?? type.at('type').text) : 'simple';
}

export const stringsInCriterion = (criterion: Place): ExpressionString[] => [
  [criterion.at('context'), 'whole'],
  [criterion.at('condition'), conditionTypeOf(criterion) === 'simple' ? 'condition' : 'embedded'],
];

/** Workflow and Step Object: an output is a runtime expression, or a selector on one. */
export const stringsInOutputs = (owner: Place): ExpressionString[] =>
  owner
    .at('outputs')
    .children()
    .map((output) => [output.text === undefined ? output.at('context') : output, 'whole']);

export function stringsInBody(body: Place): ExpressionString[] {
  const replacements = body.at('replacements').children();
  return [body.at('payload'), ...replacements.map((one) => one.at('value'))].flatMap(
    stringsInValue,
  );
}
