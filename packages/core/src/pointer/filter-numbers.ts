// The numbers in JSONPath's filters. json-p3 rounds big integers, and refuses `0.5`.
import { type Element, isNumberElement, toValue } from '@specdom/datamodel';
import type { JSONPathEnvironment, JSONPathQuery, jsonpath } from 'json-p3';
import { compareNumbers, exactNumber, isNumeric } from '../javascript/exact-numbers.js';
import { Views } from '../elements/views.js';
import { jsonP3 } from './json-p3.js';

type Expression = jsonpath.expressions.FilterExpression;

/** Views that show large integers as bigints. A path from `compileExactly` must be run on these. */
export class ExactViews extends Views {
  override of(element: Element | undefined): unknown {
    const isRounded =
      isNumberElement(element) && Math.abs(element.content) > Number.MAX_SAFE_INTEGER;
    return isRounded ? exactNumber(toValue(element, { bigint: true })) : super.of(element);
  }
}

/** A string, which is skipped, or the zero that starts a number with a fraction or an exponent. */
const LEADING_ZERO = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(?<=[\s=<>(,?&|])0(?=\.\d|[eE][-+]?\d)/g;

const filtersOf = ({ segments }: JSONPathQuery): Expression[] =>
  segments
    .flatMap(({ selectors }) => selectors)
    .filter((selector) => selector instanceof jsonP3.jsonpath.selectors.FilterSelector)
    .map(({ expression }) => expression);

function partsOf(expression: Expression): Expression[] {
  const { expressions } = jsonP3.jsonpath;
  if (expression instanceof expressions.LogicalExpression) return [expression.expression];
  if (expression instanceof expressions.PrefixExpression) return [expression.right];
  if (expression instanceof expressions.InfixExpression) return [expression.left, expression.right];
  if (expression instanceof expressions.FunctionExtension) return expression.args;
  return expression instanceof expressions.FilterQuery ? filtersOf(expression.path) : [];
}

function operandOf(expression: Expression, context: jsonpath.FilterContext): unknown {
  const value = expression.evaluate(context);
  const isSingle = value instanceof jsonP3.JSONPathNodeList && value.nodes.length === 1;
  return isSingle ? value.nodes[0].value : value;
}

/** Compiles a path so that each number in its filters has the value that was written. */
export function compileExactly(environment: JSONPathEnvironment, path: string): JSONPathQuery {
  const { compare, InfixExpression, NumberLiteral } = jsonP3.jsonpath.expressions;
  // json-p3 refuses a number such as `0.5`, so its zero is replaced with a 1 for parsing, which
  // keeps every position the same.
  const query = environment.compile(
    path.replace(LEADING_ZERO, (found) => (found === '0' ? '1' : found)),
  );
  const expressions = filtersOf(query);
  for (const expression of expressions) {
    expressions.push(...partsOf(expression));
    if (expression instanceof NumberLiteral) {
      const { index, value } = expression.token;
      const written = exactNumber(path.slice(index, index + value.length));
      (expression as Expression).evaluate = () => written;
    } else if (expression instanceof InfixExpression && !expression.logical) {
      expression.evaluate = (context) => {
        const left = operandOf(expression.left, context);
        const right = operandOf(expression.right, context);
        return isNumeric(left) && isNumeric(right)
          ? compare(compareNumbers(left, right), expression.operator, 0)
          : compare(left, expression.operator, right);
      };
    }
  }
  return query;
}
