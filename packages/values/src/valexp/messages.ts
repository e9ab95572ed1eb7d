export type Language = 'en' | 'ja';

/** By keyword, in English and in Japanese. `#` stands for the keyword's value. */
const REQUIREMENTS: Readonly<Record<string, readonly [string, string]>> = {
  present: ['is required', 'は必須です'],
  type: ['must be of the type #', 'は # 型でなければいけません'],
  enum: ['must be one of #', 'は # のいずれかでなければいけません'],
  const: ['must be #', 'は # でなければいけません'],
  format: ['must have the format #', 'は # 形式でなければいけません'],
  minLength: ['must have at least # characters', 'は # 文字以上でなければいけません'],
  maxLength: ['must have at most # characters', 'は # 文字以下でなければいけません'],
  pattern: ['must match #', 'は # に一致しなければいけません'],
  minimum: ['must be greater than or equal to #', 'は # 以上でなければいけません'],
  maximum: ['must be less than or equal to #', 'は # 以下でなければいけません'],
  exclusiveMinimum: ['must be greater than #', 'は # より大きくなければいけません'],
  exclusiveMaximum: ['must be less than #', 'は # 未満でなければいけません'],
  multipleOf: ['must be a multiple of #', 'は # の倍数でなければいけません'],
  minItems: ['must have at least # items', 'の要素は # 個以上でなければいけません'],
  maxItems: ['must have at most # items', 'の要素は # 個以下でなければいけません'],
  uniqueItems: ['must not repeat an item', 'に同じ要素を含めることはできません'],
  minProperties: ['must have at least # properties', 'のプロパティは # 個以上でなければいけません'],
  maxProperties: ['must have at most # properties', 'のプロパティは # 個以下でなければいけません'],
  required: ['must have the property #', 'にはプロパティ # が必要です'],
  additionalProperties: ['must not have the property #', 'にプロパティ # を含めることはできません'],
  oneOf: [
    'must fit exactly one schema of its oneOf',
    'は oneOf のスキーマのちょうど一つに適合しなければいけません',
  ],
  anyOf: [
    'must fit a schema of its anyOf',
    'は anyOf のいずれかのスキーマに適合しなければいけません',
  ],
  allOf: [
    'must fit every schema of its allOf',
    'は allOf のすべてのスキーマに適合しなければいけません',
  ],
  other: ['does not fit the keyword # of its schema', 'はスキーマのキーワード # に適合しません'],
  definition: [
    'is missing, or has a value that it may not have',
    'が指定されていないか、その値が正しくありません',
  ],
};

export function messageFor(language: Language, name: string, keyword: string, detail = ''): string {
  const [[english, japanese], value] = Object.hasOwn(REQUIREMENTS, keyword)
    ? [REQUIREMENTS[keyword], detail]
    : [REQUIREMENTS.other, keyword];
  const fill = (text: string) => text.replace('#', () => value);
  return language === 'ja'
    ? `\`${name}\` ${fill(japanese)}。`
    : `The \`${name}\` ${fill(english)}.`;
}
