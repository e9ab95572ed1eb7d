import { invalidArgument, Kind, type SyntaxTree } from '@specdom/ast/internal';
import { KeyIndex, searchMembers, SMALL_OBJECT } from '../key-index.js';
import {
  adopt,
  type Attributes,
  CollectionElement,
  describeClass,
  type Element,
  entriesOf,
  keyName,
  lateField,
  MemberElement,
  membersFromTree,
  type Meta,
  ObjectSlice,
  PENDING,
} from '../model.js';

export type MemberCallback<Value extends Element, Result> = (
  value: Value,
  key: Element,
  member: MemberElement<Value>,
) => Result;

export type KeyLike = string | number | Element;

/** Members keep their order. Of several with one key, the last is the one that counts. */
export class ObjectElement<Value extends Element = Element> extends CollectionElement<
  MemberElement<Value>
> {
  _index: KeyIndex | undefined;

  constructor(content?: object, meta?: Meta, attributes?: Attributes) {
    super(content, meta, attributes);
    this._index = undefined;
  }

  override get content(): MemberElement<Value>[] {
    // Every object of a walk comes here, whatever its class, so each field is read only once.
    const members = this._read() as MemberElement<Value>[];
    const index = this._index;
    if (index === KeyIndex.NONE) return members;
    if (index === undefined && members.length <= SMALL_OBJECT) {
      try {
        this._index = KeyIndex.NONE;
        return members;
      } catch {
        // The element is frozen.
      }
    }
    return this._keyIndex().handOut(members) as MemberElement<Value>[];
  }

  override set content(value: unknown) {
    this._write(value);
  }

  override primitive(): 'object' {
    return 'object';
  }

  get(key: KeyLike): Value | undefined {
    return this.getMember(key)?.value;
  }

  getValue(key: KeyLike): unknown {
    return this.get(key)?.toValue();
  }

  getKey(key: KeyLike): Element | undefined {
    return this.getMember(key)?.key;
  }

  getMember(key: KeyLike): MemberElement<Value> | undefined {
    const members = this._items();
    const name = keyName(key);
    const position =
      members.length > SMALL_OBJECT
        ? this._keyIndex().find(members, name)
        : searchMembers(members, name);
    return position < 0 ? undefined : members[position];
  }

  hasKey(key: KeyLike): boolean {
    return this.getMember(key) !== undefined;
  }

  /** Sets one key, or each key of an object. Plain values get the types that the specification gives them. */
  override set(key: KeyLike | object, value?: unknown): this {
    if (arguments.length === 1 && typeof key === 'object') {
      for (const [name, item] of entriesOf(key)) this.set(name, item);
      return this;
    }
    const member = this.getMember(key as KeyLike);
    if (member) member.value = this._toValue(member._name(), value);
    else this._items().push(this._newMember(key, value));
    return this;
  }

  /**
   * Removes every member with this key, and returns the last of them, which is the one that `get`
   * reads. As in minim, the other members go into a new array, so a loop over the old one still
   * meets them all.
   */
  remove(key: KeyLike): MemberElement<Value> | null {
    const name = keyName(key);
    const members = this._items();
    const removed = members[searchMembers(members, name)] ?? null;
    const index = this._index?.unwrapped();
    const isClosed = Object.isFrozen(members) || this.isFrozen;
    if (removed === null && (isClosed || index?.sharers)) return null;
    if (isClosed) throw new TypeError(`Cannot remove "${name}" from a frozen element`);

    const sharers = index?.sharers?.filter((other) => other._index === index && !other.isFrozen);
    this._hold(members.filter((member) => member._name() !== name));
    for (const other of sharers ?? []) if (other._index === index) other._share(this);
    return removed;
  }

  override shift(): MemberElement<Value> | undefined {
    this._keyIndex().discard();
    return super.shift();
  }

  override unshift(value: unknown): void {
    this._keyIndex().discard();
    super.unshift(value);
  }

  keys(): string[] {
    return this._items().map((member) => member._name());
  }

  values(): unknown[] {
    return this._items().map((member) => member.value?.toValue());
  }

  /** Keys and plain values, in pairs. */
  entries(): [string, unknown][] {
    return this._items().map((member) => [member._name(), member.value?.toValue()]);
  }

  map<T>(callback: MemberCallback<Value, T>, thisArg?: unknown): T[] {
    return this._items().map((member) => callback.call(thisArg, member.value, member.key, member));
  }

  /** Maps, and leaves out the falsy results. */
  compactMap<T>(callback: MemberCallback<Value, T>, thisArg?: unknown): NonNullable<T>[] {
    return this.map(callback, thisArg).filter(Boolean) as NonNullable<T>[];
  }

  filter(callback: MemberCallback<Value, unknown>, thisArg?: unknown): ObjectSlice<Value> {
    return new ObjectSlice(
      this._items().filter((member) => callback.call(thisArg, member.value, member.key, member)),
    );
  }

  reject(callback: MemberCallback<Value, unknown>, thisArg?: unknown): ObjectSlice<Value> {
    return this.filter((...args) => !callback.apply(thisArg, args));
  }

  forEach(callback: MemberCallback<Value, void>, thisArg?: unknown): void {
    this._items().forEach((member) => callback.call(thisArg, member.value, member.key, member));
  }

  _keyIndex(): KeyIndex {
    return (
      this._index ?? lateField(this as ObjectElement, '_index', () => new KeyIndex())
    ).unwrapped();
  }

  /** Uses the array as the content, without copying it. The caller must keep no reference to it. */
  _hold(members: MemberElement[]): void {
    this._content = members;
    this._index = undefined;
  }

  /** Uses the same array of members as another object, so that an edit of either shows in both. */
  _share(owner: ObjectElement): void {
    if (owner._index === KeyIndex.NONE) Reflect.set(owner, '_index', new KeyIndex(false));
    this._content = owner._read();
    this._index = owner._keyIndex();
    if (this._index !== KeyIndex.NONE) this._index.share(owner, this);
  }

  override _forget(): void {
    super._forget();
    if (this._index !== undefined && this._content === PENDING) this._index = undefined;
  }

  override _load(tree: SyntaxTree): MemberElement[] {
    return membersFromTree(tree, tree.resolve(this._node), this._role);
  }

  override _write(value: unknown): void {
    this._hold(this._toContent(value));
  }

  override _toContent(value: unknown): MemberElement<Value>[] {
    if (value === undefined || value === null) return [];
    if (typeof value !== 'object')
      throw invalidArgument("An ObjectElement's content is an object or members");
    if (Array.isArray(value) || value instanceof CollectionElement) {
      return Array.from(value as Iterable<unknown>, (member) => this._toItem(member));
    }
    return entriesOf(value).map(([key, item]) => this._newMember(key, item));
  }

  override _toItem(value: unknown): MemberElement<Value> {
    if (value instanceof MemberElement) return value as MemberElement<Value>;
    throw invalidArgument('An ObjectElement holds only MemberElements: use set(key, value)');
  }

  _toValue(name: string, value: unknown): Element | undefined {
    return value === undefined ? undefined : adopt(value, this._role, name);
  }

  _newMember(key: unknown, value: unknown): MemberElement<Value> {
    const name = keyName(key);
    const member = new MemberElement<Value>(
      typeof key === 'number' ? name : key,
      this._toValue(name, value),
    );
    member._role = this._role?.slotAt(name)?.memberRole;
    return member;
  }
}
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations repeat their parameters
export interface ObjectElement<Value extends Element = Element> {
  toValue(): Record<string, unknown>;
}
describeClass(ObjectElement, 'object', Kind.Mapping);

// minim's name for `entries`. It has no declared type, because a schema's `items` is a field.
Object.defineProperty(ObjectElement.prototype, 'items', {
  ...Object.getOwnPropertyDescriptor(ObjectElement.prototype, 'entries'),
});
