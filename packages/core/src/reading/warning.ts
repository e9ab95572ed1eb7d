import type { ErrorCode } from '@specdom/ast';
import type { AnnotationElement, Element } from '@specdom/datamodel';
import { createAnnotation } from './parse-result.js';

/** It has the element's position even where source maps are off, as a parser's annotations do. */
export function warningAt(
  { _textTree: tree, _node: node }: Element,
  code: ErrorCode,
  message: string,
): AnnotationElement {
  return createAnnotation('warning', code, message, tree?.range(node), tree?.source);
}
