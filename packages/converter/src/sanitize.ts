import { SpecdomError } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import {
  isArrayElement,
  isObjectElement,
  isStringElement,
  MemberElement,
  type ObjectElement,
  type ParseResultElement,
} from '@specdom/core';
import { itemsIn, textAt } from '@specdom/core/internal';
import { typedCopy } from '@specdom/parser/internal';
import { objectAt } from './members.js';
import { objectsOf, openAlone, resultOf } from './documents.js';

const SCHEME_TYPES = ['apiKey', 'http', 'mutualTLS', 'oauth2', 'openIdConnect'];

function addRequired(root: ObjectElement): void {
  if (!root.hasKey('openapi')) root.unshift(new MemberElement('openapi', '3.1.1'));
  if (!root.hasKey('info'))
    root.content.splice(root.keys().indexOf('openapi') + 1, 0, new MemberElement('info', {}));
  if (root.getValue('info') === null) root.set('info', {});
  const info = objectAt(root, 'info');
  for (const [field, value] of [
    ['title', 'API'],
    ['version', '1.0'],
  ])
    if ((info?.getValue(field) ?? null) === null) info?.set(field, value);
  const containers = textAt(root, 'openapi')?.startsWith('3.0')
    ? ['paths']
    : ['paths', 'components', 'webhooks'];
  if (!containers.some((field) => root.hasKey(field))) root.set('paths', {});
}

function declareTags(root: ObjectElement, operations: readonly ObjectElement[]): void {
  const declared = new Set(itemsIn(root, 'tags').map((tag) => textAt(tag, 'name')));
  const used = operations.flatMap((operation) =>
    itemsIn(operation, 'tags').filter(isStringElement),
  );
  for (const name of new Set(used.map(({ content }) => content))) {
    if (declared.has(name)) continue;
    if ((root.get('tags')?.content ?? null) === null) root.set('tags', []);
    const tags = root.get('tags');
    if (isArrayElement(tags)) tags.push({ name });
  }
}

function normaliseSecurity(
  schemes: readonly ObjectElement[],
  flows: readonly ObjectElement[],
): void {
  for (const scheme of schemes) {
    const type = SCHEME_TYPES.find(
      (known) => known.toLowerCase() === textAt(scheme, 'type')?.toLowerCase(),
    );
    if (type) scheme.set('type', type);
  }
  for (const flow of flows) {
    const scopes = flow.get('scopes');
    if (isArrayElement(scopes))
      flow.set('scopes', new Map(scopes.map((scope) => [String(scope.content), ''])));
  }
}

/** A copy of an OpenAPI 3 document with its required fields, all its tags declared, and its security schemes' types spelt right. */
export function sanitize(document: object): ParseResultElement {
  const untyped = typedCopy(document);
  const root = untyped.result;
  if (!isObjectElement(root))
    throw invalidArgument('Only an object can be made an OpenAPI document');
  if (root.hasKey('swagger'))
    throw new SpecdomError('Swagger 2.0 documents are not supported: upgrade to OpenAPI 3 first', {
      code: 'unknown-version',
    });
  addRequired(root);
  const description = openAlone(untyped);
  const objects = objectsOf(description).map(({ element }) => element);
  const all = (type: string) => objects.filter(({ element }) => element === type);
  declareTags(description.root.element as ObjectElement, all('operation'));
  normaliseSecurity(all('securityScheme'), all('oAuthFlow'));
  return resultOf(description);
}
