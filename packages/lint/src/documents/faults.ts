// What is wrong with the files themselves, under the two codes that Spectral has for it.
import { parse as parsePointer } from '@specdom/core/json-pointer';
import { isObjectElement } from '@specdom/core';
import type { Diagnostic } from '@specdom/description';
import { isContainer } from '../data.js';
import type { Finding, Selection } from '../types.js';
import type { File } from './file.js';
import type { Inventory } from './inventory.js';

/** What YAML reads as a number, a boolean or null, unless it is in quotes. */
const NO_STRING = /^(?:[-+]?\d+(?:\.\d+)?|true|false|null|~)$/;

const sourceOf = (file: string | null) => (file ? { source: file } : {});

function ofDiagnostic(one: Diagnostic, { parserOptions }: Selection): Finding[] {
  const { code, message, pointer, range, file } = one;
  const isRepeated = code === 'duplicate-key';
  const isReference = !isRepeated && pointer.endsWith('/$ref');
  // A mapping or a link that fails is left to the rules, and a circular reference is not reported.
  if (code === 'circular-reference' || (pointer !== '' && !isReference && !isRepeated)) return [];
  const severity = isRepeated
    ? parserOptions.duplicateKeys
    : isReference || one.severity === 'error'
      ? 0
      : 'off';
  if (severity === 'off') return [];
  const path = [...parsePointer(pointer)];
  return [
    {
      code: isReference ? 'invalid-ref' : 'parser',
      path,
      message,
      severity,
      range,
      ...sourceOf(file),
    },
  ];
}

function keysThatAreNoStrings(file: File, { parserOptions }: Selection): Finding[] {
  const severity = parserOptions.incompatibleValues;
  const findings: Finding[] = [];
  const path: string[] = [];
  function check(value: unknown): void {
    if (!isContainer(value) || severity === 'off') return;
    const isList = Array.isArray(value);
    for (const key of Object.keys(value)) {
      const owner = !isList && NO_STRING.test(key) ? file.placeNear(path).element : undefined;
      const written = isObjectElement(owner) ? owner.getKey(key) : undefined;
      path.push(key);
      if (written && written.endOffset! - written.startOffset! === key.length) {
        const [line, character] = [written.startLine!, written.startCharacter!];
        findings.push({
          code: 'parser',
          path: [...path],
          message: `The key ${key} is no string: put it in quotes`,
          severity,
          range: { start: { line, character }, end: { line, character: character + key.length } },
          ...sourceOf(file.source),
        });
      }
      check(value[key]);
      path.pop();
    }
  }
  check(file.data);
  return findings;
}

export const faultsOf = ({ description, files }: Inventory, selection: Selection): Finding[] => [
  ...description.diagnostics.flatMap((one) => ofDiagnostic(one, selection)),
  ...[...files.values()].flatMap((file) => keysThatAreNoStrings(file, selection)),
];
