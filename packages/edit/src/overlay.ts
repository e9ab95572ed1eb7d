// https://spec.openapis.org/overlay/v1.1.0, Action Object
import { type ErrorCode, SpecdomError } from '@specdom/ast';
import { Kind } from '@specdom/ast/internal';
import {
  type AnnotationElement,
  type ArrayElement,
  cloneDeep,
  type Element,
  isArrayElement,
  isObjectElement,
  isStringElement,
  ObjectElement,
  type ParseResultElement,
} from '@specdom/core';
import { warningAt } from '@specdom/core/internal';
import { type JsonPathMatch, query } from '@specdom/core/json-path';
import { typedCopy } from '@specdom/parser/internal';
import uniqBy from 'ramda/es/uniqBy';
import { pointersIn, warningsOfDangling } from './dangling.js';
import { typedFor } from './diff/apply.js';
import { itemsOf, membersOf } from './same.js';

export { warningOfDangling } from './dangling.js';

/** An error in the overlay, with the element at fault. */
function refusal(
  reason: string,
  element: Element,
  cause?: SpecdomError,
  code: ErrorCode = cause?.code ?? 'invalid-overlay',
): SpecdomError {
  const { _textTree: tree, _node: node } = element;
  const error = new SpecdomError(reason, {
    code,
    cause,
    position: tree?.range(node),
    uri: tree?.source.uri,
  });
  return Object.defineProperty(error, 'element', { value: element });
}

const nounOf = ({ _kind: kind }: Element) =>
  kind === Kind.Mapping ? 'an object' : kind === Kind.Sequence ? 'an array' : 'a primitive';

/** How strictly an Overlay document's actions are applied. */
export interface OverlayOptions {
  /** An action that matches nothing, or says nothing to do, is an error and not a warning. */
  readonly strict?: boolean;
}

/** How an overlay sees the references of its document. */
export interface Links {
  /** An element, and each that its `$ref` leads on to. */
  chainFrom(element: Element): readonly Element[];
  /**
   * Called for each value that is put into an object or a list, with the element that it is a copy
   * of.
   */
  added(value: Element, source: Element | undefined): void;
}

interface Change {
  readonly value: Element;
  /** For `copy`: the element in the document. */
  readonly source: Element | undefined;
  /** What an error points at, if not the value. */
  readonly blamed: Element | undefined;
}

