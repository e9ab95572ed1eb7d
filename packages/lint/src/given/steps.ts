// Reads a path in the dialect of JSONPath-Plus.
import { SpecdomError } from '@specdom/core';
import { isContainer } from '../data.js';
import { compileExpression } from './expressions.js';
import { type Node, Reach } from './node.js';

/** Chooses among the children of a value or, if it `isDeep`, among all below it. */
export interface ChildStep {
  readonly kind: 'child';
  readonly isDeep: boolean;
  /** Without these and a test, it chooses all. */
  readonly names?: readonly string[];
  readonly test?: (child: Node) => unknown;
  readonly reach?: Reach;
}

export type Step =
  | ChildStep
  | { readonly kind: 'type'; readonly test: (value: unknown) => boolean }
  | { readonly kind: 'parent' | 'key' };

type Choice = Omit<ChildStep, 'kind' | 'isDeep'>;

const TYPES = new Map<string, (value: unknown) => boolean>([
  ['string', (value) => typeof value === 'string'],
  ['number', Number.isFinite],
  ['integer', Number.isInteger],
  ['nonFinite', (value) => typeof value === 'number' && !Number.isFinite(value)],
  ['boolean', (value) => typeof value === 'boolean'],
  ['null', (value) => value === null],
  ['array', Array.isArray],
  ['object', isContainer],
  ['scalar', (value) => !isContainer(value)],
]);

const QUOTED = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/.source;
/** A slash starts a regular expression where an operand is due. */
const PATTERN = /(?<=[(,=!&|?:~]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\//.source;
const IN_EXPRESSION = new RegExp(`${QUOTED}|${PATTERN}|[^]`, 'gy');
const IN_NAMES = new RegExp(`${QUOTED}|[^]`, 'gy');

/** The offset of the bracket that closes the one before `start`. */
function endOfBracket(text: string, start: number): number {
  const tokens = /^\s*[?(]/.test(text.slice(start)) ? IN_EXPRESSION : IN_NAMES;
  tokens.lastIndex = start;
  let depth = 1;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    depth += Number(token === '[') - Number(token === ']');
    if (depth === 0) return index;
  }
  throw new SyntaxError('A "[" is not closed');
}

function slice(start: string, end: string, step: string | undefined): Choice {
  return {
    test({ key, parent }) {
      if (typeof key !== 'number') return false;
      const { length } = parent!.value as unknown[];
      const bound = (text: string, usual: number) =>
        text === '' ? usual : Number(text) < 0 ? Math.max(0, length + Number(text)) : Number(text);
      const first = bound(start, 0);
      return key >= first && key < bound(end, length) && (key - first) % (Number(step) || 1) === 0;
    },
  };
}

const unquoted = (name: string) =>
  /^(['"]).*\1$/s.test(name) ? name.slice(1, -1).replace(/\\(['"\\])/g, '$1') : name;

function choiceIn(text: string): Choice {
  if (text === '*') return {};
  if (text.startsWith('?')) {
    const { evaluate, reach } = compileExpression(text.slice(1));
    return { test: evaluate, reach };
  }
  if (text.startsWith('(')) {
    const { evaluate } = compileExpression(text);
    return {
      test: ({ key, parent }) => String(evaluate(parent!)) === String(key),
      reach: Reach.Path,
    };
  }
  const range = /^(-?\d*):(-?\d*)(?::(\d*))?$/.exec(text);
  if (range) return slice(range[1], range[2], range[3]);
  const names = text.match(new RegExp(`\\s*(?:${QUOTED})\\s*|[^,]+`, 'g')) ?? [];
  if (names.length === 0) throw new SyntaxError('A pair of brackets is empty');
  return names.some((name) => name.trim() === '*')
    ? {}
    : { names: names.map((name) => unquoted(name.trim())) };
}

const STEP =
  /(\.{0,2})(?:(\[)|@(\w+)\(\)|(\^)|(~)|(\*)|('[^']*'|"[^"]*"|(?:(?!@\w+\(\))[^.[\]^~])+))?/y;

function read(text: string): Step[] {
  if (!text.startsWith('$')) throw new SyntaxError('It must start with "$"');
  const steps: Step[] = [];
  for (let at = 1; at < text.length;) {
    STEP.lastIndex = at;
    const [whole, dots, bracket, type, parent, key, star, name] = STEP.exec(text)!;
    if (whole === '')
      throw new SyntaxError(`${JSON.stringify(text[at])} cannot stand at character ${at + 1}`);
    at += whole.length;
    const child = (choice: Choice) =>
      steps.push({ kind: 'child', isDeep: dots === '..', ...choice });
    if (bracket) {
      const end = endOfBracket(text, at);
      child(choiceIn(text.slice(at, end).trim()));
      at = end + 1;
    } else if (star || name) child(name ? { names: [unquoted(name)] } : {});
    // With no name after it, `..` gives the objects and arrays.
    else if (dots === '..')
      child(type || parent || key ? {} : { test: ({ value }) => isContainer(value) });
    if (parent || key) steps.push({ kind: parent ? 'parent' : 'key' });
    if (type && !TYPES.has(type)) throw new SyntaxError(`There is no type @${type}()`);
    if (type) steps.push({ kind: 'type', test: TYPES.get(type)! });
  }
  return steps;
}

/** Throws `invalid-json-path` for bad syntax, and for a filter that is not interpreted. */
export function stepsOf(text: string): Step[] {
  try {
    return read(text.trim());
  } catch (cause) {
    const reason = `${JSON.stringify(text)} is no path that can be used: ${(cause as Error).message}`;
    throw new SpecdomError(reason, { code: 'invalid-json-path', cause });
  }
}
