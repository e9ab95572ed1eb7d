// Keeps references pointing at the same elements through edits that move, copy or remove elements.
import { Kind } from '@specdom/ast/internal';
import {
  cloneDeep,
  type Element,
  isArrayElement,
  isObjectElement,
  type StringElement,
} from '@specdom/core';
import { isUnread } from '@specdom/datamodel/internal';
import {
  decodeLeniently,
  type Document,
  elementAt,
  fragmentFor,
  rebased as rebasedURI,
  relativeURI,
  splitFragment,
  textAt,
} from '@specdom/reference/internal';
import type { Place } from '../place.js';
import { isURI, type Reference } from '../references/reference.js';

/** Where an element stood when it was last looked for. */
interface Address {
  readonly element: Element;
  readonly document: Document;
  readonly keys: readonly string[];
}

interface Tracked {
  readonly reference: Reference;
  /**
   * The reference's string, and the object that holds it. If the reference has been copied to
   * another file, these belong to the copy.
   */
  readonly text: Element;
  readonly holder: Element;
  readonly document: Document;
  /** The schema at which its pointer starts, unless that is a file's root. */
  readonly resource: Element | undefined;
  target: Address;
  through: readonly Address[];
}

function entriesOf(element: Element): [string, Element | undefined][] {
  if (isObjectElement(element))
    return element.content.map((member) => [member._name(), member.value]);
  return isArrayElement(element) ? element.map((item, index) => [String(index), item]) : [];
}

/** How many keys the JSON Pointer of a URI reference has. */
const stepsIn = (written: string) =>
  decodeLeniently(splitFragment(written)[1]).split('/').length - 1;

/**
 * Rewrites a URI reference that was written in the file of `from`, for use in the file of `into`.
 */
export function rebased(written: string, from: Place, into: Place): string {
  return rebasedURI(written, from._origin.document.base, into._origin.document.base);
}

/**
 * Records the element that each reference leads to. After edits, `mend` rewrites the references to
 * lead to those elements again.
 */
export class Moves {
  #tracked: Tracked[] = [];
  readonly #documents: Set<Document>;
  #byText: Map<Element, Reference> | undefined;

