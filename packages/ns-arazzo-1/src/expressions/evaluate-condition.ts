import { type Element, refract, toValue } from '@specdom/core';
import { compareNumbers, exactNumber, isNumeric } from '@specdom/core/internal';
import { type Comparator, type Condition, parseCondition } from './condition.js';
import { evaluateRuntimeExpression, type ExpressionContext } from './evaluate.js';
import type { ExpressionOptions } from './reader.js';

const passes = (value: unknown) => value !== false && value !== null;

function asNumber(value: unknown): number | bigint | undefined {
  const isSpelt = typeof value === 'string' && /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(value);
  return isSpelt || isNumeric(value) ? exactNumber(value) : undefined;
}

/** `equals` rounds big integers, so those are compared again. */
function areEqual(left: Element, right: Element): boolean {
  if (!left.equals(right)) return false;
  const pairs = [[left, right].map((element) => toValue(element, { bigint: true }))];
  const compared = new Map<object, Set<unknown>>();
  for (const [a, b] of pairs) {
    if (isNumeric(a) && compareNumbers(a, b as number | bigint)) return false;
    if (typeof a !== 'object' || a === null || compared.get(a)?.has(b)) continue;
    compared.set(a, (compared.get(a) ?? new Set()).add(b));
    for (const [key, value] of Object.entries(a))
      pairs.push([value, (b as Record<string, unknown>)[key]]);
  }
  return true;
}

/**
 * Negative, zero or positive as `left` is less than, equal to or greater than `right`. NaN if they
 * differ and have no order.
 */
function order(left: unknown, right: unknown, isOrdering: boolean): number {
  const areStrings = typeof left === 'string' && typeof right === 'string';
  const [a, b] = [asNumber(left), asNumber(right)];
  // `==` compares two strings as text even if they are numeric, so the ids '007' and '7' differ.
  if (a !== undefined && b !== undefined && (isOrdering || !areStrings))
    return compareNumbers(a, b);
  if (!areStrings) return !isOrdering && areEqual(refract(left), refract(right)) ? 0 : NaN;
  const [x, y] = [left.toLowerCase(), right.toLowerCase()];
  return x === y ? 0 : x < y ? -1 : 1;
}

const comparators: Readonly<Record<Comparator, (difference: number) => boolean>> = {
  '==': (difference) => difference === 0,
  '!=': (difference) => difference !== 0,
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
};

function valueOf(node: Condition, context: ExpressionContext): unknown {
  switch (node.type) {
    case 'literal':
      return node.digits === undefined ? node.value : BigInt(node.digits);
    case 'expression':
      return evaluateRuntimeExpression(node, context) ?? null;
    case 'group':
      return valueOf(node.operand, context);
    case 'not':
      return !passes(valueOf(node.operand, context));
    case 'logical':
      return node.operands[node.operator === '&&' ? 'every' : 'some']((operand) =>
        passes(valueOf(operand, context)),
      );
    case 'comparison': {
      const isOrdering = node.operator !== '==' && node.operator !== '!=';
      return comparators[node.operator](
        order(valueOf(node.left, context), valueOf(node.right, context), isOrdering),
      );
    }
  }
}

/**
 * Whether a simple condition passes (Arazzo 1.1.0, "Condition Evaluation"): strings compare in any
 * case, numeric strings as numbers, and a missing value is null.
 */
export function evaluateCondition(
  condition: string | Condition,
  context: ExpressionContext,
  options?: ExpressionOptions,
): boolean {
  return passes(
    valueOf(
      typeof condition === 'string' ? parseCondition(condition, options) : condition,
      context,
    ),
  );
}
