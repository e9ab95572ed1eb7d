import type { AnnotationElement, Element, ObjectElement } from '@specdom/core';
import { warningAt } from '@specdom/core/internal';
import { Survey } from '../survey.js';

/** One step of an upgrade, from a version to the next. It changes the document in place. */
export class Job extends Survey {
  /** For references: the element that has taken another's place. */
  readonly replacements = new Map<Element, Element>();

  constructor(
    root: ObjectElement,
    /** Whether no further step follows. */
    readonly isLast: boolean,
    private readonly warnings: Map<string, AnnotationElement>,
  ) {
    super(root);
  }

  warn(element: Element, message: string): void {
    this.warnings.set(
      `${element._tree ? element._node : this.warnings.size} ${message}`,
      warningAt(element, 'not-carried-over', message),
    );
  }
}
