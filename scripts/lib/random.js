/** A seeded generator (Park and Miller's), for scripts whose runs must repeat. */
export function seeded(seed) {
  let state = (Number(seed) * 7919 + 1) % 2147483647;
  const below = (limit) =>
    Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  return { below, pick: (items) => items[below(items.length)] };
}
