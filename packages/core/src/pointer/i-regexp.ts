// Translates I-Regexp (RFC 9485), the patterns of JSONPath's `match` and `search`, to JavaScript's
// regular expressions.

/** §3: SingleCharEsc */
const ESCAPED = String.raw`\\[()*+\-.?[\\\]^nrt{|}]`;
/** §3: charClassEsc */
const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`;
/** §3: CCchar */
const IN_CLASS = String.raw`(?:[^\-[\\\]\p{Cs}]|${ESCAPED})`;
/** §3: charClassExpr. A `^` at its start always negates it, so `[^]` is none. */
const CLASS = String.raw`\[(?:\^|(?!\^))(?!\])-?(?:${IN_CLASS}(?:-${IN_CLASS})?|${CATEGORY})*-?\]`;
/** §3: NormalChar, and the dot */
const CHARACTER = String.raw`[^()*+?[\\\]{|}\p{Cs}]`;
const QUANTIFIER = String.raw`[*+?]|\{\d+(?:,\d*)?\}`;

/** An atom or a group's end, each with its quantifier; or the start of a group or a branch. */
const TOKEN = new RegExp(
  String.raw`(${CHARACTER}|${ESCAPED}|${CATEGORY}|${CLASS}|\))(${QUANTIFIER})?|[(|]`,
  'guy',
);

/**
 * The grammar makes `^` and `$` ordinary characters, but the RFC's mapping to JavaScript (§5.3) and
 * the JSONPath compliance suite leave them anchors. So they are anchors at the edges of a branch.
 */
function translateAtom(atom: string, before: string, after: string): string {
  if (atom === '.') return String.raw`[^\n\r]`;
  // With the `u` flag, JavaScript takes this escape only in a class.
  if (atom === '\\-') return '-';
  if (atom === '^') return /^[(|]?$/.test(before) && !/[*+?{]/.test(after) ? atom : '\\^';
  if (atom === '$') return /^[)|]?$/.test(after) ? atom : '\\$';
  return atom;
}

/** It gives `undefined` for a pattern that is no I-Regexp. */
function compileIRegexp(pattern: string, extent: 'whole' | 'part'): RegExp | undefined {
  let source = '';
  let previous = '';
  let end = 0;
  for (const [token, atom, quantifier = ''] of pattern.matchAll(TOKEN)) {
    source += atom
      ? translateAtom(atom, previous, pattern.charAt(end + atom.length)) + quantifier
      : token;
    previous = token;
    end += token.length;
  }
  if (end < pattern.length) return undefined;
  try {
    // This refuses parentheses that do not pair, and ranges that run backwards.
    const part = new RegExp(source, 'u');
    return extent === 'part' ? part : new RegExp(`^(?:${source})$`, 'u');
  } catch {
    return undefined;
  }
}

/** RFC 9535 §2.4.6 and §2.4.7: anything but a string and an I-Regexp gives false. */
export function patternTest(
  extent: 'whole' | 'part',
): (text: unknown, pattern: unknown) => boolean {
  const compiled = new Map<string, RegExp | undefined>();
  return (text, pattern) => {
    if (typeof text !== 'string' || typeof pattern !== 'string') return false;
    if (!compiled.has(pattern)) compiled.set(pattern, compileIRegexp(pattern, extent));
    return compiled.get(pattern)?.test(text) ?? false;
  };
}
