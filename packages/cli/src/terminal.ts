import { isTerminal } from './streams.js';

const codes = { bold: 1, dim: 2, red: 31, yellow: 33, cyan: 36 } as const;

export type Colour = keyof typeof codes;
export type Painter = (style: Colour, text: string) => string;

/** Colour only on a terminal (https://no-color.org). */
export function painterFor(stream: 'stdout' | 'stderr'): Painter {
  const { NO_COLOR, TERM } = process.env;
  const isColoured = !NO_COLOR && TERM !== 'dumb' && isTerminal(stream);
  return (style, text) => (isColoured ? `\x1b[${codes[style]}m${text}\x1b[0m` : text);
}

/** Makes a document's text harmless: no escape sequence, line break or change of direction gets through. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `JSON.stringify` leaves some controls that a terminal would obey. */
export const printableJson = (text: string): string => text.replace(/[^\n]+/g, printable);

export const asJson = (value: unknown): string =>
  `${printableJson(JSON.stringify(value, null, 2))}\n`;

/** Not a constant, since loading these Unicode tables would cost every run a millisecond. */
const isWide = (character: string) =>
  /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60]/u.test(
    character,
  );

/** About how many cells a terminal gives the text. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text)
    width += /[\p{Mn}\p{Cf}]/u.test(character) ? 0 : isWide(character) ? 2 : 1;
  return width;
}
