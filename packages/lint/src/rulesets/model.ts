// A ruleset after it has been read and checked, before it is applied to a document.
import type { Format, Selection, Severity, Then } from '../types.js';
import type { ExtendsMode } from './definition.js';
import type { Part } from './mistakes.js';

export type Level = Severity | 'off';

/** A plain alias has one target, without formats. */
export type Aliases = ReadonlyMap<
  string,
  readonly { readonly formats?: readonly Format[]; readonly given: readonly Part[] }[]
>;

/**
 * The fields of a rule. Only those that are written are set, so that it can be laid over an
 * inherited rule.
 */
export interface RuleFields {
  readonly description?: string;
  readonly message?: string;
  readonly documentationUrl?: string;
  readonly severity?: Level;
  readonly recommended?: boolean;
  readonly resolved?: boolean;
  readonly formats?: readonly Format[];
  readonly given?: readonly Part[];
  readonly then?: readonly Then[];
}

/** A member of `rules`: a rule, or a change to an inherited one. */
export interface Entry {
  readonly part: Part;
  readonly fields: RuleFields;
  readonly isEnabled: boolean;
}

/** What both a ruleset and an override may have. */
export interface Layer {
  readonly extends: readonly { readonly layer: Layer; readonly mode?: ExtendsMode }[];
  readonly formats?: readonly Format[];
  readonly documentationUrl?: string;
  /** With those that it inherits. */
  readonly aliases: Aliases;
  readonly parserOptions: Partial<Selection['parserOptions']>;
  readonly entries: readonly Entry[];
}

export interface Override extends Layer {
  readonly files: readonly { readonly glob: string; readonly pointer?: readonly string[] }[];
}

export interface WholeRuleset extends Layer {
  readonly overrides: readonly Override[];
}

/** A rule with all that it has inherited. */
export interface MergedRule extends RuleFields {
  readonly given: readonly Part[];
  readonly then: readonly Then[];
  readonly aliases: Aliases;
  readonly isEnabled: boolean;
  readonly definition: object;
}
