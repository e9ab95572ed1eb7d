import type { SourceRange } from '@specdom/ast';
import { Kind, type SyntaxTree } from '@specdom/ast/internal';
import { bindStatic } from '../bind-static.js';
import { deepEqual } from '../deep-equal.js';
import { inspect } from '../inspect.js';
import { fieldAside, keepAside, lateField } from '../late-fields.js';
import type {
  ArrayElement,
  ArraySlice,
  ObjectElement,
  RefElement,
  RefractOptions,
  StringElement,
} from '../model.js';
import { noteRename } from '../renames.js';
import { Extras, model, PENDING } from '../state.js';
import type { Role, Slot } from '../role.js';
import { typeNameOf } from '../type-name.js';

/** An element's meta properties, such as `id` and `classes`, as a constructor takes them. */
export type Meta = Readonly<Record<string, unknown>> | ObjectElement;
/** An element's attributes, as a constructor takes them: a plain object or an object element. */
export type Attributes = Meta;
export type Primitive = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

/** The constructor of a type of element, such as a namespace registers. */
export interface ElementClass<T extends Element = Element> {
  new (content?: never, meta?: Meta, attributes?: Attributes): T;
  readonly prototype: T;
}

/**
 * Sets the element name and kind of a class. They are kept on the prototype, so they take no memory
 * in each element.
 */
export function describeClass(elementClass: ElementClass, element: string, kind?: Kind): void {
  // The name is set explicitly, because a minifier renames classes.
  if (element !== 'element')
    Object.defineProperty(elementClass, 'name', { value: typeNameOf(element) });
  const define = (name: string, value: unknown) =>
    Object.defineProperty(elementClass.prototype, name, { value, writable: true });
  define('element', element);
  if (kind !== undefined) define('_kind', kind);
}

/** The base of all elements. Names that start with `_` are private to specdom. */
export class Element {
  /** The slot that chooses the role of a value given to this class's `refract`. */
  static _slot: Slot | undefined;
  /** The role of an element made with `new`. */
  static _role: Role | undefined;

  /** The element's type, such as `string` or `info`. Subclasses may assign it. */
  declare element: string;
  declare readonly _kind: Kind;
  /** A second visitor key of its class. */
  declare readonly _otherType: string | undefined;
  _content: unknown;
  _tree: SyntaxTree | undefined;
  _node: number;
  _role: Role | undefined;
  /**
   * Meta, attributes and other rare fields. The property is added only when it is needed: few
   * elements have any, and it would be an eighth of their size.
   */
  declare _extras: Extras | undefined;

  constructor(content?: unknown, meta?: Meta, attributes?: Attributes) {
    this._content = undefined;
    this._tree = undefined;
    this._node = 0;
    this._role = new.target._role;
    this._initialise(content, meta, attributes);
  }

  /** Makes an element of this class from a JavaScript value or another element, which is not changed. */
  static refract<T extends Element>(
    this: ElementClass<T>,
    value: unknown,
    options?: RefractOptions,
  ): T {
    return model.refractAs(this, value, options);
  }

  get content(): unknown {
    return this._read();
  }

  set content(value: unknown) {
    this._write(value);
  }

  get meta(): ObjectElement {
    return model.metaOf(this);
  }

  set meta(value: Meta) {
    this._more().meta =
      value instanceof model.ObjectElement ? value : new model.ObjectElement(value);
  }

  get attributes(): ObjectElement {
    return lateField(this._moreToRead(), 'attributes', () =>
      this.isFrozen ? new model.ObjectElement().freeze() : new model.ObjectElement(),
    );
  }

  set attributes(value: Attributes) {
    this._more().attributes =
      value instanceof model.ObjectElement ? value : new model.ObjectElement(value);
  }

  get id(): StringElement {
    return this.getMetaProperty('id', '') as StringElement;
  }

  set id(value: StringElement | string) {
    this.setMetaProperty('id', value);
  }

  get classes(): ArrayElement<StringElement> {
    return this.getMetaProperty('classes', []) as ArrayElement<StringElement>;
  }

  set classes(value: ArrayElement | readonly string[]) {
    this.setMetaProperty('classes', value);
  }

