import { type LoadOptions, openDescription } from '@specdom/description';
import { faultsOf } from './documents/faults.js';
import { Inventory } from './documents/inventory.js';
import { Findings } from './run/findings.js';
import { runRules } from './run/rules.js';
import type { Finding, Format, Ruleset } from './types.js';

/** The ruleset to run, and how the description's files are loaded. */
export interface LintOptions extends LoadOptions {
  readonly ruleset: Ruleset;
  /** Says nothing of a document that has none of the ruleset's formats. */
  readonly ignoreUnknownFormat?: boolean;
}

function unrecognised({ document }: Inventory, formats: readonly Format[]): Finding {
  const names = [...new Set(formats.map((format) => format.displayName ?? format.name))];
  const start = { line: 0, character: 0 };
  return {
    code: 'unrecognized-format',
    path: [],
    message: `The document has none of the formats of the ruleset: ${names.join(', ')}`,
    severity: 1,
    range: document.getRangeForJsonPath([], true) ?? { start, end: start },
    ...(document.source !== null && { source: document.source }),
  };
}

/** Runs a ruleset on what `openDescription` takes. It throws only if the entry cannot be read, or for a mistake in the ruleset. */
export async function lint(
  input: string | URL | Uint8Array | object,
  options: LintOptions,
): Promise<Finding[]> {
  const inventory = new Inventory(
    await openDescription(input, { ...options, followsData: true, skipsSources: true }),
  );
  const { document } = inventory;
  const selection = options.ruleset.select(document.data, document.source);
  document.formats = selection.formats.size > 0 ? selection.formats : null;
  const findings = new Findings(inventory);
  for (const fault of faultsOf(inventory, selection)) findings.add(fault);
  if (selection.missedFormats.length > 0 && !options.ignoreUnknownFormat)
    findings.add(unrecognised(inventory, selection.missedFormats));
  await runRules(selection.rules, { inventory, findings, pending: [] });
  return findings.sorted();
}
