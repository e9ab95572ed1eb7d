// The validator's verdict on a plain description.
import { typedCopy } from '@specdom/parser/internal';
import { File, Reference, ReferenceSet } from '@specdom/reference';
import type { Diagnostic } from '@specdom/validator';
import { inspectLoaded } from '@specdom/validator/internal';
import { ownValue } from './data.js';
import { workingFolder } from './loading.js';
import type { FilePosition } from './file-position.js';
import type { Source } from './source.js';

export const VERSIONS: readonly string[] = ['2.0', '3.0', '3.1', '3.2'];
export const NO_VERSION = `The document needs "openapi" or "swagger", as a string with one of the versions ${VERSIONS.join(', ')}`;

/** Such as `3.1`. */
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

/** The originals judge values, and so see nothing of how the text spells them. */
const UNSEEN = { 'duplicate-key': 'off', 'json-trailing-comma': 'off' } as const;

/** OpenAPI 2 wants these URLs absolute, but swagger-parser checks no formats, and many descriptions rely on that. */
const isRelativeLink = ({ pointer, message }: Diagnostic) =>
  /\/(?:contact|license|externalDocs)\/url$/.test(pointer) && message.includes('an absolute URI');

/** The errors of the structure, and of the rules that are switched on. */
export function judge(
  source: Source,
  others: ReadonlyMap<string, Source> = new Map(),
  rules: Readonly<Record<string, 'error' | 'off'>> = {},
): Diagnostic[] {
  const parseResult = typedCopy(source.elements);
  const entry = Object.assign(new File({ uri: source.location || workingFolder() }), {
    parseResult,
  });
  const refs = Array.from(others, ([uri, { elements }]) => new Reference({ uri, value: elements }));
  const { diagnostics } = inspectLoaded(entry, new ReferenceSet({ refs }), { ...UNSEEN, ...rules });
  return diagnostics.filter((found) => found.severity === 'error' && !isRelativeLink(found));
}

export function positionOfDiagnostic({ file, range: { start, end } }: Diagnostic): FilePosition {
  return {
    ...(file !== workingFolder() && { file }),
    ...(end.line + end.character > 0 && { line: start.line + 1, column: start.character + 1 }),
  };
}
