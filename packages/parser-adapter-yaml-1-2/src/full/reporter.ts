import type { TreeBuilder } from '@specdom/ast/internal';
import type { YAMLError } from 'yaml';

/** Where the package's message does not tell the author what to do. */
const ADVICE: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and quote a value that contains ": "',
  MULTILINE_IMPLICIT_KEY: 'Check for a missing ":" or wrong indentation',
  TAB_AS_INDENT: 'Indent with spaces',
};

/** Texts that are saved by mistake. If one has errors, they all have this one cause. */
const OTHER_FORMATS: readonly [RegExp, string][] = [
  [/^\s*```/, 'The text is inside a Markdown code fence: remove the lines with ```'],
  [/^\s*<(?:!doctype|html|\?xml)/i, 'The text is an HTML or XML page, not JSON or YAML'],
];

export const otherFormatOf = (text: string) =>
  OTHER_FORMATS.find(([pattern]) => pattern.test(text.slice(0, 200)));

export interface Outcome {
  readonly errors: YAMLError[];
  readonly warnings: YAMLError[];
}

export interface Fault {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

/** By a pattern of the package's message: what was expected, and the character that opened what is not closed. */
const EXPECTED: readonly [RegExp, string, string?][] = [
  [/^Missing closing "/, 'Expected a closing " for this string', '"'],
  [/^Missing closing '/, "Expected a closing ' for this string", "'"],
  [/end with a \]/, 'Expected a closing "]" for this list', '['],
  [/end with a \}/, 'Expected a closing "}" for this mapping', '{'],
  [
    /^Missing , (?:or : )?between|^Block collections are not allowed within flow/,
    'Expected "," between the entries in brackets',
  ],
  [
    /^Nested mappings are not allowed/,
    'Expected one value on the line, but found a second ":". Quote a value that contains ": "',
  ],
  [
    /^Unexpected (?:scalar|.*quoted.*|flow-.*|comma) (?:at node end|token)/,
    'Expected the value to end before this. In brackets, put a "," between entries; otherwise, quote the whole value',
  ],
  [/^Implicit (?:map )?keys need/, 'Expected ":" and a space after the key'],
  [/^Plain value cannot start/, 'Expected quotes around a value that starts with this character'],
];

/** The package's error in the entry at `start`, in our words. */
export function faultOf(
  { code, message, pos: [from, to] }: YAMLError,
  text: string,
  start: number,
): Fault {
  if (code === 'RESOURCE_EXHAUSTION') throw new RangeError(message);
  const [, expected = message, opener] = EXPECTED.find(([pattern]) => pattern.test(message)) ?? [];
  const opening = opener
    ? new RegExp(`(?<=^|[:,[{-]\\s*)\\${opener}(?:(?!\\${opener}:).)*$`, 'm').exec(
        text.slice(start, Math.min(from, start + 2000)),
      )
    : null;
  if (opening)
    return {
      message: expected,
      start: start + opening.index,
      end: start + opening.index + opening[0].length,
    };
  const lineEnd = text.indexOf('\n', from);
  return { message: expected, start: from, end: Math.min(to, lineEnd < 0 ? to : lineEnd) };
}

/** Passes the package's errors on to the tree: the first of each line, since one mistake raises several. */
export class Reporter {
  readonly #lines = new Set<number>();

  constructor(private readonly builder: TreeBuilder) {}

  report({ errors, warnings }: Outcome): void {
    for (const error of errors) this.#error(error);
    for (const { code, message, pos } of warnings) {
      if (code === 'BAD_DIRECTIVE')
        this.builder.report('warning', 'yaml-directive', message, ...pos);
    }
  }

  #error({ code, message, pos }: YAMLError): void {
    if (code === 'RESOURCE_EXHAUSTION') throw new RangeError(message);
    const { source } = this.builder;
    const [lead, cause] = otherFormatOf(source.text) ?? [];
    const [start, end] = lead ? [source.text.search(/\S/), lead.exec(source.text)![0].length] : pos;
    const { line } = source.positionAt(start);
    if (this.#lines.has(line)) return;
    this.#lines.add(line);

    const hasNoBreakSpace = /(?:^|[:-]) *\u00a0/.test(source.lineText(line));
    const advice = hasNoBreakSpace
      ? 'The line has a no-break space (U+00A0), which is no white space in YAML'
      : ADVICE[code];
    this.builder.report(
      'error',
      'yaml-syntax',
      cause ?? (advice ? `${message}. ${advice}` : message),
      start,
      end,
    );
  }
}
