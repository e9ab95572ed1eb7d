/** The value of a number as JSON or YAML's core schema spells it. */
export function parseNumber(text: string): number {
  const value = Number(text);
  if (!Number.isNaN(value) || !/inf$/i.test(text)) return value;
  return text.startsWith('-') ? -Infinity : Infinity;
}

/** A bigint if the text is an integer that a number cannot hold safely. */
export function exactInteger(text: string): bigint | undefined {
  if (Number.isSafeInteger(Number(text))) return undefined;
  return /^(?:[-+]?\d+|0x[\da-fA-F]+|0o[0-7]+)$/.test(text) ? BigInt(text) : undefined;
}

/** Respells a YAML number as JSON allows, keeping its digits. Infinity and NaN have no spelling. */
export function toJsonNumber(text: string): string | undefined {
  if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(text)) return text;
  if (/^(?:0x[\da-fA-F]+|0o[0-7]+)$/.test(text)) return BigInt(text).toString();
  const parts = /^(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/.exec(text);
  if (parts === null) return undefined;
  const [, sign = '', whole, fraction, exponent = ''] = parts;
  const decimals = fraction === undefined ? '' : `.${fraction || '0'}`;
  return sign + (whole.replace(/^0+/, '') || '0') + decimals + exponent;
}
