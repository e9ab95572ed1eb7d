// Finds the small mistakes that can be made in a source file, and builds the file with each behind a switch.
import path from 'node:path';
import ts from 'typescript';
import { root } from '../lib/repository.js';

const OTHER_OPERATOR = {
  '===': '!==',
  '!==': '===',
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '&&': '||',
  '||': '&&',
  '+': '-',
  '-': '+',
  '*': '/',
  '/': '*',
};
const OTHER_METHOD = { some: 'every', every: 'some', min: 'max', max: 'min' };

const isCondition = (node) =>
  (ts.isIfStatement(node.parent) && node.parent.expression === node) ||
  (ts.isConditionalExpression(node.parent) && node.parent.condition === node);

/** The expressions that could stand in a node's place by mistake. An empty text drops a statement. */
function* mistakesFor(node) {
  const text = node.getText();
  if (isCondition(node)) yield* ['true', 'false'];
  if (ts.isBinaryExpression(node)) {
    const [left, operator, right] = node.getChildren().map((child) => child.getText());
    if (OTHER_OPERATOR[operator]) yield `(${left}) ${OTHER_OPERATOR[operator]} (${right})`;
    if (['&&', '||', '??'].includes(operator)) yield left;
    if (['&&', '||'].includes(operator)) yield right;
  } else if (ts.isPrefixUnaryExpression(node) && text.startsWith('!')) yield text.slice(1);
  else if (ts.isNumericLiteral(node) && node.parent.name !== node) yield `${text} + 1`;
  else if (node.kind === ts.SyntaxKind.TrueKeyword) yield 'false';
  else if (node.kind === ts.SyntaxKind.FalseKeyword) yield 'true';
  else if (ts.isRegularExpressionLiteral(node)) {
    if (text.startsWith('/^')) yield `/${text.slice(2)}`;
    if (/[^\\]\$\/\w*$/.test(text)) yield text.replace(/\$(\/\w*)$/, '$1');
  } else if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { name } = node.expression;
    const [start, end] = [name.getStart(), name.end].map((at) => at - node.getStart());
    if (Object.hasOwn(OTHER_METHOD, name.text))
      yield text.slice(0, start) + OTHER_METHOD[name.text] + text.slice(end);
  } else if (ts.isExpressionStatement(node) || ts.isThrowStatement(node))
    if (!text.startsWith('super(')) yield '';
}

/** Each mutant has its `file`, its `line`, the `node` that it replaces and the `replacement`. */
export function mutantsIn(file, functionName) {
  const source = ts.createSourceFile(file, ts.sys.readFile(file), ts.ScriptTarget.Latest, true);
  const mutants = [];
  function visit(node) {
    if (ts.isPartOfTypeNode(node) && !ts.isExpression(node)) return;
    if (ts.isLiteralTypeNode(node) || ts.isEnumDeclaration(node)) return;
    const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    for (const replacement of mistakesFor(node)) mutants.push({ file, line, node, replacement });
    node.forEachChild(visit);
  }
  source.statements
    .filter(({ name }) => !functionName || name?.text === functionName)
    .forEach(visit);
  return mutants;
}

const { compilerOptions } = JSON.parse(ts.sys.readFile(path.join(root, 'tsconfig.base.json')));
const { target, useDefineForClassFields, preserveConstEnums } = compilerOptions;

/** The JavaScript of one file, in which each of these mutants asks `isMutant(id)` whether it is on. */
export function builtWith(mutants) {
  const source = mutants[0].node.getSourceFile();
  function textOf(node) {
    let [text, at] = ['', node.getStart()];
    node.forEachChild((child) => {
      if (!mutants.some((one) => one.node.pos >= child.pos && one.node.end <= child.end)) return;
      text += source.text.slice(at, child.getStart()) + textOf(child);
      at = child.end;
    });
    text += source.text.slice(at, node.end);
    for (const { id, replacement } of mutants.filter((one) => one.node === node))
      text = replacement
        ? `(isMutant(${id}) ? (${replacement}) : (${text}))`
        : `{ if (!isMutant(${id})) ${text} }`;
    return text;
  }
  return ts.transpile(textOf(source), {
    target,
    useDefineForClassFields,
    preserveConstEnums,
    module: 'esnext',
  });
}
