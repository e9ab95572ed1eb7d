import { type PathKey, toNormalizedPath } from '@specdom/traverse/internal';

/** A JSONPath as a list, such as `['$', 'tags', 0, '*']`. The first step stands for the root. */
export type PathSteps = readonly PathKey[];

const isIndex = (step: PathKey) => /^(?:0|[1-9]\d*)$/.test(String(step));
const quoted = (step: PathKey) => toNormalizedPath([String(step)]).slice('$['.length, -1);

function join(steps: PathSteps, digits: (step: PathKey) => string): string {
  const select = (step: PathKey) =>
    step === '*' ? step : isIndex(step) ? digits(step) : quoted(step);
  return steps.slice(1).reduce<string>((path, step) => `${path}[${select(step)}]`, '$');
}

/** The path as it is shown. */
export const textOfSteps = (steps: PathSteps): string => join(steps, String);

/** The path to evaluate. Digits may be an array's index or an object's key, such as a status code. */
export const queryOfSteps = (steps: PathSteps): string =>
  join(steps, (step) => `${step},${quoted(step)}`);
