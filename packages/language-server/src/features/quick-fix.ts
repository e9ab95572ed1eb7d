// Puts the text that a diagnostic proposes into a new parse of its file, whose printer gives the edits.
import {
  type Element,
  isObjectElement,
  isStringElement,
  type ParseResultElement,
  StringElement,
} from '@specdom/core';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import { editWithAliases } from '@specdom/edit/internal';
import { parse } from '@specdom/parser';
import type { Diagnostic as Finding } from '@specdom/validator';
import { suggestedParts } from '@specdom/validator/internal';
import type { TextEdit } from 'vscode-languageserver-types';
import { elementAt } from '../cursor.js';
import { editsOf } from '../edits.js';

/** `undefined` if the proposal has no place, or would give an object a key twice. */
function changeFor(root: Element | undefined, finding: Finding): (() => void) | undefined {
  const keys = parsePointer(finding.pointer);
  const suggestion = finding.suggestion!;
  const part = suggestedParts.get(finding);
  const [owner, element] = [keys.slice(0, -1), keys].map((way) => elementAt(root, way));
  if (part === 'key') {
    const member =
      isObjectElement(owner) && !owner.hasKey(suggestion)
        ? owner.getMember(keys.at(-1)!)
        : undefined;
    if (member === undefined) return undefined;
    const { key } = member;
    return () =>
      void (isStringElement(key)
        ? (key.content = suggestion)
        : (member.key = new StringElement(suggestion)));
  }
  if (!isStringElement(element)) return undefined;
  const { content } = element;
  const { start, end } = part ?? { start: 0, end: content.length };
  return () => void (element.content = content.slice(0, start) + suggestion + content.slice(end));
}

/** Empty if there is no safe fix. */
export async function quickFix(text: string, finding: Finding): Promise<TextEdit[]> {
  const copy: ParseResultElement = await parse(text, { sourceMap: true, lenient: true });
  const change = changeFor(copy.result, finding);
  if (change === undefined) return [];
  // A mistake under an anchor is also in each of its aliases, so those follow the fix.
  editWithAliases(copy, change);
  return editsOf(copy);
}
