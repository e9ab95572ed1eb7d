// The build writes this module from the docs. It is code, and no file to read, so that bundlers carry it along.

export interface Help {
  readonly description: string;
  /** As a diff, from the mistake to what mends it. */
  readonly example?: string;
  readonly url?: string;
}

/** By code. */
export declare const ruleHelp: Readonly<Record<string, Help>>;
