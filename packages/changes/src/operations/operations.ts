// Pairs the operations of two descriptions, and has each pair compared.
import { toValue } from '@specdom/core';
import type { Operation, Place } from '@specdom/description';
import { both, type Both, type Side } from '../law.js';
import { match } from '../matching.js';
import { quoted, replacement } from '../wording.js';
import { compareBodies } from './bodies.js';
import { compareParameters } from './parameters.js';
import { compareResponses } from './responses.js';
import { flowOf, type Job, labelOf, Scope } from './scope.js';
import { compareSecurity } from './security.js';
import { compareServers } from './servers.js';

/**
 * A key for matching paths. It leaves out the names of path parameters, since those are never sent.
 */
const routeOf = ({ kind, path, parent }: Operation): string =>
  `${parent ? keyOf(parent) : ''} ${kind} ${kind === 'path' ? path.replace(/\{[^{}]*\}/g, '{}') : path}`;

const keyOf = (operation: Operation) => `${routeOf(operation)} ${operation.method}`;

const isDeprecated = ({ place }: Operation) => toValue(place.at('deprecated').element) === true;

function compareNames(scope: Scope, operations: Both<Operation>): void {
  const at = (field: string) => both((side) => operations[side].place.at(field));
  const ids = both((side) => operations[side].operationId);
  if (ids.old !== undefined && ids.old !== ids.new) {
    const named = (id: string | undefined) => id && `the operationId ${quoted(id)}`;
    const text = replacement(named(ids.old), named(ids.new));
    const places = at('operationId');
    scope.report(scope.operation, {
      code: 'operation-id-changed',
      effect: 'unknown',
      text,
      places,
    });
  }
  if (isDeprecated(operations.new) && !isDeprecated(operations.old))
    scope.report(scope.operation, {
      code: 'operation-deprecated',
      effect: 'none',
      text: 'is now deprecated',
      places: at('deprecated'),
    });
}

/** What an operation may inherit from the root. */
const INHERITED = [
  ['servers'],
  ['host'],
  ['basePath'],
  ['schemes'],
  ['security'],
  ['securityDefinitions'],
  ['components', 'securitySchemes'],
];

function comparePair(job: Job, operations: Both<Operation>, inheritsAlike: boolean): void {
  const scope = new Scope(job, labelOf(operations.new), flowOf(operations.new));
  const areAlike = (placeOf: (operation: Operation) => Place) =>
    job.edits.areAlike(both((side) => placeOf(operations[side])));
  const isUnedited = areAlike(({ pathItem }) => pathItem) && areAlike(({ place }) => place);
  if (isUnedited && inheritsAlike) return;
  // The client itself says where a callback or a webhook goes.
  if (operations.new.kind === 'path') compareServers(scope, operations);
  compareSecurity(scope, operations);
  if (isUnedited) return;
  compareNames(scope, operations);
  const areFieldsAlike = (...fields: string[]) =>
    fields.every((field) => areAlike(({ place }) => place.at(field)));
  const hasSameParameters =
    operations.old.path === operations.new.path &&
    areFieldsAlike('parameters') &&
    areAlike(({ pathItem }) => pathItem.at('parameters'));
  if (!hasSameParameters) compareParameters(scope, operations);
  if (!hasSameParameters || !areFieldsAlike('requestBody', 'consumes'))
    compareBodies(scope, operations);
  if (!areFieldsAlike('responses', 'produces')) compareResponses(scope.reversed, operations);
}

/** Reports the operations that only one side has. Those of a path that the other lacks are one change. */
function reportLone(
  job: Job,
  lone: readonly Operation[],
  side: Side,
  others: readonly Operation[],
) {
  const alone = new Set(lone);
  const pathItems = new Map(others.map((other) => [routeOf(other), other.pathItem]));
  const { root } = job.descriptions[side === 'old' ? 'new' : 'old'];
  const counts = new Map<string, number>();
  for (const one of lone) counts.set(routeOf(one), (counts.get(routeOf(one)) ?? 0) + 1);
  for (const operation of lone) {
    const { kind, path, parent, pathItem, written } = operation;
    if (parent && alone.has(parent)) continue;
    const otherItem = pathItems.get(routeOf(operation));
    const isWholePath = otherItem === undefined && counts.get(routeOf(operation))! > 1;
    const own = isWholePath ? pathItem : written;
    const otherParent = parent && others.find((other) => keyOf(other) === keyOf(parent));
    const other: Place =
      otherItem?.child(written.key) ??
      (otherParent?.place.child('callbacks') ?? root.child(`${kind}s`)).child(path);
    const label = labelOf(operation);
    new Scope(job, label, 'sends').report(isWholePath ? `the ${kind} ${quoted(path)}` : label, {
      ...(side === 'old'
        ? { code: 'operation-removed', effect: 'removes', text: 'is removed' }
        : { code: 'operation-added', effect: 'none', text: 'is new' }),
      places: both((one) => (one === side ? own : other)),
    });
  }
}

export function compareOperations(job: Job): void {
  const all = both((side) => job.descriptions[side].operations());
  // Two paths may differ only in their parameters' names, though the specification forbids it.
  const { pairs, removed, added } = match(all, labelOf, keyOf);
  const inheritsAlike = INHERITED.every((keys) =>
    job.edits.areAlike(both((side) => job.descriptions[side].root.at(...keys))),
  );
  for (const operations of pairs) comparePair(job, operations, inheritsAlike);
  reportLone(job, removed, 'old', all.new);
  reportLone(job, added, 'new', all.old);
}
