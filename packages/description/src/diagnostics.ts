import {
  type AnnotationElement,
  includesClasses,
  isParseResultElement,
  sourceRangeOf,
  type SpecdomError,
} from '@specdom/core';
import uniqBy from 'ramda/es/uniqBy';
import { circleAt, failureAt } from './failures.js';
import type { Model } from './model.js';
import type { Place } from './place.js';
import { placeAtOffset, type Range, toRange } from './ranges.js';

/** How grave a diagnostic is. Only an `error` makes a description invalid. */
export type Severity = 'error' | 'warning' | 'info';

/** A message about a place in a file, such as the other end of a conflict. */
export interface Related {
  /** A path or URL. Empty for input that has no location. */
  readonly file: string;
  readonly message: string;
  /** A JSON Pointer into that file. */
  readonly pointer: string;
  /** All zero for input that has no positions. */
  readonly range: Range;
}

/** One problem in a description, with its code, its severity and its place. */
export interface Diagnostic extends Related {
  readonly code: string;
  readonly severity: Severity;
  /** The other end of a conflict. */
  readonly related?: readonly Related[];
  /** The text that the message proposes for the range. */
  readonly suggestion?: string;
}

export function ofAnnotation(file: string, annotation: AnnotationElement): Diagnostic {
  return {
    file,
    code: String(annotation.code?.toValue()),
    severity: includesClasses(['error'], annotation) ? 'error' : 'warning',
    message: annotation.content,
    pointer: '',
    range: toRange(sourceRangeOf(annotation)),
  };
}

/**
 * The diagnostic for a parser's annotation. Only a repeated key gets a pointer, because the tree
 * around a syntax error is a guess.
 */
function ofParser(root: Place, annotation: AnnotationElement): Diagnostic {
  const diagnostic = ofAnnotation(root.file, annotation);
  const offset = sourceRangeOf(annotation)?.startOffset;
  return diagnostic.code === 'duplicate-key' && offset !== undefined
    ? { ...diagnostic, pointer: placeAtOffset(root, offset).pointer }
    : diagnostic;
}

function ofFailure(from: Place, { code, reason }: SpecdomError, isError: boolean): Diagnostic {
  const range = toRange(sourceRangeOf(from.element));
  const severity = isError ? 'error' : 'warning';
  return { file: from.file, code, severity, message: reason, pointer: from.pointer, range };
}

/** What the parser said of each file, and each reference that fails. */
export function diagnosticsOf({ files, links, exploration, arazzo }: Model): Diagnostic[] {
  const all = [
    ...files.flatMap((document) =>
      isParseResultElement(document.value)
        ? document.value.annotations.map((one) => ofParser(links.rootOf(document), one))
        : [],
    ),
    // As in a bundle, a failure is an error only where the specification has a `$ref`.
    ...exploration.failed.map(([{ from, kind, isExpected }, error]) =>
      ofFailure(from, failureAt(from, error), kind === '$ref' && isExpected),
    ),
    ...exploration.circles().map(({ from }) => ofFailure(from, circleAt(from), true)),
    // Only a warning: a source that cannot be read here may be readable where the workflow runs.
    ...arazzo.sources.flatMap(({ place, failure }) =>
      failure ? ofFailure(place.at('url'), failureAt(place.at('url'), failure), false) : [],
    ),
  ];
  // Repeats are removed, because a fragment inside another is walked twice.
  return uniqBy(
    ({ file, pointer, range, message }) =>
      `${file} ${pointer} ${range.start.line} ${range.start.character} ${message}`,
    all,
  );
}
