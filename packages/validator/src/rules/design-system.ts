import { type Element, isParseResultElement, type ObjectElement } from '@specdom/core';
import { invalidArgument } from '@specdom/core/internal';
import { type Api, judge } from '@specdom/ns-api-design-systems/internal';
import { mergeOptions, type Options, parse } from '@specdom/reference';
import { Document, specNameOf, toURI } from '@specdom/reference/internal';
import type { ReadonlyDescription, Place } from '@specdom/description';
import type { Run } from '../run.js';

/**
 * The description in the form that the design system's checks take. Each cursor in it is a `Place`.
 */
function apiOf(description: ReadonlyDescription): Api {
  return {
    operations: description.operations().map(({ kind, method, path, written, parameters }) => ({
      method,
      path: kind === 'path' ? path : undefined,
      written,
      parameters: parameters.map(({ place }) => place),
    })),
    targetOf: (reference) => description.definitionOf(reference as Place),
  };
}

/** Checks an OpenAPI 3 description against an API Design Systems document. */
export async function checkDesignSystem(
  given: string | Element,
  description: ReadonlyDescription,
  options: Options,
  reporter: Pick<Run, 'report' | 'annotation'>,
): Promise<void> {
  const read =
    typeof given === 'string'
      ? await parse(given, mergeOptions(options, { parse: { parserOpts: { strict: true } } }))
      : given;
  const system = isParseResultElement(read) ? read.result : read;
  if (specNameOf(system) !== 'api-design-systems')
    throw invalidArgument(
      `${typeof given === 'string' ? given : 'The design system'} is not an API Design Systems document`,
    );
  const { root } = description;
  if (!description.specification?.startsWith('openapi-3')) return;

  // A mistake in the design system is reported there, or at the entry if it has no file.
  const { sourceURI } = system!;
  const systemRoot = sourceURI
    ? root._origin.links.rootOf(new Document(toURI(sourceURI), system!, 0))
    : root;
  for (const { severity, annotation, mark } of judge(system as ObjectElement, apiOf(description))) {
    if (mark === undefined) reporter.annotation(systemRoot, annotation);
    else
      reporter.report(
        mark.cursor as Place,
        annotation.content,
        { code: 'design-system', onKey: mark.onKey },
        severity,
        true,
      );
  }
}
