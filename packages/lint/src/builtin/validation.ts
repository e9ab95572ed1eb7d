// Lets a built-in rule report what our validator finds.
import { parse as parsePointer } from '@specdom/core/json-pointer';
import type { Description, Diagnostic } from '@specdom/description';
import type { ValidateOptions } from '@specdom/validator';
import type { FunctionContext, FunctionResult, RuleFunction } from '../types.js';

/** Faults of the files themselves, which are reported as `parser` and `invalid-ref`. */
const OF_THE_FILES = /^(?:json-|yaml-|duplicate-key$|unresolved-reference$)/;

const STRUCTURE: ValidateOptions = { ruleset: 'structure' };

const known = new WeakMap<Description, Map<ValidateOptions, Promise<Diagnostic[]>>>();

/** The validator runs once for a description and one object of options, so keep that in a constant. */
export function diagnosticsOf(
  { documentInventory: { description } }: FunctionContext,
  options = STRUCTURE,
): Promise<Diagnostic[]> {
  if (!known.has(description)) known.set(description, new Map());
  const runs = known.get(description)!;
  if (!runs.has(options)) runs.set(options, run(description, options));
  return runs.get(options)!;
}

async function run(description: Description, options: ValidateOptions): Promise<Diagnostic[]> {
  const { validate } = await import('@specdom/validator');
  const { diagnostics } = await validate(description, options);
  return diagnostics.filter(({ code }) => !OF_THE_FILES.test(code));
}

/** It points into the file that holds the fault. */
export const resultOf = ({ message, file, pointer }: Diagnostic): FunctionResult => ({
  message,
  source: file,
  path: [...parsePointer(pointer)],
});

/** For the whole-schema rules, with `given: '$'`: one result for each fault of the structure. */
export const validStructure: RuleFunction<unknown, unknown> = async (_, __, context) =>
  (await diagnosticsOf(context)).filter(({ severity }) => severity === 'error').map(resultOf);
