import { SpecdomError } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import { type AnnotationElement, type ObjectElement, type ParseResultElement } from '@specdom/core';
import { specificationFor, typedCopy } from '@specdom/parser/internal';
import { specNameOf } from '@specdom/reference/internal';
import sortBy from 'ramda/es/sortBy';
import { Job } from './job.js';
import { toArazzo } from './to-arazzo.js';
import { to3_0 } from './to-3-0/index.js';
import { to3_1 } from './to-3-1.js';
import { to3_2 } from './to-3-2.js';

export interface UpgradeOptions {
  /** The version of OpenAPI. Default: 3.1, unless the document is later. A Workflows draft always becomes Arazzo 1.0. */
  readonly to?: '3.0' | '3.1' | '3.2';
}

const SPECIFICATIONS = ['openapi-2', 'openapi-3-0', 'openapi-3-1', 'openapi-3-2'];
const STEPS = [to3_0, to3_1, to3_2];

function stepsFor(root: ObjectElement, to: UpgradeOptions['to']): ((job: Job) => void)[] {
  if (specNameOf(root) === 'arazzo-1') return root.hasKey('workflowsSpec') ? [toArazzo] : [];
  const from = SPECIFICATIONS.indexOf(specNameOf(root) ?? '');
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
  return STEPS.slice(from, end);
}

function warnOfOtherFiles(job: Job): void {
  const files = new Map(
    job.references
      .filter(({ owner }) => owner.element.hasKey('$ref') && owner.element._role)
      .map(({ text }) => [text.content.replace(/#.*/s, ''), text]),
  );
  for (const [file, text] of files)
    if (file !== '')
      job.warn(text, `${JSON.stringify(file)} is not upgraded: bundle the description first`);
}

/** A copy of a parse result, a root or a plain object, in a later version. What cannot be carried over is a warning. */
export function upgrade(document: object, { to }: UpgradeOptions = {}): ParseResultElement {
  const result = typedCopy(document);
  const warnings = new Map<string, AnnotationElement>();
  const steps = stepsFor(result.result as ObjectElement, to);
  for (const step of steps) {
    const root = result.result as ObjectElement;
    const job = new Job(root, step === steps.at(-1), warnings);
    if (step === steps[0] && (step === to3_0 || step === to3_1)) warnOfOtherFiles(job);
    step(job);
    for (const { text } of job.mendReferences(job.replacements))
      job.warn(
        text,
        `The target of ${JSON.stringify(text.content)} has no place in the new version`,
      );
    result.replaceResult(specificationFor(root)!.rootClass.refract(root));
  }
  for (const warning of sortBy(({ startOffset }) => startOffset ?? 0, [...warnings.values()]))
    result.push(warning);
  return result;
}
