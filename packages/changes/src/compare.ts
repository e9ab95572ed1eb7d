import { SpecdomError } from '@specdom/core';
import { type Description, type LoadOptions, openDescription } from '@specdom/description';
import type { ValidateOptions } from '@specdom/validator';
import { type ChangeCode, changeCodes } from './codes.js';
import { Edits } from './edits.js';
import { Findings, LEVELS } from './findings.js';
import { compareOperations } from './operations/operations.js';
import { SchemaGraph } from './schemas/graph.js';
import { reportSchemas } from './schemas/report.js';
import { checkParts, checkWhole } from './soundness.js';
import type { Comparison, Level } from './types.js';
import { listed, quoted } from './wording.js';

/** What `openDescription` takes, or what it gives. */
export type Input = string | URL | Uint8Array | object;

/** `rules`, `ignore` and `customRules` are those of `validate`. They can excuse a fault of the structure; no rule is run. */
export interface CompareOptions
  extends LoadOptions, Pick<ValidateOptions, 'rules' | 'ignore' | 'customRules'> {
  /** Levels by code, instead of the default ones. */
  readonly levels?: Readonly<Partial<Record<ChangeCode, Level | 'off'>>>;
  /** How to load one side, instead of the options above. */
  readonly old?: LoadOptions;
  readonly new?: LoadOptions;
}

function checkLevels(levels: object): void {
  const refuse = (reason: string) => new SpecdomError(reason, { code: 'invalid-argument' });
  const choices: readonly unknown[] = [...LEVELS, 'off'];
  for (const [code, level] of Object.entries(levels)) {
    if (!(changeCodes as readonly string[]).includes(code))
      throw refuse(`No change has the code ${quoted(code)}`);
    if (!choices.includes(level))
      throw refuse(`The level of ${quoted(code)} must be ${listed(choices.map(quoted), 'or')}`);
  }
}

const isOpen = (input: Input): input is Description =>
  typeof (input as Partial<Description> | null)?.followed === 'function';

/**
 * Finds what a new OpenAPI description changes for the clients of an old one. Throws an
 * `InvalidDescriptionError` if errors make the meaning of either unclear.
 */
export async function compare(
  older: Input,
  newer: Input,
  options: CompareOptions = {},
): Promise<Comparison> {
  const { levels = {} } = options;
  checkLevels(levels);
  const open = async (input: Input, own: LoadOptions | undefined) =>
    isOpen(input) ? input : openDescription(input, { ...options, ...own });
  const descriptions = { old: await open(older, options.old), new: await open(newer, options.new) };
  checkWhole(descriptions);
  const edits = new Edits(descriptions, { old: isOpen(older), new: isOpen(newer) });
  checkParts(descriptions, edits.places, options);

  const findings = new Findings();
  const graph = new SchemaGraph(descriptions, edits);
  compareOperations({ descriptions, edits, findings, graph });
  reportSchemas(graph, findings);
  const changes = findings.toChanges(levels);
  return { breaking: changes.some(({ level }) => level === 'breaking'), changes };
}
