import { type AnnotationElement, type Element, isParseResultElement } from '@specdom/core';
import { invalidArgument } from '@specdom/core/internal';
import { validateOpenAPI3_1 } from '@specdom/ns-api-design-systems';
import { dereferenceApiDOM, mergeOptions, type Options, parse } from '@specdom/reference';
import { Document, specNameOf, toURI } from '@specdom/reference/internal';
import type { Place } from '@specdom/description';

/** Checks an OpenAPI 3 description against an API Design Systems document. */
export async function checkDesignSystem(
  given: string | Element,
  root: Place,
  options: Options,
  report: (root: Place, annotation: AnnotationElement) => void,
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
  if (!specNameOf(root.element)?.startsWith('openapi-3')) return;

  const { links } = root._origin;
  const api = await dereferenceApiDOM(
    root.element!,
    mergeOptions(options, {
      resolve: { baseURI: root.file },
      dereference: { refSet: links.documents.refSet, dereferenceOpts: { continueOnError: true } },
    }),
  );
  for (const annotation of validateOpenAPI3_1(system as never, api)) {
    const uri = annotation.sourceURI && toURI(annotation.sourceURI);
    const document = uri ? links.documents.get(uri) : links.documents.entry;
    report(
      links.rootOf(document instanceof Document ? document : new Document(uri!, system!, 0)),
      annotation,
    );
  }
}
