// Most edits change no reference. Then a run can take the route of the last one, and need follow only
// the references into and out of the changed files.
import type { Exploration, Place } from '@specdom/description/internal/reading';
import { Document } from '@specdom/reference/internal';
import { areSame, nameOf } from './records.js';
import type { Follow, Replay } from './replay.js';
import type { Route } from './route.js';

export class Retrace {
  /**
   * False once it turns out that the edits have changed the route. The run then has to be repeated.
   */
  isOnRoute = true;
  readonly #changed = new Set<string>();
  /** In the changed files, by name: the targets so far, and the starts that no reference has asked for yet. */
  readonly #targets = new Map<string, Place>();
  readonly #unasked = new Set<Place>();

  constructor(
    private readonly earlier: Route,
    private readonly replay: Replay,
  ) {}

  /** Loads the files of the earlier route, and tells the exploration that it has reached them. */
  async prepare(exploration: Exploration): Promise<void> {
    const { documents } = this.replay.host.links;
    const { answers, walks, passed, reached } = this.earlier;
    const others = [...answers.keys()].filter((uri) => documents.get(uri) === undefined);
    await documents.load(new Map(others.map((uri) => [uri, documents.entry])));
    for (const [uri, before] of answers) {
      const now = documents.get(uri);
      if (now === before || !(now instanceof Document || before instanceof Document)) continue;
      this.#changed.add(uri);
      this.isOnRoute &&=
        now instanceof Document &&
        !passed.has(uri) &&
        walks.some(({ start }) => start._origin.document.uri === uri);
    }
    if (!this.isOnRoute) return;
    for (const uri of reached.files) exploration.documents.add(documents.get(uri) as Document);
    for (const id of reached.targets) exploration.targets.add(id);
  }

  noteTarget(target: Place): void {
    const { document, passed = [] } = target._origin;
    if (passed.some((location) => this.#changed.has(location.document.uri))) this.isOnRoute = false;
    if (this.#changed.has(document.uri) && !this.#targets.has(nameOf(target)))
      this.#targets.set(nameOf(target), target);
  }

  /**
   * When it is called with the root, it replays the whole earlier route. Later calls only check
   * that their start was on that route.
   */
  walk(start: Place, follow: Follow): void {
    if (!this.isOnRoute) return;
    if (this.replay.walks.length === 0) this.#takeRoute(start, follow);
    else if (this.#changed.has(start._origin.document.uri))
      this.isOnRoute = this.#unasked.delete(start);
  }

  /**
   * Completes the new route with what the earlier one knows of the references that this run did not
   * follow.
   */
  finish(route: Route): void {
    this.isOnRoute &&= this.#unasked.size === 0 && !route.hasIdentifiers;
    if (!this.isOnRoute) return;
    // The changed files have the same references as before, in new objects.
    for (const [uri, byFile] of route.referrers)
      for (const [file, holders] of byFile) {
        const known = this.earlier.referrers.get(uri) ?? new Map<string, Set<Place>>();
        const kept = this.#changed.has(file) ? [] : (known.get(file) ?? []);
        this.earlier.referrers.set(uri, known.set(file, new Set([...kept, ...holders])));
      }
    route.referrers = this.earlier.referrers;
    route.passed = this.earlier.passed;
  }

  #takeRoute(root: Place, follow: Follow): void {
    const { walks, doubtful, referrers } = this.earlier;
    const changed = this.#changed;
    const incoming = [...changed].flatMap((uri) => [...(referrers.get(uri)?.values() ?? [])]);
    // A rule may listen to all references.
    const unsettled =
      this.replay.host.references.listeners.length > 0
        ? undefined
        : new Set([doubtful, ...incoming].flatMap((holders) => [...holders]));
    for (const record of walks) {
      const { uri } = record.start._origin.document;
      if (!changed.has(uri)) {
        this.replay.repeat(record, follow, unsettled);
        continue;
      }
      const start = record === walks[0] ? root : this.#targets.get(record.name);
      if (start && start !== root) this.#unasked.add(start);
      const references = start && this.replay.walk(start, follow).references;
      this.isOnRoute &&= references !== undefined && areSame(references, record.references);
      if (!this.isOnRoute) return;
    }
  }
}
