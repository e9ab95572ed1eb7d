import { stepsOf } from '../given/steps.js';
import type { Format } from '../types.js';
import { messageOf, type Part, unknown } from './mistakes.js';
import type { Aliases } from './model.js';

type Targets = NonNullable<ReturnType<Aliases['get']>>;

function expand(
  given: Part,
  aliases: Aliases,
  choose: (targets: Targets) => Targets,
  chain: readonly string[] = [],
): string[] {
  const text = given.text();
  const [, name, rest] = /^#([\w-]*)(.*)$/s.exec(text) ?? [];
  if (name === undefined) return [text];
  if (chain.includes(name))
    given.fail(`Aliases refer to each other in a circle: ${[...chain, name].join(' → ')}`);
  const targets = aliases.get(name) ?? given.fail(unknown('alias', name, aliases.keys()));
  return choose(targets)
    .flatMap((target) => target.given)
    .flatMap((start) => expand(start, aliases, choose, [...chain, name]))
    .map((start) => start + rest);
}

/** The paths that a `given` stands for in a document. Of an alias's targets, the last that fits counts. */
export const pathsOf = (given: Part, aliases: Aliases, found: ReadonlySet<Format>): string[] =>
  expand(given, aliases, (targets) =>
    targets.filter(({ formats }) => formats?.some((one) => found.has(one)) ?? true).slice(-1),
  );

export function checkPath(path: string, part: Part): void {
  try {
    stepsOf(path);
  } catch (cause) {
    part.fail(messageOf(cause), cause);
  }
}

/** Throws unless the `given` can be read, whatever the document's format. */
export function checkGiven(given: Part, aliases: Aliases): void {
  for (const path of new Set(expand(given, aliases, (targets) => targets))) checkPath(path, given);
}
