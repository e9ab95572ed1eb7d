// JSON Schema 2020-12 §9.3.1. A pointer from the root cannot be used under an `$id`, and dynamic
// references need their resources whole. Such a document is embedded with an id, and referred to by that.
import { type Element, type ObjectElement, toJSON } from '@specdom/core';
import { textAt } from '@specdom/core/internal';
import { type Document, type Loading } from '../engine/documents.js';
import type { Graph } from '../engine/graph.js';
import { identifierFieldsOf, referenceById } from '../engine/identifiers.js';
import { baseInside } from '../engine/locator.js';
import { isSchema, rulesOf, schemaSlotOf } from '../engine/rules.js';
import type { Site, Target } from '../engine/sites.js';
import { relativeURI, resolveURI, splitFragment, withoutCredentials } from '../uri.js';
import { baseOf } from './staying.js';

const DYNAMIC = /"?\$(?:dynamic|recursive)(?:Ref|Anchor)"?\s*:/;

function isDynamic({ root }: Document): boolean {
  return root !== undefined && DYNAMIC.test(root._textTree?.text ?? toJSON(root));
}

export class Resources {
  /** The documents that are embedded whole, each with its root. */
  readonly embedded = new Map<Document, Target>();
  /** The base URI at the root of the output. */
  readonly base: string;

  constructor(
    private readonly graph: Graph,
    root: Element,
  ) {
    this.base = baseInside(root, graph.documents.entry.base);
  }

  /** Embedding a document brings in all of its references, which may need more documents. */
  *gather(): Loading {
    const { graph } = this;
    const dynamic = new Map<Document, boolean>();
    for (let count = -1; count !== this.embedded.size; yield* graph.linking()) {
      count = this.embedded.size;
      for (const site of [...graph.sites]) {
        const schemaSlot = schemaSlotOf(site.slot);
        const document = site.target?.location.document;
        if (
          !schemaSlot ||
          !document ||
          document === graph.documents.entry ||
          this.embedded.has(document)
        )
          continue;
        if (!dynamic.has(document)) dynamic.set(document, isDynamic(document));
        const root =
          this.isUnderId(site) || dynamic.get(document)
            ? graph.locator.rootOf(document, schemaSlot)
            : undefined;
        if (root && isSchema(root.element)) this.embedded.set(document, graph.targetAt(root, site));
      }
    }
  }

  /** Whether a site's base in the output is not that of the root. */
  isUnderId({ kind, occurrence }: Site): boolean {
    if (kind === 'mapping') return false;
    const { document } = occurrence.origin;
    return document === this.graph.documents.entry
      ? occurrence.base !== this.base
      : this.embedded.has(document);
  }

  /** Sets the id of each embedded document's root, written relative to the output's base URI. */
  identify(): void {
    for (const [document, { element }] of this.embedded) {
      const id = relativeURI(this.base, this.#idOf(document));
      const root = element as ObjectElement;
      const field = rulesOf(root).idField!;
      if (root.hasKey(field)) root.set(field, id);
      else root.unshift(root._newMember(field, id));
    }
  }

  /** The reference to a target in an embedded document, by its id. */
  referenceTo(site: Site): string {
    const { occurrence, reference } = site;
    const [address, fragment] = splitFragment(reference);
    const named = resolveURI(baseOf(site), address)!;
    const uri = this.graph.locator.documentIdentifiedBy(named)
      ? named
      : this.#idOf(site.target!.location.document);
    const base = this.isUnderId(site) ? occurrence.base : this.base;
    return resolveURI(base, address) === uri && withoutCredentials(address) === address
      ? reference
      : referenceById(base, uri, fragment);
  }

  #idOf(document: Document): string {
    return baseInside(this.graph.locator.rootOf(document)!.element, document.base);
  }
}

/** Removes the ids and anchors of some schemas, once the references in and to them are pointers from the root. */
export function forgetIdentifiers(schemas: Iterable<Element>): void {
  for (const schema of schemas) {
    const { idField } = rulesOf(schema);
    if (idField === undefined) continue;
    for (const field of identifierFieldsOf((name) => textAt(schema, name), idField))
      (schema as ObjectElement).remove(field);
  }
}
