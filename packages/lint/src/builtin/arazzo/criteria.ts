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

export const criterion: Check = ({ value: { condition, context, type }, path }, note, scope) => {
  if (typeof condition !== 'string' || condition.trim() === '')
    note([...path, 'condition'], 'The criterion has no condition');
  else if (type === 'regex') note([...path, 'condition'], patternFault(condition));
  if (isObject(type) && !(type.type && type.version))
    note([...path, 'type'], 'An expression type needs both "type" and "version"');
  if (typeof context === 'string') note([...path, 'context'], expressionFault(context, scope));
  else if (type) note(path, 'A criterion with a type needs a context');
};

/** Criterion Object: a simple condition needs no context. */
export const successCriteria: Check = (step, note, scope) => {
  for (const { value, path } of partsAt(step, 'successCriteria', '*')) {
    const type = value.type === 'simple' ? undefined : value.type;
    criterion({ value: { ...value, type }, path }, note, scope);
  }
};
