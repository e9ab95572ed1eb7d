/**
 * A seeded source of decisions. A plain one always takes the first choice, and so gives the
 * plainest value.
 */
export class Random {
  #state: number;

  constructor(
    seed: number,
    readonly isPlain = false,
  ) {
    this.#state = Array.from(String(seed)).reduce(
      (state, digit) => Math.imul(state ^ digit.charCodeAt(0), 0x01000193),
      0x811c9dc5,
    );
  }

  /** A source that is not plain, for where the plainest value does not fit. */
  varied(): Random {
    return this.isPlain ? new Random(this.#next()) : this;
  }

  /** Both ends are included. */
  integer(low: number, high: number): number {
    return this.isPlain ? low : low + Math.floor(this.#next() * (high - low + 1));
  }

  /** True with the given probability. A plain source always gives false. */
  chance(probability: number): boolean {
    return !this.isPlain && this.#next() < probability;
  }

  /** The items, starting at any of them. */
  rotated<T>(items: readonly T[]): T[] {
    const start = this.integer(0, Math.max(items.length - 1, 0));
    return [...items.slice(start), ...items.slice(0, start)];
  }

  /** From 0 up to 1: a counter, put through the final mixing step of MurmurHash3. */
  #next(): number {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
}
