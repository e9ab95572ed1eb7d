import { Style } from '../tree/layout.js';

/** YAML 1.2.2 §5.7, apart from the hexadecimal escapes and the escaped line break. */
const yamlEscapes: Readonly<Record<string, string>> = {
  '0': '\0',
  a: '\x07',
  b: '\b',
  t: '\t',
  '\t': '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  e: '\x1b',
  ' ': ' ',
  '"': '"',
  '/': '/',
  '\\': '\\',
  N: '\x85',
  _: '\xa0',
  L: '\u2028',
  P: '\u2029',
};

const withLineFeeds = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

// The look-behind keeps a long run of blanks from being searched once for each blank.
const LINE_BREAKS = /(?:(?<![ \t])[ \t]+)?\n[ \t\n]*/g;
const ESCAPES_AND_BREAKS =
  /\\(?:x..|u....|U........|\n[ \t\n]*|[^\n])|(?:(?<![ \t])[ \t]+|(?<=\\[ \t])[ \t]+)?\n[ \t\n]*/g;

function breaksAfterFirst(space: string): string {
  const first = space.indexOf('\n');
  return space.includes('\n', first + 1) ? space.slice(first + 1).replace(/[ \t]/g, '') : '';
}

/** §6.5: one line break is a space, and each further one a line feed. */
const fold = (space: string) => breaksAfterFirst(space) || ' ';

function unescapeOrFold(match: string): string {
  if (match[0] !== '\\') return fold(match);
  if (match[1] === '\n') return breaksAfterFirst(match);
  return match.length > 2
    ? String.fromCodePoint(parseInt(match.slice(2), 16))
    : yamlEscapes[match[1]];
}

/** Decodes a plain or quoted scalar (§7.3) that a scanner has found well-formed. */
export function decodeFlowScalar(written: string, style: Style): string {
  if (style === Style.Plain) return withLineFeeds(written).replace(LINE_BREAKS, fold);
  const inner = withLineFeeds(written.slice(1, -1));
  return style === Style.SingleQuoted
    ? inner.replace(LINE_BREAKS, fold).replaceAll("''", "'")
    : inner.replace(ESCAPES_AND_BREAKS, unescapeOrFold);
}

/** Decodes a literal or folded scalar (§8.1), header included, whose lines are indented by `indent`. */
export function decodeBlockScalar(written: string, indent: number): string {
  const [header, ...lines] = withLineFeeds(written).split('\n');
  const chomping = /^.\d?([-+])/.exec(header)?.[1];
  const isFolded = header[0] === '>';

  const parts: string[] = [];
  let breaks = -1;
  let previousIsProse = false;
  for (const line of lines) {
    breaks++;
    if (line.length <= indent) continue;
    // §8.1.3: breaks next to a line that starts with white space are not folded.
    const isProse = isFolded && line[indent] !== ' ' && line[indent] !== '\t';
    parts.push(
      isProse && previousIsProse ? '\n'.repeat(breaks - 1) || ' ' : '\n'.repeat(breaks),
      line.slice(indent),
    );
    previousIsProse = isProse;
    breaks = 0;
  }
  if (chomping !== '-') parts.push('\n'.repeat(chomping === '+' ? Math.max(breaks, 1) : 1));
  return parts.join('');
}
