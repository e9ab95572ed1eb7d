import { toRegExp } from '@specdom/core/internal';
import { _, Ajv2020, type Options, str } from 'ajv/dist/2020.js';
import { computedFormats, patternFormats } from './formats.js';
import { isSameValue } from './large-integers.js';
import { isMultipleOf } from './multiple-of.js';

const BOUNDS = {
  formatMinimum: _`>=`,
  formatMaximum: _`<=`,
  formatExclusiveMinimum: _`>`,
  formatExclusiveMaximum: _`<`,
};

/**
 * Ajv compares the values of `const`, `enum` and `uniqueItems` with a function that takes the keys
 * `toString` and `valueOf` for methods, and throws. Ajv has no option to replace that function.
 */
function compareAsData({ scope }: Ajv2020): void {
  const declare = scope.value.bind(scope);
  scope.value = (name, value) =>
    declare(
      name,
      String((value.ref as { code?: unknown } | undefined)?.code).includes('ajv/dist/runtime/equal')
        ? { ...value, ref: isSameValue }
        : value,
    );
}

/** For translated schemas. Its own keywords are written as code, so that they can be precompiled. */
export function createAjv(options: Options = {}): Ajv2020 {
  const regExp = Object.assign((pattern: string) => toRegExp(pattern)!, { code: 'toRegExp' });
  const ajv = new Ajv2020({
    strict: false,
    logger: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    ownProperties: true,
    ...options,
    formats: { ...patternFormats, ...computedFormats(), ...options.formats },
    code: { regExp, optimize: false, ...options.code },
  });
  compareAsData(ajv);
  ajv.addKeyword({
    keyword: 'absent',
    code: (context) => context.fail(),
    error: { message: ({ schema }) => (schema === 'readOnly' ? 'is read-only' : 'is write-only') },
  });
  ajv.removeKeyword('multipleOf').addKeyword({
    keyword: 'multipleOf',
    type: 'number',
    code(context) {
      const test = context.gen.scopeValue('func', { ref: isMultipleOf, code: _`isMultipleOf` });
      context.pass(_`${test}(${context.data}, ${context.schemaCode})`);
    },
    error: {
      message: ({ schemaCode }) => str`must be multiple of ${schemaCode}`,
      params: ({ schemaCode }) => _`{multipleOf: ${schemaCode}}`,
    },
  });
  for (const [keyword, comparison] of Object.entries(BOUNDS)) {
    ajv.addKeyword({
      keyword,
      type: 'string',
      code(context) {
        const { data, parentSchema } = context;
        const bound = context.schema as string;
        context.pass(
          parentSchema.format === 'date-time'
            ? _`Date.parse(${data}) ${comparison} Date.parse(${bound})`
            : _`${data} ${comparison} ${bound}`,
        );
      },
      error: { message: ({ schema }) => str`must be ${String(comparison)} ${schema as string}` },
    });
  }
  return ajv;
}
