import { invalidArgument } from '@specdom/ast/internal';
import {
  type Attributes,
  describeClass,
  Element,
  type Meta,
  type StringElement,
} from '../model.js';

/** Stands for the element whose `id` is its content. */
export class RefElement extends Element {
  constructor(content?: unknown, meta?: Meta, attributes?: Attributes) {
    super(content, meta, attributes);
    if (!this.attributes.hasKey('path')) this.path = 'element';
  }

  static to(id: unknown): RefElement {
    if (id === undefined || id === '')
      throw invalidArgument('Only an element with an id can be referred to');
    return new RefElement(id);
  }

  /** The part of the target that is meant: `element`, `content`, `meta` or `attributes`. */
  get path(): StringElement | undefined {
    return this.attributes.get('path') as StringElement | undefined;
  }

  set path(path: StringElement | string | undefined) {
    this.attributes.set('path', path);
  }
}
describeClass(RefElement, 'ref');

/** A hyperlink, as in RFC 8288. */
export class LinkElement extends Element {
  get relation(): StringElement | undefined {
    return this.attributes.get('relation') as StringElement | undefined;
  }

  set relation(relation: StringElement | string | undefined) {
    this.attributes.set('relation', relation);
  }

  get href(): StringElement | undefined {
    return this.attributes.get('href') as StringElement | undefined;
  }

  set href(href: StringElement | string | undefined) {
    this.attributes.set('href', href);
  }
}
describeClass(LinkElement, 'link');
