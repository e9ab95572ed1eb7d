// Names that must be unique, or be declared somewhere else.
import { type Container, hasOwn, isObject, valueAt, itemsOf } from '../../data.js';
import type { Then } from '../../types.js';
import { judging, type Report } from '../judge.js';
import { keysIn, type Part, partsAt, repeatedIn } from '../parts.js';

const namesIn = (template: string) =>
  Array.from(template.matchAll(/\{(.+?)\}/g), ([, name]) => name);

/** The `{names}` of a template are those that a map declares. */
function compareNames(
  template: string,
  { value, path }: Part,
  field: string,
  report: Report,
): void {
  const used = namesIn(template);
  const missing = used.filter((name) => !hasOwn(value[field], name));
  if (missing.length > 0) report([...path, field], `The ${field} lack ${missing.join(', ')}`);
  for (const name of keysIn(value[field]))
    if (!used.includes(name)) report([...path, field, name], `"${template}" has no {${name}}`);
}

/** For a map of channels, since a key stands for the address, and a shared channel may have several keys. */
export const channelParameters = judging((channels, report) => {
  for (const channel of partsAt(channels, '*')) {
    const address = channel.value.address ?? channel.path.at(-1);
    if (
      typeof address === 'string' &&
      namesIn(address).length > 0 &&
      isObject(channel.value.parameters)
    )
      compareNames(address, channel, 'parameters', report);
  }
});

export const serverVariables = judging((server, report) => {
  const { url, variables = {} } = server.value;
  if (typeof url !== 'string') report(server.path, 'The server has no url');
  else if (!isObject(variables) || !Object.values(variables).every(isObject))
    report(server.path, "The server's variables must be a map of objects");
  else compareNames(url, server, 'variables', report);
});

export const channelServers = judging(({ value, path }, report, root) => {
  for (const [at, name] of itemsOf(value.servers).entries())
    if (typeof name === 'string' && !hasOwn(root.servers, name))
      report([...path, 'servers', at], `No server is named "${name}"`);
});

export const uniqueTags = judging((owner, report) => {
  for (const { value, path } of repeatedIn(partsAt(owner, 'tags', '*'), (tag) => tag.value.name))
    report([...path, 'name'], `An earlier tag has the name ${JSON.stringify(value.name)}`);
});

/** An object, or the last of its traits that has a field: in AsyncAPI 2 that one wins. */
export const giverOf = (owner: Part, field: string): Part =>
  partsAt(owner, 'traits', '*').findLast(({ value }) => value[field] !== undefined) ?? owner;

const operationsIn = (root: Part) =>
  partsAt(root, 'channels', '*').flatMap((channel) =>
    ['subscribe', 'publish'].flatMap((action) => partsAt(channel, action)),
  );

const messagesIn = (root: Part) =>
  operationsIn(root)
    .flatMap((operation) => partsAt(operation, 'message'))
    .flatMap((message) =>
      Array.isArray(message.value.oneOf) ? partsAt(message, 'oneOf', '*') : [message],
    );

const unique = (field: string, ownersIn: (root: Part) => Part[]): Then =>
  judging((root, report) => {
    const givers = ownersIn(root).map((owner) => giverOf(owner, field));
    for (const { value, path } of repeatedIn(givers, (one) => one.value[field]))
      report(
        [...path, field],
        `The ${field} ${JSON.stringify(value[field])} is used more than once`,
      );
  });

export const uniqueOperationIds = unique('operationId', operationsIn);
export const uniqueMessageIds = unique('messageId', messagesIn);

export const hasOperationId = judging((operation, report) => {
  if (!giverOf(operation, 'operationId').value.operationId)
    report([...operation.path, 'operationId'], 'The operation has no operationId');
});

const scopesOf = (scheme: Container) =>
  keysIn(scheme.flows).flatMap((flow) => keysIn(valueAt(scheme, ['flows', flow, 'scopes'])));

/** For a Security Requirement Object. A Security Scheme Object, which AsyncAPI 3 has there, is passed over. */
export const knownSecurity = judging(({ value, path }, report, root) => {
  if (!Object.values(value).every(Array.isArray)) return;
  for (const [name, scopes] of Object.entries(value)) {
    const scheme = valueAt(root, ['components', 'securitySchemes', name]);
    if (scheme === undefined) report([...path, name], `No security scheme is named "${name}"`);
    if (!isObject(scheme) || scheme.type !== 'oauth2') continue;
    for (const [at, scope] of itemsOf(scopes).entries())
      if (!scopesOf(scheme).includes(scope as string))
        report([...path, name, at], `No flow of "${name}" has the scope ${JSON.stringify(scope)}`);
  }
});
