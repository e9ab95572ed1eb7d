// The validator's verdict on a plain description.
import { typedCopy } from '@specdom/parser/internal';
import { File, Reference, ReferenceSet } from '@specdom/reference';
import type { Diagnostic, ValidateOptions } from '@specdom/validator';
import { type Constraint, inspectLoaded } from '@specdom/validator/internal';
import { ownValue } from './data.js';
import { workingFolder } from './loading.js';
import type { FilePosition } from './file-position.js';
import type { Source } from './source.js';

export const VERSIONS: readonly string[] = ['2.0', '3.0', '3.1', '3.2'];
export const NO_VERSION = `The document needs "openapi" or "swagger", as a string with one of the versions ${VERSIONS.join(', ')}`;

/** The major and minor version of a description, such as `3.1`. */
export function versionOf(document: unknown): string | undefined {
  const [swagger, openapi] = [ownValue(document, 'swagger'), ownValue(document, 'openapi')];
  const version =
    swagger === '2.0'
      ? swagger
      : typeof openapi === 'string'
        ? /^3\.\d+/.exec(openapi)?.[0]
        : undefined;
  return VERSIONS.find((known) => known === version);
}

export interface Details {
  /** Such as `3.1`. */
  version: string | undefined;
  specificationType: 'swagger' | 'openapi' | undefined;
  /** As the document has it, such as `3.1.0`. */
  specificationVersion: string | undefined;
}

export function detailsOf(document: unknown): Details {
  const version = versionOf(document);
  const specificationType =
    version === undefined ? undefined : version === '2.0' ? 'swagger' : 'openapi';
  const specificationVersion =
    specificationType && (ownValue(document, specificationType) as string);
  return { version, specificationType, specificationVersion };
}

/** The original packages validate parsed values, and so never see these faults of the text. */
const UNSEEN = { 'duplicate-key': 'off', 'json-trailing-comma': 'off' } as const;

/** OpenAPI 2 wants these URLs absolute, but swagger-parser checks no formats, and many descriptions rely on that. */
const isLooseLink = ({ pointer, constraints: [first] }: Fault) =>
  /\/(?:contact|license|externalDocs)\/url$/.test(pointer) &&
  first?.keyword === 'format' &&
  first.value === 'uri';

export interface Fault extends Diagnostic {
  /**
   * The constraints of the specification's tables that it breaks. Empty unless it is a fault of the
   * structure.
   */
  readonly constraints: readonly Constraint[];
}

/** The errors of the structure, and of the rules that are switched on. */
export function judge(
  source: Source,
  others: ReadonlyMap<string, Source> = new Map(),
  { rules, customRules }: Pick<ValidateOptions, 'rules' | 'customRules'> = {},
): Fault[] {
  const parseResult = typedCopy(source.elements);
  const entry = Object.assign(new File({ uri: source.location || workingFolder() }), {
    parseResult,
  });
  const refs = Array.from(others, ([uri, { elements }]) => new Reference({ uri, value: elements }));
  const { diagnostics, constraints } = inspectLoaded(entry, new ReferenceSet({ refs }), {
    rules: { ...UNSEEN, ...rules },
    customRules,
  });
  return diagnostics
    .map((found) => ({ ...found, constraints: constraints.get(found) ?? [] }))
    .filter((fault) => fault.severity === 'error' && !isLooseLink(fault));
}

export function positionOfDiagnostic({ file, range: { start, end } }: Diagnostic): FilePosition {
  return {
    ...(file !== workingFolder() && { file }),
    ...(end.line + end.character > 0 && { line: start.line + 1, column: start.character + 1 }),
  };
}
