import { isObject } from '../../data.js';
import { partsAt } from '../parts.js';
import { expressionFault } from './expressions.js';
import type { Check } from './steps.js';

function patternFault(pattern: string): string | undefined {
  try {
    new RegExp(pattern);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/**
 * Checks a criterion's pattern and its context expression, which the rule for the structure cannot.
 */
const content: Check = ({ value: { condition, context, type }, path }, note, scope) => {
  if (type === 'regex' && typeof condition === 'string')
    note([...path, 'condition'], patternFault(condition));
  if (typeof context === 'string') note([...path, 'context'], expressionFault(context, scope));
};

export const actionCriterion: Check = (criterion, note, scope) => {
  const {
    value: { condition, context, type },
    path,
  } = criterion;
  if (typeof condition !== 'string' || condition.trim() === '')
    note([...path, 'condition'], 'The criterion has no condition');
  if (isObject(type) && !(type.type && type.version))
    note([...path, 'type'], 'An expression type needs both "type" and "version"');
  if (type && typeof context !== 'string') note(path, 'A criterion with a type needs a context');
  content(criterion, note, scope);
};

export const successCriteria: Check = (step, note, scope) => {
  for (const criterion of partsAt(step, 'successCriteria', '*')) content(criterion, note, scope);
};
