// As json-schema-ref-parser bundles: a target takes the place of one reference, and the others point there.
import { SpecdomError } from '@specdom/ast';
import { fragmentFor, Missing } from '@specdom/reference/internal';
import { type Data, isData, keysTo, type Spot } from './data.js';
import type { Description, Site, Target } from './description.js';
import { type Policy, Replacements } from './replacements.js';

interface Use {
  /** In the output. */
  readonly spot: Spot;
  readonly site: Site;
  readonly target: Target;
}

/** The lowest goes first: a target before its parts, and then the best home for it. */
function ranksOf({ spot, target }: Use): number[] {
  const keys = keysTo(spot);
  return [
    target.keys.length,
    Number(Object.keys(spot.value).length > 1),
    Number(!/^(?:definitions|\$defs|components)$/.test(keys[0])),
    keys.length,
  ];
}

/** Changes the entry in place, and gives its root. */
export function bundle(
  description: Description,
  policy: Policy,
  isExcluded: (site: Site) => boolean,
): unknown {
  const { entry, sites } = description;
  const replacements = new Replacements(description, policy);
  const homes = new Map<unknown, Spot>();
  const changes: [Spot, unknown][] = [];
  /** Where each reference was first dealt with. A target's copies have it again. */
  const firstSpots = new Map<Site, Spot>();
  const inlined = new Set<unknown>();
  let uses: Use[] = [];
  const change = <T>(spot: Spot, value: T) => (changes.push([spot, value]), value);

  /** An object that has a home, and is met again inside a target, would close a cycle. So it is pointed to, or copied. */
  function inPlaceOf(spot: Spot): Data {
    const { value } = spot;
    const home = homes.get(value)!;
    if (inlined.has(value) || isInside(spot, home)) return { $ref: fragmentFor(keysTo(home)) };
    return (Array.isArray(value) ? [...value] : { ...value }) as Data;
  }

  function settle(start: Spot, isInEntry = false): void {
    const spots = [start];
    for (const spot of spots) {
      const { value } = spot;
      const site = sites.get(value);
      if (homes.has(value)) {
        if (!isInEntry) pushChildren({ ...spot, value: change(spot, inPlaceOf(spot)) }, spots);
        continue;
      }
      const target = site && !isExcluded(site) ? description.targetOf(site) : undefined;
      if (target instanceof SpecdomError) change(spot, policy.onFailure(site!, target));
      else if (target && !(target instanceof Missing)) uses.push({ spot, site: site!, target });
      // What takes a reference's place has its siblings, and settles them there.
      if (target && !(target instanceof Missing)) continue;
      homes.set(value, spot);
      pushChildren(spot, spots);
    }
  }

  function point({ spot }: Use, keys: readonly string[]): void {
    settle({ ...spot, value: change(spot, { ...spot.value, $ref: fragmentFor(keys) }) });
  }

  function place(use: Use): void {
    const { spot, site, target } = use;
    const first = firstSpots.get(site);
    if (!first) firstSpots.set(site, spot);
    if (
      site.document === entry &&
      target.document === entry &&
      (site.reference.startsWith('#') || site.base !== entry.uri)
    ) {
      const inside: Spot[] = [];
      if (!first) pushChildren(spot, inside);
      return inside.forEach((sibling) => settle(sibling, true));
    }
    const home =
      target.document === entry
        ? target.keys
        : homes.has(target.value) && keysTo(homes.get(target.value)!);
    if (home) return point(use, home);
    if (first) return void change(spot, { $ref: fragmentFor(keysTo(first)) });
    const value = replacements.of(spot.value);
    if (homes.has(value)) return point(use, keysTo(homes.get(value)!));
    inlined.add(change(spot, value));
    if (!isData(value) || sites.has(value)) return;
    settle({ ...spot, value });
  }

  let { root } = description;
  if (isData(root)) settle({ value: root, key: '', parent: undefined }, true);
  while (uses.length > 0) {
    const ranked = uses.map((use) => ({
      use,
      ranks: use.target.document === entry ? [] : ranksOf(use),
    }));
    uses = [];
    ranked.sort(
      (a, b) =>
        a.ranks.length - b.ranks.length ||
        (a.ranks.map((rank, at) => rank - b.ranks[at]).find(Boolean) ?? 0),
    );
    for (const { use } of ranked) place(use);
  }
  for (const [{ parent, key }, value] of changes) {
    if (parent) parent.value[key] = value;
    else root = value;
  }
  return root;
}

function pushChildren(parent: Spot, spots: Spot[]): void {
  for (const key of Object.keys(parent.value)) {
    const value = parent.value[key] as Data;
    if (isData(value)) spots.push({ value, key, parent });
  }
}

function isInside(spot: Spot, outer: Spot): boolean {
  for (let at = spot.parent; at; at = at.parent)
    if (at.parent === outer.parent && at.key === outer.key) return true;
  return false;
}
