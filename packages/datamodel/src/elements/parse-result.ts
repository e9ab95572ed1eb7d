import {
  ArrayElement,
  ArraySlice,
  describeClass,
  type Element,
  hasClass,
  type NumberElement,
  StringElement,
} from '../model.js';

/** An error or warning, told apart by its classes. Its content is the message. */
export class AnnotationElement extends StringElement {
  get code(): StringElement | NumberElement | undefined {
    return this.attributes.get('code') as StringElement | NumberElement | undefined;
  }

  set code(code: unknown) {
    this.attributes.set('code', code);
  }
}
describeClass(AnnotationElement, 'annotation');

/** The text of a comment in the source, as an item of a parse result. */
export class CommentElement extends StringElement {
  /**
   * This exists only for the compiler. Without it, every StringElement would have this type too,
   * and `isCommentElement` could not narrow.
   */
  declare private readonly _isComment: true;
}
describeClass(CommentElement, 'comment');

const annotationsOf = (result: ArrayElement, severity: string) =>
  new ArraySlice(
    result
      ._items()
      .filter(
        (item): item is AnnotationElement =>
          item instanceof AnnotationElement && hasClass(severity, item),
      ),
  );

/** What a parse gives: the document, with the annotations and comments around it. */
export class ParseResultElement extends ArrayElement {
  /** The root, if it belongs to a specification. */
  get api(): Element | undefined {
    return this._items().find((item) => hasClass('api', item));
  }

  get results(): ArraySlice {
    return this.filter((item) => hasClass('result', item));
  }

  /** The root, generic or not. */
  get result(): Element | undefined {
    return this._items().find((item) => hasClass('result', item));
  }

  get annotations(): ArraySlice<AnnotationElement> {
    return new ArraySlice(this._items().filter((item) => item instanceof AnnotationElement));
  }

  get warnings(): ArraySlice<AnnotationElement> {
    return annotationsOf(this, 'warning');
  }

  get errors(): ArraySlice<AnnotationElement> {
    return annotationsOf(this, 'error');
  }

  /** Whether there is nothing but annotations and comments. */
  override get isEmpty(): boolean {
    return this._items().every(
      (item) => item instanceof AnnotationElement || item instanceof CommentElement,
    );
  }

  /** Puts an element in the place of the result. Returns false if there is no result. */
  replaceResult(replacement: Element): boolean {
    const position = this._items().findIndex((item) => hasClass('result', item));
    if (position < 0) return false;
    if (!hasClass('result', replacement)) replacement.classes.push('result');
    this.set(position, replacement);
    return true;
  }
}
describeClass(ParseResultElement, 'parseResult');
