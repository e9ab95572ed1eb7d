import { toRegExp } from '@specdom/core/internal';
import { refract, toValue } from '@specdom/core';
import type { Format, ValidateFunction } from 'ajv';
import { asSchema, givenIn } from '../given/roots.js';
import { givenSource } from '../given/source.js';
import { readParameter } from '../parameter.js';
import { createAjv } from '../schema/ajv.js';
import { fillDefaults } from '../schema/defaults.js';
import { computedFormats } from '../schema/formats.js';
import { judgedSchemaOf } from '../schema/judged.js';
import { mapSchemas } from '../schema/map-schemas.js';
import type { Shape } from '../schema/shape.js';
import { Shapes } from '../schema/shapes.js';
import { isRecord } from '../schema/types.js';
import { faultOf } from './definition.js';
import { ValExpError } from './error.js';
import { findingOf, withOpaqueCombinations } from './findings.js';
import { type Language, messageFor } from './messages.js';

/** The language of the error messages, and the document that a parameter's references point into. */
export interface ValExpOptions {
  /** Default: `ja` if the environment variable NODE_OAS_VALEXP_LANG says so, and otherwise `en`. */
  readonly lang?: Language;
  /** The document that the `$ref`s point into: an element, a plain object or an opened description. A place or a dereferenced element needs none. */
  readonly root?: object;
}

/** The value with its defaults, and as it was given. */
export type ValExpExecResult = [unknown] & { input: unknown };

const usual = computedFormats();

/** As `node-oas-valexp` has them: a time has no offset, and an integer is one that a number holds safely. */
const NARROW_FORMATS: Readonly<Record<string, Format>> = {
  time: (text) => /^[\d:]{6}[0-5]\d(?:\.\d{1,3})?$/.test(text) && usual.time(`${text}Z`),
  'date-time': (text) =>
    /^[\d-]{10}T[\d:]{6}[0-5]\d(?:\.\d{1,3})?[-+Z]/.test(text) && usual['date-time'](text),
  byte: /^[a-z\d+/ ]*={0,2}$/i,
};
const FORMATS: Readonly<Record<string, Format>> = {
  time: (text) => usual.time(text) || usual.time(`${text}Z`),
  int64: { type: 'number', validate: Number.isSafeInteger },
};

/** A copy of plain data. Any other object is given to `replace`. */
function copyOf(
  value: unknown,
  replace = (other: unknown) => other,
  copies = new Map<unknown, object>(),
): unknown {
  if (!Array.isArray(value) && !isRecord(value)) return replace(value);
  if (copies.has(value)) return copies.get(value);
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [key, part] of Object.entries(value))
    Object.defineProperty(copy, key, {
      value: copyOf(part, replace, copies),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  return copy;
}

/** Validates values against a Parameter Object, as a RegExp does strings against a pattern. */
export class ValExp {
  /** Of the last `test` or `exec`. */
  error: ValExpError | null = null;
  readonly #language: Language;
  readonly #name: string;
  readonly #isRequired: boolean;
  readonly #shape: Shape;
  readonly #validate: ValidateFunction;
  readonly #written: unknown;
  /**
   * Each RegExp that the caller gave, by the pattern that replaces it in the schema. A pattern
   * cannot hold flags.
   */
  readonly #regExps = new Map<string, RegExp>();

  constructor(parameter: object, { lang, root }: ValExpOptions = {}) {
    const { env } =
      (globalThis as { process?: { env: Record<string, string | undefined> } }).process ?? {};
    this.#language = lang ?? (env?.NODE_OAS_VALEXP_LANG === 'ja' ? 'ja' : 'en');
    const start = givenIn(parameter, root, (given) =>
      refract(copyOf(given, (value) => this.#standIn(value))),
    );
    const node = givenSource.follow(start);
    const isPlain = node === start && isRecord(parameter);
    const isNarrow = isPlain && !('in' in parameter);
    const fault = faultOf(isPlain ? parameter : toValue(node.element), isNarrow);
    if (fault) throw new ValExpError(messageFor(this.#language, fault[0], 'definition'), ...fault);

    const description = readParameter(givenSource, node);
    const schema = asSchema(description.schema);
    this.#name = description.name;
    this.#isRequired = description.isRequired;
    this.#written = schema.element;
    const shapes = new Shapes(givenSource);
    const regExp = Object.assign(
      (pattern: string) => this.#regExps.get(pattern) ?? toRegExp(pattern)!,
      { code: '' },
    );
    const ajv = createAjv({
      allErrors: true,
      verbose: true,
      code: { regExp },
      formats: { ...FORMATS, ...(isNarrow && NARROW_FORMATS) },
    });
    const judged = (shape: Shape) => mapSchemas(judgedSchemaOf(shape), withOpaqueCombinations);
    this.#shape = shapes.of(schema);
    for (const id of shapes.translator.definitions.keys())
      ajv.addSchema(judged(shapes.defined(id)), id);
    this.#validate = ajv.compile(judged(this.#shape));
  }

  /** The parameter as JSON. A schema inside itself is written as `{}`. */
  get source(): string {
    const plain = (value: unknown, above: readonly unknown[]): unknown => {
      if (typeof value !== 'object' || value === null)
        return this.#regExps.get(value as string)?.source ?? value;
      if (above.includes(value)) return {};
      const entries = Object.entries(value).map(
        ([key, part]) => [key, plain(part, [...above, value])] as const,
      );
      return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
    };
    return JSON.stringify({
      name: this.#name,
      required: this.#isRequired,
      schema: plain(toValue(this.#written), []),
    });
  }

  toString(): string {
    return this.source;
  }

  test(value?: unknown): boolean {
    const fail = (path: string, code: string, keyword: string, detail?: string) =>
      new ValExpError(
        messageFor(this.#language, this.#name + path, keyword, detail),
        this.#name + path,
        code,
      );
    if (value === undefined)
      this.error = this.#isRequired ? fail('', 'ERR_VALUE_REQUIRED', 'present') : null;
    else if (this.#validate(value)) this.error = null;
    else {
      const { path, code, keyword, detail } = findingOf(this.#validate.errors!, value, (pattern) =>
        String(this.#regExps.get(pattern) ?? `/${pattern}/`),
      );
      this.error = fail(path, code, keyword, detail);
    }
    return this.error === null;
  }

  /** `null` if the value does not fit. Otherwise its first item is a copy of the value, with defaults. */
  exec(input?: unknown): ValExpExecResult | null {
    if (!this.test(input)) return null;
    const value = copyOf(input === undefined ? this.#shape.get('default') : input);
    fillDefaults(value, this.#shape);
    return Object.assign([value] as [unknown], { input });
  }

  #standIn(value: unknown): unknown {
    if (!(value instanceof RegExp)) return value;
    const pattern = `\0${this.#regExps.size}`;
    // With these flags, each test would start where the last one ended.
    this.#regExps.set(pattern, new RegExp(value.source, value.flags.replace(/[gy]/g, '')));
    return pattern;
  }
}
