// RFC 9110 §10.2.3 and RFC 6585 §4: a busy server says when to ask again.

export const MOST_RETRIES = 3;
/** For a document that has no timeout. */
export const LONGEST_WAIT = 60_000;

/** In milliseconds. `undefined` if the answer does not ask for another try. */
export function waitAskedBy({ status, headers }: Response): number | undefined {
  const value = status === 429 || status === 503 ? headers.get('retry-after')?.trim() : undefined;
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  // `Date.parse` would take "-1" for a date too. The server's own clock counts, since ours may differ.
  const date = /^[a-z]{3}/i.test(value) ? Date.parse(value) : NaN;
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  return Number.isNaN(date) ? undefined : Math.max(0, date - now);
}

export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(signal.reason as Error);
    });
  });
}
