import { LimitError, type SourceText, type YamlSchemaName } from '@specdom/ast';
import {
  codePointName,
  type SyntaxTree,
  TreeBuilder,
  withoutLoneReturns,
} from '@specdom/ast/internal';
import {
  Composer,
  type CST,
  type Document,
  isMap,
  isSeq,
  type ParsedNode,
  type YAMLError,
  type YAMLMap,
} from '#yaml';
import { CONTROL_CHARACTER, type YamlSettings } from '../settings.js';
import { Continuations } from './continuations.js';
import {
  checkDirectives,
  detachDeepCollections,
  type Part,
  readTokens,
  valuesWithoutColon,
} from './cst.js';
import { Flattener } from './flatten.js';
import { type Fault, faultOf, type Outcome, Reporter } from './reporter.js';

export type { Fault };

const newComposer = () =>
  new Composer({
    schema: 'failsafe',
    uniqueKeys: false,
    keepSourceTokens: true,
    resolveKnownTags: false,
  });

/** §6.6: a comment may start a line. Inside brackets, the package asks for a space before it. */
const isAtMarginComment = ({ message, pos: [at] }: YAMLError, text: string) =>
  message.startsWith('Comments must be separated') && text[at - 1] === '\n';

/** A text that is being read, and what all its parts share. */
export interface Scan {
  readonly text: string;
  readonly builder: TreeBuilder;
  readonly schema: YamlSchemaName;
  readonly continuations: Continuations;
}

/** The documents of a part, its end, and what writes their nodes. */
function compose(
  { text, builder, schema, continuations }: Scan,
  part: Part,
  onOutcome: (outcome: Outcome) => void,
) {
  const report = ({ errors, warnings }: Outcome) =>
    onOutcome({ errors: errors.filter((error) => !isAtMarginComment(error, text)), warnings });
  const { tokens, properties, end } = readTokens(text, part, builder, continuations);
  checkDirectives(tokens, builder);
  const dropped = { errors: valuesWithoutColon(tokens), warnings: [] };
  const detached = detachDeepCollections(tokens);
  const complete = (node: ParsedNode): ParsedNode => {
    const value = node.srcToken && detached.get(node.srcToken);
    if (value === undefined) return node;
    const wrapper: CST.Document = { type: 'document', offset: value.offset, start: [], value };
    const [whole] = newComposer().compose([wrapper]);
    report(whole);
    return whole.contents!;
  };
  const composer = newComposer();
  const documents = [...composer.compose(tokens)];
  for (const outcome of [...documents, composer.streamInfo(), dropped]) report(outcome);
  return { documents, end, flattener: new Flattener(text, builder, schema, properties, complete) };
}

/** Reads any YAML, sound or broken, through the `yaml` package. */
export function scanWithYamlPackage(
  source: SourceText,
  { limits, schema, lenient }: YamlSettings,
): SyntaxTree {
  const builder = new TreeBuilder(source, 'yaml', limits);
  const reporter = new Reporter(builder);
  // The package counts a byte-order mark as indentation.
  const text = withoutControls(withoutLoneReturns(source.text).replace(/^\uFEFF/, '\n'), builder);
  const scan = { text, builder, schema, continuations: new Continuations(text, builder, lenient) };
  const whole = { start: 0, indent: 0, end: text.length, endAfter: () => text.length };
  try {
    const { documents, flattener } = compose(scan, whole, (outcome) => reporter.report(outcome));
    for (const document of documents.filter((one) => !isOnlyAnEndMarker(one))) {
      builder.startDocument();
      flattener.node(document.contents);
    }
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const reason =
      'Nesting is deeper than the call stack allows for YAML: lower the option maxDepth';
    throw new LimitError(reason, { code: 'depth-limit', cause });
  }
  return builder.finish();
}

/** It starts at an entry's key or dash. */
export interface Block extends Part {
  readonly isSequence: boolean;
}

/**
 * Adds a block's entry to the open collection, and gives its `end`. With a fault, it adds nothing.
 * `nextLine` is the start of the line after it.
 * @param takesGuess Adds what the package makes of a broken entry, too.
 */
export function readEntries(
  scan: Scan,
  block: Block,
  takesGuess: boolean,
): { end?: number; nextLine: number; fault?: Fault } {
  const { text, builder } = scan;
  const { start, isSequence } = block;
  const mark = builder.mark();
  const errors: YAMLError[] = [];
  const {
    documents,
    flattener,
    end: nextLine,
  } = compose(scan, block, (outcome) => errors.push(...outcome.errors.slice(0, 1)));
  const contents = documents.length === 1 ? documents[0].contents : null;
  const isEntry =
    (isSequence ? isSeq(contents) : isMap(contents)) &&
    !(contents as YAMLMap).flow &&
    !contents!.tag &&
    !contents!.anchor;
  const entriesEnd =
    isEntry && (errors.length === 0 || takesGuess)
      ? flattener.entries(contents as YAMLMap.Parsed)
      : undefined;
  if (entriesEnd === undefined) builder.rollBack(mark);
  if (errors.length > 0)
    return { end: entriesEnd, nextLine, fault: faultOf(errors[0], text, start) };
  return {
    end: entriesEnd,
    nextLine,
    fault: isEntry
      ? undefined
      : { message: 'Expected a key, with ":" and a space after it', start, end: start + 1 },
  };
}

/** The text with the same offsets, but without the control characters, which the package's lexer uses as marks of its own. */
export function withoutControls(text: string, builder: TreeBuilder): string {
  return text.replace(new RegExp(CONTROL_CHARACTER, 'g'), (control, at: number) => {
    const message = `YAML does not allow the control character ${codePointName(control.charCodeAt(0))}`;
    if (!builder.hasErrors) builder.report('error', 'yaml-syntax', message, at, at + 1);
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
