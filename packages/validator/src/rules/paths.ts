import type { Place } from '@specdom/description';
import { quoted } from '../suggest.js';
import type { Rule, RuleContext } from '../types.js';
import {
  isOpaque,
  operationsOf,
  type Parameter,
  parametersOf,
  templateNames,
  withInherited,
} from './shared.js';

function checkPath({ report }: RuleContext, pathItem: Place): void {
  const template = String(pathItem.key);
  const names = templateNames(template).map(({ name }) => name);
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (names.includes('') || /[{}]/.test(template.replace(/\{[^{}]*\}/g, ''))) {
    return report(pathItem, `The braces in ${quoted(template)} must each hold a name`, {
      code: 'invalid-path-template',
      onKey: true,
    });
  }
  // Earlier versions do not forbid it.
  if (repeated && pathItem._origin.document.root?.element === 'openApi3_2')
    report(pathItem, `{${repeated}} appears twice in the path`, {
      code: 'invalid-path-template',
      onKey: true,
    });

  const inherited = parametersOf(pathItem);
  const operations = operationsOf(pathItem).filter((operation) => !isOpaque(operation));
  const lacking = new Map<string, Place[]>();
  const reliesOn: Place[] = [];
  for (const operation of operations.length > 0 ? operations : [undefined]) {
    const parameters = withInherited(inherited, operation ? parametersOf(operation) : []);
    const inPath = parameters.filter(
      ({ location, name }) => location === 'path' && name !== undefined,
    );
    const undeclared = [...new Set(names)].filter(
      (name) => !inPath.some((parameter) => parameter.name === name),
    );
    for (const { item, target, name } of inPath.filter(
      (parameter) => !names.includes(parameter.name!),
    )) {
      // A misspelt name leaves one parameter missing and another unused. That is reported as one
      // mistake.
      const suggestion = undeclared.shift();
      const where = item === target ? item.at('name') : item;
      report(
        where,
        `The path ${quoted(template)} has no {${name}}${suggestion && item !== target ? `, and lacks a parameter for {${suggestion}}` : ''}`,
        { code: 'unused-path-parameter', suggestion: item === target ? suggestion : undefined },
      );
    }
    if (operation === undefined || undeclared.length === 0) continue;
    const lists = [pathItem.at('parameters'), operation.at('parameters')];
    if (lists.some(isOpaque) || parameters.some(({ target }) => !target.exists)) continue;
    reliesOn.push(
      ...lists,
      ...parameters.flatMap(({ target }: Parameter) => [target.at('name'), target.at('in')]),
    );
    for (const name of undeclared) lacking.set(name, [...(lacking.get(name) ?? []), operation]);
  }

  for (const [name, without] of lacking) {
    const isShared = without.length === operations.length && operations.length > 1;
    for (const place of isShared ? [pathItem] : without)
      report(place, `{${name}} in ${quoted(template)} has no path parameter`, { reliesOn });
  }
}

/** Path Templating: each template expression corresponds to a path parameter, and each path parameter to one. */
export const pathParameters: Rule = (context) => ({
  PathItemElement: (_, pathItem) =>
    pathItem.parent?.element?.element === 'paths' &&
    context.afterWalk(() => checkPath(context, pathItem)),
});

/** Paths Object: a key is "a relative path to an individual endpoint", and a path ends at `?` or `#` (RFC 3986 §3.3). */
export const queriesInPaths: Rule = ({ root, report, afterWalk }) =>
  afterWalk(() => {
    for (const pathItem of root.at('paths').children()) {
      const template = String(pathItem.key);
      if (!/[?#]/.test(template)) continue;
      // A parameter's name may have either character.
      const mark = /[?#]/.exec(template.replace(/\{[^{}]*\}/g, ''))?.[0];
      if (mark === undefined) continue;
      const advice =
        mark === '?'
          ? 'a query string: declare its parts as parameters with "in": "query"'
          : 'a fragment, which no request sends';
      report(pathItem, `The path ${quoted(template)} has ${advice}`, {
        onKey: true,
      });
    }
  });

/** Paths Object: "Templated paths with the same hierarchy but different templated names MUST NOT exist". */
export const identicalPaths: Rule = ({ root, report, afterWalk }) =>
  afterWalk(() => {
    const firsts = new Map<string, Place>();
    for (const pathItem of root.at('paths').children()) {
      const shape = String(pathItem.key).replace(/\{[^{}]*\}/g, '{}');
      const first = firsts.get(shape);
      if (first === undefined) firsts.set(shape, pathItem);
      else
        report(
          pathItem,
          `The path differs from ${quoted(first.key)} only in its parameters' names`,
          { onKey: true, related: { place: first, message: 'The other' } },
        );
    }
  });
