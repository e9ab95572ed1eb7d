import {
  keyed,
  list,
  literal,
  map,
  marked,
  type Marks,
  named,
  object,
  orReference,
  patterned,
  referenceValue,
  required,
  string,
  type Type,
  uriReferenceValue,
} from '@specdom/core/tables';
import { contentOf, optionalFlag } from './content.js';

/** The Path Item's field for an HTTP method. */
export function method(name: string): Type {
  return marked('Operation', { accessors: [name], meta: { 'http-method': name } });
}

export const parametersOf = (owner: string, marks: Marks = {}) =>
  named(
    `${owner}Parameters`,
    list(orReference('Parameter'), { isUnique: true, ...marks }),
    'parameters',
  );

export const Paths = patterned(keyed('PathItem', 'path'), {
  keyPattern: /^\//,
  keyRule: 'start with "/"',
  keyClasses: ['openapi-path-template', 'path-template'],
});

export const PathItem = object({
  $ref: uriReferenceValue,
  summary: string,
  description: string,
  get: method('GET'),
  put: method('PUT'),
  post: method('POST'),
  delete: method('DELETE'),
  options: method('OPTIONS'),
  head: method('HEAD'),
  patch: method('PATCH'),
  trace: method('TRACE'),
  servers: named('PathItemServers', list('Server'), 'servers'),
  parameters: parametersOf('PathItem'),
});

export const Operation = object({
  tags: named('OperationTags', list(string)),
  summary: string,
  description: string,
  externalDocs: 'ExternalDocumentation',
  operationId: string,
  parameters: parametersOf('Operation'),
  requestBody: orReference('RequestBody'),
  responses: required('Responses'),
  callbacks: named('OperationCallbacks', map(orReference('Callback'))),
  deprecated: optionalFlag,
  security: named('OperationSecurity', list('SecurityRequirement'), 'security'),
  servers: named('OperationServers', list('Server'), 'servers'),
});

export const RequestBody = object({
  description: string,
  content: required(contentOf('RequestBody')),
  required: optionalFlag,
});

const response = orReference(keyed('Response', 'http-status-code'));

export const Responses = object(
  { default: response },
  {
    entries: {
      value: response,
      keyPattern: /^[1-5](?:\d\d|XX)$/,
      keyRule: 'be a status code, a range such as "4XX", or "default"',
    },
    minEntries: 1,
  },
);

export const Response = object({
  description: required(string),
  headers: named('ResponseHeaders', map(orReference(keyed('Header', 'header-name')))),
  content: contentOf('Response'),
  links: named('ResponseLinks', map(orReference('Link'))),
});

export const Callback = patterned(keyed('PathItem', 'runtime-expression'));

export const Link = object(
  {
    operationRef: uriReferenceValue,
    operationId: referenceValue,
    parameters: named('LinkParameters', map(literal)),
    requestBody: literal,
    description: string,
    server: 'Server',
  },
  {
    exclusive: [['operationRef', 'operationId']],
    cases: [{ when: {}, oneRequired: [['operationRef', 'operationId']], isProse: true }],
    metaAccessors: { operation: { entry: 'Operation', of: ['operationRef', 'operationId'] } },
  },
);