  /** From meta, unless the specification gives the element a field of this name. */
  get title(): StringElement | undefined {
    return this.getMetaProperty('title', '') as StringElement;
  }

  set title(value: StringElement | string | undefined) {
    this.setMetaProperty('title', value);
  }

  /** From meta, unless the specification gives the element a field of this name. */
  get description(): StringElement | undefined {
    return this.getMetaProperty('description', '') as StringElement;
  }

  set description(value: StringElement | string | undefined) {
    this.setMetaProperty('description', value);
  }

  /** From meta, unless the specification gives the element a field of this name. */
  get links(): Element | undefined {
    return this.getMetaProperty('links', []);
  }

  set links(value: unknown) {
    this.setMetaProperty('links', value);
  }

  /** Reads a meta property. A default is stored when the property is missing. */
  getMetaProperty(name: string, defaultValue?: unknown): Element | undefined {
    const { meta } = this;
    if (defaultValue === undefined || meta.hasKey(name)) return meta.get(name);
    return meta.isFrozen
      ? model.refract(defaultValue).freeze()
      : meta.set(name, defaultValue).get(name);
  }

  setMetaProperty(name: string, value: unknown): void {
    this.meta.set(name, value);
  }

  primitive(): Primitive | undefined {
    return undefined;
  }

  set(content: unknown, _value?: unknown): this {
    this._write(content);
    return this;
  }

  /** Whether the element's value deeply equals a JavaScript value, or another element's. */
  equals(value: unknown): boolean {
    return deepEqual(model.toValue(this), model.toValue(value));
  }

  toValue(): unknown {
    return model.toValue(this);
  }

  /** What `JSON.stringify` writes. */
  toJSON(): unknown {
    return model.toValue(this);
  }

  toRef(path?: string): RefElement {
    const id = this.meta.get('id')?.toValue();
    const ref = model.RefElement.to(id);
    if (path !== undefined) ref.path = path;
    return ref;
  }

  /** A deep copy. */
  clone(): this {
    return model.cloneDeep(this);
  }

  /** Makes the element and all below it read-only, and fills in their `parent`. */
  freeze(): this {
    model.freezeDeep(this);
    return this;
  }

  get isFrozen(): boolean {
    return Object.isFrozen(this);
  }

  /** The element that holds this one. It is `undefined` until an ancestor is frozen. */
  get parent(): Element | undefined {
    return this._extras?.parent;
  }

  set parent(parent: Element | undefined) {
    this._more().parent = parent;
  }

  /**
   * The ancestors, nearest first. Like `parent`, they are known only once an ancestor is frozen.
   */
  get parents(): ArraySlice {
    const parents = new Set<Element>();
    for (let at = this.parent; at && !parents.has(at); at = at.parent) parents.add(at);
    return new model.ArraySlice([...parents]);
  }

  get children(): ArraySlice {
    return new model.ArraySlice(model.childrenOf(this));
  }

  get recursiveChildren(): ArraySlice {
    return new model.ArraySlice(model.descendantsOf(this));
  }

  /**
   * Finds descendants by element name. The last name is that of the results, and any earlier names
   * are those of ancestors that they must have.
   */
  findRecursive(...names: string[]): ArraySlice {
    return new model.ArraySlice(model.findByNames(this, names));
  }

  /** The path or URL of the document that the element was read from, if that is known. */
  get sourceURI(): string | undefined {
    return (this._tree?.source ?? this._extras?.source)?.uri;
  }

  declare startLine: number | undefined;
  declare startCharacter: number | undefined;
  declare startOffset: number | undefined;
  declare endLine: number | undefined;
  declare endCharacter: number | undefined;
  declare endOffset: number | undefined;
  /** ApiDOM's name for `startLine`. */
  declare startPositionRow: number | undefined;
  /** ApiDOM's name for `startCharacter`. */
  declare startPositionColumn: number | undefined;
  /** ApiDOM's name for `startOffset`. */
  declare startIndex: number | undefined;
  /** ApiDOM's name for `endLine`. */
  declare endPositionRow: number | undefined;
  /** ApiDOM's name for `endCharacter`. */
  declare endPositionColumn: number | undefined;
  /** ApiDOM's name for `endOffset`. */
  declare endIndex: number | undefined;

