import type { AnnotationElement, Element, ObjectElement } from '@specdom/core';
import { judge } from './judge.js';
import { loneDocument } from './lone-document.js';

/** Checks an OpenAPI 3 document against a design system's scenarios. Each annotation has its position. */
export function validateOpenAPI3_1(designSystem: ObjectElement, api: Element): AnnotationElement[] {
  return judge(designSystem, loneDocument(api)).map(({ annotation }) => annotation);
}
