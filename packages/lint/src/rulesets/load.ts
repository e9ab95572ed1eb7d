import type { Ruleset } from '../types.js';
import type { RulesetDefinition } from './definition.js';
import { Part } from './mistakes.js';
import { matcherFor } from './overrides.js';
import { Reader } from './reader.js';
import { select } from './select.js';
import { type RulesetOptions, Sources } from './sources.js';

/** A ruleset that came from files, which it lists so that they can be watched. */
export interface LoadedRuleset extends Ruleset {
  /** The paths and URLs that it was read from, with the modules of its code. */
  readonly files: readonly string[];
}

/**
 * Loads a ruleset of Spectral's from a path, a URL, a name such as `spectral:oas`, or an object.
 * It runs the ruleset's code, and throws a `RulesetError` for a mistake.
 */
export async function loadRuleset(
  input: string | URL | RulesetDefinition,
  options: RulesetOptions = {},
): Promise<LoadedRuleset> {
  const location = typeof input === 'string' || input instanceof URL ? String(input) : undefined;
  const sources = new Sources(location, options);
  const root = location === undefined ? new Part(input, {}) : await sources.at(sources.entry);
  const ruleset = await new Reader(sources).read(root);
  const matches = ruleset.overrides.length > 0 ? await matcherFor(sources.entry) : () => false;
  return {
    files: [...sources.files],
    select: (data, source) => select(ruleset, matches, data, source),
  };
}
