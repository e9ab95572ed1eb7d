import type { Place } from '@specdom/description';
import type { Report, Rule, RuleContext } from '../../types.js';
import { eachScope, findNamed, findWorkflow } from './model.js';

/** `stepId`, `$workflows.<id>.steps.<stepId>` or `$sourceDescriptions.<name>.<id>.steps.<stepId>`. */
async function findStep(
  context: RuleContext,
  id: Place,
  own: Place,
  more: Report,
): Promise<Place | undefined> {
  const text = id.text!;
  const [, owner, name = text] = /^(\$.+)\.steps\.([^.]+)$/s.exec(text) ?? [];
  const workflow =
    owner === undefined
      ? own
      : await findWorkflow(context, id, more, owner.replace(/^\$workflows\./, ''));
  return (
    workflow &&
    findNamed(context, workflow.at('steps'), 'stepId', name, id, {
      ...more,
      span: { start: text.length - name.length, end: text.length },
    })
  );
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
  eachScope(context, async (owner, workflow) => {
    const code = `arazzo-${owner === workflow ? 'workflow' : 'step'}-depends-on-validation`;
    const own: Edge[] = [];
    for (const item of owner
      .at('dependsOn')
      .children()
      .filter(({ text }) => text !== undefined)) {
      const target = await (owner === workflow
        ? findWorkflow(context, item, { code })
        : findStep(context, item, workflow, { code }));
      if (target) own.push({ item, target: target.id, code });
    }
    edges.set(owner.id, own);
  });
  context.afterWalk(() => reportCycles(context, edges));
};
