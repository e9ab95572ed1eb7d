// What one validation leaves for the next: the parsed files, the records of their walks, and the route.
import {
  type Exploration,
  Fragments,
  type Link,
  type Links,
  type Place,
} from '@specdom/description/internal/reading';
import { Document, isRemote, stampOf } from '@specdom/reference/internal';
import { areSame, FileRecord } from './records.js';
import { type Follow, type Host, Replay } from './replay.js';
import { Retrace } from './retrace.js';
import { Route } from './route.js';

/** How references had typed a file by the end of a run. */
interface Typing {
  /** Each fragment's pointer and slot, in the order of the first reference that asked for them. */
  readonly fragments: readonly unknown[];
  readonly revision: number;
}

function pointersAndSlots(places: Iterable<Place>): unknown[] {
  const slots = new Map<string, Set<unknown>>();
  const list: unknown[] = [];
  for (const { pointer, _slot } of places) {
    const known = slots.get(pointer) ?? new Set();
    if (!known.has(_slot)) list.push(pointer, _slot);
    slots.set(pointer, known.add(_slot));
  }
  return list;
}

/** One run's use of the memory. */
export class Recall {
  readonly route = new Route();
  readonly retrace: Retrace | undefined;

  constructor(
    readonly replay: Replay,
    earlier: Route | undefined,
  ) {
    this.retrace = earlier && new Retrace(earlier, replay);
  }

  walk(start: Place, follow: Follow): void {
    (this.retrace ?? this.replay).walk(start, follow);
  }

  noteLink(link: Link, target: Place, fits: boolean): void {
    this.route.noteLink(link, target, fits);
    this.retrace?.noteTarget(target);
  }

  finish(exploration: Exploration): void {
    this.route.finish(exploration, this.replay.host.links, this.replay.walks);
    this.retrace?.finish(this.route);
  }
}

export class Memory {
  /**
   * The parsed files, by URI. Remote documents are not kept, since there is no notice when they
   * change.
   */
  readonly documents = new Map<string, Document>();
  readonly fragments = new Fragments();
  readonly #records = new WeakMap<Document, FileRecord>();
  readonly #typings = new WeakMap<Document, Typing>();
  readonly #stamps = new WeakMap<Document, string | undefined>();
  /** The route of the last run whose result was reliable. */
  #route = new Route();
  #mayRetrace = false;
  #recall: Recall | undefined;

  /**
   * Drops the documents of these URIs, and those whose files have changed on the disk, which not
   * every editor reports.
   */
  forget(uris: ReadonlySet<string>): void {
    for (const [uri, document] of this.documents)
      if (uris.has(uri) || stampOf(document) !== this.#stamps.get(document))
        this.documents.delete(uri);
  }

  recall(host: Host): Recall {
    if (this.#recall) this.#recall.replay.isOver = true;
    const replay = new Replay(host, (document) => this.#recordOf(document));
    return (this.#recall = new Recall(replay, this.#mayRetrace ? this.#route : undefined));
  }

  /**
   * Stores what a run has learnt while exploring the description. Returns false if the run relied
   * on outdated records, and has to be repeated.
   */
  keep(links: Links): boolean {
    const { documents } = links;
    const recall = this.#recall?.replay.host.links === links ? this.#recall : undefined;
    const route = recall?.route ?? new Route();
    const isOnRoute = recall?.retrace?.isOnRoute ?? true;
    let isSound = isOnRoute;
    for (const [uri, document] of documents.answers) {
      if (!(document instanceof Document) || (isRemote(uri) && document !== documents.entry))
        continue;
      // A fragment's type depends on the order of the references into its file, so a file must be
      // read again if those references have changed.
      const keepsTypes = isOnRoute
        ? this.#keepsTypes(document, route.fragments.get(uri), recall?.retrace !== undefined)
        : this.#typings.has(document) || this.fragments.revisionOf(document) === 0;
      if (!this.#stamps.has(document)) this.#stamps.set(document, stampOf(document));
      if (keepsTypes) this.documents.set(uri, document);
      else this.documents.delete(uri);
      isSound &&= keepsTypes;
    }
    // Which file has an id is known only when all references are followed.
    this.#mayRetrace = isSound && route.answers.size > 1 && !route.hasIdentifiers;
    if (isSound) this.#noteChanges(route);
    return isSound;
  }

  /**
   * @param wasRetraced Whether the run reused the last route. The references into a known file are
   * then unchanged, although few were followed.
   */
  #keepsTypes(document: Document, places: Iterable<Place> = [], wasRetraced: boolean): boolean {
    const revision = this.fragments.revisionOf(document);
    const earlier = this.#typings.get(document);
    if (earlier)
      return (
        earlier.revision === revision &&
        (wasRetraced || areSame(earlier.fragments, pointersAndSlots(places)))
      );
    this.#typings.set(document, { fragments: pointersAndSlots(places), revision });
    return true;
  }

  /** A file is affected if it has changed, come or gone, or if it refers or referred to one that is affected. */
  #noteChanges(route: Route): void {
    const routes = [this.#route, route];
    const affected = new Set<string>();
    for (const { answers } of routes)
      for (const uri of answers.keys()) {
        const [before, now] = [routes[0].answers.get(uri), route.answers.get(uri)];
        if (before !== now && (before instanceof Document || now instanceof Document))
          affected.add(uri);
      }
    for (const uri of affected) {
      const document = route.answers.get(uri);
      if (document instanceof Document) this.#recordOf(document).changes++;
      for (const { referrers } of routes)
        for (const referrer of referrers.get(uri)?.keys() ?? []) affected.add(referrer);
    }
    this.#route = route;
  }

  #recordOf(document: Document): FileRecord {
    if (!this.#records.has(document)) this.#records.set(document, new FileRecord());
    return this.#records.get(document)!;
  }
}
