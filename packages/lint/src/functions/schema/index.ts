import type { ErrorObject } from 'ajv';
import { isObject } from '../../data.js';
import { define, ofType, oneOf, PROPERTY } from '../define.js';
import { compile, type Dialect, DIALECTS } from './compile.js';
import { resultsOf } from './errors.js';

export interface SchemaOptions {
  readonly schema: object;
  readonly dialect?: Dialect | 'auto';
  readonly allErrors?: boolean;
  /** May change the list of Ajv's errors before they become results. */
  readonly prepareResults?: (errors: ErrorObject[]) => void;
}

const options = {
  schema: { expected: 'a JSON Schema', accepts: isObject },
  dialect: oneOf(['auto', ...DIALECTS]),
  allErrors: ofType('boolean'),
  prepareResults: ofType('function'),
};

/** Demands that a value is there and fits a JSON Schema. */
export const schema = define<SchemaOptions>(
  'schema',
  { options, needs: ['schema'] },
  (input, { schema, dialect = 'auto', allErrors = false, prepareResults }, context) => {
    if (input === undefined) return [{ message: `${PROPERTY}is missing`, path: [...context.path] }];
    const validate = compile(schema, dialect, allErrors);
    if (validate instanceof Error) {
      // In a resolved document a reference that is left is circular, or is reported as `invalid-ref`.
      const isExcused = 'missingRef' in validate && context.rule.resolved;
      return isExcused ? [] : [{ message: validate.message, path: [...context.path] }];
    }
    if (validate(input)) return [];
    const errors = validate.errors ?? [];
    prepareResults?.(errors);
    return resultsOf(errors, context.path);
  },
);
