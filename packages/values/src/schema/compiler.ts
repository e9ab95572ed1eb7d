import { Ajv2020, type ErrorObject, type Options, type ValidateFunction } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { type JsonSchema, toBoundedRegExp, toRegExp } from './keywords.js';
import type { SchemaSource } from './source.js';
import { SchemaTranslator, type TranslatorOptions } from './translator.js';

/** One way in which a value does not fit its schema. */
export interface Misfit {
  /** A JSON Pointer into the value. For a missing or unknown property, it names that property. */
  readonly pointer: string;
  readonly keyword: string;
  readonly message: string;
  readonly params: Readonly<Record<string, unknown>>;
}

export interface CompilerOptions extends TranslatorOptions {
  /** Writes the defaults of missing properties into the value. */
  readonly appliesDefaults?: boolean;
  /** Passes a string rather than risk a pattern that might never end. */
  readonly boundsPatterns?: boolean;
}

export function createAjv(options: Options = {}): Ajv2020 {
  const regExp = Object.assign((pattern: string) => toRegExp(pattern)!, { code: 'toRegExp' });
  const ajv = new Ajv2020({
    strict: false,
    logger: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    ownProperties: true,
    multipleOfPrecision: 8,
    ...options,
    code: { regExp, optimize: false, ...options.code },
  });
  addFormats.default(ajv, { keywords: false });
  return ajv;
}

/** Keywords whose schemas judge a part of the value, and not the value itself. */
const DESCENDS = /^(?:properties|patternProperties|additionalProperties|items|prefixItems)$/;
const HOLDS_NAMES = /^(?:properties|patternProperties|dependentSchemas|dependencies)$/;
const HOLDS_DATA = /^(?:enum|const|default)$/;

/** Compiles schemas with Ajv. One that a part of a value refers to is compiled when a value first has that part. */
export class SchemaCompiler<Node> {
  readonly #translator: SchemaTranslator<Node>;
  readonly #ajv: Ajv2020;
  readonly #added = new Set<string>();
  /** By the text of the translation: most small schemas are alike. */
  readonly #compiled = new Map<string, ValidateFunction>();

  constructor(source: SchemaSource<Node>, options: CompilerOptions = {}) {
    this.#translator = new SchemaTranslator(source, options);
    this.#ajv = createAjv({
      useDefaults: options.appliesDefaults,
      code: options.boundsPatterns ? { regExp: Object.assign(toBoundedRegExp, { code: '' }) } : {},
    });
    this.#ajv.addKeyword({
      keyword: 'absent',
      validate: () => false,
      errors: false,
      error: {
        message: ({ schema }) => (schema === 'readOnly' ? 'is read-only' : 'is write-only'),
      },
    });
    this.#ajv.addKeyword({
      keyword: 'lazyRef',
      compile: (id: string) => {
        let target: ValidateFunction | undefined;
        const validate: ValidateFunction = ((data, context) => {
          target ??= this.#ajv.getSchema(this.#add(id))!;
          const isValid = target(data, context);
          validate.errors = target.errors;
          return isValid;
        }) as ValidateFunction;
        return validate as never;
      },
    });
  }

  /** The function gives a value's first misfit. */
  compile(node: Node): (value: unknown) => Misfit | undefined {
    const schema = this.#translator.translate(node);
    const text = JSON.stringify(schema);
    const validate =
      this.#compiled.get(text) ?? this.#ajv.compile(this.#linked(schema, false) as JsonSchema);
    this.#compiled.set(text, validate);
    return (value) => (validate(value) ? undefined : toMisfit(validate.errors!));
  }

  #add(id: string): string {
    if (!this.#added.has(id)) {
      this.#added.add(id);
      this.#ajv.addSchema(this.#linked(this.#translator.definition(id), false) as JsonSchema, id);
    }
    return id;
  }

  /** Makes references lazy where `unevaluatedProperties` need not see through them, and adds the targets of the rest. */
  #linked(schema: unknown, isPart: boolean): unknown {
    if (Array.isArray(schema)) return schema.map((item) => this.#linked(item, isPart));
    if (typeof schema !== 'object' || schema === null) return schema;
    const isLazy = isPart && !('unevaluatedProperties' in schema || 'unevaluatedItems' in schema);
    const entries = Object.entries(schema).map(
      ([keyword, value]: [string, unknown]): [string, unknown] => {
        if (keyword === '$ref')
          return isLazy ? ['lazyRef', value] : [keyword, this.#add(value as string)];
        if (HOLDS_DATA.test(keyword)) return [keyword, value];
        const link = (part: unknown) => this.#linked(part, isLazy || DESCENDS.test(keyword));
        return [
          keyword,
          HOLDS_NAMES.test(keyword)
            ? Object.fromEntries(
                Object.entries(value as object).map(([name, part]) => [name, link(part)]),
              )
            : link(value),
        ];
      },
    );
    return Object.fromEntries(entries);
  }
}

/** Ajv lists the failures of all alternatives before their keyword's. The deepest of them says most, if it stands out. */
function toMisfit(errors: readonly ErrorObject[]): Misfit {
  const told = errors.filter(({ keyword }) => keyword !== 'if');
  const last = told[told.length - 1];
  const deeper = told.filter(({ instancePath }) => instancePath.length > last.instancePath.length);
  const { keyword, instancePath, params, message = '' } = deeper.length === 1 ? deeper[0] : last;
  const property = (params.missingProperty ??
    params.additionalProperty ??
    params.unevaluatedProperty) as string | undefined;
  const pointer =
    property === undefined
      ? instancePath
      : `${instancePath}/${property.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  if (property !== undefined)
    return {
      pointer,
      keyword,
      params,
      message: 'missingProperty' in params ? 'is required' : 'is not allowed',
    };
  const allowed = keyword === 'enum' ? (params.allowedValues as unknown[]) : [];
  return {
    pointer,
    keyword,
    params,
    message:
      allowed.length > 0 && allowed.length <= 10
        ? `must be one of ${allowed.map((value) => JSON.stringify(value)).join(', ')}`
        : message,
  };
}
