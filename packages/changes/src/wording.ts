export const MOST_LISTED = 5;
const LONGEST_VALUE = 80;

/** JSON that also takes bigints. Equal values give equal texts, whatever the order of their keys. */
export function textOf(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return `[${value.map(textOf).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, part]) => `${textOf(key)}:${textOf(part)}`);
  return `{${members.sort().join(',')}}`;
}

export function quoted(value: unknown): string {
  const text = textOf(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

export function listed(texts: readonly string[], conjunction = 'and'): string {
  if (texts.length > MOST_LISTED)
    return `${texts.slice(0, MOST_LISTED).join(', ')} ${conjunction} ${texts.length - MOST_LISTED} more`;
  return texts.length > 1
    ? `${texts.slice(0, -1).join(', ')} ${conjunction} ${texts.at(-1)}`
    : texts[0];
}

/** For something that one side may lack, such as `maxLength 5`. */
export function replacement(before: string | undefined, after: string | undefined): string {
  if (after === undefined) return `no longer has ${before}`;
  return before === undefined ? `now has ${after}` : `now has ${after} instead of ${before}`;
}