  _initialise(content: unknown, meta: Meta | undefined, attributes: Attributes | undefined): void {
    if (meta !== undefined) {
      const given = meta instanceof model.ObjectElement ? meta : new model.ObjectElement(meta);
      model.metaOf(this, given);
    }
    if (attributes !== undefined) this.attributes = attributes;
    this._content = this._toContent(content);
  }

  /** `_tree`, if that has a text. The tree of a large JavaScript value has none. */
  get _textTree(): SyntaxTree | undefined {
    return this._tree?.text ? this._tree : undefined;
  }

  /** The content, read from the syntax node if it has not been yet. */
  _read(): unknown {
    const content = this._content;
    if (content !== PENDING) return content;
    const loaded = fieldAside(this, '_content') ?? this._load(this._tree!.unwrapped());
    try {
      this._content = loaded;
    } catch {
      // The element is frozen.
    }
    // It is read back, since a Proxy may have wrapped it, or ignored the write.
    const stored = this._content;
    return stored === PENDING ? keepAside(this, '_content', loaded) : stored;
  }

  /**
   * Makes the element unread again, to free its children. This is safe only if nothing has changed
   * them, and nothing still refers to one.
   */
  _forget(): void {
    try {
      this._content = PENDING;
    } catch {
      // A frozen element keeps its children.
    }
  }

  _load(tree: SyntaxTree): unknown {
    return tree.scalarValue(tree.resolve(this._node));
  }

  _write(value: unknown): void {
    this._content = this._toContent(value);
    if (this._role?.isKey) noteRename(model.keyName(this));
  }

  _toContent(value: unknown): unknown {
    if (value instanceof model.KeyValuePair) return value;
    return model.isPlainContainer(value) ? model.refract(value)._content : value;
  }

  _more(): Extras {
    return (this._extras ??= new Extras());
  }

  /** Like `_more`, but it also works on a frozen element, as a getter must. */
  _moreToRead(): Extras {
    return this._extras ?? lateField(this, '_extras', () => new Extras());
  }

  /** The last syntax node that the element spans. */
  _endNode(): number {
    return this._node;
  }
}

describeClass(Element, 'element', Kind.Other);
bindStatic(Element, 'refract');
Object.defineProperty(Element.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value: inspect,
});

type PositionReader = (tree: SyntaxTree, element: Element) => number;
const start: PositionReader = (tree, element) => tree.start(element._node);
const end: PositionReader = (tree, element) => tree.end(element._endNode());
const part =
  (offset: PositionReader, name: 'line' | 'character'): PositionReader =>
  (tree, element) =>
    tree.source.positionAt(offset(tree, element))[name];

const positions: [keyof SourceRange, string, PositionReader][] = [
  ['startLine', 'startPositionRow', part(start, 'line')],
  ['startCharacter', 'startPositionColumn', part(start, 'character')],
  ['startOffset', 'startIndex', start],
  ['endLine', 'endPositionRow', part(end, 'line')],
  ['endCharacter', 'endPositionColumn', part(end, 'character')],
  ['endOffset', 'endIndex', end],
];

for (const [name, alias, read] of positions) {
  const accessor = {
    get(this: Element) {
      const assigned = this._extras?.range;
      if (assigned !== undefined && name in assigned) return assigned[name];
      return this._tree?.sourceMap ? read(this._tree.unwrapped(), this) : undefined;
    },
    set(this: Element, value: number | undefined) {
      this._more().range = { ...this._extras?.range, [name]: value };
    },
  };
  Object.defineProperties(Element.prototype, { [name]: accessor, [alias]: accessor });
}

// An element that has been sealed cannot take a new field, but may still be given meta.
Object.defineProperty(Element.prototype, '_extras', {
  get(this: Element) {
    return fieldAside(this, '_extras');
  },
  set(this: Element, value: Extras) {
    const field = { value, writable: true, enumerable: true, configurable: true };
    if (Object.isExtensible(this) || Object.isFrozen(this))
      Object.defineProperty(this, '_extras', field);
    else keepAside(this, '_extras', value);
  },
});
