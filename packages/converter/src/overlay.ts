// An overlay on all the files of a description.
import {
  type Element,
  isArrayElement,
  isObjectElement,
  isStringElement,
  type StringElement,
} from '@specdom/core';
import type { Description, Diagnostic, Place } from '@specdom/description';
import { asWritten, isURI, rebased } from '@specdom/description/internal';
import {
  Application,
  type Links,
  type OverlayOptions,
  warningOfDangling,
} from '@specdom/edit/internal/overlay';
import { toDiagnostics } from './documents.js';

/** A value that an action has written. Its references are still written for the entry, or for the file of its source. */
interface Addition {
  readonly value: Element;
  readonly source: Element | undefined;
}

/**
 * Whether a value holds a string that may be a reference. If not, the files need not be searched
 * again.
 */
function mayRefer(value: Element): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (isStringElement(part) && /#|\.\w+$/.test(part.content)) return true;
    if (isObjectElement(part) && part.hasKey('$ref')) return true;
    if (isObjectElement(part)) part.forEach((child) => void (child && parts.add(child)));
    else if (isArrayElement(part)) for (const item of part) parts.add(item);
  }
  return false;
}

class DescriptionLinks implements Links {
  readonly #additions: Addition[] = [];
  /** By the object that has the `$ref`. */
  #places: Map<Element | undefined, Place> | undefined;

  constructor(private readonly description: Description) {}

  chainFrom(element: Element): Element[] {
    this.#places ??= new Map(
      this.description
        .references()
        .flatMap(({ from, to }) =>
          from.key === '$ref' && to ? [[from.parent!.element, asWritten(to)]] : [],
        ),
    );
    const chain = new Set([element]);
    for (const link of chain) chain.add(this.#places.get(link)?.element ?? link);
    return [...chain];
  }

  added(value: Element, source: Element | undefined): void {
    if (mayRefer(value)) this.#additions.push({ value, source });
  }

  /** Writes the new references for the files that they have landed in, and reads the files that they name. */
  async settle(): Promise<void> {
    const { description } = this;
    if (this.#additions.length === 0) return;
    description.noteEdits();
    for (const { value, source } of this.#additions.splice(0)) {
      const place = description.placeOf(value);
      const origin = (source && description.placeOf(source)) ?? description.root;
      for (const { from } of place ? description.references(place).filter(isURI) : [])
        (from.element as StringElement).content = rebased(from.text!, origin, from);
    }
    this.#places = undefined;
    await description.refresh();
  }
}

const danglingIn = (description: Description): Place[] =>
  description.references().flatMap(({ kind, from, to }) => (kind === '$ref' && !to ? from : []));

/**
 * Applies an overlay to all the files of a description, in place, and gives the warnings. Targets are
 * matched through references, and each edit lands in the file where its element is written.
 */
export async function overlayDescription(
  description: Description,
  overlay: object,
  options: OverlayOptions = {},
): Promise<Diagnostic[]> {
  const links = new DescriptionLinks(description);
  const application = new Application(description.root.element, overlay, options, links);
  description.noteEdits();
  const failed = new Set(danglingIn(description).map(({ element }) => element));
  try {
    for (const action of application.actions) {
      application.run(action);
      await links.settle();
    }
  } finally {
    description.noteEdits();
  }
  const dangling = danglingIn(description)
    .filter(({ element }) => !failed.has(element))
    .map(({ element, text }) => warningOfDangling(element!, text!));
  return toDiagnostics([...application.warnings, ...dangling]);
}
