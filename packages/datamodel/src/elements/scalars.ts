import { invalidArgument, Kind, parseNumber, type SyntaxTree } from '@specdom/ast/internal';
import { type Attributes, describeClass, Element, type Meta } from './element.js';

/** A string in a document, as a value or a key. `toValue()` gives the plain string. */
export class StringElement extends Element {
  constructor(content?: string, meta?: Meta, attributes?: Attributes) {
    super(content, meta, attributes);
  }

  override primitive(): 'string' {
    return 'string';
  }

  get length(): number {
    return this.content?.length ?? 0;
  }

  override _load(tree: SyntaxTree): string {
    return tree.keyText(this._node);
  }
}
export interface StringElement {
  get content(): string;
  set content(value: string);
  toValue(): string;
}
describeClass(StringElement, 'string', Kind.String);

/** A number in a document. It also takes a bigint, for an integer beyond 2^53. */
export class NumberElement extends Element {
  constructor(content?: number | bigint, meta?: Meta, attributes?: Attributes) {
    super(content, meta, attributes);
  }

  override primitive(): 'number' {
    return 'number';
  }

  /**
   * Gives the number, so that an index that a callback gets as an element also works in arithmetic.
   */
  override valueOf(): number {
    return this.content;
  }

  /** The number as it was written, such as `1.0` or `9223372036854775807`, until it is changed. */
  get literal(): string {
    const value = this.content;
    const tree = this._tree?.unwrapped();
    const written = this._extras?.literal ?? tree?.keyText(this._node);
    if (written !== undefined && Object.is(parseNumber(written), value)) return written;
    return Object.is(value, -0) ? '-0' : String(value);
  }

  override _toContent(value: unknown): unknown {
    if (typeof value !== 'bigint') return value;
    this._more().literal = String(value);
    return Number(value);
  }

  override _write(value: unknown): void {
    // The new value may be the same double as the old one but have other digits, as 2 ** 63 and
    // 9223372036854775807 do. So the old spelling must not be used again.
    if (typeof value === 'number' && !Number.isSafeInteger(value))
      this._more().literal = String(value);
    super._write(value);
  }
}
export interface NumberElement {
  get content(): number;
  set content(value: number | bigint);
  toValue(): number;
}
describeClass(NumberElement, 'number', Kind.Number);

/** A `true` or `false` in a document. The element itself is always truthy, so test `toValue()`. */
export class BooleanElement extends Element {
  constructor(content?: boolean, meta?: Meta, attributes?: Attributes) {
    super(content, meta, attributes);
  }

  override primitive(): 'boolean' {
    return 'boolean';
  }
}
export interface BooleanElement {
  get content(): boolean;
  set content(value: boolean);
  toValue(): boolean;
}
describeClass(BooleanElement, 'boolean', Kind.Boolean);

/** A `null` that a document has, as opposed to a field that it lacks. */
export class NullElement extends Element {
  constructor(content?: null, meta?: Meta, attributes?: Attributes) {
    super(content, meta, attributes);
  }

  override primitive(): 'null' {
    return 'null';
  }

  override _toContent(value: unknown): null {
    if (value === null || value === undefined) return null;
    throw invalidArgument('A NullElement holds only null: replace the element instead');
  }
}
export interface NullElement {
  toValue(): null;
}
describeClass(NullElement, 'null', Kind.Null);
