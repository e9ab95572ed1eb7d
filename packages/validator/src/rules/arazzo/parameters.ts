import type { Place } from '@specdom/description';
import { parameterOwnersOf, stringsInValue } from '@specdom/description/internal/reading';
import { listed, nearest, quoted } from '../../suggest.js';
import type { Rule, RuleContext } from '../../types.js';
import { parametersOf, uniqueness, withInherited } from '../shared.js';
import { Expressions } from './expressions.js';
import { eachScope, findReused, namesOf } from './lookups.js';

/** What holds for a list of parameters, whatever it is passed to. */
export function checkParameterList(
  context: RuleContext,
  list: Place,
  workflow: Place | undefined,
): void {
  const note = uniqueness(context, 'parameter');
  const expressions = new Expressions(context, workflow);
  for (const item of list.children()) {
    const parameter = findReused(context, item, 'parameters');
    const [name, location] = [parameter.at('name').text, parameter.at('in').text];
    if (name !== undefined) note(item, `${location} ${name}`, () => quoted(name));
    expressions.check(stringsInValue(item.child('value')));
  }
}

/** OpenAPI ignores these as parameters. */
const IGNORED_HEADERS = /^(?:accept|content-type|authorization)$/i;

function checkAgainstOperation(
  context: RuleContext,
  step: Place,
  operation: Place,
  given: readonly Place[],
): void {
  const declared = parameterOwnersOf(operation).map(parametersOf).reduce(withInherited);
  const same = (name: string | undefined, location: string | undefined) =>
    location === 'header' ? name?.toLowerCase() : name;
  const isGiven = (name?: string, location?: string) =>
    given.some(
      (one) =>
        same(one.at('name').text, location) === same(name, location) &&
        (one.at('in').text ?? location) === location,
    );
  const missing = declared
    .filter(
      ({ target, location, name }) =>
        target.at('required').element?.content === true &&
        /^(?:path|query|header|cookie)$/.test(location ?? '') &&
        !(location === 'header' && IGNORED_HEADERS.test(name!)),
    )
    .filter(({ name, location }) => !isGiven(name, location) && !reportsMisspelt(name));
  function reportsMisspelt(name: string | undefined): boolean {
    // A misspelt name leaves one parameter missing and another unknown. That is reported as one
    // mistake.
    const stray = given.find(
      (one) =>
        one.parent?.parent === step &&
        !declared.some((known) => known.name === one.at('name').text) &&
        nearest(one.at('name').text ?? '', [name!]),
    );
    if (stray)
      context.report(
        stray.at('name'),
        `The operation has no parameter ${quoted(stray.at('name').text)}`,
        { suggestion: name },
      );
    return stray !== undefined;
  }
  if (missing.length === 0) return;
  const names = listed(
    missing.map(({ name, location }) => `${quoted(name)} in ${location}`),
    'and',
  );
  const reliesOn = [
    step.at('parameters'),
    ...given.flatMap((one) => [one.at('name'), one.at('in')]),
  ];
  context.report(step, `The operation requires ${names}, which the step does not give`, {
    reliesOn,
    related: { place: missing[0].target, message: 'The parameter' },
  });
}

/** Parameter Object: unique, with `in` for an operation, and all that the operation requires. */
export const stepParameters: Rule = (context) => {
  const { root } = context;
  context.afterWalk(() => {
    for (const component of root.at('components', 'parameters').children())
      new Expressions(context, undefined).check(stringsInValue(component.at('value')));
  });
  eachScope(context, (owner, workflow) => {
    checkParameterList(context, owner.at('parameters'), workflow);
    if (
      owner === workflow ||
      !['operationId', 'operationPath'].some((field) => owner.at(field).exists)
    )
      return;

    const resolved = (scope: Place) =>
      scope
        .at('parameters')
        .children()
        .map((item) => [item, namesOf(context).reused(item, 'parameters')]);
    for (const [item, parameter] of resolved(owner)) {
      if (parameter.exists && !parameter.at('in').exists)
        context.report(item, 'A parameter of an operation needs "in"', {
          reliesOn: [parameter.at('in')],
        });
    }
    // The rule for steps reports a target that is not found.
    const operation = namesOf(context).operationOf(owner);
    const given = [...resolved(workflow), ...resolved(owner)].map(([, parameter]) => parameter);
    if (operation?.parent && given.every(({ exists }) => exists))
      checkAgainstOperation(context, owner, operation, given);
  });
};
