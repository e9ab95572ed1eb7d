// Annotations and errors, as the command reports them.
import type { SourceText, SpecdomError } from '@specdom/ast';
import {
  type AnnotationElement,
  type Element,
  includesClasses,
  sourceRangeOf,
} from '@specdom/core';
import type { ChainLink } from '@specdom/reference';
import { displayName, type Problem, report } from './report.js';

/** The document that the command was given. */
export interface Entry {
  /** For messages. */
  readonly name: string;
  readonly source: SourceText | undefined;
}

const SHOWN_LINKS = 10;

/** Rewrites the library's option names in a message as the command's flags. */
export const inFlagTerms = (message: string): string =>
  message
    .replace(
      /\(option (\w+)\)/,
      (_, name: string) => `(--${name.replace(/[A-Z]/g, '-$&').toLowerCase()})`,
    )
    .replace(/the option \w+ or the flag /, '');

/** An element that knows no file of its own lies in the entry. */
function homeOf(element: Element | undefined, entry: Entry): Pick<Problem, 'file' | 'source'> {
  const source = element?._textTree?.source ?? element?._extras?.source;
  return source?.uri
    ? { file: displayName(source.uri), source }
    : { file: entry.name, source: entry.source };
}

export function reportAnnotations(entry: Entry, annotations: Iterable<AnnotationElement>): void {
  report(
    Array.from(annotations, (annotation) => ({
      ...homeOf(annotation, entry),
      severity: includesClasses(['error'], annotation) ? 'error' : 'warning',
      code: String(annotation.code?.toValue()),
      message: inFlagTerms(annotation.content),
      range: sourceRangeOf(annotation),
    })),
  );
}

export function reportError(entry: Entry, error: SpecdomError): void {
  const { chain = [], element } = error as { chain?: ChainLink[]; element?: Element };
  const notes = chain
    .slice(0, -1)
    .slice(-SHOWN_LINKS)
    .reverse()
    .map(({ reference, uri = entry.name, position }) => {
      const line = position ? `:${position.startLine + 1}:${position.startCharacter + 1}` : '';
      return `reached through ${JSON.stringify(reference)} at ${displayName(uri)}${line}`;
    });
  report([
    {
      ...homeOf(element, entry),
      ...(!element && !entry.source && error.uri && { file: displayName(error.uri) }),
      severity: 'error',
      code: error.code,
      message: inFlagTerms(error.reason),
      range: error.position,
      notes,
    },
  ]);
}
