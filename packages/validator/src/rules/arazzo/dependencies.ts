import type { Place } from '@specdom/description';
import type { Report, Rule, RuleContext } from '../../types.js';
import { checkWayToWorkflow, eachScope, findWorkflow, namesOf, reportUnnamed } from './lookups.js';

/** The step that an entry of a step's `dependsOn` names. A fault is reported. */
function findStep(context: RuleContext, id: Place, own: Place, more: Report): Place | undefined {
  const lookups = namesOf(context).inStepDependency(id.text!, own);
  checkWayToWorkflow(context, id, lookups, more);
  const step = lookups.find(({ kind }) => kind === 'step');
  if (step) reportUnnamed(context, step, id, { ...more, span: step.name });
  return step?.to;
}

interface Edge {
  readonly item: Place;
  readonly target: string;
  readonly code: string;
}

function reportCycles({ report }: RuleContext, edges: ReadonlyMap<string, readonly Edge[]>): void {
  const done = new Set<string>();
  for (const start of edges.keys()) {
    const path = done.has(start) ? [] : [{ id: start, next: 0 }];
    const onPath = new Set([start]);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const edge = edges.get(top.id)?.[top.next++];
      if (edge === undefined) {
        done.add(top.id);
        onPath.delete(path.pop()!.id);
      } else if (onPath.has(edge.target)) {
        const names = path
          .slice(path.findIndex(({ id }) => id === edge.target))
          .map(({ id, next }) => edges.get(id)![next - 1].item.text);
        report(
          edge.item,
          `The dependencies form a cycle: ${[edge.item.text, ...names].join(' → ')}`,
          { code: edge.code },
        );
      } else if (!done.has(edge.target)) {
        onPath.add(edge.target);
        path.push({ id: edge.target, next: 0 });
      }
    }
  }
}

/** `dependsOn`: each exists, and none waits for itself. */
export const dependencies: Rule = (context) => {
  const edges = new Map<string, Edge[]>();
  eachScope(context, (owner, workflow) => {
    const code = `arazzo-${owner === workflow ? 'workflow' : 'step'}-depends-on-validation`;
    const own: Edge[] = [];
    for (const item of owner
      .at('dependsOn')
      .children()
      .filter(({ text }) => text !== undefined)) {
      const target =
        owner === workflow
          ? findWorkflow(context, item, { code })
          : findStep(context, item, workflow, { code });
      if (target) own.push({ item, target: target.id, code });
    }
    edges.set(owner.id, own);
  });
  context.afterWalk(() => reportCycles(context, edges));
};
