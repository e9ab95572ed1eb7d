import {
  type Element,
  isArrayElement,
  isMemberElement,
  NumberElement,
  sourceRangeOf,
} from '@specdom/datamodel';
import { parents } from '@specdom/traverse';
import {
  CompilationRelativeJsonPointerError,
  EvaluationRelativeJsonPointerError,
  failingAs,
  InvalidRelativeJsonPointerError,
  malformed,
} from './errors.js';
import {
  compile as compileKeys,
  evaluate as evaluatePointer,
  parse as parseKeys,
} from './json-pointer.js';

export {
  CompilationRelativeJsonPointerError,
  EvaluationRelativeJsonPointerError,
  InvalidRelativeJsonPointerError,
  RelativeJsonPointerError,
} from './errors.js';

/** draft-bhutton-relative-json-pointer-00 §3 */
export interface RelativeJsonPointer {
  /** How many levels to go up. */
  readonly nonNegativeIntegerPrefix: number;
  /** How many items to move along an array from there. */
  readonly indexManipulation?: number;
  readonly jsonPointerTokens?: readonly string[];
  /** Asks for the key or index instead of the value. */
  readonly hashCharacter?: boolean;
}

/** Splits a Relative JSON Pointer, such as `1/name`, into its parts. It throws for a malformed one. */
export function parse(pointer: string): RelativeJsonPointer {
  const parts = /^(0|[1-9]\d*)([-+](?:0|[1-9]\d*))?(#|(?:\/.*)?)$/s.exec(pointer);
  if (parts === null)
    throw malformed(pointer, 'a relative pointer is a number, then "#" or a JSON Pointer', {
      Class: InvalidRelativeJsonPointerError,
    });
  const [, levels, shift, rest] = parts;
  return {
    nonNegativeIntegerPrefix: Number(levels),
    indexManipulation: shift === undefined ? undefined : Number(shift),
    jsonPointerTokens:
      rest === '#' ? undefined : failingAs(InvalidRelativeJsonPointerError, () => parseKeys(rest)),
    hashCharacter: rest === '#',
  };
}

/** Writes the parts of a Relative JSON Pointer as text: the reverse of `parse`. */
export function compile(pointer: RelativeJsonPointer): string {
  const {
    nonNegativeIntegerPrefix: levels,
    indexManipulation: shift,
    jsonPointerTokens = [],
  } = pointer;
  if (!Number.isInteger(levels) || levels < 0 || !Number.isInteger(shift ?? 0))
    throw new CompilationRelativeJsonPointerError(
      'A relative pointer goes up zero or more whole levels, and moves by whole items',
    );
  const rest = pointer.hashCharacter
    ? '#'
    : failingAs(CompilationRelativeJsonPointerError, () => compileKeys(jsonPointerTokens));
  const move = shift === undefined ? '' : `${shift < 0 ? '' : '+'}${shift}`;
  return `${levels}${move}${rest}`;
}

/** The element that a relative pointer names, starting at `current`, which is `root` or lies below it. */
export function evaluate(pointer: string, current: Element, root: Element): Element {
  const {
    nonNegativeIntegerPrefix: levels,
    indexManipulation: shift,
    jsonPointerTokens: keys,
  } = parse(pointer);
  const fail = (problem: string): never => {
    throw new EvaluationRelativeJsonPointerError(
      `The pointer "${pointer}" names nothing: ${problem}`,
      {
        code: 'pointer-not-found',
        position: sourceRangeOf(current),
        jsonPointer: pointer,
      },
    );
  };
  const edges = parents(root);
  if (!edges.has(current)) fail('the starting element is not below the root');

  let element = isMemberElement(current) ? current.value : current;
  for (let level = 0; level < levels; level++) {
    const parent = edges.get(element);
    element =
      (isMemberElement(parent) ? edges.get(parent) : parent) ?? fail('it goes above the root');
  }
  const parent = edges.get(element);
  if (isArrayElement(parent)) {
    const index = parent.content.indexOf(element) + (shift ?? 0);
    element = parent.get(index) ?? fail(`the array has no item ${index}`);
    if (keys === undefined) return new NumberElement(index);
  } else if (shift !== undefined) {
    fail('it moves along an array, but the element is not in one');
  }
  if (keys !== undefined)
    return failingAs(EvaluationRelativeJsonPointerError, () =>
      evaluatePointer(element, compileKeys(keys)),
    );
  return isMemberElement(parent) ? parent.key : fail('the root has no key');
}
