import { type Container, isObject } from '../data.js';
import type { FunctionContext, FunctionResult, Path, RuleFunction, Then } from '../types.js';
import type { Part } from './parts.js';

export type Report = (path: Path, message: string) => void;

export type Judge = (part: Part, report: Report, root: Container, context: FunctionContext) => void;

/** The `then` of a rule that judges an object with the whole resolved document at hand. */
export function judging(judge: Judge): Then {
  const call: RuleFunction<unknown, unknown> = (value, _, context) => {
    const results: FunctionResult[] = [];
    const report: Report = (path, message) => void results.push({ path, message });
    const root = context.documentInventory.resolved as Container;
    if (isObject(value)) judge({ value, path: context.path }, report, root, context);
    return results;
  };
  return { function: Object.assign(call, { isPathIndependent: true }) };
}
