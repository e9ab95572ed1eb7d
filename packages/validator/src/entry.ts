import { invalidArgument } from '@specdom/ast/internal';
import {
  type Element,
  includesClasses,
  isElement,
  isParseResultElement,
  ParseResultElement,
  refract,
} from '@specdom/core';
import { specificationOf } from '@specdom/core/internal';
import { specificationFor } from '@specdom/parser/internal';
import { File, type Options, parse } from '@specdom/reference';
import { looksLikeText, parseText, textAt } from '@specdom/reference/internal';

export type Entry = File & { parseResult: ParseResultElement };

/** A copy with the types that its version field calls for, whatever edits have done to them. */
function typedResult(input: object): ParseResultElement {
  const given = isElement(input) ? input : refract(input);
  const root = isParseResultElement(given) ? given.result : given;
  const specification = root && (specificationFor(root) ?? specificationOf(root));
  const isRoot =
    specification &&
    (specificationOf(root) === undefined ||
      root instanceof specification.rootClass ||
      textAt(root, specification.definition.version?.field));
  if (specification && !isRoot)
    throw invalidArgument(
      `Only a whole document can be validated, and this is its ${root.element} element`,
    );
  const typed: Element | undefined = specification
    ? specification.rootClass.refract(root)
    : root?.clone();
  if (typed && !includesClasses(['result'], typed)) typed.classes.push('result');
  return new ParseResultElement([
    ...(typed ? [typed] : []),
    ...(isParseResultElement(given) ? given.annotations : []),
  ]);
}

export async function readEntry(input: unknown, options: Options): Promise<Entry> {
  const { baseURI } = options.resolve;
  let parseResult: ParseResultElement;
  let location = baseURI;
  if (input instanceof Uint8Array || (typeof input === 'string' && looksLikeText(input))) {
    parseResult = await parseText(input, options);
  } else if (typeof input === 'string' || input instanceof URL) {
    // An entry is JSON or YAML, whatever its extension.
    const parsers = options.parse.parsers.filter(({ name }) => name !== 'binary');
    parseResult = await parse(input, { ...options, parse: { ...options.parse, parsers } });
    location = parseResult.meta.getValue('retrievalURI') as string;
  } else if (typeof input === 'object' && input !== null) {
    parseResult = typedResult(input);
    location ||= parseResult.result?.sourceURI ?? '';
  } else {
    throw invalidArgument('Expected a path, a URL, text, bytes, an object or an element');
  }
  return new File({ uri: location, parseResult }) as Entry;
}
