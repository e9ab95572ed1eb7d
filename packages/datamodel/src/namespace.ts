import { AnnotationElement, CommentElement, ParseResultElement } from './elements/parse-result.js';
import { SourceMapElement } from './elements/source-map.js';
import {
  ArrayElement,
  BooleanElement,
  Element,
  type ElementClass,
  KeyValuePair,
  LinkElement,
  MemberElement,
  NullElement,
  NumberElement,
  ObjectElement,
  RefElement,
  refract,
  StringElement,
} from './model.js';
import { deserialise } from './refract-json/deserialise.js';
import type { RefractJSON } from './refract-json/format.js';
import { serialise, type SerialiseOptions } from './refract-json/serialise.js';

/** What a namespace plugin is given: `base` is the namespace that it extends. */
export interface NamespacePluginOptions {
  readonly base: Namespace;
}

/** Registers element classes in the namespace that it is passed to with `use`. */
export interface NamespacePlugin {
  namespace?(options: NamespacePluginOptions): unknown;
  load?(options: NamespacePluginOptions): unknown;
}

const baseElements = {
  Null: NullElement,
  String: StringElement,
  Number: NumberElement,
  Boolean: BooleanElement,
  Array: ArrayElement,
  Object: ObjectElement,
  Member: MemberElement,
  Ref: RefElement,
  Link: LinkElement,
  Annotation: AnnotationElement,
  Comment: CommentElement,
  ParseResult: ParseResultElement,
  SourceMap: SourceMapElement,
};

type AnyContentClass = new (content?: unknown) => Element;

/** Element classes by name. Reading Refract JSON needs one, to know which class a name means. */
export class Namespace {
  readonly Element = Element;
  readonly KeyValuePair = KeyValuePair;
  readonly elementMap = Object.create(null) as Record<string, ElementClass>;
  /** What `detect` has added, in the order in which it is tried. */
  elementDetection: [test: (value: unknown) => boolean, ElementClass][] = [];

  constructor({ noDefault = false } = {}) {
    if (!noDefault) this.useDefault();
  }

  /** The classes under their capitalised names: `elements.Object`, `elements.OpenApi3_1`. */
  get elements(): typeof baseElements & Record<string, typeof Element> {
    const named = Object.entries(this.elementMap).map(
      ([name, elementClass]) =>
        [name.charAt(0).toUpperCase() + name.slice(1), elementClass] as const,
    );
    return { Element, ...Object.fromEntries(named) } as never;
  }

  get serialiser(): JSONSerialiser {
    return new JSONSerialiser(this);
  }

  use(plugin: NamespacePlugin): this {
    plugin.namespace?.({ base: this });
    plugin.load?.({ base: this });
    return this;
  }

  useDefault(): this {
    for (const elementClass of Object.values(baseElements))
      this.register(elementClass.prototype.element, elementClass);
    return this;
  }

  register(name: string, elementClass: ElementClass): this {
    this.elementMap[name] = elementClass;
    return this;
  }

  unregister(name: string): this {
    delete this.elementMap[name];
    return this;
  }

  /** Makes `toElement` use a class for the values that pass a test. */
  detect(test: (value: unknown) => boolean, elementClass: ElementClass, prepend = true): this {
    this.elementDetection[prepend ? 'unshift' : 'push']([test, elementClass]);
    return this;
  }

  toElement(value: unknown): Element {
    if (value instanceof Element) return value;
    const detected = this.elementDetection.find(([test]) => test(value))?.[1] as
      AnyContentClass | undefined;
    return detected ? new detected(value) : refract(value);
  }

  getElementClass(name: string): ElementClass {
    return this.elementMap[name] ?? Element;
  }

  fromRefract(document: unknown): Element {
    return deserialise(document, this.elementMap);
  }

  toRefract(element: Element, options?: SerialiseOptions): RefractJSON {
    return serialise(element, options);
  }
}

/** To and from Refract JSON. */
export class JSONSerialiser {
  constructor(readonly namespace = new Namespace()) {}

  serialise(element: Element, options?: SerialiseOptions): RefractJSON {
    return serialise(element, options);
  }

  deserialise(document: unknown): Element {
    return deserialise(document, this.namespace.elementMap);
  }
}

/** The base namespace, with a specification's elements if one is given. */
export function createNamespace(plugin?: NamespacePlugin): Namespace {
  return plugin ? new Namespace().use(plugin) : new Namespace();
}
