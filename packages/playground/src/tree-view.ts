// https://www.w3.org/WAI/ARIA/apg/patterns/treeview/
import { make } from './dom.js';
import type { RemoteEngine } from './engine/client.js';
import type { Row } from './engine/rows.js';
import { PAGE } from './engine/page.js';

const parentOf = (id: string) => id.slice(0, Math.max(0, id.lastIndexOf('/')));

export class TreeView {
  #expansion = new Map<string, number>();
  #rows: Row[] = [];
  #selected = '';
  #lastRequest = 0;

  constructor(
    private readonly container: HTMLElement,
    private readonly engine: RemoteEngine,
    private readonly onChoose: (row: Row) => void,
  ) {
    container.addEventListener('keydown', (event) => this.#onKey(event));
    container.addEventListener('click', ({ target }) => {
      const row = this.#rows.find(
        ({ id }) => `row${id}` === (target as HTMLElement).closest('.row')?.id,
      );
      // A click selects a row and expands it. Only a click on the selected row collapses it.
      if (row && (row.id === this.#selected || !this.#expansion.has(row.id))) this.#toggle(row);
      if (row) this.#choose(row);
    });
  }

  reset(): void {
    [this.#expansion, this.#selected] = [new Map([['', 0]]), ''];
  }

  async refresh(): Promise<void> {
    const request = ++this.#lastRequest;
    const rows = await this.engine.rows(this.#expansion);
    if (request !== this.#lastRequest) return;
    this.#rows = rows;
    this.container.replaceChildren(...rows.map((row) => this.#render(row)));
    this.#showSelection();
  }

  /** Expands the way to the element at an offset, and selects it. */
  async reveal(offset: number): Promise<void> {
    this.#selected = await this.engine.idAt(offset);
    for (let id = this.#selected; id !== ''; id = parentOf(id)) {
      const index = Number(id.slice(id.lastIndexOf('/') + 1));
      this.#expansion.set(parentOf(id), index - (index % PAGE));
    }
    await this.refresh();
  }

  #render({ id, label, type, isGeneric, value, size, line, moreFrom }: Row): HTMLElement {
    const level = String(id.split('/').length);
    const attributes = {
      id: `row${id}`,
      class: 'row',
      role: 'treeitem',
      style: `--level: ${level}`,
      'aria-level': level,
      'aria-expanded': size > 0 ? String(this.#expansion.has(id)) : undefined,
    };
    const parts = {
      label,
      [isGeneric ? 'generic' : 'type']: type,
      value,
      place: moreFrom === undefined ? String(line) : '',
    };
    return make(
      'div',
      attributes,
      ...Object.entries(parts).flatMap(([name, text]) =>
        text === '' ? [] : make('span', { class: name }, text),
      ),
    );
  }

  #showSelection(): void {
    const { container } = this;
    container.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
    const row = document.getElementById(`row${this.#selected}`);
    row?.setAttribute('aria-selected', 'true');
    row?.scrollIntoView({ block: 'nearest' });
    container.setAttribute('aria-activedescendant', row?.id ?? '');
  }

  #choose(row: Row | undefined): void {
    if (row === undefined) return;
    this.#selected = row.id;
    this.#showSelection();
    if (row.moreFrom === undefined) this.onChoose(row);
  }

  #toggle({ id, size, moreFrom }: Row): void {
    if (moreFrom !== undefined) this.#expansion.set(parentOf(id), moreFrom);
    else if (!this.#expansion.delete(id) && size > 0) this.#expansion.set(id, 0);
    void this.refresh().then(
      () =>
        moreFrom === undefined ||
        this.#choose(this.#rows.find((row) => row.id === `${parentOf(id)}/${moreFrom}`)),
    );
  }

  #onKey(event: KeyboardEvent): void {
    const rows = this.#rows;
    const at = Math.max(
      0,
      rows.findIndex(({ id }) => id === this.#selected),
    );
    const row = rows.at(at);
    if (row === undefined) return;
    const isOpen = this.#expansion.has(row.id);
    const actions: Readonly<Record<string, (() => void) | undefined>> = {
      ArrowDown: () => this.#choose(rows[at + 1]),
      ArrowUp: () => this.#choose(rows[at - 1]),
      ArrowRight: () => (isOpen ? this.#choose(rows[at + 1]) : this.#toggle(row)),
      ArrowLeft: () =>
        isOpen ? this.#toggle(row) : this.#choose(rows.find(({ id }) => id === parentOf(row.id))),
      Home: () => this.#choose(rows[0]),
      End: () => this.#choose(rows.at(-1)),
      Enter: () => this.#toggle(row),
      ' ': () => this.#toggle(row),
    };
    if (actions[event.key]) event.preventDefault();
    actions[event.key]?.();
  }
}
