import type { Element, ParseResultElement } from '@specdom/core';
import { specificationOf } from '@specdom/core/internal';
import { fromTree } from '@specdom/datamodel/internal';
import { textAt } from '@specdom/reference/internal';
import type { Source } from './arazzo/sources.js';
import { type Channel, channelsIn, messagesIn } from './asyncapi/channels.js';
import type { Message } from './asyncapi/messages.js';
import { type Component, componentsOf } from './components.js';
import { type Diagnostic, diagnosticsOf } from './diagnostics.js';
import { findNamed } from './edits/names.js';
import type { Model } from './model.js';
import { type Operation, operationsIn } from './openapi/operations.js';
import { type Server, serversOf } from './openapi/parts.js';
import type { Place } from './place.js';
import { reachedFrom, unusedIn } from './references/reach.js';
import type { Reference } from './references/reference.js';
import { additionsOf, type NamedSchema, namedSchemasOf } from './schemas.js';

/** One file of a description. */
export interface DescriptionDocument {
  /** A path or URL. Empty for input that has no location. */
  readonly file: string;
  readonly root: Place;
  /** The file's elements, as `print` takes them. */
  readonly result: ParseResultElement;
  /** A new, generic tree of the file as it was read, without any edits. `undefined` if it came from no text. */
  original(): Element | undefined;
}

/**
 * The queries of a description, without its edits. Rules get this class, so that validation loads
 * none of the code for editing.
 */
export class ReadonlyDescription {
  readonly #model: Model;

  /** Private to specdom. */
  constructor(model: Model) {
    this.#model = model;
  }

  /** Private to specdom. */
  static _modelOf(description: ReadonlyDescription): Model {
    return description.#model.current();
  }

  /** The entry's root. */
  get root(): Place {
    return this.#model.root;
  }

  /** Such as `openapi-3-1`. `undefined` if the entry names none. */
  get specification(): string | undefined {
    return specificationOf(this.root.element)?.definition.name;
  }

  /** As the entry declares it. */
  get version(): string | undefined {
    const { element } = this.root;
    return textAt(element, specificationOf(element)?.definition.version?.field);
  }

  /** The entry, and then each file that its references reach. */
  get documents(): DescriptionDocument[] {
    const { files, links } = this.#model.current();
    return files.map((document) => ({
      file: document.location ?? '',
      root: links.rootOf(document),
      result: document.value as ParseResultElement,
      original() {
        const tree = document.value._extras?.tree;
        return tree && tree.roots.length > 0 ? fromTree(tree, tree.roots[0]) : undefined;
      },
    }));
  }

  /** Syntax errors, and the references that fail. `validate` judges the rest. */
  get diagnostics(): Diagnostic[] {
    return diagnosticsOf(this.#model.current());
  }

  /** Where an element stands, or `undefined` if it is in none of the files. */
  placeOf(element: Element): Place | undefined {
    return this.#model.current().placeOf(element);
  }

  /**
   * The operations of an OpenAPI description: those of the paths and of the webhooks, each followed
   * by its callbacks.
   */
  operations(): Operation[] {
    return operationsIn(this.#model.current().root);
  }

  /**
   * The servers of an OpenAPI description's root, which apply to an operation that has none of its
   * own.
   */
  servers(): Server[] {
    return serversOf(this.#model.current().root);
  }

  /** The channels of an AsyncAPI description's root, each with its operations. */
  channels(): Channel[] {
    return channelsIn(this.#model.current().root);
  }

  /**
   * The messages of an AsyncAPI description: those of the channels and then the other components,
   * each once.
   */
  messages(): Message[] {
    return messagesIn(this.#model.current().root);
  }

  /**
   * The sources of an Arazzo description. They are other APIs, so `documents`, `visit` and `save`
   * leave them out.
   */
  sources(): Source[] {
    return [...this.#model.current().arazzo.sources];
  }

  /** The components of the entry file. */
  components(): Component[] {
    return componentsOf(this.#model.current().root);
  }

  /** The schemas that have a name in the bundle, wherever they are written. */
  schemas(): NamedSchema[] {
    const model = this.#model.current();
    return namedSchemasOf(model.root, additionsOf(model));
  }

  /**
   * Every reference in every file, whether by URI or by name. With a place, only those at or below
   * it.
   */
  references(place?: Place): Reference[] {
    const { index } = this.#model.current();
    return place ? index.within(place.id) : [...index.all];
  }

  /** What the name at a place means. The place is a reference's `from`, or an object with a `$ref`. */
  definitionOf(place: Place): Place | undefined {
    const ids = [place.id, place.child('$ref').id];
    return this.references(place).find(
      ({ from, kind }) => kind !== 'subtype' && ids.includes(from.id),
    )?.to;
  }

  /** The references that lead to a place, into it, or through it. */
  usesOf(place: Place): Reference[] {
    return this.#model.current().index.into(place.id);
  }

  /**
   * The references at and below some places, and all those in what they lead to. One for which
   * `counts` returns false is left out, and not followed.
   */
  reachedFrom(places: readonly Place[], counts?: (reference: Reference) => boolean): Reference[] {
    return reachedFrom(this.#model.current().index, places, counts);
  }

  /** The components that nothing reaches from outside the components, or from one of `kept`. */
  unused(kept: readonly Place[] = []): Component[] {
    const { index, root } = this.#model.current();
    return unusedIn(index, root, kept);
  }

  /** What a name means: `Bike`, `schemas/Bike`, an operation's id, `workflow/step`, or a reference such as `shared.yaml#/Bike`. */
  find(name: string): Place {
    return findNamed(this.#model.current(), name);
  }
}
