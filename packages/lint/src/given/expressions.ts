// The expressions of filters. They look like JavaScript, but are interpreted, and can only read the document.
import regex from '@jsep-plugin/regex';
import jsep from 'jsep';
import { hasOwn } from '../data.js';
import { type Node, pathOf, Reach } from './node.js';

type Evaluate = (node: Node) => unknown;

export interface Expression {
  readonly evaluate: Evaluate;
  readonly reach: Reach;
}

jsep.plugins.register(regex);
jsep.addIdentifierChar('@');
for (const operator of ['typeof', 'void']) jsep.addUnaryOp(operator);
for (const operator of ['in', '~=']) jsep.addBinaryOp(operator, 7);

function rootOf(node: Node): unknown {
  let at = node;
  while (at.parent) at = at.parent;
  return at.value;
}

const written = (key: string | number) => (typeof key === 'number' ? `[${key}]` : `['${key}']`);

/** In JSONPath-Plus, `@parent` is the holder of the container that a filter goes through. */
const NAMES = new Map<string, [Evaluate, Reach]>([
  ['@', [({ value }) => value, Reach.Value]],
  ['@property', [({ key }) => key, Reach.Value]],
  ['@parent', [({ parent }) => parent?.parent?.value, Reach.Container]],
  ['@parentProperty', [({ parent }) => parent?.key, Reach.Container]],
  ['@path', [(node) => `$${pathOf(node).map(written).join('')}`, Reach.Path]],
  ['@root', [rootOf, Reach.Value]],
  ['undefined', [() => undefined, Reach.Value]],
]);

/** The operands have any type, and JavaScript's own rules apply. `number` only satisfies the compiler. */
const BINARY = new Map<string, (left: number, right: number) => unknown>([
  ['==', (a, b) => a == b],
  ['!=', (a, b) => a != b],
  ['===', (a, b) => a === b],
  ['!==', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  [
    'in',
    (a, b: unknown) =>
      Array.isArray(b) || typeof b === 'string' ? b.includes(a as never) : hasOwn(b, a),
  ],
  ['~=', (a, b) => new RegExp(String(b)).test(String(a))],
]);

const UNARY = new Map<string, (operand: unknown) => unknown>([
  ['!', (a) => !a],
  ['-', (a) => -(a as number)],
  ['+', (a) => Number(a)],
  ['typeof', (a) => typeof a],
  ['void', () => undefined],
]);

/** None of these changes a value or takes a function. */
const METHODS = new Set(
  'at charAt concat endsWith hasOwnProperty includes indexOf join lastIndexOf match replace search slice split startsWith substr substring test toLowerCase toString toUpperCase trim'.split(
    ' ',
  ),
);

const CONSTRUCTORS: Readonly<Record<string, string>> = {
  string: 'String',
  number: 'Number',
  boolean: 'Boolean',
  object: 'Object',
};

/** Own values only. `constructor.name` is how published rules ask for a type. */
function member(owner: unknown, key: unknown): unknown {
  if (owner === undefined || owner === null) return undefined;
  if (Object.hasOwn(owner, key as string)) return (owner as Record<string, unknown>)[key as string];
  return key === 'constructor'
    ? { name: Array.isArray(owner) ? 'Array' : CONSTRUCTORS[typeof owner] }
    : undefined;
}

function methodOf(owner: unknown, name: string): unknown {
  if (owner === undefined || owner === null) return undefined;
  return (Object.getPrototypeOf(owner) as Record<string, unknown> | null)?.[name];
}

class Compiler {
  reach = Reach.Value;

  compile(tree: jsep.Expression | null): Evaluate {
    const one = (tree ?? { type: 'gap' }) as jsep.CoreExpression;
    switch (one.type) {
      case 'Literal':
        return () => one.value;
      case 'Identifier': {
        const [evaluate, reach] = NAMES.get(one.name) ?? this.#refuse(`the name "${one.name}"`);
        this.reach = Math.max(this.reach, reach);
        return evaluate;
      }
      case 'ArrayExpression': {
        const items = one.elements.map((item) => this.compile(item));
        return (node) => items.map((item) => item(node));
      }
      case 'MemberExpression': {
        const [owner, key] = [this.compile(one.object), this.#keyOf(one)];
        return (node) => member(owner(node), key(node));
      }
      case 'CallExpression':
        return this.#call(one);
      case 'UnaryExpression': {
        const operate = UNARY.get(one.operator) ?? this.#refuse(`the operator ${one.operator}`);
        const operand = this.compile(one.argument);
        return (node) => operate(operand(node));
      }
      case 'BinaryExpression':
        return this.#binary(one);
      case 'ConditionalExpression': {
        const [test, yes, no] = [one.test, one.consequent, one.alternate].map((part) =>
          this.compile(part),
        );
        return (node) => (test(node) ? yes(node) : no(node));
      }
      default:
        return this.#refuse('anything but one expression');
    }
  }

  #keyOf({ computed, property }: jsep.MemberExpression): Evaluate {
    return computed ? this.compile(property) : () => property.name;
  }

  #binary({ operator, left, right }: jsep.BinaryExpression): Evaluate {
    const [a, b] = [this.compile(left), this.compile(right)];
    if (operator === '&&') return (node) => a(node) && b(node);
    if (operator === '||') return (node) => a(node) || b(node);
    if (operator === '??') return (node) => a(node) ?? b(node);
    const operate = BINARY.get(operator) ?? this.#refuse(`the operator ${operator}`);
    return (node) => operate(a(node) as number, b(node) as number);
  }

  #call({ callee, arguments: given }: jsep.CallExpression): Evaluate {
    const { type } = callee;
    const { computed, object, property } = callee as jsep.MemberExpression;
    const name = (type === 'MemberExpression' && !computed ? property.name : callee.name) as
      string | undefined;
    const parts = given.map((part) => this.compile(part));
    if (type === 'Identifier' && name === 'String') return (node) => String(parts[0]?.(node));
    if (type !== 'MemberExpression' || !METHODS.has(name ?? ''))
      return this.#refuse(`a call of "${name ?? 'a value'}"`);
    const owner = this.compile(object);
    return (node) => {
      const value = owner(node);
      const method = methodOf(value, name!);
      if (value instanceof RegExp) value.lastIndex = 0;
      return typeof method === 'function'
        ? (method.apply(
            value,
            parts.map((part) => part(node)),
          ) as unknown)
        : undefined;
    };
  }

  #refuse(what: string): never {
    throw new SyntaxError(`A filter may not have ${what}`);
  }
}

/** Throws for bad syntax, and for what is not interpreted. */
export function compileExpression(text: string): Expression {
  const compiler = new Compiler();
  const evaluate = compiler.compile(jsep(text));
  return {
    reach: compiler.reach,
    evaluate(node) {
      try {
        return evaluate(node);
      } catch {
        // A document's value may not convert, as an object does whose "toString" is a string.
        return undefined;
      }
    },
  };
}
