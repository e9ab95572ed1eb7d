import { checkChoice, invalidArgument } from '@specdom/ast/internal';
import { errorCodes } from '@specdom/core';
import { ignoring } from './ignore.js';
import { diagnosticCodes, type Registration, RULES } from './rules/index.js';
import { quoted } from './suggest.js';
import type { Diagnostic, Ruleset, Severity, ValidateOptions } from './types.js';

const RULESETS: readonly Ruleset[] = ['structure', 'spec', 'recommended'];

export const knownCodesWith = (customRules: object = {}): string[] => [
  ...diagnosticCodes,
  ...errorCodes,
  ...Object.keys(customRules),
];

/** Which rules run, and how severe their reports are. */
export class Settings {
  readonly ruleset: Ruleset;
  readonly rules: readonly Registration[];
  readonly ignores: (diagnostic: Diagnostic) => boolean;
  readonly #chosen: ReadonlyMap<string, Severity | 'off'>;
  readonly #severities = new Map<string, Severity | 'off'>();

  constructor({ ruleset = 'spec', rules = {}, customRules = {}, ignore = [] }: ValidateOptions) {
    checkChoice('rule set', ruleset, RULESETS);
    this.ruleset = ruleset;
    this.#chosen = new Map(Object.entries(rules));
    const custom = Object.entries(customRules).map(([code, rule]): Registration => {
      if (typeof rule !== 'function')
        throw invalidArgument(
          `The rule ${quoted(code)} is not a function from a context to a visitor`,
        );
      return {
        ruleset: 'structure',
        appliesTo: /^/,
        rule,
        codes: { [code]: 'error' },
        keepsElements: true,
      };
    });
    const all = [...RULES, ...custom];
    for (const { codes, ruleset: own } of all) {
      const isOn = RULESETS.indexOf(own) <= RULESETS.indexOf(ruleset);
      for (const [code, severity] of Object.entries(codes))
        if (isOn || !this.#severities.has(code))
          this.#severities.set(code, isOn ? severity : 'off');
    }
    const knownCodes = knownCodesWith(customRules);
    this.ignores = ignoring(ignore, knownCodes);
    for (const [code, severity] of Object.entries(rules)) {
      checkChoice('code', code, knownCodes);
      checkChoice('severity', severity, ['error', 'warning', 'info', 'off']);
      this.#severities.set(code, severity);
    }
    this.rules = all.filter(({ codes, ruleset: own }) =>
      Object.keys(codes).some(
        (code) =>
          (rules[code] ?? (RULESETS.indexOf(own) <= RULESETS.indexOf(ruleset) ? 'on' : 'off')) !==
          'off',
      ),
    );
  }

  /** What the option `rules` says of a code, whatever the rule set. */
  chosenSeverityOf(code: string): Severity | 'off' | undefined {
    return this.#chosen.get(code);
  }

  /** @param usual For a code that no rule has, such as a syntax error's. */
  severityOf(code: string, usual: Severity = 'error'): Severity | 'off' {
    return this.#severities.get(code) ?? usual;
  }
}
