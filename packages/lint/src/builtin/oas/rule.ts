// What the rules of this ruleset are made of.
import { type Container, isContainer, isObject, itemsOf } from '../../data.js';
import { oas3_1, oas3_2 } from '../../formats.js';
import { pattern, truthy } from '../../functions/index.js';
import type { RuleDefinition } from '../../rulesets/definition.js';
import type {
  FunctionContext,
  FunctionResult,
  LintDocument,
  Path,
  RuleFunction,
  Then,
} from '../../types.js';

export type Rules = Readonly<Record<string, RuleDefinition>>;

/** @param path From the value that is checked. */
export type Report = (message: string, ...path: Path) => void;

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** From OpenAPI 3.1 a schema is one of JSON Schema 2020-12. Before, it is much like one of draft 4. */
export const hasJsonSchema = ({ formats }: LintDocument): boolean =>
  [oas3_1, oas3_2].some((format) => formats?.has(format));

export const entriesOf = (value: unknown): [string, unknown][] =>
  isObject(value) ? Object.entries(value) : [];

export const operationsOf = (pathItem: unknown) =>
  entriesOf(pathItem).filter(
    (entry): entry is [string, Container] => METHODS.includes(entry[0]) && isObject(entry[1]),
  );

/** The part of a rule that checks each object or array that it matches, with messages of its own. */
export function checking(
  check: (value: Container, report: Report, context: FunctionContext) => void,
): Pick<RuleDefinition, 'message' | 'then'> {
  const run: RuleFunction<unknown, unknown> = (value, _, context) => {
    const results: FunctionResult[] = [];
    const report: Report = (message, ...path) =>
      void results.push({ message, path: [...context.path, ...path] });
    if (isContainer(value)) check(value, report, context);
    return results;
  };
  return {
    message: '{{error}}',
    then: { function: Object.assign(run, { isPathIndependent: true }) },
  };
}

export const has = (field: string): Then => ({ field, function: truthy });

export const hasItemsIn = (field: string) =>
  checking((owner, report, { rule }) => {
    if (itemsOf(owner[field]).length === 0) report(rule.description!, field);
  });

export const avoids = (notMatch: string, field?: string): Then => ({
  field,
  function: pattern,
  functionOptions: { notMatch },
});
