// A value that fits no alternative has a misfit for each. Spectral leaves out those that say least.
import type { Path } from '../../../types.js';
import type { Misfit } from './judge.js';

/** The misfits at one place of a value, and those below it. */
interface Group {
  own: Misfit[];
  readonly parts: Map<string, Group>;
}

/** An item counts as a neighbour of its array, and the whole value as a neighbour of its properties. */
function stepsOf(path: Path): string[] {
  const steps: string[] = [];
  let takesIndex = false;
  for (const key of path) {
    const joins: boolean = takesIndex && /^\d+$/.test(String(key));
    steps.push(joins ? `${steps.pop()}/${key}` : `/${key}`);
    takesIndex = !joins;
  }
  return steps.length > 0 ? steps : [''];
}

function tellingIn({ parts }: Group): Misfit[] {
  const told: Misfit[] = [];
  for (const [step, group] of parts) {
    if (group.parts.size > 0 && group.own.some(({ keyword }) => keyword === 'anyOf'))
      group.own = [];
    // An `enum` that fails alone is likely to be the mark of another alternative.
    const isMark = group.own.length > 0 && group.own.every(({ keyword }) => keyword === 'enum');
    if (isMark && [...parts.values()].some((other) => other !== group && other.own.length > 0))
      parts.delete(step);
    else told.push(...group.own, ...tellingIn(group));
  }
  return told;
}

export function telling(misfits: readonly Misfit[]): Misfit[] {
  const root: Group = { own: [], parts: new Map() };
  for (const misfit of misfits) {
    let group = root;
    for (const step of stepsOf(misfit.path)) {
      if (!group.parts.has(step)) group.parts.set(step, { own: [], parts: new Map() });
      group = group.parts.get(step)!;
    }
    group.own.push(misfit);
  }
  return tellingIn(root);
}
