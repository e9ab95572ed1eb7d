// Refract's Ref Elements, which name an element by its `id`.
import { SpecdomError } from '@specdom/ast';
import {
  cloneShallow,
  type Element,
  filter,
  isArrayElement,
  isMemberElement,
  type MemberElement,
  isObjectElement,
  isRefElement,
  parents,
  type ParseResultElement,
  type RefElement,
} from '@specdom/core';
import { copyOf, Document, Documents, refusal } from '../engine/documents.js';
import { DereferenceError } from '../errors.js';
import type { File } from '../file.js';
import type { Options } from '../options.js';
import type { ReferenceSet } from '../reference-set.js';
import { decodeLeniently, resolveURI, splitFragment } from '../uri.js';

interface Link {
  readonly target: Element;
  readonly parent: Element | undefined;
}

const failure = (ref: RefElement, reason: string, cause?: SpecdomError) =>
  new DereferenceError(`Cannot resolve the Ref Element ${JSON.stringify(ref.content)}: ${reason}`, {
    code: cause?.code ?? 'unresolved-reference',
    cause,
  });

function indexOf(root: Element) {
  const byId = new Map<unknown, Element[]>();
  for (const element of filter(root, (candidate) => candidate._extras?.meta?.hasKey('id'))) {
    const id = element.meta.getValue('id');
    byId.set(id, [...new Set([...(byId.get(id) ?? []), element])]);
  }
  return { root, byId, edges: parents(root) };
}

/** Finds the target of each Ref Element that can be reached from the entry. */
export async function linkRefElements(
  file: File,
  options: Options,
  refSet: ReferenceSet | null,
): Promise<[Map<RefElement, Link>, Documents]> {
  const documents = new Documents(file, options, refSet);
  const indexes = new Map<Document, ReturnType<typeof indexOf>>();
  const indexFor = (document: Document) => {
    if (!indexes.has(document))
      indexes.set(document, indexOf(copyOf(document.value, document !== documents.entry)));
    return indexes.get(document)!;
  };

  const links = new Map<RefElement, Link>();
  const reached = new Map([[documents.entry.value, documents.entry]]);
  for (const [start, document] of reached) {
    for (const ref of filter(start, isRefElement)) {
      const text = String(ref.content);
      const [address, id] = text.includes('#') ? splitFragment(text) : ['', text];
      const uri = resolveURI(document.uri, address) ?? address;
      if (links.has(ref) || !options.resolve[uri === document.uri ? 'internal' : 'external'])
        continue;
      if (!refusal(document, uri) && !documents.get(uri))
        await documents.load(new Map([[uri, document]]));
      const holder = refusal(document, uri) ?? documents.get(uri)!;
      if (!(holder instanceof Document)) throw failure(ref, holder.message, holder);

      const found = indexFor(holder).byId.get(decodeLeniently(id)) ?? [];
      if (found.length !== 1)
        throw failure(
          ref,
          found.length === 0 ? 'no element has that id' : 'several elements have that id',
        );
      links.set(ref, { target: found[0], parent: indexFor(document).edges.get(ref) });
      reached.set(found[0], holder);
    }
  }
  return [links, documents];
}

function partOf(ref: RefElement, links: ReadonlyMap<RefElement, Link>): Element {
  const passed = new Set<Element>([ref]);
  let { target } = links.get(ref)!;
  while (isRefElement(target) && links.has(target)) {
    if (passed.size === passed.add(target).size)
      throw failure(
        ref,
        'it leads back to itself',
        new SpecdomError('', { code: 'circular-reference' }),
      );
    target = links.get(target)!.target;
  }
  const path = ref.path?.content;
  return path === 'meta' || path === 'attributes' ? target[path] : target;
}

export async function dereferenceRefElements(
  file: File,
  options: Options,
): Promise<ParseResultElement> {
  const [links] = await linkRefElements(file, options, options.dereference.refSet);
  for (const [ref, { parent }] of links) {
    const part = partOf(ref, links);
    const isContent = ref.path?.content === 'content';
    if (isMemberElement(parent)) {
      const value = isContent ? Object.assign(cloneShallow(part), { meta: {} }) : part;
      if (parent.value === ref) parent.value = value;
      else parent.key = value;
    } else if (isArrayElement(parent) || isObjectElement(parent)) {
      // If the target's content is of the same kind as the parent, its items are spliced into the
      // parent.
      const isMixin =
        (isContent || isObjectElement(parent)) && part.primitive() === parent.primitive();
      const items = parent.content as Element[];
      const mixed = items.flatMap((item) =>
        item !== ref ? item : isMixin ? (part.content as Element[]) : part,
      );
      // Ref Elements that are still to be replaced may stand among an object's members.
      if (isObjectElement(parent)) parent._hold(mixed as MemberElement[]);
      else parent._content = mixed;
    }
  }
  return file.parseResult!;
}
