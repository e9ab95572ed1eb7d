// The structure of some parts of an open description, for a tool that has no use for the rest.
import type { Place, ReadonlyDescription } from '@specdom/description';
import { isPlaceholder, Walk } from '@specdom/description/internal/reading';
import { inOwnDialect } from './dialects.js';
import { Findings } from './findings.js';
import { Settings } from './settings.js';
import { structure } from './structure/index.js';
import { isProseOnly } from './structure/prose.js';
import type { Diagnostic, ValidateOptions } from './types.js';

/**
 * The faults of the structure at and below some places, and in the fields of the objects that hold them.
 * It follows no reference.
 */
export function validateParts(
  description: ReadonlyDescription,
  places: readonly Place[],
  options: Pick<ValidateOptions, 'rules' | 'ignore' | 'customRules'> = {},
): Diagnostic[] {
  const settings = new Settings({ ...options, ruleset: 'structure' });
  const findings = new Findings();
  const judge = structure({
    version: description.version,
    includesProse: false,
    flaw: (place) => findings.flaw(place),
    report(place, message, more) {
      const severity = settings.severityOf(more.code);
      if (severity !== 'off' && !isProseOnly(place, more))
        findings.add({ ...more, place, message, severity, isStructural: true });
    },
  });
  const admit = (place: Place) => (isPlaceholder(place) ? undefined : inOwnDialect(place));
  const deep = new Walk([judge], { scope: 'outside-literals', admit });
  const shallow = new Walk([judge], { scope: 'typed', admit, mayMatter: () => false });
  for (const place of places) {
    if (place.parent) shallow.run(place.parent);
    deep.run(place);
  }
  return findings.toDiagnostics(description.root.file).filter((one) => !settings.ignores(one));
}
