// The rules for where an API is served.
import { type Container, isObject, valueAt, itemsOf } from '../../data.js';
import { oas2, oas3, oas3_1, oas3_2 } from '../../formats.js';
import { undefined as absent } from '../../functions/index.js';
import { avoids, checking, has, hasItemsIn } from './rule.js';
import type { Report, Rules } from './rule.js';

/** The combinations of variables grow exponentially, so only the first are tried. */
const MOST_URLS = 10_000;

function valuesOf(variable: unknown): readonly unknown[] {
  const [values, fallback] = ['enum', 'default'].map((field) => valueAt(variable, [field]));
  return Array.isArray(values) ? values : fallback === undefined ? [] : [fallback];
}

function urlsOf(template: string, variables: readonly [string, unknown][]): string[] {
  return variables.reduce(
    (urls, [name, variable]) =>
      urls
        .flatMap((url) => valuesOf(variable).map((one) => url.split(`{${name}}`).join(String(one))))
        .slice(0, MOST_URLS),
    [template],
  );
}

const isText = (value: unknown) => value === undefined || typeof value === 'string';

const isVariable = (variable: unknown) =>
  isObject(variable) &&
  Object.keys(variable).every((key) => /^(?:default|description|enum)$|^x-/.test(key)) &&
  (variable.enum === undefined || Array.isArray(variable.enum)) &&
  [variable.default, variable.description, ...itemsOf(variable.enum)].every(isText);

function checkVariables({ url, variables = {} }: Container, report: Report): void {
  if (typeof url !== 'string') return report('The server needs a "url" that is a string');
  if (!isObject(variables) || !Object.values(variables).every(isVariable))
    return report(
      'Each variable of a server must be a Server Variable Object, with strings as values',
    );
  const names = Array.from(url.matchAll(/\{(.+?)\}/g), ([, name]) => name);
  const declared = Object.entries(variables as Record<string, Container>);
  const missing = names.filter((name) => !declared.some(([other]) => other === name));
  if (missing.length > 0)
    report(`The server has no variable for {${missing.join('}, {')}}`, 'variables');
  for (const [name, variable] of declared) {
    if (!names.includes(name)) report(`The URL has no {${name}}`, 'variables', name);
    else if (variable.default === undefined)
      report(`The variable "${name}" needs a "default"`, 'variables', name);
    else if (Array.isArray(variable.enum) && !variable.enum.includes(variable.default))
      report(`The default of "${name}" is not in its "enum"`, 'variables', name, 'default');
  }
  const used = declared.filter(([name]) => names.includes(name));
  if (missing.length > 0 || used.length === 0) return;
  const broken = urlsOf(url, used).find((one) => !URL.canParse(one));
  if (broken !== undefined)
    report(`The variables can give "${broken}", which is no URL`, 'variables');
}

export const serverRules: Rules = {
  'oas2-api-host': {
    description: 'The description should name its "host".',
    formats: [oas2],
    given: '$',
    then: has('host'),
  },
  'oas2-api-schemes': {
    description: 'The description should list its "schemes".',
    formats: [oas2],
    given: '$',
    ...hasItemsIn('schemes'),
  },
  'oas2-host-not-example': {
    description: 'The host should be a real one, and not example.com.',
    recommended: false,
    formats: [oas2],
    given: '$.host',
    then: avoids('example\\.com'),
  },
  'oas2-host-trailing-slash': {
    description: 'The host should not end in a slash, since each path starts with one.',
    formats: [oas2],
    given: '$.host',
    then: avoids('/$'),
  },
  'oas3-api-servers': {
    description: 'The description should list its "servers".',
    formats: [oas3],
    given: '$',
    ...hasItemsIn('servers'),
  },
  'oas3-server-not-example.com': {
    description: 'A server should be a real one, and not example.com.',
    recommended: false,
    formats: [oas3],
    given: '$.servers[*].url',
    then: avoids('example\\.com'),
  },
  'oas3-server-trailing-slash': {
    description: 'A server URL should not end in a slash, since each path starts with one.',
    formats: [oas3],
    given: '$.servers[*].url',
    then: avoids('./$'),
  },
  'oas3-server-variables': {
    description: 'The variables of a server must be those of its URL, and must give valid URLs.',
    severity: 'error',
    given: [
      '$.servers[*]',
      '#PathItem.servers[*]',
      '#OperationObject.servers[*]',
      '#LinkObject.server',
    ],
    ...checking(checkVariables),
  },
  'oas3_1-servers-in-webhook': {
    description: 'A webhook should have no "servers": its receiver chooses the URL.',
    formats: [oas3_1, oas3_2],
    given: ['$.webhooks.servers', '$.webhooks[*][*].servers'],
    then: { function: absent },
  },
};
