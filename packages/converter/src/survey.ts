// The objects of a document, and its references to itself, before anything is changed.
import { Kind } from '@specdom/ast/internal';
import {
  type ArrayElement,
  type Element,
  isObjectElement,
  isStringElement,
  type MemberElement,
  type ObjectElement,
  type StringElement,
} from '@specdom/core';
import { compile, parse as parsePointer, URIFragmentIdentifier } from '@specdom/core/json-pointer';
import { isUnread, retype, type Slot } from '@specdom/datamodel/internal';
import {
  childAt,
  decodeLeniently,
  mappingReference,
  specNameOf,
} from '@specdom/reference/internal';

export interface Spot<T extends Element = Element> {
  readonly element: T;
  readonly parent: Spot | undefined;
  readonly key: string;
  readonly slot: Slot | undefined;
}

export interface Reference {
  /** The object that has the `$ref`, the mapping or the `operationRef`. */
  readonly owner: Spot<ObjectElement>;
  readonly text: StringElement;
  /** `undefined` unless it is a JSON Pointer into this document. */
  keys: string[] | undefined;
  target: Element | undefined;
}

export function keysOf(spot: Spot): string[] {
  const keys: string[] = [];
  for (let at = spot; at.parent; at = at.parent) keys.push(at.key);
  return keys.reverse();
}

function childrenOf(parent: Spot): Spot[] {
  const { element } = parent;
  return (element._read() as Element[]).flatMap((item, index) => {
    const name = element._kind === Kind.Mapping ? (item as MemberElement)._name() : undefined;
    const child = name === undefined ? item : (item as MemberElement).value;
    return child?._kind >= Kind.Sequence
      ? { element: child, parent, key: name ?? String(index), slot: element._role?.slotAt(name) }
      : [];
  });
}

export class Survey {
  /** Parents first. The user's data, such as examples, is left out. */
  objects: Spot<ObjectElement>[] = [];
  references: Reference[] = [];
  /** Untyped targets that a typed copy has replaced. */
  readonly #retyped = new Set<Element>();
  readonly #targets = new Map<Element, Reference>();
  readonly #seen = new Set<unknown>();

  constructor(readonly root: ObjectElement) {
    this.#walk({ element: root, parent: undefined, key: '', slot: undefined });
    for (const reference of this.references) this.#typeTarget(reference);
    if (this.#retyped.size > 0) {
      const isStale = (spot: Spot | undefined): boolean =>
        spot !== undefined && (this.#retyped.has(spot.element) || isStale(spot.parent));
      this.objects = this.objects.filter((spot) => !isStale(spot));
      this.references = this.references.filter(({ owner }) => !isStale(owner));
    }
    for (const reference of this.references)
      reference.target = reference.keys && this.#at(reference.keys);
  }

  /** The objects whose `element` is one of these. */
  all(...types: string[]): ObjectElement[] {
    return this.objects
      .filter(({ element }) => types.includes(element.element))
      .map(({ element }) => element);
  }

  /** Where the `$ref`s from an element end, as far as they can be followed. */
  follow(start: Element): Element {
    const passed = new Set([start]);
    for (const element of passed) passed.add(this.#targets.get(element)?.target ?? element);
    return [...passed].pop()!;
  }

  /** Has each reference lead to where its target is now. Gives those whose target is gone. */
  mendReferences(replacements: ReadonlyMap<Element, Element>): Reference[] {
    const targetOf = ({ target }: Reference) => replacements.get(target!) ?? target!;
    const stale = this.references.filter(
      (reference) => reference.target && this.#at(reference.keys!) !== targetOf(reference),
    );
    const spots = new Map<Element, Spot>();
    const stack: Spot[] =
      stale.length > 0 ? [{ element: this.root, parent: undefined, key: '', slot: undefined }] : [];
    for (let spot = stack.pop(); spot; spot = stack.pop()) {
      // What is shared is named at its shortest path, which is its component's if it has one.
      const known = spots.get(spot.element);
      if (known && keysOf(known).length <= keysOf(spot).length) continue;
      spots.set(spot.element, spot);
      if (!isUnread(spot.element))
        for (const child of childrenOf(spot).reverse()) stack.push(child);
    }
    return stale.filter((reference) => {
      const spot = spots.get(targetOf(reference));
      if (spot)
        reference.text.content = URIFragmentIdentifier.to(compile((reference.keys = keysOf(spot))));
      // A reference that was itself taken out needs no target.
      return !spot && spots.has(reference.owner.element);
    });
  }

  #at(keys: readonly string[]): Element | undefined {
    return keys.reduce<Element | undefined>(
      (parent, key) => parent && childAt(parent, key),
      this.root,
    );
  }

  #walk(start: Spot): void {
    const stack = [start];
    for (let spot = stack.pop(); spot; spot = stack.pop()) {
      const { element, slot } = spot;
      if (
        (slot?.isLiteral && element._role === undefined) ||
        this.#seen.size === this.#seen.add(element._read()).size
      )
        continue;
      if (isObjectElement(element)) this.#note(spot as Spot<ObjectElement>);
      for (const child of childrenOf(spot).reverse()) stack.push(child);
    }
  }

  #note(owner: Spot<ObjectElement>): void {
    const { element, parent, key } = owner;
    this.objects.push(owner);
    const isMapping = key === 'mapping' && parent?.element.element === 'discriminator';
    for (const text of isMapping
      ? element.map((value) => value)
      : [element.get(element.element === 'link' ? 'operationRef' : '$ref')]) {
      if (!isStringElement(text)) continue;
      const written = isMapping ? mappingReference(text.content) : text.content;
      const pointer = decodeLeniently(written.slice(1));
      const reference = {
        owner,
        text,
        keys:
          written.startsWith('#') && /^(?:\/(?:[^~]|~[01])*)?$/.test(pointer)
            ? parsePointer(pointer)
            : undefined,
        target: undefined,
      };
      this.references.push(reference);
      if (!isMapping && element.element !== 'link') this.#targets.set(element, reference);
    }
  }

  /** A target under an extension has no type but the one that its referrer expects. */
  #typeTarget({ owner, keys }: Reference): void {
    const target =
      keys?.length && this.#targets.has(owner.element) && owner.element._role
        ? this.#at(keys)
        : undefined;
    if (
      !isObjectElement(target) ||
      specNameOf(target) === specNameOf(this.root) ||
      (target._role && !specNameOf(target))
    )
      return;
    const holder = this.#at(keys!.slice(0, -1))!;
    const key = keys![keys!.length - 1];
    const element = retype(target, owner.slot, key);
    if (specNameOf(element) !== specNameOf(this.root)) return;
    (holder as ArrayElement).set((isObjectElement(holder) ? key : Number(key)) as number, element);
    this.#retyped.add(target);
    const parent = keys!.slice(0, -1).reduce<Spot>(
      (above, step) => ({
        element: childAt(above.element, step)!,
        parent: above,
        key: step,
        slot: undefined,
      }),
      this.objects[0],
    );
    this.#walk({ element, parent, key, slot: owner.slot });
  }
}
