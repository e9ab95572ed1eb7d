import { ParserError } from '@specdom/ast';
import { type Data, isData } from '../plain/data.js';
import { dereference as replaceAll } from '../plain/dereference.js';
import { Description } from '../plain/description.js';
import { filePositionOf } from '../plain/file-position.js';
import { refuseOptions } from '../plain/refused-options.js';
import type { Source } from '../plain/source.js';
import {
  type Details,
  detailsOf,
  judge,
  NO_VERSION,
  positionOfDiagnostic,
  versionOf,
} from '../plain/verdict.js';
import type { ResultDocument as Document } from '../types/results.js';
import { type ErrorObject, referenceError, type ThrowOnError, unlessThrown } from './errors.js';
import { type Input, sourcesIn } from './filesystem.js';

/** Whether `dereference` throws, and a callback for each reference that it replaces. */
export interface DereferenceOptions extends ThrowOnError {
  readonly onDereference?: (data: { schema: Data; ref: string }) => void;
}

/** A description with and without its references, and those that could not be followed. */
export interface DereferenceResult extends Details {
  /** The description as it was given. */
  specification: Document;
  errors: ErrorObject[];
  /** A dereferenced copy. */
  schema: Document;
}

/** Whether a description is valid, with its faults and its version. */
export interface ValidateResult extends Pick<DereferenceResult, 'errors' | 'version'> {
  valid: boolean;
  specification?: Document;
  /** A dereferenced copy, if the structure is valid. It is made when it is first read. */
  readonly schema?: Document;
}

function dereferenced(
  entry: Source,
  others: ReadonlyMap<string, Source>,
  { onDereference }: DereferenceOptions = {},
) {
  const errors: ErrorObject[] = [];
  const description = new Description(
    entry.copy(),
    undefined,
    new Map(Array.from(others, ([uri, other]) => [uri, other.copy()])),
  );
  const { root } = replaceAll(description, {
    siblings: 'shallow',
    onFailure: (site, cause) => (errors.push(referenceError(site, cause)), site.spot.value),
    onMissing: (site) => errors.push(referenceError(site)),
    onReplaced:
      onDereference &&
      (({ reference }, schema) => isData(schema) && onDereference({ schema, ref: reference })),
  });
  return { errors, schema: root as Document };
}

/**
 * Dereferences a copy of a description. It reads no file, so for a description of several files,
 * give it what `load` or `bundle` returns.
 */
export function dereference(input: Input, options: DereferenceOptions = {}): DereferenceResult {
  const { throwOnError, onDereference, ...unsupported } = options;
  refuseOptions(unsupported);
  const [entry, others] = sourcesIn(input);
  const { errors, schema } = dereferenced(entry, others, { onDereference });
  return {
    specification: entry.value as Document,
    errors: unlessThrown(errors, { throwOnError }),
    schema,
    ...detailsOf(entry.value),
  };
}

/**
 * The result for input that cannot be read. As in the original package, broken YAML throws instead.
 */
function unreadable(input: Input, error: unknown): ValidateResult {
  const isYaml = typeof input !== 'string' || /^\s*[^\s{][^:]*:/.test(input);
  if (isYaml || !(error instanceof ParserError)) throw error;
  const { message, code } = error;
  return {
    valid: false,
    errors: [{ message, code, ...filePositionOf(error) }],
    version: undefined,
  };
}

function verdictOn(input: Input, { throwOnError, ...unsupported }: ThrowOnError): ValidateResult {
  refuseOptions(unsupported);
  const options = { throwOnError };
  let entry: Source, others: Map<string, Source>;
  try {
    [entry, others] = sourcesIn(input);
  } catch (error) {
    if (throwOnError) throw error;
    return unreadable(input, error);
  }
  const [specification, version] = [entry.value as Document, versionOf(entry.value)];
  const failing = (errors: ErrorObject[]) => ({
    valid: false,
    errors: unlessThrown(errors, options),
    specification,
    version,
  });
  if (version === undefined) return failing([{ message: NO_VERSION }]);
  const brokenReferences = () =>
    new Description(entry, undefined, others)
      .failures()
      .map(([site, cause]) => referenceError(site, cause));
  const diagnostics = judge(entry, others);
  // The original throws for a broken reference before it looks at the structure.
  if (diagnostics.length > 0 && throwOnError) unlessThrown(brokenReferences(), options);
  if (diagnostics.length > 0)
    return failing(
      diagnostics.map((fault) => ({
        message: fault.message,
        path: fault.pointer,
        code: fault.code,
        ...positionOfDiagnostic(fault),
      })),
    );

  const errors = unlessThrown(brokenReferences(), options);
  let schema: Document | undefined;
  return {
    valid: errors.length === 0,
    errors,
    get schema() {
      return (schema ??= dereferenced(entry, others).schema);
    },
    specification,
    version,
  };
}

/** Checks an OpenAPI description. Its faults are in the result, unless `throwOnError` is set. */
export function validate(input: Input, options: ThrowOnError = {}): Promise<ValidateResult> {
  return new Promise((resolve) => resolve(verdictOn(input, options)));
}
