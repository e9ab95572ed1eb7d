// The flags of `lint`, which are Spectral's.
import { invalidArgument } from '@specdom/ast/internal';
import { type Command, Option } from 'commander';
import type { AccessFlags } from '../access.js';
import type { BaselineFlags } from '../validation/baseline-flags.js';

export const FORMAT_NAMES = [
  'stylish',
  'json',
  'junit',
  'github-actions',
  'sarif',
  'text',
  'teamcity',
  'code-climate',
  'gitlab',
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** By a finding's severity. */
export const SEVERITY_NAMES = ['error', 'warn', 'info', 'hint'];

export interface LintFlags extends AccessFlags, BaselineFlags {
  readonly ruleset?: string;
  readonly format?: readonly FormatName[];
  readonly output?: string;
  readonly [outputOfFormat: `output.${string}`]: string | undefined;
  readonly failSeverity: string;
  readonly displayOnlyFailures?: boolean;
  readonly encoding?: BufferEncoding;
  readonly stdinFilepath?: string;
  readonly ignoreUnknownFormat?: boolean;
  readonly failOnUnmatchedGlobs?: boolean;
  readonly showDocumentationUrl?: boolean;
  readonly verbose?: boolean;
  readonly quiet?: boolean;
  readonly config?: string;
}

/** Spectral's parser also takes `-o.json`, `-f=json`, `--failSeverity`, `--quiet=false` and `--no-quiet`. */
export function inOurSpelling(args: readonly string[], { options }: Command): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const respelt = args.slice(0, end).flatMap((arg) => {
    const [, negation, name, value] =
      /^--?(no-)?([\w.-]+)(?:=(.*))?$/s.exec(arg.replace(/^-o\./, '--output.')) ?? [];
    const option = options.find(
      (one) => one.short === `-${name}` || one.name() === name || one.attributeName() === name,
    );
    if (option === undefined) return arg;
    const flag = option.long!;
    if (!option.isBoolean()) return negation ? arg : value === undefined ? flag : [flag, value];
    if (negation || value === 'false') return [];
    return value === undefined || value === 'true' ? flag : arg;
  });
  return [...respelt, ...args.slice(end)];
}

export interface Output {
  readonly format: FormatName;
  /** Without one, it is standard output. */
  readonly file: string | undefined;
}

export function outputsOf(flags: LintFlags): Output[] {
  const { format: formats = ['stylish'] } = flags;
  const outputs = formats.map((format) => {
    const own = flags[new Option(`--output.${format}`).attributeName() as `output.${string}`];
    const file = own ?? (formats.length === 1 ? flags.output : undefined);
    return { format, file: ['<stdout>', '-', ''].includes(file ?? '') ? undefined : file };
  });
  const sharesOutput = formats.length > 1 && flags.output !== undefined;
  if (sharesOutput || new Set(outputs.map(({ file }) => file)).size < outputs.length)
    throw invalidArgument(
      `Each format needs an output of its own: give all but one a file, as in -o.${formats.at(-1)} FILE`,
    );
  return outputs;
}