  constructor(
    roots: readonly Place[],
    private readonly references: readonly Reference[],
  ) {
    this.#documents = new Set(roots.map(({ _origin }) => _origin.document));
    const addresses = new Map<Place, Address>();
    const addressOf = (place: Place) => {
      if (!addresses.has(place)) {
        const { keys, _origin } = place;
        // An element that is used as two types has a copy for the second type. That copy is in no
        // file, so the original is looked up.
        const element = elementAt(_origin.document.root, keys) ?? place.element!;
        addresses.set(place, { element, document: _origin.document, keys });
      }
      return addresses.get(place)!;
    };
    for (const reference of references) {
      const { from, to, through = [], kind } = reference;
      if (kind === 'subtype' || !to || !this.#documents.has(to._origin.document)) continue;
      const target = addressOf(to);
      const above = through.length > 0 ? 0 : target.keys.length - stepsIn(from.text ?? '');
      this.#tracked.push({
        reference,
        resource:
          above > 0 ? elementAt(target.document.root, target.keys.slice(0, above)) : undefined,
        text: from.element!,
        holder: from.parent!.element!,
        document: from._origin.document,
        target,
        through: through.map(addressOf),
      });
    }
  }

  /**
   * The element at `from`, ready to be put at `into`. If that is in another file, it is a copy
   * whose references are rewritten for that file.
   */
  carry(from: Place, into: Place): Element {
    const { document } = into._origin;
    if (from._origin.document === document) return from.element!;
    this.#byText ??= new Map(
      this.references.filter(isURI).map((reference) => [reference.from.element!, reference]),
    );
    const copy = cloneDeep(from.element!);
    const copies = new Map<Element, { text: Element; holder: Element }>();
    const pairs = new Map([[from.element!, copy]]);
    for (const [original, holder] of pairs) {
      const copied = entriesOf(holder);
      entriesOf(original).forEach(([, child], index) => {
        if (child === undefined) return;
        const text = copied[index][1] as StringElement;
        if (!this.#byText!.has(child)) return void pairs.set(child, text);
        text.content = rebased(text.content, from, into);
        copies.set(child, { text, holder });
      });
    }
    for (const tracked of this.#tracked.filter(({ text }) => copies.has(text)))
      this.#tracked.push({ ...tracked, ...copies.get(tracked.text), document });
    return copy;
  }

  /** Treats a file as removed, with all that is in it. */
  dropFile(root: Place): void {
    this.#documents.delete(root._origin.document);
  }

  /**
   * Has each reference lead to where its target is now. Gives those whose target is gone, once.
   * @param replacements The element that has taken another's place.
   */
  mend(replacements: ReadonlyMap<Element, Element> = new Map()): Reference[] {
    const current = (element: Element) => replacements.get(element) ?? element;
    const holds = ({ element, document, keys }: Address) =>
      this.#documents.has(document) && elementAt(document.root, keys) === current(element);
    const isPassable = (passed: Address) =>
      holds(passed) && textAt(current(passed.element), '$ref') !== undefined;
    const stale = this.#tracked.filter(
      ({ target, through }) => !holds(target) || !through.every(isPassable),
    );
    if (stale.length === 0) return [];

    const addresses = this.#addresses();
    const lost = new Set<Tracked>();
    for (const tracked of stale) {
      const target = addresses.get(current(tracked.target.element));
      if (target === undefined) {
        lost.add(tracked);
        continue;
      }
      if (isURI(tracked.reference)) respell(tracked, target, addresses);
      tracked.target = target;
      tracked.through = [];
    }
    this.#tracked = this.#tracked.filter((tracked) => !lost.has(tracked));
    // A reference that was itself taken out needs no target.
    return [...lost].filter(({ holder }) => addresses.has(holder)).map((one) => one.reference);
  }

  /**
   * Finds the address of each element. The search is breadth first, so a shared element gets its
   * shortest path, which is that of its component if it has one.
   */
  #addresses(): Map<Element, Address> {
    const addresses = new Map<Element, Address>();
    const targets = new Set(this.#tracked.map(({ target }) => target.element));
    for (const document of this.#documents)
      if (document.root) addresses.set(document.root, new Step(document.root, document));
    for (const parent of addresses.values()) {
      if (isUnread(parent.element)) continue;
      for (const [key, child] of entriesOf(parent.element))
        if (child && (child._kind >= Kind.Sequence || targets.has(child)) && !addresses.has(child))
          addresses.set(child, new Step(child, parent.document, parent, key));
    }
    return addresses;
  }
}

/** An address that works out its keys only when asked, since few are ever needed. */
class Step implements Address {
  constructor(
    readonly element: Element,
    readonly document: Document,
    private readonly parent?: Address,
    private readonly key = '',
  ) {}

  get keys(): string[] {
    return this.parent ? [...this.parent.keys, this.key] : [];
  }
}

/**
 * Rewrites a reference to lead to `target`. The part before `#` is kept where possible, since it
 * may be a file's name or a schema's id.
 */
function respell(tracked: Tracked, target: Address, addresses: Map<Element, Address>): void {
  const text = tracked.text as StringElement;
  const { document, through, target: earlier, reference } = tracked;
  if (through.length > 0 || target.document !== earlier.document) {
    const base =
      document === reference.from._origin.document ? reference.from._base() : document.base;
    const { base: uri } = target.document;
    text.content = (uri === base ? '' : relativeURI(base, uri)) + fragmentFor(target.keys);
    return;
  }
  // A reference by id or anchor needs no change, since those move with their schema.
  if (stepsIn(text.content) === 0) return;
  const [address] = splitFragment(text.content);
  const start = (tracked.resource && addresses.get(tracked.resource)?.keys.length) ?? 0;
  text.content = address + fragmentFor(target.keys.slice(start));
}
