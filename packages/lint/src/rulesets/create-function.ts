import { compile } from '../functions/schema/compile.js';
import type { FunctionContext, RuleFunction } from '../types.js';

/** The values and the options that a function of your own accepts. */
export interface FunctionSchemas {
  /** A JSON Schema. The function is called only for values that fit it; `null` takes all. */
  readonly input: object | null;
  /** Makes a finding of a value that does not fit `input`. */
  readonly errorOnInvalidInput?: boolean;
  /** A JSON Schema; `null` for a function without options. */
  readonly options: object | null;
}

/** What is wrong with a value, if anything. */
function misfitOf(schema: object, value: unknown, subject: string): string | undefined {
  const validate = compile(schema, 'draft7', true);
  if (validate instanceof Error) throw validate;
  if (validate(value)) return undefined;
  const [{ instancePath, keyword, message, params }] = validate.errors!;
  if (keyword === 'errorMessage') return message;
  const extra = keyword === 'additionalProperties' ? `: "${params.additionalProperty}"` : '';
  return `${subject}${instancePath && ` at ${instancePath}`} ${message}${extra}`;
}

/** Gives a function that checks its input and options. A ruleset with wrong options for it fails to load. */
export function createRulesetFunction<Input = unknown, Options = unknown>(
  schemas: FunctionSchemas,
  check: RuleFunction<Input, Options>,
): RuleFunction<unknown, Options> & { validator(options: unknown): void } {
  const name = check.name ? `the function "${check.name}"` : 'the function';
  const accepted = new WeakSet<object>();

  function validator(options: unknown): void {
    if (accepted.has(options as object)) return;
    const misfit = schemas.options
      ? misfitOf(schemas.options, options ?? null, `The options of ${name}`)
      : (options ?? null) !== null && `There are no options for ${name}`;
    if (misfit) throw new Error(misfit);
    if (typeof options === 'object' && options !== null) accepted.add(options);
  }

  function checked(input: unknown, options: Options, context: FunctionContext) {
    const message = schemas.input && misfitOf(schemas.input, input, 'The value');
    if (message) return schemas.errorOnInvalidInput ? [{ message }] : undefined;
    validator(options);
    return check(input as Input, options, context);
  }

  Object.defineProperty(checked, 'name', { value: check.name });
  return Object.assign(checked, { validator, isPathIndependent: check.isPathIndependent });
}
