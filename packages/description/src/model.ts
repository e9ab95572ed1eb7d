// What is known of a description's files, and what has to be worked out again when one changes.
import { type Element, isParseResultElement } from '@specdom/core';
import { KeyFinder } from '@specdom/core/internal';
import { retype } from '@specdom/datamodel/internal';
import { typedCopy } from '@specdom/parser/internal';
import { File } from '@specdom/reference';
import {
  Document,
  INLINE,
  parseData,
  specNameOf,
  toLocation,
  type Loading,
  withoutLoading,
} from '@specdom/reference/internal';
import { loadingSources } from './arazzo/loading.js';
import { ArazzoNames } from './arazzo/names.js';
import { Exploration } from './exploration.js';
import { type Link, LINK_KEYS, linksAt } from './link.js';
import type { Links } from './links.js';
import type { Place } from './place.js';
import { type Mentions, mentionsIn, ReferenceIndex } from './references/reference-index.js';
import { visitFiles } from './visit.js';
import { Walk } from './walk.js';

const LINKED = new KeyFinder(LINK_KEYS);

/** What has been read from one document. It holds while that keeps its elements and their types. */
interface Reading {
  readonly revision: number;
  /** By the element at which a walk started. */
  readonly links: Map<Element | undefined, readonly Link[]>;
  mentions?: Mentions;
}

export class Model {
  /**
   * The validator replaces this with an exploration of its own, which runs its rules during the
   * walk.
   */
  exploration: Exploration;
  /**
   * The links that the exploration has resolved, each with its target. The validator's exploration
   * records none.
   */
  followed: [Link, Place][] = [];
  #readings = new WeakMap<Document, Reading>();
  #index: ReferenceIndex | undefined;
  #arazzo: ArazzoNames | undefined;
  #root: Place | undefined;
  #places: Map<Element, Place> | undefined;
  #isStale = false;
  readonly #earlierFiles = new Set<Document>();

  constructor(
    readonly links: Links,
    private readonly followsData = false,
    private readonly skipsSources = false,
  ) {
    this.exploration = this.#newExploration();
  }

  get root(): Place {
    return (this.#root ??= this.links.rootOf(this.links.documents.entry));
  }

  get files(): Document[] {
    return [...this.exploration.documents];
  }

  /**
   * `files`, and the files that an edit has since made unreachable. Those may have been edited too.
   */
  get everFiles(): Document[] {
    return [...new Set([...this.current().files, ...this.#earlierFiles])];
  }

  get index(): ReferenceIndex {
    return (this.#index ??= new ReferenceIndex(this));
  }

  get arazzo(): ArazzoNames {
    return (this.#arazzo ??= new ArazzoNames(this.root));
  }

  /** Loads an Arazzo description's sources, for a caller that has explored it without `load`. */
  async loadSources(): Promise<void> {
    await this.links.documents.supply(loadingSources(this.root));
    this.#index = this.#arazzo = undefined;
  }

  /** Finds, loads and types all that the entry refers to. A file that has not changed is not walked again. */
  async load(): Promise<void> {
    this.links.documents.retry();
    await this.links.documents.supply(this.#explore());
    if (!this.skipsSources) await this.loadSources();
  }

  /** Replaces a file with a parsed text. Returns the old document and the new one. */
  async replace(
    file: string,
    data: string | Uint8Array,
  ): Promise<[Document | undefined, Document]> {
    const { documents, options } = this.links;
    const { entry } = documents;
    const uri = file === '' ? entry.uri : documents.uriAt(file);
    const value = await parseData(
      new File({ uri: uri === INLINE ? '' : toLocation(uri), data }),
      options,
    );
    const known = documents.get(uri);
    const earlier = known instanceof Document ? known : undefined;
    if (earlier) this.#earlierFiles.delete(earlier);
    this.#isStale = true;
    return [earlier, documents.replace(uri, value)];
  }

  /** The model, brought up to date with the files at hand if there have been edits. */
  current(): this {
    if (this.#isStale) this.links.documents.closedFor(() => withoutLoading(this.#explore()));
    return this;
  }

  /** Elements may have been edited, in any file. */
  noteEdits(): void {
    this.#readings = new WeakMap();
    this.#isStale = true;
    this.links.forget();
  }

  /** Gives each file a copy of its root, typed by its version. References type the fragments anew when they are followed. */
  retype(): void {
    for (const document of this.files) {
      const { root, value } = document;
      if (root === undefined || !isParseResultElement(value)) continue;
      const isWhole = specNameOf(root) !== undefined && !this.links.fragments.slotOf(root);
      const copy = isWhole ? typedCopy(root).result! : retype(root);
      this.links.fragments.noteCopy(this.links.rootOf(document), copy);
      value.replaceResult((document.root = copy));
    }
    this.#root = undefined;
    this.noteEdits();
  }

  placeOf(element: Element): Place | undefined {
    if (this.#places === undefined) {
      const places = (this.#places = new Map<Element, Place>());
      const enter = (one: Element, place: Place) =>
        void (places.has(one) || places.set(one, place));
      visitFiles(
        this.files.map((file) => this.links.rootOf(file)),
        { enter },
      );
    }
    return this.#places.get(element);
  }

  mentionsIn(document: Document): Mentions {
    return (this.#readingOf(document).mentions ??= mentionsIn(this.links.rootOf(document)));
  }

  *#explore(): Loading {
    this.links.forget();
    for (const file of this.files)
      if (this.links.documents.get(file.uri) === file) this.#earlierFiles.add(file);
    this.#isStale = false;
    this.#index = this.#arazzo = this.#root = this.#places = undefined;
    this.exploration = this.#newExploration();
    yield* this.exploration.run(this.root);
  }

  #newExploration(): Exploration {
    const followed: [Link, Place][] = (this.followed = []);
    return new Exploration(this.links, {
      reached: (link, target) => (followed.push([link, target]), true),
      walk: (start, follow) => this.#linksFrom(start).forEach((link) => follow(link)),
    });
  }

  #linksFrom(start: Place): readonly Link[] {
    const known = this.#readingOf(start._origin.document).links;
    if (!known.has(start.element)) {
      const found: Link[] = [];
      const admit = (place: Place) => (found.push(...linksAt(place)), place);
      const mayMatter = (element: Element) => LINKED.mayHold(element);
      const scope = this.followsData ? 'everywhere' : 'outside-literals';
      new Walk([], { scope, admit, mayMatter }).run(start);
      known.set(start.element, found);
    }
    return known.get(start.element)!;
  }

  #readingOf(document: Document): Reading {
    const revision = this.links.fragments.revisionOf(document);
    const earlier = this.#readings.get(document);
    if (earlier?.revision === revision) return earlier;
    const reading = { revision, links: new Map() };
    this.#readings.set(document, reading);
    return reading;
  }
}
