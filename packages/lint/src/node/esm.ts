// Rewrites the syntax of ES modules into calls, so that such a module can be the body of a function. Its lines stay.
import type * as Acorn from 'acorn';
import { isContainer } from '../data.js';
import { acorn } from './acorn.cjs';

/** What the rewritten code calls, under the name `HOST`. */
export interface Host {
  readonly meta: object;
  /** The exports, with `default` for those of CommonJS. */
  load(specifier: string): object;
  import(specifier: string): Promise<object>;
  /** Runs an assignment of an imported name. */
  link(assign: () => void): void;
  export(name: string, get: () => unknown): void;
  exportAll(specifier: string): void;
}

export const HOST = '$specdom';

const quoted = (node: Acorn.Identifier | Acorn.Literal) =>
  JSON.stringify(node.type === 'Identifier' ? node.name : node.value);

/** @param enters Whether to give a node and what is inside it. */
function* nodesIn(
  value: unknown,
  enters: (node: Acorn.Node) => boolean = () => true,
): Generator<Acorn.AnyNode> {
  const pending = [value];
  for (let one; (one = pending.pop());) {
    if (typeof (one as Acorn.Node).type === 'string') {
      if (!enters(one as Acorn.Node)) continue;
      yield one as Acorn.AnyNode;
    }
    for (const inner of Object.values(one)) if (isContainer(inner)) pending.push(inner);
  }
}

const awaits = (node: Acorn.AnyNode) =>
  node.type === 'AwaitExpression' ||
  (node.type === 'ForOfStatement' && node.await) ||
  (node.type === 'VariableDeclaration' && node.kind === 'await using');

/** A module is run synchronously, so it cannot wait. Acorn has no option to refuse that in a module. */
function refuseTopLevelAwait(tree: Acorn.Program, code: string): void {
  const waiting = [...nodesIn(tree, ({ type }) => !type.includes('Function'))].filter(awaits);
  if (waiting.length === 0) return;
  const pos = Math.min(...waiting.map(({ start }) => start));
  const error = new SyntaxError('Top-level await is not supported: move it into an async function');
  throw Object.assign(error, { pos, loc: acorn().getLineInfo(code, pos) });
}

function namesIn(node: Acorn.AnyNode | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesIn(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap((one) => namesIn(one.type === 'Property' ? one.value : one));
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(node.left);
    case 'RestElement':
      return namesIn(node.argument);
    default:
      return [];
  }
}

class Rewriter {
  readonly edits: { start: number; end: number; text: string }[] = [];
  /** These come before the imports, for a module that imports this one in turn. */
  readonly exports: string[] = [];
  readonly imports: string[] = [];

  visit(node: Acorn.AnyNode): void {
    const { start } = node;
    switch (node.type) {
      case 'ImportExpression':
        return this.#replace(start, start + 'import'.length, `${HOST}.import`);
      case 'MetaProperty':
        return node.meta.name === 'import'
          ? this.#replace(start, node.end, `${HOST}.meta`)
          : undefined;
      case 'ImportDeclaration':
        return this.#import(node);
      case 'ExportAllDeclaration':
        if (node.exported) this.#export(quoted(node.exported), this.#load(node, node.source));
        else this.#hoist(node, `${HOST}.exportAll(${quoted(node.source)});`);
        return;
      case 'ExportNamedDeclaration':
        return this.#named(node);
      case 'ExportDefaultDeclaration':
        return this.#default(node);
    }
  }

  #replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }

  #hoist({ start, end }: Acorn.Node, statement: string): void {
    this.imports[start] = (this.imports[start] ?? '') + statement;
    this.#replace(start, end, ';');
  }

  /** Gives the name of the variable that holds the module. */
  #load(node: Acorn.Node, source: Acorn.Literal): string {
    const name = HOST + node.start;
    this.#hoist(node, `const ${name} = ${HOST}.load(${quoted(source)});`);
    return name;
  }

  #export(name: string, value: string): void {
    this.exports.push(`${HOST}.export(${name}, () => ${value});`);
  }

  #import(node: Acorn.ImportDeclaration): void {
    const module = this.#load(node, node.source);
    for (const one of node.specifiers) {
      const key = one.type === 'ImportSpecifier' ? quoted(one.imported) : '"default"';
      const value = one.type === 'ImportNamespaceSpecifier' ? module : `${module}[${key}]`;
      this.imports[node.start] +=
        `let ${one.local.name}; ${HOST}.link(() => ${one.local.name} = ${value});`;
    }
  }

  #named(node: Acorn.ExportNamedDeclaration): void {
    const { start, end, declaration, source, specifiers } = node;
    const module = source && this.#load(node, source);
    if (!module) this.#replace(start, declaration?.start ?? end, ';');
    for (const name of namesIn(declaration ?? null)) this.#export(`"${name}"`, name);
    for (const { local, exported } of specifiers)
      this.#export(quoted(exported), module ? `${module}[${quoted(local)}]` : namesIn(local)[0]);
  }

  #default({ start, end, declaration }: Acorn.ExportDefaultDeclaration): void {
    const [name] = declaration.type === 'Identifier' ? [] : namesIn(declaration);
    this.#export('"default"', name ?? `${HOST}Default`);
    if (name) return this.#replace(start, declaration.start, ';');
    this.#replace(start, declaration.start, `;const ${HOST}Default = `);
    this.#replace(end, end, ';');
  }
}

/** For bad syntax it throws an error with `pos` and `loc`, as Acorn does. A script has only its `import()` rewritten. */
export function asFunctionBody(code: string, sourceType: 'module' | 'script'): string {
  const tree = acorn().parse(code, {
    ecmaVersion: 'latest',
    sourceType,
    preserveParens: true,
    allowReturnOutsideFunction: sourceType === 'script',
  });
  refuseTopLevelAwait(tree, code);
  const rewriter = new Rewriter();
  for (const node of nodesIn(tree)) rewriter.visit(node);
  let [body, at] = ['', 0];
  for (const { start, end, text } of rewriter.edits.sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    body += code.slice(at, start) + text + code.slice(start, end).replace(/[^\n]/g, '');
    at = end;
  }
  body += code.slice(at);
  if (sourceType === 'script') return body;
  // In a function of its own, the module may declare `require` and `__dirname`.
  const prelude = [...rewriter.exports, ...Object.values(rewriter.imports)].join('');
  return `'use strict';(function () {${prelude}${body}\n})();`;
}
