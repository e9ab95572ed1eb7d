export interface Token {
  readonly type: '{' | '}' | '[' | ']' | ',' | ':' | 'string' | 'word' | 'comment';
  readonly start: number;
  readonly end: number;
  /** Of its line, if it is the first there. */
  readonly indent: number | undefined;
}

const LEXEMES: readonly [Token['type'], RegExp][] = [
  ['comment', /(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)/y],
  ['string', /'[^'\n\r]*'/y],
  // Up to a delimiter, but through the colon of a URL.
  ['word', /.[^\s{}[\],:"]*?(?::\/\/[^\s{}[\],"]*|(?=[\s{}[\],:"]|\/[/*]|$))/sy],
];

/** An unclosed string ends with its line, but leaves a final comma or opening bracket to the structure. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\' && (text[at + 1] === '"' || text[at + 1] === '\\')) at++;
  }
  return at < text.length
    ? at - (/(?:,|(?<=: ?)[{[])$/.test(text.slice(Math.max(start + 1, at - 3), at)) ? 1 : 0)
    : at;
}

/** The next token at or after an offset. */
export function tokenFrom(text: string, from: number): Token | undefined {
  let start = from;
  let lineStart = from === 0 ? 0 : undefined;
  for (; start < text.length && ' \t\n\r'.includes(text[start]); start++)
    if (text[start] === '\n' || text[start] === '\r') lineStart = start + 1;
  if (start === text.length) return undefined;
  const indent = lineStart === undefined ? undefined : start - lineStart;
  if ('{}[],:'.includes(text[start]))
    return { type: text[start] as Token['type'], start, end: start + 1, indent };
  if (text[start] === '"') return { type: 'string', start, end: stringEnd(text, start), indent };
  const [type, pattern] = LEXEMES.find(([, candidate]) => {
    candidate.lastIndex = start;
    return candidate.test(text);
  })!;
  return { type, start, end: pattern.lastIndex, indent };
}

/** How many more openers than closers a text has, by closer. */
export function imbalanceOf(text: string): Record<'}' | ']', number> {
  const counts = { '}': 0, ']': 0 };
  const next = /["{}[\]]/g;
  while (next.test(text)) {
    const character = text[next.lastIndex - 1];
    if (character === '"') next.lastIndex = stringEnd(text, next.lastIndex - 1);
    else counts['{}'.includes(character) ? '}' : ']'] += '{['.includes(character) ? 1 : -1;
  }
  return counts;
}
