// Keeps the user's texts over a reload. `localStorage` would not do: it holds only about 5 MB.
import type { Text } from '@codemirror/state';

/**
 * A text up to this length is saved at each keystroke. A longer one takes too long to copy, so it
 * is saved at the next pause.
 */
const WRITTEN_AT_ONCE = 500_000;
const PAUSE_MS = 500;

interface KeptText {
  readonly name: string;
  readonly text: string;
}

const resultOf = <T>(request: IDBRequest<T>) =>
  new Promise<T>((resolve, reject) => {
    request.addEventListener('success', () => resolve(request.result));
    request.addEventListener('error', () => reject(request.error!));
  });

/** Each text is a record of its own, so that two tabs can work on different files. */
export class TextStore {
  #database: IDBDatabase | undefined;
  readonly #unwritten = new Map<string, Text>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** @param onFailure Is called if the browser forbids storage, or has no more room. */
  constructor(private readonly onFailure: () => void) {
    addEventListener('pagehide', () => this.#flush());
    document.addEventListener('visibilitychange', () => this.#flush());
  }

  /** The texts by name, and the name of the one that was shown last. */
  async load(): Promise<{ texts: Map<string, string>; shown?: string }> {
    try {
      const opening = indexedDB.open('specdom-playground', 1);
      opening.addEventListener('upgradeneeded', () => {
        opening.result.createObjectStore('texts', { keyPath: 'name' });
        opening.result.createObjectStore('view');
      });
      this.#database = await resultOf(opening);
      const reading = this.#database.transaction(['texts', 'view']);
      const [records, shown] = await Promise.all([
        resultOf(reading.objectStore('texts').getAll() as IDBRequest<KeptText[]>),
        resultOf(reading.objectStore('view').get('shown') as IDBRequest<string | undefined>),
      ]);
      return { texts: new Map(records.map(({ name, text }) => [name, text])), shown };
    } catch {
      this.onFailure();
      return { texts: new Map() };
    }
  }

  keep(name: string, text: Text): void {
    this.#unwritten.set(name, text);
    clearTimeout(this.#timer);
    if (text.length <= WRITTEN_AT_ONCE) this.#flush();
    else this.#timer = setTimeout(() => this.#flush(), PAUSE_MS);
  }

  forget(name: string): void {
    this.#unwritten.delete(name);
    this.#write('texts', (store) => store.delete(name));
  }

  keepShown(name: string): void {
    this.#flush();
    this.#write('view', (store) => store.put(name, 'shown'));
  }

  #flush(): void {
    for (const [name, text] of this.#unwritten)
      this.#write('texts', (store) => store.put({ name, text: text.toString() }));
    this.#unwritten.clear();
  }

  #write(store: string, change: (store: IDBObjectStore) => void): void {
    if (this.#database === undefined) return;
    try {
      const writing = this.#database.transaction(store, 'readwrite');
      writing.addEventListener('abort', this.onFailure);
      change(writing.objectStore(store));
      // Without this call, the transaction would commit in a later task, which a closing page never
      // runs.
      writing.commit();
    } catch {
      this.onFailure();
    }
  }
}
