import { Literal, Node, typePredicate } from './base.js';

/** The base of the JSON syntax nodes that have children. */
export class JsonNode extends Node {}

/** A leaf. `value` is its text as written. */
export class JsonValue extends Literal {
  static override readonly type: string = 'value';
}

/** A whole JSON text. Its `child` is the top value. */
export class JsonDocument extends JsonNode {
  static override readonly type: string = 'document';

  get child(): Node | undefined {
    return this.children[0];
  }
}

/** The syntax of `{…}`, with its `properties` in the order of the text. */
export class JsonObject extends JsonNode {
  static override readonly type: string = 'object';

  get properties(): JsonProperty[] {
    return this.children.filter(isJsonProperty);
  }
}

/** One `"key": value` pair of an object. In broken text, either part may be missing. */
export class JsonProperty extends JsonNode {
  static override readonly type: string = 'property';

  get key(): JsonKey | undefined {
    return this.children.find(isJsonKey);
  }

  get value(): Node | undefined {
    return this.children.find((child): boolean => !isJsonKey(child));
  }
}

/** The syntax of `[…]`, with its `items`. */
export class JsonArray extends JsonNode {
  static override readonly type: string = 'array';

  get items(): Node[] {
    return this.children;
  }
}

/** A quoted string. Its children are its runs of plain text and its escapes. */
export class JsonString extends JsonNode {
  static override readonly type: string = 'string';

  /** The string with its escapes undone. */
  get value(): string {
    return (this.children as JsonValue[])
      .map(({ type, value }) =>
        type === JsonEscapeSequence.type ? (JSON.parse(`"${value}"`) as string) : value,
      )
      .join('');
  }
}

/** The string before the colon of a property. */
export class JsonKey extends JsonString {
  static override readonly type: string = 'key';
}

/** A run of characters without escapes, inside a string. */
export class JsonStringContent extends JsonValue {
  static override readonly type: string = 'stringContent';
}

/** One escape inside a string, such as `\n`, as it is written. */
export class JsonEscapeSequence extends JsonValue {
  static override readonly type: string = 'escapeSequence';
}

/** A number. Its `value` is its text, so no digit is lost. */
export class JsonNumber extends JsonValue {
  static override readonly type: string = 'number';
}

/** The word `true` in a JSON text. */
export class JsonTrue extends JsonValue {
  static override readonly type: string = 'true';
}

/** The word `false` in a JSON text. */
export class JsonFalse extends JsonValue {
  static override readonly type: string = 'false';
}

/** The word `null` in a JSON text. */
export class JsonNull extends JsonValue {
  static override readonly type: string = 'null';
}

/** Whether a value is a syntax node with the `type` of `JsonDocument`. */
export const isJsonDocument = typePredicate(JsonDocument);
/** Whether a value is a syntax node with the `type` of `JsonObject`. */
export const isJsonObject = typePredicate(JsonObject);
/** Whether a value is a syntax node with the `type` of `JsonProperty`. */
export const isJsonProperty = typePredicate(JsonProperty);
/** Whether a value is a syntax node with the `type` of `JsonArray`. */
export const isJsonArray = typePredicate(JsonArray);
/** Whether a value is a syntax node with the `type` of `JsonString`. */
export const isJsonString = typePredicate(JsonString);
/** Whether a value is a syntax node with the `type` of `JsonKey`. */
export const isJsonKey = typePredicate(JsonKey);
/** Whether a value is a syntax node with the `type` of `JsonStringContent`. */
export const isJsonStringContent = typePredicate(JsonStringContent);
/** Whether a value is a syntax node with the `type` of `JsonEscapeSequence`. */
export const isJsonEscapeSequence = typePredicate(JsonEscapeSequence);
/** Whether a value is a syntax node with the `type` of `JsonNumber`. */
export const isJsonNumber = typePredicate(JsonNumber);
/** Whether a value is a syntax node with the `type` of `JsonTrue`. */
export const isJsonTrue = typePredicate(JsonTrue);
/** Whether a value is a syntax node with the `type` of `JsonFalse`. */
export const isJsonFalse = typePredicate(JsonFalse);
/** Whether a value is a syntax node with the `type` of `JsonNull`. */
export const isJsonNull = typePredicate(JsonNull);
