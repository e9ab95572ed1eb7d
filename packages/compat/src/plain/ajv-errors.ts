// Diagnostics in the shape of Ajv's errors. Programs match on its keywords and its commonest messages.
import { compile, parse as parsePointer } from '@specdom/core/json-pointer';
import type { Diagnostic } from '@specdom/validator';
import type { FilePosition } from './file-position.js';
import { positionOfDiagnostic } from './verdict.js';

export interface AjvError extends FilePosition {
  readonly instancePath: string;
  /** No JSON Schema is run, so this only names the keyword. */
  readonly schemaPath: string;
  readonly keyword: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly message: string;
  /** In specdom's words. */
  readonly reason?: string;
}

/** By a diagnostic's code and message. The first that matches applies. */
const KEYWORDS: readonly (readonly [RegExp, string])[] = [
  [/^wrong-type|must be an integer/, 'type'],
  [/^invalid-key/, 'propertyNames'],
  [/^duplicate-item/, 'uniqueItems'],
  [/^conflicting-fields|^misplaced-reference/, 'not'],
  [/^invalid-size.*items?$/, 'minItems'],
  [/^invalid-size.* at most/, 'maxProperties'],
  [/^invalid-size/, 'minProperties'],
  [/must be (?:"|true|false)/, 'enum'],
  [/must match|-version /, 'pattern'],
  [/must be at least/, 'minimum'],
  [/must be at most/, 'maximum'],
  [/must be greater/, 'exclusiveMinimum'],
  [/^invalid-value/, 'format'],
];

export const ajvError = (
  instancePath: string,
  keyword: string,
  params: AjvError['params'],
  message: string,
): AjvError => ({ instancePath, schemaPath: `#/${keyword}`, keyword, params, message });
export const lacking = (instancePath: string, name: string): AjvError =>
  ajvError(
    instancePath,
    'required',
    { missingProperty: name },
    `must have required property '${name}'`,
  );

const quotedIn = (text = '') =>
  Array.from(text.matchAll(/"(?:[^"\\]|\\.)*"/g), ([quoted]) => quoted.slice(1, -1));
const fieldsIn = (list = '') =>
  quotedIn(list.replace(/ (?:when|if|without|with) .*?(?=, "| and "|$)| or "[^"]*"/g, ''));

function translated({ code, pointer, message }: Diagnostic): AjvError[] {
  if (code === 'missing-field')
    return fieldsIn(/ needs (.*)/.exec(message)?.[1]).map((name) => lacking(pointer, name));
  if (code === 'unknown-field') {
    const keys = parsePointer(pointer);
    const owner = compile(keys.slice(0, -1));
    const unknown = ajvError(
      owner,
      'additionalProperties',
      { additionalProperty: keys.at(-1) },
      'must NOT have additional properties',
    );
    return [
      ...fieldsIn(/" in the [^"]*, which lacks (.*)/.exec(message)?.[1]).map((name) =>
        lacking(owner, name),
      ),
      unknown,
    ];
  }
  const keyword = KEYWORDS.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ?? code;
  const requirement = /must .*?(?=, but is |$)/.exec(message)?.[0] ?? message;
  if (keyword === 'enum')
    return [
      ajvError(
        pointer,
        keyword,
        { allowedValues: quotedIn(requirement) },
        'must be equal to one of the allowed values',
      ),
    ];
  const type =
    /^must be (?:an? )?(string|number|integer|list|array|boolean)/
      .exec(requirement)?.[1]
      .replace('list', 'array') ?? 'object';
  return [
    keyword === 'type'
      ? ajvError(pointer, keyword, { type }, `must be ${type}`)
      : ajvError(pointer, keyword, {}, requirement),
  ];
}

export function toAjvErrors(diagnostic: Diagnostic): AjvError[] {
  const { code, pointer, message } = diagnostic;
  const errors = translated(diagnostic);
  return (errors.length > 0 ? errors : [ajvError(pointer, code, {}, message)]).map((error) => ({
    ...error,
    reason: message,
    ...positionOfDiagnostic(diagnostic),
  }));
}
