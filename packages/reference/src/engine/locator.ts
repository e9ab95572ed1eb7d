// From a URI reference to the element that it names: documents, schema ids, anchors and JSON Pointers.
import { LimitError, SpecdomError } from '@specdom/ast';
import { Kind } from '@specdom/ast/internal';
import { type Element, isArrayElement, isObjectElement } from '@specdom/core';
import { KeyFinder, textAt } from '@specdom/core/internal';
import {
  compile,
  JSONPointerEvaluateError,
  parse as parsePointer,
} from '@specdom/core/json-pointer';
import { retype, type Slot } from '@specdom/datamodel/internal';
import { EvaluationJsonSchemaUriError, ResolverError } from '../errors.js';
import { decodeLeniently, isFile, resolveURI, splitFragment, toLocation } from '../uri.js';
import { Document, type Documents, Missing, refusal } from './documents.js';
import { anchorsOf, uriOfId } from './identifiers.js';
import { isSchema, rulesOf, specNameOf } from './rules.js';

export interface Location {
  readonly element: Element;
  readonly document: Document;
  /** From the document's root. */
  readonly keys: readonly string[];
  /** The base URI around the element: its own id has not been applied. */
  readonly outerBase: string;
  /** The references that the pointer passed through on its way here. */
  readonly passed?: readonly Location[];
}

/** The base URI inside an element. */
export function baseInside(element: Element, outerBase: string): string {
  const id = isSchema(element) ? textAt(element, rulesOf(element).idField) : undefined;
  return baseUnderId(id, outerBase);
}

/** The base URI inside a schema whose id field has this value. */
export const baseUnderId = (id: unknown, outerBase: string): string =>
  typeof id === 'string' ? (uriOfId(id, outerBase) ?? outerBase) : outerBase;

const ID_KEYS = new KeyFinder(['$id', '$anchor', '$dynamicAnchor']);
const DRAFT_4_ID_KEYS = new KeyFinder(['id']);

export class Locator {
  /** By URI: documents with a `$self`, and schemas with an id. */
  readonly #resources = new Map<string, Location>();
  readonly #anchors = new Map<Element, Map<string, Location>>();
  /** By the URI of their resource, and by name. */
  readonly #dynamicAnchors = new Map<string, Map<string, Location>>();
  /** The root of each document, which may have been retyped as a schema. */
  readonly #roots = new Map<Document, Location>();

  constructor(
    private readonly documents: Documents,
    private readonly maxHops: number,
  ) {}

  get hasIdentifiers(): boolean {
    return this.#resources.size + this.#anchors.size > 0;
  }

  /** The document that has a URI as its `$self`, or as the id of one of its schemas. */
  documentIdentifiedBy(uri: string): Document | undefined {
    return this.#resources.get(uri)?.document;
  }

  /** The schemas with a `$dynamicAnchor` in the resource that has a base URI, by that name. */
  dynamicAnchorsOf(base: () => string): ReadonlyMap<string, Location> | undefined {
    return this.#dynamicAnchors.size === 0 ? undefined : this.#dynamicAnchors.get(base());
  }

  /** A document's root, with its identifiers noted. A generic one is read as a schema when `schemaSlot` asks for one. */
  rootOf(document: Document, schemaSlot?: Slot): Location | undefined {
    const { root } = document;
    const known = this.#roots.get(document);
    if (known || root === undefined) return known;
    const isGeneric = specNameOf(root) === undefined;
    const element =
      isGeneric && schemaSlot && document !== this.documents.entry
        ? retype(root, schemaSlot, undefined, undefined)
        : root;
    const location = { element, document, keys: [], outerBase: document.base };
    if (specNameOf(element) === undefined) return location;
    this.#roots.set(document, location);
    if (document.base !== document.uri) this.identify(document.base, location);
    this.noteIdentifiers(location);
    return location;
  }

