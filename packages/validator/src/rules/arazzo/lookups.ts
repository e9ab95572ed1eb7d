// How the Arazzo rules ask the description what a name means, and report one that means nothing.
import type { Place } from '@specdom/description';
import {
  type ArazzoNames,
  ReadonlyDescription,
  type Lookup,
  NAMED_LISTS,
  workflowOf,
} from '@specdom/description/internal/reading';
import { nearest, quoted } from '../../suggest.js';
import type { Report, RuleContext } from '../../types.js';
import { keysAt } from '../shared.js';

const NOUNS = { step: 'step of this workflow', workflow: 'workflow', source: 'source description' };

export const namesOf = ({ description }: RuleContext): ArazzoNames =>
  ReadonlyDescription._modelOf(description).arazzo;

/** Reports a source, workflow or step that was not found. The name is marked if it is only a part of the string. */
export function reportUnnamed(
  { report }: RuleContext,
  { kind, name, among, to }: Lookup,
  where: Place,
  more: Report = {},
): void {
  if (to || !(kind === 'source' || kind === 'workflow' || kind === 'step')) return;
  const names = among.children().map((item) => item.at(NAMED_LISTS[kind][1]));
  report(where, `No ${NOUNS[kind]} is named ${quoted(name.value)}`, {
    span: name.start > 0 ? name : undefined,
    suggestion: nearest(name.value, names.flatMap(({ text }) => text ?? []).reverse()),
    reliesOn: [among, ...names],
    ...more,
  });
}

/** Calls back for each workflow, and for each of its steps. */
export function eachScope(
  { root, afterWalk }: RuleContext,
  check: (owner: Place, workflow: Place) => void | Promise<void>,
): void {
  afterWalk(async () => {
    for (const workflow of root.at('workflows').children())
      for (const owner of [workflow, ...workflow.at('steps').children()])
        await check(owner, workflow);
  });
}

/** What an item of a list stands for: itself, or the component that it names. If there is none, that is reported. */
export function findReused(context: RuleContext, item: Place, section: string): Place {
  const reused = namesOf(context).reused(item, section);
  const reference = item.child('reference');
  if (reused.exists || reference.text === undefined) return reused;
  const prefix = `$components.${section}.`;
  const components = context.root.at('components', section);
  const spellings = keysAt(components).map((name) => prefix + name);
  context.report(
    reference,
    reference.text.startsWith(prefix)
      ? `The components have no ${quoted(reused.key)} among their ${section}`
      : `The reference must have the form ${prefix}<name>`,
    { suggestion: nearest(reference.text, spellings), reliesOn: [components] },
  );
  return reused;
}

/** Reports why the names in a string lead to no workflow, here or in a source. */
export function checkWayToWorkflow(
  context: RuleContext,
  id: Place,
  lookups: readonly Lookup[],
  more: Report,
): void {
  const [first] = lookups;
  if (first === undefined)
    return context.report(
      id,
      'A workflow of another document is named as $sourceDescriptions.<name>.<workflowId>',
      more,
    );
  for (const lookup of lookups)
    if (lookup.kind !== 'step') reportUnnamed(context, lookup, id, more);
  const source = context.description.sources().find(({ place }) => place.id === first.to?.id);
  if (source?.type !== undefined && source.type !== 'arazzo')
    context.report(
      id,
      `${quoted(source.name)} is no Arazzo document, and so has no workflows`,
      more,
    );
}

/** The workflow that a `workflowId` names. A fault is reported. */
export function findWorkflow(
  context: RuleContext,
  id: Place,
  more: Report = {},
): Place | undefined {
  if (id.text === undefined) return undefined;
  const lookups = namesOf(context).inWorkflowId(id.text);
  checkWayToWorkflow(context, id, lookups, more);
  return workflowOf(lookups);
}
