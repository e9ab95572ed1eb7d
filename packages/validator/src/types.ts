import type { Element } from '@specdom/core';
import type {
  ReadonlyDescription,
  Diagnostic,
  LoadOptions,
  Place,
  PlaceVisitor,
  Severity,
} from '@specdom/description';

export type { Diagnostic, Position, Range, Related, Severity } from '@specdom/description';

/** A set of built-in rules. Each includes the one before. */
export type Ruleset = 'structure' | 'spec' | 'recommended';

/** The verdict on a description, with every problem that was found. */
export interface Validation {
  /** Whether no diagnostic is an error. */
  readonly valid: boolean;
  /** By file, the entry first, and then by position. */
  readonly diagnostics: Diagnostic[];
}

/** What a rule may add to a problem's place and message. */
export interface Report {
  /** The report's code, for a rule that has several. Default: the rule's first code. */
  readonly code?: string;
  /** Marks the key, and not its value. */
  readonly onKey?: boolean;
  /** Marks a part of a string. */
  readonly span?: { readonly start: number; readonly end: number };
  /** Adds `did you mean "…"?`. */
  readonly suggestion?: string;
  readonly related?: { readonly place: Place; readonly message: string };
  /**
   * The report is dropped if there is a structural fault at or above one of these places, since
   * that fault would explain it.
   */
  readonly reliesOn?: readonly Place[];
}

/** What a rule is given: the description, and the means to report its problems. */
export interface RuleContext {
  /** The entry's root. */
  readonly root: Place;
  /** The whole description. Ask it in `afterWalk`, when all its files are loaded. */
  readonly description: ReadonlyDescription;
  /** Such as `openapi-3-1`. */
  readonly specification: string;
  /** As the document declares it. */
  readonly version: string | undefined;
  /**
   * Reports a problem at a place or an element. An element must be the one that is being visited,
   * or lie below it.
   */
  readonly report: (where: Place | Element, message: string, more?: Report) => void;
  /** Runs an action once all files are loaded, when `follow` can reach every target. */
  readonly afterWalk: (action: () => void | Promise<void>) => void;
  /**
   * Calls a listener for each reference that resolves. `from` is the place of the reference's
   * string.
   */
  readonly onReference: (listener: (from: Place, to: Place) => void) => void;
}

/** As for `visit`, but a handler's second argument is its place, and it changes nothing. */
export type RuleVisitor = PlaceVisitor;

/** A check of a description. It returns a visitor for the elements that it judges, and reports through the context. */
export type Rule = (context: RuleContext) => RuleVisitor | void;

/** An item of the option `ignore`. It covers the diagnostics that match all of its fields. */
export interface Ignored {
  readonly code?: string | readonly string[];
  /** A file, a folder or a URL. */
  readonly file?: string;
  /** A place and all below it, as a JSON Pointer in which `*` stands for any one key. */
  readonly pointer?: string;
  /** A note for whoever reads the settings. It has no effect. */
  readonly reason?: string;
}

/** Which rules run and how grave they are, and how the description's files are loaded. */
export interface ValidateOptions extends LoadOptions {
  /** Default: `spec`. */
  readonly ruleset?: Ruleset;
  /** Severities by code. A code from outside the rule set is switched on by this. */
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
  /** Diagnostics to leave out, by code and place. */
  readonly ignore?: readonly Ignored[];
  /** Your own rules, by code. Their reports are errors unless `rules` says otherwise. */
  readonly customRules?: Readonly<Record<string, Rule>>;
  /** An API Design Systems document, or its path or URL, to check an OpenAPI 3 description against. */
  readonly designSystem?: string | Element;
}
