// Writes config/api: each package's public names and their declarations, and the command's flags. CI compares it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { packages, root, subpathsOf, write } from './lib/repository.js';

const folder = path.join(root, 'config/api');
const published = packages().filter(({ manifest }) => !manifest.private);
const typesOf = (file) => file.replace(/\.js$/, '.d.ts');
const program = ts.createProgram(
  published.flatMap(subpathsOf).map(([, file]) => typesOf(file)),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isHidden = (node) =>
  /^[_#]/.test(node.name?.text ?? '') ||
  (ts.isConstructorDeclaration(node) && node.parameters.some(isHidden)) ||
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
const isTopLevel = (node) =>
  (ts.isVariableDeclaration(node) ? node.parent.parent : node).parent?.kind ===
  ts.SyntaxKind.SourceFile;
/** Generated files are under version control themselves. */
const packageOf = (node) =>
  /packages\/([^/]+)\/dist\/(?!.*\.generated)/.exec(node.getSourceFile().fileName)?.[1];

const reached = new Set();
function reach(symbol) {
  for (const node of original(symbol).declarations ?? [])
    if (isTopLevel(node) && packageOf(node)) reached.add(node);
}

/** Without its private members. The types that it names are reached in turn. */
function textOf(declaration) {
  const print = (node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile());
  const sorted = (nodes) =>
    ts.factory.createNodeArray([...nodes].sort((a, b) => (print(a) < print(b) ? -1 : 1)));
  // tsc writes inferred types in the order that it first met their parts, which varies by build.
  const inFixedOrder = (node) => {
    if (ts.isUnionTypeNode(node)) return ts.factory.updateUnionTypeNode(node, sorted(node.types));
    if (ts.isTypeLiteralNode(node) && node.members.every(ts.isPropertySignature))
      return ts.factory.updateTypeLiteralNode(node, sorted(node.members));
    return node;
  };
  const withoutHidden = (context) => {
    const visit = (node) => {
      if ((ts.isClassElement(node) || ts.isTypeElement(node)) && isHidden(node)) return undefined;
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) reach(symbol);
      return inFixedOrder(ts.visitEachChild(node, visit, context));
    };
    return visit;
  };
  const [shown] = ts.transform(declaration, [withoutHidden]).transformed;
  return print(shown).replace(/^(?:export |declare |default )+/, '');
}

function exportsOf([subpath, file]) {
  const symbols = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(typesOf(file))),
  );
  symbols.forEach(reach);
  const names = symbols.map(
    (symbol) =>
      `  ${symbol.name}${original(symbol).flags & ts.SymbolFlags.Value ? '' : ' (type)'}\n`,
  );
  return `${subpath}\n${names.sort().join('')}`;
}

const reports = new Map(
  published.map((workspace) => [
    workspace.name,
    { entries: subpathsOf(workspace).map(exportsOf), declarations: [] },
  ]),
);
for (const node of reached) reports.get(packageOf(node)).declarations.push(textOf(node));

const help = (...command) =>
  execFileSync(process.execPath, [path.join(root, 'dist/command/bin.cjs'), ...command, '--help'], {
    encoding: 'utf8',
  });
for (const command of help()
  .split('Commands:')[1]
  .match(/(?<=^ {2})(?!help)\w+/gm))
  reports.get('cli').entries.push(
    `specdom ${command}\n${help(command)
      .match(/^ {2}-.*?(?= {2}|$)/gm)
      .join('\n')}\n`,
  );

fs.rmSync(folder, { recursive: true, force: true });
for (const [name, { entries, declarations }] of reports)
  write(path.join(folder, `${name}.txt`), `${[...entries, ...declarations.sort()].join('\n')}\n`);
