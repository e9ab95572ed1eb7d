import { invalidArgument, Kind } from '@specdom/ast/internal';
import { fieldAside, keepAside } from '../late-fields.js';
import { noteRename, reportsRenames } from '../renames.js';
import { model, PENDING } from '../state.js';
import { type Attributes, describeClass, Element, type Meta } from './element.js';
import { PLAIN_KEY } from '../role.js';

const refractDefined = (value: unknown) => (value === undefined ? undefined : model.refract(value));

/** The content of a `MemberElement`: the two elements of one entry of an object. */
export class KeyValuePair {
  constructor(
    public key?: Element,
    public value?: Element,
  ) {}

  clone(): KeyValuePair {
    return new KeyValuePair(
      this.key && model.cloneDeep(this.key),
      this.value && model.cloneDeep(this.value),
    );
  }
}

/** One key and value of an object. Its syntax node is its key's, and `_content` is its value. */
export class MemberElement<Value extends Element = Element> extends Element {
  /**
   * The key's element. Until that is asked for, this is only the key's name, or `PENDING` if even
   * that is unread.
   */
  _key: Element | string | typeof PENDING | undefined;

  constructor(key?: unknown, value?: unknown, meta?: Meta, attributes?: Attributes) {
    super(undefined, meta, attributes);
    this._key = typeof key === 'string' ? key : asKey(key);
    this._content = refractDefined(value);
  }

  get key(): Element {
    const key = this._heldKey();
    if (key !== PENDING && typeof key !== 'string') return key as Element;
    const made = model.quickString(key, this._tree, this._node, this._role?.keyRole ?? PLAIN_KEY);
    try {
      this._key = made;
    } catch {
      // The member is frozen.
    }
    // It is read back, since a Proxy may have wrapped it, or ignored the write.
    const stored = this._key;
    return typeof stored === 'object' ? stored : keepAside(this, '_key', made);
  }

  set key(key: unknown) {
    this._key = asKey(key);
    noteRename(reportsRenames(this._keyIfMade()) ? this._name() : undefined);
  }

  get value(): Value {
    return this._content as Value;
  }

  set value(value: unknown) {
    this._content = refractDefined(value);
  }

  /** The key and the value, as a live view: assigning to either changes the member. */
  override get content(): KeyValuePair {
    const side = (name: 'key' | 'value') => ({
      enumerable: true,
      get: () => this[name],
      set: (element: Element) => (this[name] = element),
    });
    return Object.defineProperties(new KeyValuePair(), { key: side('key'), value: side('value') });
  }

  override set content(pair: KeyValuePair) {
    this._write(pair);
  }

  override _write(pair: unknown): void {
    if (!(pair instanceof KeyValuePair))
      throw invalidArgument("A member's content is a KeyValuePair");
    this.key = pair.key;
    this.value = pair.value;
  }

  /** The key as it is stored now: an element, a name or `PENDING`. */
  _heldKey(): MemberElement['_key'] {
    const key = this._key;
    return typeof key === 'object' ? key : (fieldAside(this, '_key') ?? key);
  }

  /** The key's element, if it has been made. */
  _keyIfMade(): Element | undefined {
    const key = this._heldKey();
    return typeof key === 'object' ? key : undefined;
  }

  /**
   * Whether the key may have been renamed. That takes the key's element, so this is false until one
   * is made.
   */
  _mayBeRenamed(): boolean {
    const key = this._heldKey();
    return key !== PENDING && typeof key !== 'string';
  }

  /** The key as a string, without making its element. */
  _name(): string {
    const key = this._heldKey();
    if (typeof key === 'string') return key;
    if (key !== PENDING) return keyName(key);
    const name = this._tree!.unwrapped().keyText(this._node);
    try {
      this._key = name;
    } catch {
      // A frozen member reads its name each time.
    }
    return name;
  }

  override _endNode(): number {
    return this._tree!.unwrapped().next(this._node);
  }
}
describeClass(MemberElement, 'member', Kind.Member);

function asKey(key: unknown): Element | undefined {
  const element = refractDefined(key);
  if (element && !element._role && !element.isFrozen) element._role = PLAIN_KEY;
  return element;
}

/** Keys are compared as strings, so `200` and `'200'` are the same key. */
export function keyName(key: unknown): string {
  if (typeof key === 'string') return key;
  if (!(key instanceof Element)) return String(key);
  return key._kind < Kind.Other ? String(key._read()) : JSON.stringify(key.toValue());
}
