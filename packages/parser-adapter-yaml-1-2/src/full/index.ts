import { LimitError, type SourceText } from '@specdom/ast';
import {
  codePointName,
  type SyntaxTree,
  TreeBuilder,
  withoutLoneReturns,
} from '@specdom/ast/internal';
import { Composer, type CST, type Document, type ParsedNode } from 'yaml';
import { CONTROL_CHARACTER, type YamlSettings } from '../settings.js';
import { checkDirectives, detachDeepCollections, readTokens } from './cst.js';
import { Flattener } from './flatten.js';
import { Reporter } from './reporter.js';

const newComposer = () =>
  new Composer({
    schema: 'failsafe',
    uniqueKeys: false,
    keepSourceTokens: true,
    resolveKnownTags: false,
  });

/** Reads any YAML, sound or broken, through the `yaml` package. */
export function scanWithYamlPackage(
  source: SourceText,
  { limits, schema }: YamlSettings,
): SyntaxTree {
  const builder = new TreeBuilder(source, 'yaml', limits);
  const reporter = new Reporter(builder);
  const text = textForPackage(source, builder);
  try {
    const { tokens, properties } = readTokens(text, source, limits, builder);
    checkDirectives(tokens, builder);
    const detached = detachDeepCollections(tokens);
    const complete = (node: ParsedNode): ParsedNode => {
      const value = node.srcToken && detached.get(node.srcToken);
      if (value === undefined) return node;
      const wrapper: CST.Document = { type: 'document', offset: value.offset, start: [], value };
      const [part] = newComposer().compose([wrapper]);
      reporter.report(part);
      return part.contents!;
    };

    const flattener = new Flattener(text, builder, schema, properties, complete);
    const composer = newComposer();
    for (const document of composer.compose(tokens)) {
      reporter.report(document);
      if (isOnlyAnEndMarker(document)) continue;
      builder.startDocument();
      flattener.node(document.contents);
    }
    reporter.report(composer.streamInfo());
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const reason =
      'Nesting is deeper than the call stack allows for YAML: lower the option maxDepth';
    throw new LimitError(reason, { code: 'depth-limit', cause });
  }
  return builder.finish();
}

/** The text with the same offsets, but without what the package would misread. */
function textForPackage(source: SourceText, builder: TreeBuilder): string {
  // It counts a byte-order mark as indentation.
  const lines = withoutLoneReturns(source.text).replace(/^\uFEFF/, '\n');
  // Its lexer uses some control characters as marks of its own.
  return lines.replace(new RegExp(CONTROL_CHARACTER, 'g'), (control, at: number) => {
    const message = `YAML does not allow the control character ${codePointName(control.charCodeAt(0))}`;
    if (builder.issues.length === 0) builder.report('error', 'yaml-syntax', message, at, at + 1);
    return '?';
  });
}

/** §9.2: `...` may follow nothing, and then ends no document. */
function isOnlyAnEndMarker({ contents, directives }: Document.Parsed): boolean {
  const isOmitted =
    contents === null ||
    (contents.range[0] === contents.range[1] && !contents.anchor && !contents.tag);
  return isOmitted && !directives.docStart;
}