/** The file that an object's `$ref` names. */
function fileNamedBy(element: Element): string | undefined {
  const reference = isObjectElement(element) ? element.get('$ref') : undefined;
  return isStringElement(reference) ? /^[^#]+/.exec(reference.content)?.[0] : undefined;
}

/** Applies the actions of one overlay to a root, in place. */
export class Application {
  readonly actions: readonly Element[];
  readonly warnings: AnnotationElement[] = [];
  /** Version 1.0 does not say what happens where types differ, and its tools replace. */
  private readonly replacesOtherTypes: boolean;
  /** For the action at hand: what the targets see in the place of each reference. */
  readonly #shown = new Map<Element, Element>();
  /**
   * For the action at hand: the values already merged into each element, since several references
   * may lead to it.
   */
  readonly #merged = new Map<Element, Set<Element>>();
  /** For the action at hand: the references to other files that its target has met, with those files. */
  readonly #passed = new Map<Element, string>();

  /** @param links Without them, a reference is an object like any other. */
  constructor(
    private readonly root: Element | undefined,
    overlay: object,
    private readonly options: OverlayOptions,
    private readonly links?: Links,
  ) {
    const copy = typedCopy(overlay);
    const { result } = copy;
    const actions =
      isObjectElement(result) && result.hasKey('overlay') ? result.get('actions') : undefined;
    if (!isArrayElement(actions))
      throw refusal(
        'This is no overlay: it needs the field "overlay", and a list of "actions"',
        result ?? copy,
      );
    if (root === undefined)
      throw new SpecdomError('The document is empty', { code: 'empty-document' });
    this.actions = [...actions];
    this.replacesOtherTypes = /^1(?:\.0|$)/.test(
      String((result as ObjectElement).getValue('overlay')),
    );
  }

  /**
   * Whether the overlay could leave a reference without a target. If it only adds plain values, the
   * document need not be searched.
   */
  get mayBreakReferences(): boolean {
    const moves = (action: Element) =>
      isObjectElement(action) && (action.hasKey('remove') || action.hasKey('copy'));
    return (
      this.replacesOtherTypes ||
      this.actions.some((one) => moves(one) || pointersIn(one).length > 0)
    );
  }

  run(action: Element): void {
    if (!isObjectElement(action) || !action.hasKey('target'))
      throw refusal('An action must be an object with a "target"', action);
    const [target, update, copy, remove] = ['target', 'update', 'copy', 'remove'].map((field) =>
      action.get(field),
    );
    if (remove && remove._kind !== Kind.Boolean)
      throw refusal('"remove" must be true or false', remove);
    for (const known of [this.#shown, this.#merged, this.#passed]) known.clear();
    const matches = this.#select(target!);
    const leftOut = this.#leftOut(target!, remove?.content ? matches : []);
    if (leftOut) this.warnings.push(warningAt(target!, 'files-left-out', leftOut));
    const warn = (message: string) => {
      if (this.options.strict)
        throw refusal(leftOut ? `${message}. ${leftOut}` : message, target!, undefined, 'no-match');
      this.warnings.push(warningAt(target!, 'no-match', message));
    };
    if (matches.length === 0) return warn(`${JSON.stringify(target!.content)} matches nothing`);
    if (remove?.content) return this.#remove(matches, target!);
    if (Boolean(update) === Boolean(copy))
      return warn(
        `The action does nothing: it has ${update ? 'both "update" and "copy"' : 'no "update", "copy" or "remove"'}`,
      );

    const sources = copy ? this.#select(copy) : [];
    if (copy && sources.length !== 1)
      throw refusal(`"copy" must select one node, but selects ${sources.length}`, copy);
    const nounAt = ({ element }: JsonPathMatch) => nounOf(this.#endOf(element));
    const other = matches.find((match) => nounAt(match) !== nounAt(matches[0]));
    if (other && !this.replacesOtherTypes)
      throw refusal(
        `The target selects both ${nounAt(matches[0])} and, at "${other.pointer}", ${nounAt(other)}`,
        target!,
      );
    // The source may itself be among the targets.
    const source = copy && this.#endOf(sources[0].element);
    const change = { value: update ?? cloneDeep(source!), source, blamed: copy };
    const owners = matches.map((match) => this.#ownerOf(match));
    matches.forEach((match, at) => this.#update(match, owners[at], change));
  }

  #chainFrom(element: Element): readonly Element[] {
    return this.links?.chainFrom(element) ?? [element];
  }

  #endOf(element: Element): Element {
    return this.#chainFrom(element).at(-1)!;
  }

  /** Where a key of an object is written, or is to be: beside a `$ref`, or else in its target. */
  #holderOf(element: Element, key: string): Element {
    const chain = this.#chainFrom(element);
    return chain.find((link) => isObjectElement(link) && link.hasKey(key)) ?? chain.at(-1)!;
  }

  /** A reference has its own members, and those of its target. */
  readonly #show = (element: Element): Element => {
    const chain = this.#chainFrom(element);
    if (chain.length === 1 || !isObjectElement(chain.at(-1))) return chain.at(-1)!;
    if (!this.#shown.has(element)) {
      const members = uniqBy((member) => member._name(), chain.flatMap(membersOf));
      this.#shown.set(element, new ObjectElement(members));
    }
    return this.#shown.get(element)!;
  };

  /**
   * What to say of the other files that a target has met, if any.
   * @param removed These go with all that they lead to, so it need not be looked at.
   */
  #leftOut(target: Element, removed: readonly JsonPathMatch[]): string | undefined {
    for (const { element } of removed) this.#passed.delete(element);
    const own = this.root!.sourceURI?.split(/[\\/]/).pop();
    const files = [...new Set(this.#passed.values())].filter(
      (file) => file.replace(/^\.\//, '') !== own,
    );
    if (files.length === 0) return undefined;
    const more = files.length > 1 ? ` and ${files.length - 1} more` : '';
    return `${JSON.stringify(target.content)} is not matched in ${JSON.stringify(files[0])}${more}: apply the overlay to all files, or to the bundle`;
  }

  readonly #notePassed = (element: Element): Element => {
    const file = fileNamedBy(element);
    if (file !== undefined) this.#passed.set(element, file);
    return element;
  };

  #select(path: Element): JsonPathMatch[] {
    if (!isStringElement(path)) throw refusal('Expected a JSONPath, as a string', path);
    try {
      const follow = this.links ? this.#show : this.#notePassed;
      return uniqBy(({ pointer }) => pointer, query(this.root!, path.content, { follow }));
    } catch (cause) {
      throw cause instanceof SpecdomError ? refusal(cause.reason, path, cause) : cause;
    }
  }

  #ownerOf({ keys }: JsonPathMatch): Element | undefined {
    if (keys.length === 0) return undefined;
    const parent = keys
      .slice(0, -1)
      .reduce((outer: Element, key) => (this.#show(outer) as ObjectElement).get(key)!, this.root!);
    return this.#holderOf(parent, String(keys.at(-1)));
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

  /** A copy of a value, for a place in an object or a list. */
  #copyFor(owner: Element, key: string | undefined, { value, source }: Change): Element {
    const copy = typedFor(owner, key, value);
    this.links?.added(copy, source);
    return copy;
  }

  /** Records that an element gets a value. Returns false if it has had that value already. */
  #isFirst(element: Element, value: Element): boolean {
    if (!this.links) return true;
    const values = this.#merged.get(element) ?? new Set();
    this.#merged.set(element, values);
    return values.size < values.add(value).size;
  }

  #update(
    { element: written, keys, pointer }: JsonPathMatch,
    owner: Element | undefined,
    change: Change,
  ): void {
    const { value, blamed } = change;
    const element = this.#endOf(written);
    if (isArrayElement(element) && !isArrayElement(value)) {
      if (this.#isFirst(element, value)) element.push(this.#copyFor(element, undefined, change));
      return;
    }
    if (this.#merges(written, change, pointer)) return;
    const key = keys.at(-1)!;
    if (owner === undefined || isObjectElement(element))
      throw refusal(
        `"${pointer}" is ${nounOf(element)}, and cannot be replaced by ${nounOf(value)}`,
        blamed ?? value,
      );
    (owner as ArrayElement).set(
      key as number,
      this.#copyFor(owner, typeof key === 'string' ? key : undefined, change),
    );
  }

  /** False if the value is to replace the target instead. */
  #merges(written: Element, change: Change, pointer: string): boolean {
    const { value, blamed } = change;
    const target = this.#endOf(written);
    if (nounOf(target) !== nounOf(value) && !this.replacesOtherTypes)
      throw refusal(
        `"${pointer}" is ${nounOf(target)}, and cannot be merged with ${nounOf(value)}`,
        blamed ?? value,
      );
    if (target._kind !== value._kind || target._kind < Kind.Sequence) return false;
    if (isArrayElement(target) && this.#isFirst(target, value))
      for (const item of itemsOf(value))
        target.push(this.#copyFor(target, undefined, { ...change, value: item }));
    for (const member of isObjectElement(target) ? membersOf(value) : []) {
      const name = member._name();
      const holder = this.#holderOf(written, name) as ObjectElement;
      if (!this.#isFirst(holder, member)) continue;
      const [present, part] = [holder.get(name), { ...change, value: member.value }];
      if (!present || !this.#merges(present, part, `${pointer}/${name}`))
        holder.set(name, this.#copyFor(holder, name, part));
    }
    return true;
  }
}

/** A copy of a document with an overlay's actions applied. Both may be parse results, roots or plain objects. */
export function applyOverlay(
  document: object,
  overlay: object,
  options: OverlayOptions = {},
): ParseResultElement {
  const result = typedCopy(document);
  const application = new Application(result.result, overlay, options);
  for (const action of application.actions) application.run(action);
  const dangling = application.mayBreakReferences
    ? warningsOfDangling(result.result!, () => typedCopy(document).result!)
    : [];
  for (const warning of [...application.warnings, ...dangling]) result.push(warning);
  return result;
}
