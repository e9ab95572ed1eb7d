import { ExpressionError, type ExpressionOptions, Reader, type Span } from './reader.js';
import { readExpression, type RuntimeExpression } from './runtime-expression.js';

export type Comparator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** A simple condition, or a part of one. A group's span includes its parentheses. */
export type Condition =
  | RuntimeExpression
  | (Span & {
      readonly type: 'literal';
      readonly value: string | number | boolean | null;
      /** The exact digits of an integer beyond `Number.MAX_SAFE_INTEGER`, which `value` rounds. */
      readonly digits?: string;
    })
  | (Span & { readonly type: 'not' | 'group'; readonly operand: Condition })
  | (Span & {
      readonly type: 'comparison';
      readonly operator: Comparator;
      readonly left: Condition;
      readonly right: Condition;
    })
  | (Span & {
      readonly type: 'logical';
      readonly operator: '&&' | '||';
      readonly operands: readonly Condition[];
    });

const MAX_NESTING = 200;
const SPACE = /\s*/y;

/**
 *     or         = and *( "||" and )
 *     and        = comparison *( "&&" comparison )
 *     comparison = operand [ comparator operand ]
 *     operand    = "!" operand / "(" or ")" / literal / expression
 */
class ConditionReader extends Reader {
  #nesting = 0;

  logical(operator: '&&' | '||'): Condition {
    const operands: Condition[] = [];
    do operands.push(operator === '||' ? this.logical('&&') : this.#comparison());
    while (this.take(operator === '||' ? /\|\|/y : /&&/y));
    if (operands.length === 1) return operands[0];
    return {
      type: 'logical',
      operator,
      operands,
      start: operands[0].start,
      end: operands[operands.length - 1].end,
    };
  }

  #comparison(): Condition {
    const left = this.#spacedOperand();
    const operator = this.take(/[=!]=|[<>]=?/y)?.value as Comparator | undefined;
    if (operator === undefined) return left;
    const right = this.#spacedOperand();
    return { type: 'comparison', operator, left, right, start: left.start, end: right.end };
  }

  #spacedOperand(): Condition {
    this.take(SPACE);
    if (++this.#nesting > MAX_NESTING) {
      throw new ExpressionError(
        `The condition nests deeper than ${MAX_NESTING} levels`,
        this.text,
        this.at,
        this.at,
      );
    }
    const operand = this.#operand();
    this.#nesting--;
    this.take(SPACE);
    return operand;
  }

  #operand(): Condition {
    const start = this.at;
    if (this.text[start] === '$') return readExpression(this, 'inCondition');
    if (this.take(/!/y)) {
      const operand = this.#spacedOperand();
      return { type: 'not', operand, start, end: operand.end };
    }
    if (this.take(/\(/y)) {
      const operand = this.logical('||');
      return { type: 'group', operand, start, end: this.expect(/\)/y, 'an operator or ")"').end };
    }
    if (this.take(/'/y)) {
      const { value } = this.take(/[^']*(?:''[^']*)*/y)!;
      return {
        type: 'literal',
        value: value.replaceAll("''", "'"),
        start,
        end: this.expect(/'/y, 'a closing quote').end,
      };
    }
    const { value, end } = this.expect(
      /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)(?![\w.])/y,
      'a runtime expression, a number, a string in single quotes, true, false or null',
    );
    const parsed = JSON.parse(value) as number | boolean | null;
    const isRounded = /^-?\d+$/.test(value) && !Number.isSafeInteger(parsed);
    return { type: 'literal', value: parsed, ...(isRounded && { digits: value }), start, end };
  }
}

/** Parses the condition of a Criterion whose type is `simple`. Throws an `ExpressionError` if it is malformed. */
export function parseCondition(text: string, options: ExpressionOptions = {}): Condition {
  const reader = new ConditionReader(text, options);
  const condition = reader.logical('||');
  reader.expectEnd(
    text[reader.at] === '=' ? '"==" to compare' : 'an operator or the end of the condition',
  );
  return condition;
}
