import { Literal, Node, typePredicate } from './base.js';

export class JsonNode extends Node {}

/** A leaf. `value` is its text as written. */
export class JsonValue extends Literal {
  static override readonly type: string = 'value';
}

export class JsonDocument extends JsonNode {
  static override readonly type: string = 'document';

  get child(): Node | undefined {
    return this.children[0];
  }
}

export class JsonObject extends JsonNode {
  static override readonly type: string = 'object';

  get properties(): JsonProperty[] {
    return this.children.filter(isJsonProperty);
  }
}

export class JsonProperty extends JsonNode {
  static override readonly type: string = 'property';

  get key(): JsonKey | undefined {
    return this.children.find(isJsonKey);
  }

  get value(): Node | undefined {
    return this.children.find((child): boolean => !isJsonKey(child));
  }
}

export class JsonArray extends JsonNode {
  static override readonly type: string = 'array';

  get items(): Node[] {
    return this.children;
  }
}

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

export class JsonKey extends JsonString {
  static override readonly type: string = 'key';
}

export class JsonStringContent extends JsonValue {
  static override readonly type: string = 'stringContent';
}

export class JsonEscapeSequence extends JsonValue {
  static override readonly type: string = 'escapeSequence';
}

export class JsonNumber extends JsonValue {
  static override readonly type: string = 'number';
}

export class JsonTrue extends JsonValue {
  static override readonly type: string = 'true';
}

export class JsonFalse extends JsonValue {
  static override readonly type: string = 'false';
}

export class JsonNull extends JsonValue {
  static override readonly type: string = 'null';
}

export const isJsonDocument = typePredicate(JsonDocument);
export const isJsonObject = typePredicate(JsonObject);
export const isJsonProperty = typePredicate(JsonProperty);
export const isJsonArray = typePredicate(JsonArray);
export const isJsonString = typePredicate(JsonString);
export const isJsonKey = typePredicate(JsonKey);
export const isJsonStringContent = typePredicate(JsonStringContent);
export const isJsonEscapeSequence = typePredicate(JsonEscapeSequence);
export const isJsonNumber = typePredicate(JsonNumber);
export const isJsonTrue = typePredicate(JsonTrue);
export const isJsonFalse = typePredicate(JsonFalse);
export const isJsonNull = typePredicate(JsonNull);
