/** Runs tasks in order of arrival, a limited number at a time. */
export class Limiter {
  #running = 0;
  #waiting: (() => void)[] = [];
  #next = 0;

  async run<T>(limit: number, task: () => Promise<T>): Promise<T> {
    // A task that ends passes its turn directly to a waiting one, so the count does not change
    // then.
    if (this.#running >= Math.max(1, limit))
      await new Promise<void>((start) => this.#waiting.push(start));
    else this.#running++;
    try {
      return await task();
    } finally {
      if (this.#next < this.#waiting.length) this.#waiting[this.#next++]();
      else [this.#running, this.#waiting, this.#next] = [this.#running - 1, [], 0];
    }
  }
}
