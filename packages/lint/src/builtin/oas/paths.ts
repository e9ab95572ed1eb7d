// The rules for the keys of `paths`, and for their parameters.
import { type Container, isObject, itemsOf } from '../../data.js';
import type { Path } from '../../types.js';
import { avoids, checking, operationsOf, type Report, type Rules } from './rule.js';

/** Spectral takes only these names, with or without the operators of RFC 6570. */
const EXPRESSION = /\{;?\??([\w-]+)\*?\}/g;

/** Checks the path parameters of a Path Item or an operation, and gives their places by name. */
function pathParametersOf(owner: Container, at: Path, report: Report): Map<string, Path> {
  const places = new Map<string, Path>();
  itemsOf(owner.parameters).forEach((parameter, index) => {
    if (!isObject(parameter) || parameter.in !== 'path' || typeof parameter.name !== 'string')
      return;
    const { name, required } = parameter;
    const place = [...at, 'parameters', index];
    if (required !== true) report(`The path parameter "${name}" needs "required": true`, ...place);
    if (places.has(name)) report(`The path parameter "${name}" is listed twice`, ...place);
    else places.set(name, place);
  });
  return places;
}

function checkPath(template: string, pathItem: Container, report: Report): void {
  const names = new Set<string>();
  for (const [, name] of template.matchAll(EXPRESSION)) {
    if (names.has(name)) report(`{${name}} appears twice in the path`, template);
    names.add(name);
  }
  const inherited = pathParametersOf(pathItem, [template], report);
  for (const [method, operation] of operationsOf(pathItem)) {
    const own = pathParametersOf(operation, [template, method], report);
    const declared = new Map([...inherited, ...own]);
    for (const [name, place] of declared)
      if (!names.has(name)) report(`The path "${template}" has no {${name}}`, ...place);
    for (const name of names)
      if (!declared.has(name))
        report(`{${name}} in "${template}" has no path parameter`, template, method);
  }
}

function checkPaths(paths: Container, report: Report): void {
  const firsts = new Map<string, string>();
  for (const [template, pathItem] of Object.entries(paths)) {
    if (!isObject(pathItem)) continue;
    const shape = template.replace(EXPRESSION, '%');
    const first = firsts.get(shape);
    if (first === undefined) firsts.set(shape, template);
    else report(`The path differs from "${first}" only in its parameters' names`, template);
    checkPath(template, pathItem, report);
  }
}

export const pathRules: Rules = {
  'path-params': {
    description: 'The names in the braces of a path must be those of its path parameters.',
    severity: 'error',
    given: '$.paths',
    ...checking(checkPaths),
  },
  'path-declarations-must-exist': {
    description: 'The braces in a path should each hold a name.',
    given: '$.paths',
    then: avoids('{}', '@key'),
  },
  'path-keys-no-trailing-slash': {
    description: 'A path should not end in a slash.',
    given: '$.paths',
    then: avoids('./$', '@key'),
  },
  'path-not-include-query': {
    description: 'A path should have no query string: declare parameters with "in": "query".',
    given: '$.paths',
    then: avoids('\\?', '@key'),
  },
};
