import { type Data, isData } from '../plain/data.js';
import { dereference as replaceAll } from '../plain/dereference.js';
import { Description } from '../plain/description.js';
import type { Source } from '../plain/source.js';
import { judge, NO_VERSION, positionOfDiagnostic, versionOf } from '../plain/verdict.js';
import type { Document } from '../types/openapi.js';
import { type ErrorObject, referenceError, type ThrowOnError, unlessThrown } from './errors.js';
import { type Input, sourcesIn } from './filesystem.js';

export interface DereferenceOptions extends ThrowOnError {
  readonly onDereference?: (data: { schema: Data; ref: string }) => void;
}

export interface DereferenceResult {
  /** As it was given. */
  specification: Document;
  errors: ErrorObject[];
  /** A dereferenced copy. */
  schema: Document;
  version: string | undefined;
  specificationType: 'swagger' | 'openapi' | undefined;
  specificationVersion: string | undefined;
}

export interface ValidateResult extends Pick<DereferenceResult, 'errors' | 'version'> {
  valid: boolean;
  specification?: Document;
  /** Where the structure is valid. It is made when it is first read. */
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

/** It reads no file: for several, give it what `load` or `bundle` returns. */
export function dereference(input: Input, options: DereferenceOptions = {}): DereferenceResult {
  const [entry, others] = sourcesIn(input);
  const { errors, schema } = dereferenced(entry, others, options);
  const version = versionOf(entry.value);
  const specificationType =
    version === undefined ? undefined : version === '2.0' ? 'swagger' : 'openapi';
  const specificationVersion =
    specificationType && ((entry.value as Data)[specificationType] as string);
  return {
    specification: entry.value as Document,
    errors: unlessThrown(errors, options),
    schema,
    version,
    specificationType,
    specificationVersion,
  };
}

function verdictOn(input: Input, options: ThrowOnError): ValidateResult {
  const [entry, others] = sourcesIn(input);
  const [specification, version] = [entry.value as Document, versionOf(entry.value)];
  const failing = (errors: ErrorObject[]) => ({
    valid: false,
    errors: unlessThrown(errors, options),
    specification,
    version,
  });
  if (version === undefined) return failing([{ message: NO_VERSION }]);
  const diagnostics = judge(entry, others);
  if (diagnostics.length > 0)
    return failing(
      diagnostics.map((fault) => ({
        message: fault.message,
        path: fault.pointer,
        code: fault.code,
        ...positionOfDiagnostic(fault),
      })),
    );

  const errors = unlessThrown(
    new Description(entry, undefined, others)
      .failures()
      .map(([site, cause]) => referenceError(site, cause)),
    options,
  );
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

export function validate(input: Input, options: ThrowOnError = {}): Promise<ValidateResult> {
  return new Promise((resolve) => resolve(verdictOn(input, options)));
}
