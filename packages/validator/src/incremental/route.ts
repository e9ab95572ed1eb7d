// The way that one run has taken through a description's files.
import type { SpecdomError } from '@specdom/core';
import type { Exploration, Link, Links, Place } from '@specdom/description/internal/reading';
import type { Document } from '@specdom/reference/internal';
import type { WalkRecord } from './records.js';

const uriOf = ({ _origin }: Place) => _origin.document.uri;

function addTo<Key, Item>(sets: Map<Key, Set<Item>>, key: Key, item: Item): void {
  if (sets.get(key)?.add(item) === undefined) sets.set(key, new Set([item]));
}

/** Files are named by their URIs. */
export class Route {
  /** By file, those that refer to it. */
  referrers = new Map<string, Set<string>>();
  /** By file, the fragments that references have typed in it, in that order. */
  readonly fragments = new Map<string, Set<Place>>();
  /** The files with a reference that has more to it than a fitting target, and so may be reported. */
  readonly doubtful = new Set<string>();
  /** The files with a reference that a pointer has passed through. */
  passed = new Set<string>();
  walks: readonly WalkRecord[] = [];
  /** What each file that was asked for has given. */
  answers: ReadonlyMap<string, Document | SpecdomError> = new Map();
  /** The files in the order in which they were reached, and the ids of the references' targets. */
  reached: { readonly files: readonly string[]; readonly targets: ReadonlySet<string> } = {
    files: [],
    targets: new Set(),
  };
  hasIdentifiers = false;

  noteLink({ from }: Link, target: Place, fits: boolean): void {
    const source = uriOf(from);
    addTo(this.referrers, uriOf(target), source);
    for (const { document } of target._origin.passed ?? []) {
      addTo(this.referrers, document.uri, source);
      this.passed.add(document.uri);
    }
    if (target._origin.isFragment) addTo(this.fragments, uriOf(target), target);
    if (!fits) this.doubtful.add(source);
  }

  finish(exploration: Exploration, links: Links, walks: readonly WalkRecord[]): void {
    for (const [{ from }] of [...exploration.failed, ...exploration.chained])
      this.doubtful.add(uriOf(from));
    this.walks = walks;
    this.answers = new Map(links.documents.answers);
    const files = Array.from(exploration.documents, ({ uri }) => uri);
    this.reached = { files, targets: exploration.targets };
    this.hasIdentifiers = links.hasIdentifiers;
  }
}
