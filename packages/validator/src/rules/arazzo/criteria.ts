import type { Place } from '@specdom/description';
import { conditionTypeOf } from '@specdom/description/internal/reading';
import { regExpProblem } from '../../structure/scalars.js';
import type { Rule, RuleContext } from '../../types.js';
import { jsonPathProblem } from '../names.js';
import { actionsOf } from './actions.js';
import { Expressions } from './expressions.js';
import { eachScope } from './lookups.js';

/** Expressions are replaced by their values before a pattern or path is read. */
const EXPRESSION =
  /\{\$[a-z][^{}]*\}|\$(?:steps|inputs|outputs|workflows|components|request|response|statusCode)\b[\w.#/~-]*/gi;

async function checkCriterion(
  context: RuleContext,
  criterion: Place,
  workflow: Place | undefined,
): Promise<void> {
  const expressions = new Expressions(context, workflow);
  const [type, condition] = [criterion.at('type'), criterion.at('condition')];
  expressions.check([[criterion.at('context'), 'whole']]);
  if (condition.text === undefined) return;
  const kind = conditionTypeOf(criterion);
  // A misspelt `type` leaves a pattern or path to be read as a simple condition.
  if (kind === 'simple')
    return new Expressions(
      {
        ...context,
        report: (where, message, more) =>
          context.report(where, message, { ...more, reliesOn: [type, ...(more?.reliesOn ?? [])] }),
      },
      workflow,
    ).check([[condition, 'condition']]);

  expressions.check([[condition, 'embedded']]);
  const plain = condition.text.replace(EXPRESSION, '0');
  const isStandardPath = kind === 'jsonpath' && !type.at('version').text?.startsWith('draft');
  const problem =
    kind === 'regex'
      ? regExpProblem(plain)
      : isStandardPath
        ? await jsonPathProblem(plain.trim())
        : undefined;
  if (problem)
    context.report(
      condition,
      kind === 'regex' ? `The condition is no regular expression: ${problem}` : problem,
    );
}

/** Criterion Object: the context is an expression, and the condition is sound for its type. */
export const criteria: Rule = (context) => {
  const checkAll = async (lists: Place[], workflow: Place | undefined) => {
    for (const criterion of lists.flatMap((list) => list.children()))
      await checkCriterion(context, criterion, workflow);
  };
  context.afterWalk(() =>
    checkAll(
      actionsOf(context.root.at('components')).map((action) => action.at('criteria')),
      undefined,
    ),
  );
  eachScope(context, (owner, workflow) =>
    checkAll(
      [owner.at('successCriteria'), ...actionsOf(owner).map((action) => action.child('criteria'))],
      workflow,
    ),
  );
};
