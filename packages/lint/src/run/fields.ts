// What a rule's function is given: the value that `given` has matched, or what `field` names in it.
import { isContainer, valueAt } from '../data.js';
import { pathOf } from '../given/node.js';
import { stepsOf } from '../given/steps.js';
import { walk } from '../given/walk.js';
import type { Path } from '../types.js';

export interface Subject {
  /** From the matched value. */
  readonly path: Path;
  readonly value: unknown;
}

/** Such as `a.b[0]["c.d"]`. */
const keysIn = (field: string): string[] =>
  Array.from(field.matchAll(/\[(?:"([^"]*)"|'([^']*)'|([^\]]*))\]|([^.[]+)/g), (match) =>
    match.slice(1).find((key) => key !== undefined)!,
  );

function finderFor(field: string): (value: object) => Subject[] {
  if (field === '@key')
    return (value) => Object.keys(value).map((key) => ({ path: [key], value: key }));
  if (!field.startsWith('$') || /^\$\w/.test(field)) {
    const path = keysIn(field);
    return (value) => [{ path, value: valueAt(value, path) }];
  }
  const steps = stepsOf(field);
  return (root) => {
    const found: Subject[] = [];
    walk(root, [
      {
        steps,
        needsEveryWay: true,
        matched: (node, value) => void found.push({ path: pathOf(node), value }),
      },
    ]);
    return found.length > 0 ? found : [{ path: [], value: undefined }];
  };
}

/** A scalar has no fields, and is itself the subject. */
export function subjectsFor(field: string | undefined): (value: unknown) => Subject[] {
  const find = field === undefined ? undefined : finderFor(field);
  return (value) => (find && isContainer(value) ? find(value) : [{ path: [], value }]);
}
