import { type ErrorCode, ParserError, type SourceRange, type SourceText } from '@specdom/ast';
import {
  hidePasswords,
  Kind,
  type SyntaxIssue,
  SyntaxTree,
  invalidArgument,
} from '@specdom/ast/internal';
import {
  AnnotationElement,
  assignSourceMap,
  CommentElement,
  type Element,
  includesClasses,
  ParseResultElement,
} from '@specdom/datamodel';
import { addClass, fromTree } from '@specdom/datamodel/internal';
import { Specification, specificationsByNamespace } from '../tables/specification.js';
import { type DeclaredVersion, versionProblem, type VersionRule } from '../tables/versions.js';
import type { ParseOptions } from './input.js';

export function createAnnotation(
  severity: 'error' | 'warning',
  code: ErrorCode,
  message: string,
  range: SourceRange | undefined,
  source?: SourceText,
): AnnotationElement {
  const annotation = assignSourceMap(
    new AnnotationElement(hidePasswords(message), { classes: [severity] }, { code }),
    range,
  );
  annotation._more().source = source;
  return annotation;
}

/** The version that the root of the first document declares. */
export function declaredVersion(
  tree: SyntaxTree,
  rule: VersionRule,
): (DeclaredVersion & { node: number }) | undefined {
  const [root] = tree.roots;
  if (root === undefined || tree.kind(root) !== Kind.Mapping) return undefined;
  const { formerField } = rule;
  const field = formerField && tree.lookUp(root, rule.field) < 0 ? formerField : rule.field;
  const node = tree.lookUp(root, field);
  const kind = node < 0 ? Kind.Other : tree.kind(tree.resolve(node));
  return kind < Kind.Other
    ? { field, node, text: tree.keyText(node), isString: kind === Kind.String }
    : undefined;
}

function specificationOf(namespace: ParseOptions['namespace']): Specification | undefined {
  if (namespace === undefined || namespace instanceof Specification) return namespace;
  const { default: exported } = namespace as { default?: unknown };
  if (exported instanceof Specification) return exported;
  if ('elementMap' in namespace) return specificationsByNamespace.get(namespace);
  throw invalidArgument(
    "The option namespace takes the default export of a specification's package",
  );
}

function issuesOf(tree: SyntaxTree, specification: Specification | undefined): SyntaxIssue[] {
  const issues = [...tree.issues];
  const warn = (code: ErrorCode, message: string, start: number, end: number) =>
    issues.push({ severity: 'warning', code, message, start, end });

  if (tree.roots.length > 1) {
    const start = tree.start(tree.roots[1]);
    warn(
      'multiple-documents',
      `The text holds ${tree.roots.length} documents: the first is the result`,
      start,
      start,
    );
  }
  const rule = specification?.definition.version;
  const declared = rule && declaredVersion(tree, rule);
  const problem =
    declared && rule.nearest && versionProblem(rule, declared, specification.definition.title);
  if (problem)
    warn(problem.code, problem.message, tree.start(declared.node), tree.end(declared.node));
  return issues.sort((a, b) => a.start - b.start);
}

function leadingComments(tree: SyntaxTree): CommentElement[] {
  const { comments, source } = tree;
  const stop = tree.roots.length > 0 ? tree.start(tree.roots[0]) : Infinity;
  const elements: CommentElement[] = [];
  for (let at = 0; comments[at] < stop; at += 2) {
    const comment = new CommentElement(tree.text.slice(comments[at], comments[at + 1]));
    elements.push(
      tree.sourceMap
        ? assignSourceMap(comment, source.rangeOf(comments[at], comments[at + 1]))
        : comment,
    );
  }
  return elements;
}

function rootElement(
  tree: SyntaxTree,
  specification: Specification | undefined,
  { refractorOpts }: ParseOptions,
): Element | null {
  const generic = fromTree(tree, tree.roots[0]);
  const rootClass =
    specification?.rootClass ?? (refractorOpts && (generic.constructor as typeof Element));
  const root: Element | null = rootClass ? rootClass.refract(generic, refractorOpts) : generic;
  // A plugin may have removed it.
  if (root === null) return null;
  if (specification && root instanceof specification.rootClass && !includesClasses(['api'], root))
    root.classes.push('api');
  addClass('result', root);
  return root;
}

/** The comments before the document, its root, any further documents, and the annotations. */
export function toParseResult(scanned: SyntaxTree, options: ParseOptions): ParseResultElement {
  const tree = options.sourceMap ? scanned : new SyntaxTree(scanned, false);
  const specification = specificationOf(options.namespace);
  const issues = issuesOf(tree, specification);
  const error = options.strict && issues.find(({ severity }) => severity === 'error');
  if (error)
    throw new ParserError(error.message, {
      code: error.code,
      position: tree.source.rangeOf(error.start, error.end),
      uri: tree.source.uri,
    });

  const root = tree.roots.length > 0 ? rootElement(tree, specification, options) : null;
  const result = new ParseResultElement([
    ...leadingComments(tree),
    ...(root ? [root] : []),
    ...tree.roots.slice(1).map((node) => fromTree(tree, node)),
    ...issues.map(({ severity, code, message, start, end }) =>
      createAnnotation(severity, code, message, tree.source.rangeOf(start, end), tree.source),
    ),
  ]);
  result._more().tree = tree;
  return result;
}
