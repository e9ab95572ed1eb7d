// The way that one run has taken through a description's files.
import type { SpecdomError } from '@specdom/core';
import {
  type Exploration,
  isDiscriminator,
  type Link,
  type Links,
  type Place,
} from '@specdom/description/internal/reading';
import type { Document } from '@specdom/reference/internal';
import type { WalkRecord } from './records.js';

const uriOf = ({ _origin }: Place) => _origin.document.uri;

/**
 * The object that holds a link, as `linksAt` takes it. For a mapping's value that is the
 * discriminator, two levels up.
 */
const holderOf = ({ from: { parent }, kind }: Link) =>
  kind === 'mapping' && !isDiscriminator(parent!) ? parent!.parent! : parent!;

function addTo<Key, Item>(sets: Map<Key, Set<Item>>, key: Key, item: Item): void {
  if (sets.get(key)?.add(item) === undefined) sets.set(key, new Set([item]));
}

/** Files are named by their URIs. */
export class Route {
  /** For each file, the objects that refer to it, grouped by the file that they are in. */
  referrers = new Map<string, Map<string, Set<Place>>>();
  /** By file, the fragments that references have typed in it, in that order. */
  readonly fragments = new Map<string, Set<Place>>();
  /**
   * The objects with a reference that may be reported, because it does not simply lead to a target
   * of the right type.
   */
  readonly doubtful = new Set<Place>();
  /** The files with a reference that a pointer has passed through. */
  passed = new Set<string>();
  walks: readonly WalkRecord[] = [];
  /** The document or the error for each file that was asked for. */
  answers: ReadonlyMap<string, Document | SpecdomError> = new Map();
  /** The files in the order in which they were reached, and the ids of the references' targets. */
  reached: { readonly files: readonly string[]; readonly targets: ReadonlySet<string> } = {
    files: [],
    targets: new Set(),
  };
  hasIdentifiers = false;

  noteLink(link: Link, target: Place, fits: boolean): void {
    const holder = holderOf(link);
    const { document, passed = [], isFragment } = target._origin;
    for (const { uri } of [document, ...passed.map((location) => location.document)]) {
      if (!this.referrers.has(uri)) this.referrers.set(uri, new Map());
      addTo(this.referrers.get(uri)!, uriOf(holder), holder);
    }
    for (const location of passed) this.passed.add(location.document.uri);
    if (isFragment) addTo(this.fragments, document.uri, target);
    if (!fits) this.doubtful.add(holder);
  }

  finish(exploration: Exploration, links: Links, walks: readonly WalkRecord[]): void {
    for (const [link] of [...exploration.failed, ...exploration.chained])
      this.doubtful.add(holderOf(link));
    this.walks = walks;
    this.answers = new Map(links.documents.answers);
    const files = Array.from(exploration.documents, ({ uri }) => uri);
    this.reached = { files, targets: exploration.targets };
    this.hasIdentifiers = links.hasIdentifiers;
  }
}
