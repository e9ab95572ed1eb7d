// A segment of a path template, such as `{name}.json`, as a regular expression for what clients send.

/** RFC 3986 §3.3: any other character of a segment may arrive percent-encoded. */
const SENT_AS_IT_IS = /[\w.~!$&'()*+,;=:@%-]/;

/** One or more characters, as few as possible. It does not end inside a percent-encoded character. */
const VALUE = String.raw`(.+?)(?!(?<=%)[\da-f]{2}|(?<=%[\da-f])[\da-f]|%[89ab][\da-f])`;

const percentEncoded = (text: string) => Buffer.from(text).toString('hex').replace(/../g, '%$&');

function patternOfText(text: string): string {
  return Array.from(text, (character) => {
    const literal = character.replace(/\W/g, '\\$&');
    if (SENT_AS_IT_IS.test(character)) return literal;
    const encoded = new Set([character, character.toUpperCase()].map(percentEncoded));
    return `(?:${[literal, ...encoded].join('|')})`;
  }).join('');
}

/**
 * It ignores case, and has one group for each value.
 * @param texts The fixed texts before, between and after the names, in small letters.
 */
export function segmentPattern(texts: readonly string[]): RegExp {
  const [first, ...others] = texts.map(patternOfText);
  const last = others.pop()!;
  // The earliest end of a value leaves most room for the rest, so no later one needs to be tried.
  // JavaScript never backtracks into a lookahead, which keeps the time linear on a long segment.
  const middle = others.map((text, at) => `(?=${VALUE}${text})(?:\\${at + 1})${text}`);
  return new RegExp(`^${first}${middle.join('')}${VALUE}${last}$`, 'i');
}
