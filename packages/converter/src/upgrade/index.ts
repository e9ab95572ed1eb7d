import { SpecdomError } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import {
  type AnnotationElement,
  type Element,
  isObjectElement,
  type ObjectElement,
  type ParseResultElement,
} from '@specdom/core';
import type { Description, Diagnostic, Place } from '@specdom/description';
import { retypeEntryInPlace } from '@specdom/description/internal';
import { keepingComments } from '@specdom/edit/internal/comments';
import sortBy from 'ramda/es/sortBy';
import { openAlone, resultOf, rootsOf, toDiagnostics, unreadFiles } from '../documents.js';
import { isWhole, Job, specificationNameOf } from './job.js';
import { toArazzo } from './to-arazzo.js';
import { to3_0 } from './to-3-0/index.js';
import { to3_1 } from './to-3-1.js';
import { to3_2 } from './to-3-2.js';

/** How far `upgrade` takes a document. */
export interface UpgradeOptions {
  /** The version of OpenAPI. Default: 3.1, unless the document is later. A Workflows draft always becomes Arazzo 1.0. */
  readonly to?: '3.0' | '3.1' | '3.2';
}

type Step = readonly [from: readonly string[], run: (job: Job) => void];

const SPECIFICATIONS = ['openapi-2', 'openapi-3-0', 'openapi-3-1', 'openapi-3-2'];
const STEPS = [to3_0, to3_1, to3_2].map((run, at): Step => [SPECIFICATIONS.slice(0, at + 1), run]);

function stepsFor(description: Description, to: UpgradeOptions['to']): Step[] {
  const { specification = '' } = description;
  const root = description.root.element as ObjectElement;
  if (specification === 'arazzo-1')
    return root.hasKey('workflowsSpec') ? [[[specification], toArazzo]] : [];
  const from = SPECIFICATIONS.indexOf(specification);
  const end =
    to === undefined
      ? Math.max(from, 2)
      : SPECIFICATIONS.indexOf(`openapi-${String(to).replace('.', '-')}`);
  if (from < 0)
    throw new SpecdomError('Only OpenAPI documents and Workflows drafts can be upgraded', {
      code: 'unknown-version',
    });
  if (end < 1) throw invalidArgument('The version to upgrade to must be "3.0", "3.1" or "3.2"');
  if (end < from)
    throw invalidArgument(
      `The document is OpenAPI ${String(root.getValue('openapi'))}, which is later than ${to}`,
    );
  // Another document of the description may be older than the entry.
  const present = rootsOf(description).filter(isWhole).map(specificationNameOf);
  return STEPS.slice(
    SPECIFICATIONS.findIndex((name) => present.includes(name)),
    end,
  );
}

function warnOfUnreadFiles(job: Job, advice: string): void {
  const typed = job.references.filter(
    ({ from, kind }) => kind === 'mapping' || (kind === '$ref' && from.parent!.element!._role),
  );
  for (const [file, from] of unreadFiles(typed))
    job.warn(from.element!, `${JSON.stringify(file)} is not upgraded: ${advice}`);
}

/** An entry of a shared file has no type unless something refers to it. */
function warnOfUnusedEntries(job: Job): void {
  const isUntyped = (place: Place | undefined) =>
    isObjectElement(place?.element) && !place.element._role;
  const holders = new Map<Element | undefined, Place>();
  const reached = new Set<Element | undefined>();
  for (const place of job.objects) {
    if (!isUntyped(place.parent) || !job.isInSharedFile(place)) continue;
    holders.set(place.parent!.element, place.parent!);
    for (let outer = place.parent; outer; outer = outer.parent) reached.add(outer.element);
  }
  for (const holder of holders.values()) {
    const unused = holder
      .children()
      .filter((entry) => isUntyped(entry) && !reached.has(entry.element));
    if (unused.length === 0) continue;
    const more = unused.length > 1 ? ` and ${unused.length - 1} more beside it` : '';
    job.warn(
      (holder.element as ObjectElement).getKey(unused[0].key)!,
      `Not upgraded, since nothing refers to it: ${JSON.stringify(unused[0].key)}${more}`,
    );
  }
}

/**
 * @param advice What to say of a file that was not read.
 * @param isOwnCopy Whether the description is one document whose elements no caller holds.
 */
function upgradeFiles(
  description: Description,
  { to }: UpgradeOptions,
  advice: string,
  isOwnCopy = false,
): AnnotationElement[] {
  const warnings = new Map<string, AnnotationElement>();
  const steps = stepsFor(description, to);
  if (steps.length === 0) return [];
  const roots = () => description.documents.flatMap(({ result }) => result.result ?? []);
  const lost = keepingComments(roots, () => {
    for (const step of steps) {
      const [from, run] = step;
      const job = new Job(description, from, step === steps.at(-1), warnings);
      if (step === steps[0] && run !== toArazzo) {
        warnOfUnreadFiles(job, advice);
        warnOfUnusedEntries(job);
      }
      run(job);
      job.mendReferences();
      // The other steps may put one element in several places, and only a copy separates those.
      if (isOwnCopy && (run === to3_1 || run === to3_2)) retypeEntryInPlace(description);
      else description.retype();
    }
  });
  const inOrder = sortBy(({ startOffset }) => startOffset ?? 0, [...warnings.values(), ...lost]);
  return sortBy(({ sourceURI }) => sourceURI ?? '', inOrder);
}

/** A copy of a parse result, a root or a plain object, in a later version. What cannot be carried over is a warning. */
export function upgrade(document: object, options: UpgradeOptions = {}): ParseResultElement {
  const description = openAlone(document);
  const result = resultOf(description);
  const advice =
    'bundle the description first, or upgrade all its files (upgradeDescription, --all-files)';
  for (const warning of upgradeFiles(description, options, advice, true)) result.push(warning);
  return result;
}

/** Brings every file of a description to a later version, in place. Gives warnings of what cannot be carried over. */
export function upgradeDescription(
  description: Description,
  options: UpgradeOptions = {},
): Diagnostic[] {
  description.noteEdits();
  return toDiagnostics(upgradeFiles(description, options, 'it has not been read'));
}
