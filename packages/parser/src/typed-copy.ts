import { invalidArgument } from '@specdom/ast/internal';
import {
  type Element,
  includesClasses,
  isElement,
  isObjectElement,
  ObjectElement,
  isParseResultElement,
  ParseResultElement,
} from '@specdom/core';
import { specificationOf } from '@specdom/core/internal/tables';
import { specificationFor } from './specifications.js';

/** A copy of a whole document, with the types that its version field calls for, whatever edits have done to them. */
export function typedCopy(input: unknown): ParseResultElement {
  if (typeof input !== 'object' || input === null)
    throw invalidArgument('Expected a parse result, its root or an object: parse text first');
  const given = isElement(input) ? input : ObjectElement.refract(input);
  const root = isParseResultElement(given) ? given.result : given;
  const own = specificationOf(root);
  const specification = root && (specificationFor(root) ?? own);
  const field = specification?.definition.version?.field;
  const isPart =
    own !== undefined &&
    !(field && isObjectElement(root) && root.hasKey(field)) &&
    !(root instanceof own.rootClass);
  if (isPart)
    throw invalidArgument(`Expected a whole document, but this is its ${root!.element} element`);

  const typed: Element | undefined = specification
    ? specification.rootClass.refract(root)
    : root?.clone();
  if (typed && !includesClasses(['result'], typed)) typed.classes.push('result');
  const result = new ParseResultElement(
    isParseResultElement(given) ? given.map((item) => (item === root ? typed : item)) : [typed],
  );
  result._more().tree = given._extras?.tree;
  return result;
}
