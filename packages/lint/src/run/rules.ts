// Runs all rules: in one walk over the resolved document, and one over the entry as it is written.
import { stepsOf } from '../given/steps.js';
import { type Query, walk } from '../given/walk.js';
import type { Rule } from '../types.js';
import { Check, type Run } from './check.js';

/** Rules with the same path share one query. */
function queriesFor(rules: readonly Rule[], run: Run, shared: ReadonlySet<unknown>): Query[] {
  const byPath = new Map<string, Check[]>();
  for (const rule of rules) {
    const checks = rule.then.map((then) => new Check(rule, then, run));
    for (const path of new Set(rule.given))
      byPath.set(path, [...(byPath.get(path) ?? []), ...checks]);
  }
  return Array.from(byPath, ([path, checks]): Query => ({
    steps: stepsOf(path),
    needsEveryWay: false,
    matched(node, value) {
      const isShared = shared.has(value);
      for (const check of checks) {
        check.apply(node, value, isShared);
        this.needsEveryWay ||= check.dependsOnPath;
      }
    },
  }));
}

export async function runRules(rules: readonly Rule[], run: Run): Promise<void> {
  const { inventory } = run;
  const [resolved, asWritten] = [true, false].map((wanted) =>
    rules.filter((rule) => rule.resolved === wanted),
  );
  if (resolved.length > 0) {
    const { root, shared } = inventory.resolution;
    walk(root, queriesFor(resolved, run, shared), shared);
  }
  walk(inventory.unresolved, queriesFor(asWritten, run, new Set()));
  await Promise.all(run.pending);
}
