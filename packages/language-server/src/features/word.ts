// Finds the word at the cursor from its line alone, since the text around it may not parse.
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"?|'(?:[^']|'')*'?`;
/** Strings, and the indicators that end a plain word. */
const LEXEME = new RegExp(
  String.raw`(?<=^|[\s[{,:])(?:${QUOTED})|(?<=^|\s)#.*|:(?=\s|$)|(?<=["'] *):|(?<=^[\s-]*)-(?=\s|$)|[[\]{},]`,
  'g',
);

/** The scalar that is being typed, as columns of its line. */
export interface Word {
  readonly start: number;
  readonly end: number;
  readonly quote: string;
  /** It ends in its closing quote. */
  readonly isClosed?: boolean;
}

export function wordAt(line: string, column: number): Word | undefined {
  let [start, end] = [0, line.length];
  // Brackets and commas inside plain text are a part of that.
  let isFlow = /[,[{]\s*$/.test(line);
  for (const { 0: lexeme, index } of line.matchAll(LEXEME)) {
    const isString = `"'`.includes(lexeme[0]);
    const isClosed = lexeme.length > 1 && lexeme.endsWith(lexeme[0]);
    if (isString && index < column && column <= index + lexeme.length - Number(isClosed))
      return {
        start: index,
        end: isClosed ? index + lexeme.length : column,
        quote: lexeme[0],
        isClosed,
      };
    if (lexeme[0] === '#' && index < column) {
      // To YAML this is a comment, but its author means a pointer, which gets its quotes when it is accepted.
      const pointer = /\$ref:\s+$/.test(line.slice(0, index)) && /^#(?:\/[^\s,}\]]*)?/.exec(lexeme);
      const last = pointer ? index + pointer[0].length : 0;
      return column <= last ? { start: index, end: last, quote: '' } : undefined;
    }
    isFlow ||= '[{'.includes(lexeme) && line.slice(start, index).trim() === '';
    if (isString && index + lexeme.length < column) start = index + lexeme.length;
    if (isString || ('[]{},'.includes(lexeme) && !isFlow)) continue;
    if (index >= column) {
      end = index;
      break;
    }
    start = index + lexeme.length;
  }
  const text = line.slice(start, end);
  return {
    start: Math.min(column, start + text.length - text.trimStart().length),
    end: Math.max(column, start + text.trimEnd().length),
    quote: '',
  };
}
