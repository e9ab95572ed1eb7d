import { lint } from '@specdom/lint';

/** A ruleset of rules as the engine gets them, so that these tests need no ruleset file. */
export const rulesetOf = (rules) => ({
  select: () => ({
    formats: new Set(),
    missedFormats: [],
    parserOptions: { duplicateKeys: 0, incompatibleValues: 0 },
    rules: Object.entries(rules).map(([name, rule]) => ({
      name,
      description: null,
      message: null,
      documentationUrl: null,
      severity: 1,
      resolved: true,
      ...rule,
      given: [rule.given].flat(),
      then: [rule.then].flat(),
    })),
  }),
});

export const run = (input, rules) => lint(input, { ruleset: rulesetOf(rules) });

/** For each match: the path by which it was reached, and the value. */
export async function matchesOf(input, given, more = {}) {
  const matches = [];
  const note = (value, _, { path }) => void matches.push([path.join('/'), value]);
  await run(input, { note: { given, ...more, then: { ...more.then, function: note } } });
  return matches;
}
