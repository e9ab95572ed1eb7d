// The option `ignore`: diagnostics that are not wanted, by code and place.
import { checkChoice, invalidArgument } from '@specdom/ast/internal';
import { toURI } from '@specdom/reference/internal';
import { quoted } from './suggest.js';
import type { Diagnostic, Ignored } from './types.js';

type Test = (diagnostic: Diagnostic) => boolean;

const FIELDS = ['code', 'file', 'pointer', 'reason'];

function atOrBelow(pointer: string): Test {
  if (typeof pointer !== 'string' || !/^#?(?:\/|$)/.test(pointer))
    throw invalidArgument(
      `"pointer" must be a JSON Pointer, such as /paths/~1bikes, but is ${quoted(pointer)}`,
    );
  const wanted = pointer.split('/').slice(1);
  return (diagnostic) => {
    const keys = diagnostic.pointer.split('/').slice(1);
    return (
      keys.length >= wanted.length && wanted.every((key, at) => key === '*' || key === keys[at])
    );
  };
}

function inFileOrFolder(file: string): Test {
  if (typeof file !== 'string' || /^$|\*/.test(file))
    throw invalidArgument(`"file" must be a file, a folder or a URL, but is ${quoted(file)}`);
  const start = toURI(file).replace(/\/?$/, '/');
  return (diagnostic) => diagnostic.file !== '' && `${toURI(diagnostic.file)}/`.startsWith(start);
}

function testFor(entry: Ignored, knownCodes: readonly string[]): Test {
  const { code, file, pointer } = (entry as Ignored | null) ?? {};
  if (typeof entry === 'object') for (const name in entry) checkChoice('field', name, FIELDS);
  const tests: Test[] = [];
  if (code !== undefined) {
    const codes: readonly string[] = [code].flat();
    for (const one of codes) checkChoice('code', one, knownCodes);
    tests.push((diagnostic) => codes.includes(diagnostic.code));
  }
  if (pointer !== undefined) tests.push(atOrBelow(pointer));
  if (file !== undefined) tests.push(inFileOrFolder(file));
  if (tests.length === 0)
    throw invalidArgument('Expected an object with "code", "file" or "pointer"');
  return (diagnostic) => tests.every((test) => test(diagnostic));
}

/** Checks the item at an index of the option. */
export function ignoreTest(entry: Ignored, at: number, knownCodes: readonly string[]): Test {
  try {
    return testFor(entry, knownCodes);
  } catch (error) {
    throw invalidArgument(`In item ${at + 1} of "ignore": ${(error as Error).message}`);
  }
}

/** Checks the option, and gives a function that tells whether it covers a diagnostic. */
export function ignoring(entries: readonly Ignored[], knownCodes: readonly string[]): Test {
  if (!Array.isArray(entries)) throw invalidArgument('"ignore" must be a list');
  const tests = entries.map((entry: Ignored, at) => ignoreTest(entry, at, knownCodes));
  return (diagnostic) => tests.some((test) => test(diagnostic));
}
