// A ruleset as a JavaScript module exports it: its functions, formats and extended rulesets are values.
import type { Format, Severity, Then } from '../types.js';

export type SeverityDefinition = Severity | -1 | 'error' | 'warn' | 'info' | 'hint' | 'off';

/** Which rules of an extended ruleset are switched on. */
export type ExtendsMode = 'recommended' | 'all' | 'off';

/** A rule as a Spectral ruleset writes it: `given` selects values, and `then` judges them. */
export interface RuleDefinition {
  readonly description?: string;
  readonly message?: string;
  readonly documentationUrl?: string;
  /** Default: `warn`. */
  readonly severity?: SeverityDefinition;
  /** Default: true. */
  readonly recommended?: boolean;
  /** Whether the rule sees targets in place of `$ref`s. Default: true. */
  readonly resolved?: boolean;
  readonly formats?: readonly Format[];
  readonly type?: 'validation' | 'style';
  readonly tags?: readonly string[];
  readonly extensions?: Readonly<Record<string, unknown>>;
  readonly given: string | readonly string[];
  readonly then: Then | readonly Then[];
}

export type AliasDefinition =
  | readonly string[]
  | {
      readonly description?: string;
      readonly targets: readonly {
        readonly formats: readonly Format[];
        readonly given: readonly string[];
      }[];
    };

interface Scope {
  readonly extends?:
    RulesetDefinition | readonly (RulesetDefinition | readonly [RulesetDefinition, ExtendsMode])[];
  readonly formats?: readonly Format[];
  readonly aliases?: Readonly<Record<string, AliasDefinition>>;
  readonly parserOptions?: Readonly<
    Partial<Record<'duplicateKeys' | 'incompatibleValues', SeverityDefinition>>
  >;
  readonly rules?: Readonly<Record<string, RuleDefinition | SeverityDefinition | boolean>>;
}

export interface OverrideDefinition extends Scope {
  /** Globs, each with or without a `#/pointer`. */
  readonly files: readonly string[];
}

/** A Spectral ruleset as it is written, before what it extends is merged in. */
export interface RulesetDefinition extends Scope {
  readonly description?: string;
  readonly documentationUrl?: string;
  readonly overrides?: readonly OverrideDefinition[];
}
