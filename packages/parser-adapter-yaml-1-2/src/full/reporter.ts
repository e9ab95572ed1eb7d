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

/** Passes the package's errors on to the tree: the first of each line, since one mistake raises several. */
export class Reporter {
  readonly #lines = new Set<number>();

  constructor(private readonly builder: TreeBuilder) {}

  report({ errors, warnings }: { errors: YAMLError[]; warnings: YAMLError[] }): void {
    for (const error of errors) this.#error(error);
    for (const { code, message, pos } of warnings) {
      if (code === 'BAD_DIRECTIVE')
        this.builder.report('warning', 'yaml-directive', message, ...pos);
    }
  }

  #error({ code, message, pos }: YAMLError): void {
    if (code === 'RESOURCE_EXHAUSTION') throw new RangeError(message);
    const { source } = this.builder;
    const [lead, cause] =
      OTHER_FORMATS.find(([pattern]) => pattern.test(source.text.slice(0, 200))) ?? [];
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
