// Writes config/api: each package's public names and their declarations, and the command's flags. CI compares it.
// It fails if an export has no doc comment.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { programFor } from '../packages/cli/dist/program.js';
import { undocumentedIn } from './lib/doc-comments.js';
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
const packageOf = (node) => /packages\/([^/]+)\/dist\//.exec(node.getSourceFile().fileName)?.[1];
const isGenerated = (node) => node.getSourceFile().fileName.includes('.generated.');
const moduleAt = (file) => checker.getSymbolAtLocation(program.getSourceFile(typesOf(file)));

const reached = new Set();
function reach(symbol) {
  for (const node of original(symbol).declarations ?? [])
    if (isTopLevel(node) && packageOf(node)) reached.add(node);
}

/** Generated files are under version control themselves, so an element's class takes only a line for each accessor. */
function accessorsOf(declaration) {
  if (!ts.isInterfaceDeclaration(declaration)) return [];
  const { fileName } = declaration.getSourceFile();
  const subpath = /dist\/(.*)elements\.generated/.exec(fileName)?.[1];
  const lines = declaration.members
    .filter(ts.isGetAccessor)
    .map(({ name, type }) => `  ${name.getText()}: ${type.getText().replaceAll('model.', '')}`);
  return lines.length > 0
    ? [[`accessors of ${subpath}${declaration.name.text}`, ...lines.sort()].join('\n')]
    : [];
}

/** For a type that computes a union of names, those names. What it computes them from is no part of the API. */
function computedNamesOf(declaration) {
  if (!ts.isTypeAliasDeclaration(declaration) || !declaration.type.typeArguments) return undefined;
  const type = checker.getTypeAtLocation(declaration.name);
  if (!type.isUnion() || !type.types.every((one) => one.isStringLiteral())) return undefined;
  const names = type.types.map(({ value }) => `\n    | '${value}'`);
  return `type ${declaration.name.text} =${names.sort().join('')}`;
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
  const symbols = checker.getExportsOfModule(moduleAt(file));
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
for (const node of reached)
  reports
    .get(packageOf(node))
    .declarations.push(
      ...(isGenerated(node) ? accessorsOf(node) : [computedNamesOf(node) ?? textOf(node)]),
    );

const addFlags = (report, command, flags) =>
  reports.get(report).entries.push(`${command}\n${flags.map((flag) => `  ${flag}\n`).join('')}`);

// A flag that the help hides, such as another tool's name for one of ours, must keep working too.
for (const command of (await programFor([])).commands) {
  const help = command.createHelp();
  help.showGlobalOptions = true;
  const options = [
    ...help.visibleOptions(command),
    ...help.visibleGlobalOptions(command),
    ...command.options.filter(({ hidden }) => hidden),
  ];
  addFlags(
    'cli',
    `specdom ${command.name()}`,
    options.map(({ flags }) => flags),
  );
}
for (const command of ['validate-api', 'bundle-api']) {
  const file = path.join(root, 'dist/command', `${command}.js`);
  const help = execFileSync(process.execPath, [file, '--help'], { encoding: 'utf8' });
  addFlags('compat', command, help.match(/(?<=^ {2})-.*?(?= {2}|$)/gm));
}

fs.rmSync(folder, { recursive: true, force: true });
for (const [name, { entries, declarations }] of reports)
  write(path.join(folder, `${name}.txt`), `${[...entries, ...declarations.sort()].join('\n')}\n`);

for (const workspace of published)
  for (const [subpath, file] of subpathsOf(workspace)) {
    const names = undocumentedIn(moduleAt(file), checker);
    if (names.length === 0) continue;
    const specifier = path.posix.join(workspace.manifest.name, subpath);
    console.error(`${specifier} exports these without a doc comment: ${names.join(', ')}`);
    process.exitCode = 1;
  }
