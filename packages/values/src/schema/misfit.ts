import type { ErrorObject } from 'ajv';

/** One way in which a value does not fit its schema. */
export interface Misfit {
  /** A JSON Pointer into the value. For a missing or unknown property, it names that property. */
  readonly pointer: string;
  readonly keyword: string;
  readonly message: string;
  readonly params: Readonly<Record<string, unknown>>;
}

// Generated decoders carry this function's text, so it uses nothing outside itself.
/**
 * Chooses the error to report. Ajv lists the failures of all alternatives, and then that of their
 * keyword. If exactly one is deeper in the value than the keyword's, it is the most useful.
 */
export function toMisfit(errors: readonly ErrorObject[]): Misfit {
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
        ? `must be one of ${allowed.map((value) => (typeof value === 'bigint' ? value : JSON.stringify(value))).join(', ')}`
        : message,
  };
}
