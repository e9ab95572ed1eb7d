import { isStringElement, type ObjectElement, type UniversalPlugin } from '@specdom/core';
import { traverse } from '@specdom/traverse';
import { normaliser, type NormalizeOptions, pathItemOf, type WorkRecord } from './normaliser.js';

/** How the plugin that normalises `operationId`s makes each new one. */
export interface NormalizeOperationIdsOptions extends NormalizeOptions {
  /** Gives an operation's new id. `method` is in capitals. */
  readonly operationIdNormalizer?: (operationId: string, path: string, method: string) => string;
}

interface Operation {
  readonly element: ObjectElement;
  readonly pointer: string;
  readonly original: string;
  /** The operation's new id. */
  id: string;
}

function defaultNormalizer(operationId: string, path: string, method: string): string {
  const compact = operationId.replace(/\s/g, '') || `${method}${path}`.toLowerCase();
  return compact.replace(/\W/g, '_');
}

/**
 * Adds a number to each id that several operations would get. If exactly one of them already had
 * that id, that one keeps it.
 */
function makeUnique(operations: readonly Operation[], record: WorkRecord): void {
  const groups = new Map<string, Operation[]>(operations.map(({ id }) => [id, []]));
  for (const operation of operations) groups.get(operation.id)!.push(operation);
  const taken = new Set(groups.keys());
  for (const [id, group] of groups) {
    if (group.length === 1) continue;
    const holders = group.filter(({ original }) => original === id);
    let number = 0;
    for (const operation of group) {
      if (record.has(operation.pointer) || (holders.length === 1 && operation === holders[0]))
        continue;
      do operation.id = `${id}${++number}`;
      while (taken.has(operation.id));
      taken.add(operation.id);
    }
  }
}

function rename(element: ObjectElement, original: string, id: string): void {
  // In place, so that the string keeps its position and classes.
  element.get('operationId')!.content = id;
  element.set('__originalOperationId', original);
  element.setMetaProperty('originalOperationId', original);
}

/**
 * A plugin that turns operation ids into unique identifiers, and updates the links to them. The old
 * id stays in `__originalOperationId`.
 */
export function refractorPluginNormalizeOperationIds(
  options: NormalizeOperationIdsOptions = {},
): UniversalPlugin {
  const { operationIdNormalizer = defaultNormalizer } = options;
  return normaliser('operation-ids', options, (root, record) => {
    // By element, since a dereferenced document has one operation in several places.
    const found = new Map<ObjectElement, Operation>();
    const links = new Set<ObjectElement>();
    traverse(root, {
      LinkElement: ({ node }) => void links.add(node),
      OperationElement(path) {
        const { node: element } = path;
        if (!isStringElement(element.operationId) || found.has(element)) return;
        const original = element.operationId.content;
        const pointer = path.formatPath();
        const template = pathItemOf(path)?.meta.getValue('path') as string | undefined;
        const method = element.meta.getValue('http-method') as string | undefined;
        const id = record.has(pointer)
          ? original
          : operationIdNormalizer(original, template ?? '', method ?? '');
        found.set(element, { element, pointer, original, id });
      },
    });

    const operations = [...found.values()];
    makeUnique(operations, record);
    // A link to a repeated id follows the first operation that had it.
    const newIds = new Map(operations.toReversed().map(({ original, id }) => [original, id]));
    for (const { element, pointer, original, id } of operations) {
      if (id === original) continue;
      rename(element, original, id);
      record.add(pointer);
    }
    for (const link of links) {
      const original = link.getValue('operationId') as string;
      const id = newIds.get(original);
      if (id !== undefined && id !== original) rename(link, original, id);
    }
  });
}
