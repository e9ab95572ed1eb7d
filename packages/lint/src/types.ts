import type { Description, Range } from '@specdom/description';

/** The keys and indexes that lead from a document's root to a value. */
export type Path = (string | number)[];

/** Error, warning, information and hint, numbered as in Spectral's output. */
export type Severity = 0 | 1 | 2 | 3;

/** One problem that linting has found, in the shape of Spectral's results. */
export interface Finding {
  /** The rule's name, `parser` or `invalid-ref`. */
  readonly code: string;
  /** In the file that holds it, as far as that has the place. */
  readonly path: string[];
  readonly message: string;
  readonly severity: Severity;
  readonly range: Range;
  /** A path or URL. Absent for input that has no location. */
  readonly source?: string;
  readonly documentationUrl?: string;
}

/** Whether a document is of some kind, such as OpenAPI 3. */
export type Format = ((data: unknown, source: string | null) => boolean) & { displayName?: string };

/** One file, as a function sees it. */
export interface LintDocument {
  readonly source: string | null;
  /** As it is written, with its `$ref`s. */
  readonly data: unknown;
  /** Some published functions read `data` here. */
  readonly parserResult: { readonly data: unknown };
  /** Of the entry: those of the ruleset's formats that it has. */
  formats?: ReadonlySet<Format> | null;
  /** @param closest Gives the range of the nearest place above, if the path leads nowhere. */
  getRangeForJsonPath(path: Path, closest?: boolean): Range | undefined;
}

/** The files of a description, as a function sees them. */
export interface DocumentInventory {
  readonly document: LintDocument;
  readonly source: string | null;
  readonly formats: ReadonlySet<Format> | null;
  readonly unresolved: unknown;
  /** With the target in place of each `$ref`, except for those in circles. */
  readonly resolved: unknown;
  /** The other files, by path or URL. */
  readonly referencedDocuments: Readonly<Record<string, LintDocument>>;
  /** Its nodes are the files and the targets of references, as `file#pointer`. */
  readonly graph: ReferenceGraph;
  /** Not in Spectral: the same files as specdom knows them. Do not edit it. */
  readonly description: Description;
  findAssociatedItemForPath(
    path: Path,
    resolved: boolean,
  ): { document: LintDocument; path: Path; missingPropertyPath: Path } | null;
}

export interface ReferenceGraph {
  readonly nodes: ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>>;
  overallOrder(): string[];
  hasNode(name: string): boolean;
  /** Of a file: by the pointer of each object whose `$ref` is resolved, what that leads to. */
  getNodeData(name: string): { refMap: Record<string, string> };
}

/** What a rule's function is told beside the value: where that is, and which rule asks. */
export interface FunctionContext {
  /** Of the value, in the document that the rule sees. */
  readonly path: Path;
  readonly document: LintDocument;
  readonly documentInventory: DocumentInventory;
  readonly rule: Rule;
}

/** One problem that a rule's function reports. */
export interface FunctionResult {
  readonly message: string;
  /** From the root, as `context.path` is. Default: that of the value. */
  readonly path?: Path;
  /** Not in Spectral: `path` is then one in this file, as it is written. */
  readonly source?: string;
}

type Results = readonly FunctionResult[] | undefined | void;

/** What a rule's `then` calls for each value that it selects. It returns the problems, if there are any. */
export interface RuleFunction<Input = never, Options = never> {
  (input: Input, options: Options, context: FunctionContext): Results | Promise<Results>;
  /**
   * Declares that the function uses `context.path` only as the start of its results' paths, so that
   * it can be called just once for a shared target. A function that never reads `context.path` need
   * not declare this.
   */
  readonly isPathIndependent?: boolean;
}

export interface Then {
  readonly field?: string;
  readonly function: RuleFunction;
  readonly functionOptions?: unknown;
}

/** A rule as it applies to one document: switched on, and with its aliases expanded. */
export interface Rule {
  readonly name: string;
  readonly description: string | null;
  readonly message: string | null;
  readonly documentationUrl: string | null;
  readonly severity: Severity;
  readonly resolved: boolean;
  readonly given: readonly string[];
  readonly then: readonly Then[];
  /** As the ruleset that first defines it has it. */
  readonly definition?: object;
  /** What the overrides for parts of files say, if there are any. */
  readonly severityAt?: (source: string, path: readonly string[]) => Severity | 'off';
}

/** What a ruleset asks of one document. */
export interface Selection {
  /** The formats that the ruleset names and the document has. */
  readonly formats: ReadonlySet<Format>;
  /** The formats that the ruleset names, if the document has none of them. */
  readonly missedFormats: readonly Format[];
  readonly rules: readonly Rule[];
  readonly parserOptions: Readonly<
    Record<'duplicateKeys' | 'incompatibleValues', Severity | 'off'>
  >;
}

/** Rules that are ready to run. It chooses those that apply to each document. */
export interface Ruleset {
  /** Throws for an alias that cannot be expanded. */
  select(data: unknown, source: string | null): Selection;
}