  /** Notes the ids and anchors at and below a location. `resource` is the root that encloses it. */
  noteIdentifiers(start: Location, resource = start.element): void {
    const rules = rulesOf(start.element);
    const { idField, anchorFields } = rules;
    if (idField === undefined) return;
    const finder = idField === 'id' ? DRAFT_4_ID_KEYS : ID_KEYS;
    const seen = new Set<Element>();
    const stack: [Location, Element][] = finder.mayHold(start.element) ? [[start, resource]] : [];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [location] = top;
      const { element, document, keys, outerBase } = location;
      if (seen.has(element)) continue;
      seen.add(element);
      const base = baseInside(element, outerBase);
      const enclosing = base === outerBase ? top[1] : element;
      if (base !== outerBase) this.identify(base, location);
      if (isSchema(element)) {
        for (const name of anchorsOf((field) => textAt(element, field), rules))
          this.#anchors.set(
            enclosing,
            (this.#anchors.get(enclosing) ?? new Map<string, Location>()).set(name, location),
          );
        const dynamic =
          anchorFields?.includes('$dynamicAnchor') && textAt(element, '$dynamicAnchor');
        if (dynamic)
          this.#dynamicAnchors.set(
            base,
            (this.#dynamicAnchors.get(base) ?? new Map<string, Location>()).set(dynamic, location),
          );
      }
      for (const [key, child] of entriesOf(element)) {
        // Only an element that the tables have typed can hold a schema.
        if (child?._role && finder.mayHold(child))
          stack.push([
            { element: child, document, keys: [...keys, key], outerBase: base },
            enclosing,
          ]);
      }
    }
  }

  /** Throws if the reference names nothing. A pointer may pass through other references. */
  locate(
    reference: string,
    base: string,
    from: Document,
    schemaSlot: Slot | undefined,
  ): Location | Missing {
    let rest: readonly string[] = [];
    let passed: Location[] | undefined;
    let text = reference;
    let currentBase = base;
    let referrer = from;
    for (let hops = 0; hops <= this.maxHops; hops++) {
      const { 0: address, 1: encoded } = splitFragment(text);
      const resource = this.#resource(address, currentBase, referrer, schemaSlot);
      if (resource instanceof Missing) return resource;

      const fragment = decodeLeniently(encoded);
      const isAnchor = fragment !== '' && !fragment.startsWith('/');
      const start = isAnchor ? this.#anchor(resource, fragment) : resource;
      const keys = isAnchor ? rest : parsePointer(fragment).concat(rest);
      const reached = descend(start, keys);
      const taken = reached.keys.length - start.keys.length;
      if (taken === keys.length) return passed ? { ...reached, passed } : reached;

      const onward = textAt(reached.element, '$ref');
      if (onward === undefined || (onward === reference && reached.document === from))
        throw new NotFound(reached, keys[taken]);
      (passed ??= []).push(reached);
      text = onward;
      currentBase = baseInside(reached.element, reached.outerBase);
      referrer = reached.document;
      rest = keys.slice(taken);
    }
    throw new LimitError(
      `The pointer passes through more than ${this.maxHops} references (option maxHops)`,
      { code: 'hop-limit' },
    );
  }

  #resource(
    address: string,
    base: string,
    from: Document,
    schemaSlot: Slot | undefined,
  ): Location | Missing {
    const uri = resolveURI(base, address);
    if (uri === undefined)
      throw new ResolverError(
        `It is not a URI reference that can be resolved against ${toLocation(base)}`,
        { code: 'unresolved-reference' },
      );
    const identified = this.#resources.get(uri);
    if (identified?.document === from) return identified;
    const refused = refusal(from, uri);
    if (refused) throw refused;
    if (identified) return identified;

    const document = uri === from.uri ? from : this.documents.get(uri);
    if (document === undefined)
      return this.#nearby(address, uri, from, schemaSlot) ?? new Missing(uri, from);
    if (!(document instanceof Document)) throw document;
    const root = this.rootOf(document, schemaSlot);
    if (root === undefined)
      throw new SpecdomError(`${document.location} is empty`, { code: 'empty-document' });
    return root;
  }

  /**
   * For a reference under a remote id, looks in a file beside the referring one. That file often
   * declares the wanted id, which saves a request.
   */
  #nearby(
    address: string,
    uri: string,
    from: Document,
    schemaSlot: Slot | undefined,
  ): Location | Missing | undefined {
    const local = isFile(uri) ? undefined : resolveURI(from.uri, address);
    if (local === undefined || !isFile(local)) return undefined;
    const document = this.documents.get(local);
    if (document === undefined) return new Missing(local, from);
    if (document instanceof Document) this.rootOf(document, schemaSlot);
    return this.#resources.get(uri);
  }

  #anchor(resource: Location, name: string): Location {
    const found = this.#anchors.get(resource.element)?.get(name);
    if (found) return found;
    const reason = `"#${name}" is no JSON Pointer, which starts with "#/", and no schema has that anchor`;
    throw new EvaluationJsonSchemaUriError(reason, { code: 'unresolved-reference' });
  }

  /** Notes that a URI names a location. The first to claim it keeps it. */
  identify(uri: string, location: Location): void {
    // A remote document must not stand in for a local file.
    if (!this.#resources.has(uri) && (isFile(location.document.uri) || !isFile(uri)))
      this.#resources.set(uri, location);
  }
}

function entriesOf(element: Element): [string, Element | undefined][] {
  if (isObjectElement(element))
    return element._items().map((member) => [member._name(), member.value]);
  return isArrayElement(element) ? element.map((item, index) => [String(index), item]) : [];
}

export function childAt(element: Element, key: string): Element | undefined {
  if (element._kind === Kind.Mapping)
    return isObjectElement(element) ? element.get(key) : undefined;
  return isArrayElement(element) && /^(?:0|[1-9]\d*)$/.test(key)
    ? element.get(Number(key))
    : undefined;
}

/** What stands at these keys, as they are written: no reference is followed. */
export const elementAt = (
  root: Element | undefined,
  keys: readonly string[],
): Element | undefined => keys.reduce((parent, key) => parent && childAt(parent, key), root);

/** Follows keys as far as they lead. */
function descend(start: Location, keys: readonly string[]): Location {
  let { element, outerBase } = start;
  let taken = 0;
  for (; taken < keys.length; taken++) {
    const child = childAt(element, keys[taken]);
    if (child === undefined) break;
    outerBase = baseInside(element, outerBase);
    element = child;
  }
  const { document } = start;
  return { element, document, keys: start.keys.concat(keys.slice(0, taken)), outerBase };
}

/**
 * The error of a pointer that names nothing. It has the last location that was reached, and the key
 * that is missing there.
 */
export class NotFound extends JSONPointerEvaluateError {
  declare readonly reached: Location;

  constructor(
    reached: Location,
    readonly key: string,
  ) {
    const { document, keys } = reached;
    const file = document.depth > 0 ? document.location : '';
    const where = keys.length > 0 ? `${file}#${compile(keys)}` : file || "the document's root";
    super(`There is no ${JSON.stringify(key)} in ${where}`, { code: 'unresolved-reference' });
    // It is not enumerable, because printing the error would otherwise print a whole document.
    Object.defineProperty(this, 'reached', { value: reached });
  }
}
