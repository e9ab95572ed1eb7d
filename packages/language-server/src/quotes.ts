import { inlineString } from '@specdom/core/internal';

/** A string in the given quotes. For any other character, it gets those that YAML needs. */
export function inQuotes(text: string, quote: string): string {
  return quote === '"'
    ? JSON.stringify(text)
    : quote === "'"
      ? `'${text.replaceAll("'", "''")}'`
      : inlineString(text);
}
