// https://spec.openapis.org/overlay/v1.1.0, Action Object
import { SpecdomError } from '@specdom/ast';
import { Kind } from '@specdom/ast/internal';
import {
  type ArrayElement,
  cloneDeep,
  type Element,
  isArrayElement,
  isObjectElement,
  isStringElement,
  type ObjectElement,
  type ParseResultElement,
} from '@specdom/core';
import { warningAt } from '@specdom/core/internal';
import { type JsonPathMatch, query } from '@specdom/core/json-path';
import { typedCopy } from '@specdom/parser/internal';
import uniqBy from 'ramda/es/uniqBy';
import { typedFor } from './diff/apply.js';
import { itemsOf, membersOf } from './same.js';

/** An error in the overlay, with the element at fault. */
function refusal(reason: string, element: Element, cause?: SpecdomError): SpecdomError {
  const { _tree: tree, _node: node } = element;
  const error = new SpecdomError(reason, {
    code: cause?.code ?? 'invalid-overlay',
    cause,
    position: tree?.range(node),
    uri: tree?.source.uri,
  });
  return Object.defineProperty(error, 'element', { value: element });
}

const nounOf = ({ _kind: kind }: Element) =>
  kind === Kind.Mapping ? 'an object' : kind === Kind.Sequence ? 'an array' : 'a primitive';

class Application {
  constructor(
    private readonly document: ParseResultElement,
    /** Version 1.0 does not say what happens where types differ, and its tools replace. */
    private readonly replacesOtherTypes: boolean,
  ) {}

  run(action: Element): void {
    if (!isObjectElement(action) || !action.hasKey('target'))
      throw refusal('An action must be an object with a "target"', action);
    const [target, update, copy, remove] = ['target', 'update', 'copy', 'remove'].map((field) =>
      action.get(field),
    );
    if (remove && remove._kind !== Kind.Boolean)
      throw refusal('"remove" must be true or false', remove);
    const matches = this.#select(target!);
    const warn = (message: string) =>
      void this.document.push(warningAt(target!, 'no-match', message));
    if (matches.length === 0) return warn(`${JSON.stringify(target!.content)} matches nothing`);
    if (remove?.content) return this.#remove(matches, target!);
    if (Boolean(update) === Boolean(copy))
      return warn(
        `The action does nothing: it has ${update ? 'both "update" and "copy"' : 'no "update", "copy" or "remove"'}`,
      );

    const sources = copy ? this.#select(copy) : [];
    if (copy && sources.length !== 1)
      throw refusal(`"copy" must select one node, but selects ${sources.length}`, copy);
    const other = matches.find(({ element }) => nounOf(element) !== nounOf(matches[0].element));
    if (other && !this.replacesOtherTypes)
      throw refusal(
        `The target selects both ${nounOf(matches[0].element)} and, at "${other.pointer}", ${nounOf(other.element)}`,
        target!,
      );
    // The source may itself be among the targets.
    const value = update ?? cloneDeep(sources[0].element);
    for (const match of matches) this.#update(match, value, copy);
  }

  #select(path: Element): JsonPathMatch[] {
    if (!isStringElement(path)) throw refusal('Expected a JSONPath, as a string', path);
    try {
      return uniqBy(({ pointer }) => pointer, query(this.document.result!, path.content));
    } catch (cause) {
      throw cause instanceof SpecdomError ? refusal(cause.reason, path, cause) : cause;
    }
  }

  #ownerOf({ keys }: JsonPathMatch): Element | undefined {
    return keys.length === 0
      ? undefined
      : keys
          .slice(0, -1)
          .reduce(
            (parent: Element | undefined, key) => (parent as ObjectElement | undefined)?.get(key),
            this.document.result,
          );
  }

  #remove(matches: readonly JsonPathMatch[], target: Element): void {
    const doomed = new Map<Element, Set<string>>();
    for (const match of matches) {
      const owner = this.#ownerOf(match);
      if (owner === undefined) throw refusal('The root cannot be removed', target);
      doomed.set(owner, (doomed.get(owner) ?? new Set<string>()).add(String(match.keys.at(-1))));
    }
    for (const [owner, keys] of doomed) {
      owner.content = isObjectElement(owner)
        ? membersOf(owner).filter((member) => !keys.has(member._name()))
        : itemsOf(owner).filter((_, index) => !keys.has(String(index)));
    }
  }

  #update(match: JsonPathMatch, value: Element, blamed: Element | undefined): void {
    const { element, keys, pointer } = match;
    if (isArrayElement(element) && !isArrayElement(value))
      return void element.push(typedFor(element, undefined, value));
    if (this.#merges(element, value, pointer, blamed)) return;
    const [owner, key] = [this.#ownerOf(match), keys.at(-1)!];
    if (owner === undefined || isObjectElement(element))
      throw refusal(
        `"${pointer}" is ${nounOf(element)}, and cannot be replaced by ${nounOf(value)}`,
        blamed ?? value,
      );
    (owner as ArrayElement).set(
      key as number,
      typedFor(owner, typeof key === 'string' ? key : undefined, value),
    );
  }

  /** False if the value is to replace the target instead. */
  #merges(target: Element, value: Element, pointer: string, blamed: Element | undefined): boolean {
    if (nounOf(target) !== nounOf(value) && !this.replacesOtherTypes)
      throw refusal(
        `"${pointer}" is ${nounOf(target)}, and cannot be merged with ${nounOf(value)}`,
        blamed ?? value,
      );
    if (target._kind !== value._kind || target._kind < Kind.Sequence) return false;
    if (isArrayElement(target))
      for (const item of itemsOf(value)) target.push(typedFor(target, undefined, item));
    for (const member of isObjectElement(target) ? membersOf(value) : []) {
      const name = member._name();
      const present = (target as ObjectElement).get(name);
      if (!present || !this.#merges(present, member.value, `${pointer}/${name}`, blamed))
        target.set(name, typedFor(target, name, member.value));
    }
    return true;
  }
}

/** A copy of a document with an overlay's actions applied. Both may be parse results, roots or plain objects. */
export function applyOverlay(document: object, overlay: object): ParseResultElement {
  const result = typedCopy(document);
  const root = typedCopy(overlay).result;
  const actions = isObjectElement(root) && root.hasKey('overlay') ? root.get('actions') : undefined;
  if (!isArrayElement(actions))
    throw refusal(
      'This is no overlay: it needs the field "overlay", and a list of "actions"',
      root ?? result,
    );
  if (result.result === undefined)
    throw new SpecdomError('The document is empty', { code: 'empty-document' });
  const application = new Application(
    result,
    /^1(?:\.0|$)/.test(String((root as ObjectElement).getValue('overlay'))),
  );
  for (const action of actions) application.run(action);
  return result;
}
