import { LimitError, type SourceText } from '@specdom/ast';
import {
  codePointName,
  type SyntaxTree,
  TreeBuilder,
  withoutLoneReturns,
} from '@specdom/ast/internal';
import { Composer, type Document, type YAMLError } from 'yaml';
import { CONTROL_CHARACTER, type YamlSettings } from '../settings.js';
import { checkDirectives, readTokens } from './cst.js';
import { Flattener } from './flatten.js';

/** Where the package's message does not tell the author what to do. */
const advice: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and quote a value that contains ": "',
  MULTILINE_IMPLICIT_KEY: 'Check for a missing ":" or wrong indentation',
  TAB_AS_INDENT: 'Indent with spaces',
};

/** Reads any YAML, sound or broken, through the `yaml` package. */
export function scanWithYamlPackage(
  source: SourceText,
  { limits, schema }: YamlSettings,
): SyntaxTree {
  const builder = new TreeBuilder(source, 'yaml', limits);
  // The package counts a byte-order mark as indentation, and a line break keeps the offsets.
  const lines = withoutLoneReturns(source.text).replace(/^\uFEFF/, '\n');
  // Its lexer uses some control characters as marks of its own.
  const text = lines.replace(new RegExp(CONTROL_CHARACTER, 'g'), (control, at: number) => {
    const message = `YAML does not allow the control character ${codePointName(control.charCodeAt(0))}`;
    if (builder.issues.length === 0) builder.report('error', 'yaml-syntax', message, at, at + 1);
    return '?';
  });

  try {
    const { tokens, properties } = readTokens(text, source, limits, builder);
    checkDirectives(tokens, builder);
    const flattener = new Flattener(text, builder, schema, properties);
    const composer = new Composer({
      schema: 'failsafe',
      uniqueKeys: false,
      keepSourceTokens: true,
      resolveKnownTags: false,
    });
    for (const document of composer.compose(tokens)) {
      report(builder, document);
      if (isOnlyAnEndMarker(document)) continue;
      builder.startDocument();
      flattener.isSound = document.errors.length === 0;
      flattener.node(document.contents);
    }
    report(builder, composer.streamInfo());
  } catch (error) {
    throw error instanceof RangeError ? tooDeepForTheStack(error) : error;
  }
  return builder.finish();
}

/** §9.2: `...` may follow nothing, and then ends no document. */
function isOnlyAnEndMarker({ contents, directives }: Document.Parsed): boolean {
  const isOmitted =
    contents === null ||
    (contents.range[0] === contents.range[1] && !contents.anchor && !contents.tag);
  return isOmitted && !directives.docStart;
}

function tooDeepForTheStack(cause: unknown): LimitError {
  return new LimitError(
    'Nesting is deeper than the call stack allows for YAML: lower the option maxDepth',
    {
      code: 'depth-limit',
      cause,
    },
  );
}

function report(
  builder: TreeBuilder,
  { errors, warnings }: { errors: YAMLError[]; warnings: YAMLError[] },
): void {
  let lastStart = -1;
  for (const error of errors) {
    const { code, message, pos } = error;
    if (code === 'RESOURCE_EXHAUSTION') throw tooDeepForTheStack(error);
    // One mistake often raises several errors at one place.
    if (pos[0] !== lastStart)
      builder.report(
        'error',
        'yaml-syntax',
        advice[code] ? `${message}. ${advice[code]}` : message,
        ...pos,
      );
    lastStart = pos[0];
  }
  for (const { code, message, pos } of warnings) {
    if (code === 'BAD_DIRECTIVE') builder.report('warning', 'yaml-directive', message, ...pos);
  }
}
