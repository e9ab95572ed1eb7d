import { isArrayElement, isObjectElement, toValue } from '@specdom/core';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import type { ExpressionOptions } from './reader.js';
import {
  parseRuntimeExpression,
  parseTemplate,
  type RuntimeExpression,
  type Template,
} from './runtime-expression.js';
import { toText } from './to-text.js';

interface MessageContext {
  /**
   * The headers by name, in any case. It may be a `Headers` or a Map, and may be given as
   * `headers`.
   */
  readonly header?: object;
  readonly headers?: object;
  readonly query?: object;
  readonly path?: object;
  readonly body?: unknown;
  readonly payload?: unknown;
}

/** The values that expressions read, in the shape of the expressions. Any part may be an element. */
export interface ExpressionContext {
  readonly url?: string;
  readonly method?: string;
  readonly statusCode?: number;
  readonly self?: string;
  readonly request?: MessageContext;
  readonly response?: MessageContext;
  readonly message?: MessageContext;
  readonly inputs?: object;
  readonly outputs?: object;
  /** By `stepId`: `{ outputs }`. */
  readonly steps?: object;
  /** By `workflowId`: `{ inputs, outputs }`. */
  readonly workflows?: object;
  /** By name: the operations, workflows and fields. */
  readonly sourceDescriptions?: object;
  readonly components?: object;
}

const isKeyed = (value: unknown): value is Map<string, unknown> =>
  value instanceof Map || value instanceof Headers || value instanceof URLSearchParams;

/** Reads only own properties, so that a document cannot reach `constructor` or `__proto__`. */
function child(parent: unknown, key: string): unknown {
  if (isObjectElement(parent)) return parent.get(key);
  if (isArrayElement(parent) || Array.isArray(parent)) {
    if (!/^(?:0|[1-9]\d*)$/.test(key)) return undefined;
    return isArrayElement(parent) ? parent.get(Number(key)) : (parent as unknown[])[Number(key)];
  }
  if (isKeyed(parent)) return parent.has(key) ? parent.get(key) : undefined;
  const plain = toValue(parent, { bigint: true });
  return typeof plain === 'object' && plain !== null && Object.hasOwn(plain, key)
    ? (plain as Record<string, unknown>)[key]
    : undefined;
}

function header(message: unknown, name: string): unknown {
  const headers =
    toValue(child(message, 'header') ?? child(message, 'headers'), { bigint: true }) ?? {};
  const entries = isKeyed(headers) ? [...headers] : Object.entries(headers);
  return entries.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

/** A name may hold dots, so the longest key that exists wins. */
function descend(start: unknown, names: readonly string[]): unknown {
  let value = start;
  for (let at = 0; at < names.length && value !== undefined;) {
    let end = names.length;
    while (end > at + 1 && child(value, names.slice(at, end).join('.')) === undefined) end--;
    value = child(value, names.slice(at, end).join('.'));
    at = end;
  }
  return value;
}

/** What the context holds for an expression: a plain value or an element. */
export function lookUp(
  { source, names, pointer }: RuntimeExpression,
  context: ExpressionContext,
): unknown {
  const keys = names.map(({ value }) => value);
  const isHeader = keys[0] === 'header' && ['request', 'response', 'message'].includes(source);
  const value = isHeader ? header(context[source], keys[1]) : descend(context[source], keys);
  return parsePointer(pointer?.value ?? '').reduce(child, value);
}

/**
 * The value of a runtime expression, with its type kept; `undefined` if the context has none.
 * An element's integers beyond `Number.MAX_SAFE_INTEGER` are bigints.
 */
export function evaluateRuntimeExpression(
  expression: string | RuntimeExpression,
  context: ExpressionContext,
  options?: ExpressionOptions,
): unknown {
  const parsed =
    typeof expression === 'string' ? parseRuntimeExpression(expression, options) : expression;
  return toValue(lookUp(parsed, context), { bigint: true });
}

/** Fills in the `{$…}` of a string. Objects and arrays go in as JSON, and a missing value as nothing. */
export function evaluateTemplate(
  template: string | Template,
  context: ExpressionContext,
  options?: ExpressionOptions,
): string {
  const { parts } = typeof template === 'string' ? parseTemplate(template, options) : template;
  return parts
    .map((part) =>
      part.type === 'text' ? part.value : toText(evaluateRuntimeExpression(part, context)),
    )
    .join('');
}
