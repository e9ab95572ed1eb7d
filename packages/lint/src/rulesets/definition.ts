// A ruleset as it is written. Its functions, formats and extended rulesets are values or names.
import type { Format, Severity, Then } from '../types.js';

export type SeverityDefinition = Severity | -1 | 'error' | 'warn' | 'info' | 'hint' | 'off';

/** Which rules of an extended ruleset are switched on. */
export type ExtendsMode = 'recommended' | 'all' | 'off';

interface ThenDefinition extends Omit<Then, 'function'> {
  readonly function: Then['function'] | string;
}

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
  readonly formats?: readonly (Format | string)[];
  readonly type?: 'validation' | 'style';
  readonly tags?: readonly string[];
  readonly extensions?: Readonly<Record<string, unknown>>;
  readonly given: string | readonly string[];
  readonly then: ThenDefinition | readonly ThenDefinition[];
}

export type AliasDefinition =
  | readonly string[]
  | {
      readonly description?: string;
      readonly targets: readonly {
        readonly formats: readonly (Format | string)[];
        readonly given: readonly string[];
      }[];
    };

type Extended = RulesetDefinition | string;

interface Scope {
  readonly extends?: Extended | readonly (Extended | readonly [Extended, ExtendsMode])[];
  readonly formats?: readonly (Format | string)[];
  readonly aliases?: Readonly<Record<string, AliasDefinition>>;
  readonly parserOptions?: Readonly<
    Partial<Record<'duplicateKeys' | 'incompatibleValues', SeverityDefinition>>
  >;
  /** An inherited rule needs only the fields that change. */
  readonly rules?: Readonly<Record<string, Partial<RuleDefinition> | SeverityDefinition | boolean>>;
}

export interface OverrideDefinition extends Scope {
  /** Globs, each with or without a `#/pointer`. */
  readonly files: readonly string[];
}

/** A Spectral ruleset as it is written, before what it extends is merged in. */
export interface RulesetDefinition extends Scope {
  readonly description?: string;
  readonly documentationUrl?: string;
  /** Names of files without `.js`, in `functionsDir`. */
  readonly functions?: readonly string[];
  readonly functionsDir?: string;
  readonly overrides?: readonly OverrideDefinition[];
}
