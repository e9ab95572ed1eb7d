import {
  cloneDeep,
  type Element,
  isArrayElement,
  isObjectElement,
  type ObjectElement,
  type UniversalPlugin,
} from '@specdom/core';
import { followReferences, itemsIn } from '@specdom/core/internal';
import { type Path, traverse } from '@specdom/traverse';
import { inherits, parameterIdentity } from '../overriding.js';
import {
  normaliser,
  type NormalizeOptions,
  outsideComponents,
  pathItemOf,
  type WorkRecord,
} from './normaliser.js';

/**
 * Whether a list may be written to a field. A value of the wrong type is left for the author to
 * mend.
 */
function takesList(owner: ObjectElement, field: string): boolean {
  const value = owner.get(field);
  return value === undefined || value.element === 'null' || isArrayElement(value);
}

const copies = (items: readonly Element[]) => items.map((item) => cloneDeep(item));

const isOpenApi2 = (root: Element) => root.element === 'swagger';

/** A parameter's name and location or, for a reference that leaves the document, its target. */
function identityOf(parameter: Element, root: Element): unknown {
  const target = followReferences(parameter, root);
  if (!isObjectElement(target)) return parameter;
  const [name, location] = [target.getValue('name'), target.getValue('in')];
  // OpenAPI 2.0, Parameter Object: there is one body at most, and its name is only documentation.
  if (location === 'body' && isOpenApi2(root)) return parameterIdentity('', location);
  if (typeof name !== 'string' || typeof location !== 'string')
    return target.getValue('$ref') ?? parameter;
  return parameterIdentity(name, location);
}

/** Copies each Path Item's parameters to its operations, unless one has the same name and location. */
export function refractorPluginNormalizeParameters(
  options: NormalizeOptions = {},
): UniversalPlugin {
  return normaliser('parameters', options, (root, record) => {
    const inherit = (path: Path<ObjectElement>) => {
      const shared = itemsIn(pathItemOf(path), 'parameters');
      if (shared.length === 0 || !takesList(path.node, 'parameters')) return false;
      const own = itemsIn(path.node, 'parameters');
      const taken = new Set(own.map((parameter) => identityOf(parameter, root)));
      const isNew = (parameter: Element) =>
        taken.size < taken.add(identityOf(parameter, root)).size;
      const inherited = copies(shared.filter(isNew));
      const list = path.node.get('parameters');
      if (isArrayElement(list)) list.push(...inherited);
      else path.node.set('parameters', inherited);
      return true;
    };
    traverse(root, {
      ...outsideComponents,
      OperationElement: { leave: (path) => record.once(path, () => inherit(path)) },
    });
  });
}

/** Copies the root's `security` to each operation that has none. An empty list is an operation's own. */
export function refractorPluginNormalizeSecurityRequirements(
  options: NormalizeOptions = {},
): UniversalPlugin {
  return normaliser('security-requirements', options, (root, record) => {
    const hasSecurity = isArrayElement(root.get('security'));
    const inherit = (operation: ObjectElement) => {
      record.noteVisit();
      if (!hasSecurity || !inherits('security', operation.get('security'))) return false;
      operation.set('security', copies(itemsIn(root, 'security')));
      return true;
    };
    traverse(root, {
      ...outsideComponents,
      OperationElement: { leave: (path) => record.once(path, () => inherit(path.node)) },
    });
  });
}

const lacksItems = (owner: ObjectElement, field: string) => inherits(field, owner.get(field));

function inheritList(
  field: string,
  heir: ObjectElement,
  ancestor: ObjectElement | undefined,
): boolean {
  if (!lacksItems(heir, field)) return false;
  heir.set(field, copies(itemsIn(ancestor, field)));
  return true;
}

function passServers(root: ObjectElement, record: WorkRecord): void {
  // The default that the specification gives.
  if (lacksItems(root, 'servers')) root.set('servers', [{ url: '/' }]);
  traverse(root, {
    ...outsideComponents,
    PathItemElement: (path) => record.once(path, () => inheritList('servers', path.node, root)),
    OperationElement: (path) =>
      record.once(path, () => inheritList('servers', path.node, pathItemOf(path))),
  });
}

function passSchemes(root: ObjectElement, record: WorkRecord): void {
  // The default is the scheme that the document was fetched by, which is not known here.
  if (itemsIn(root, 'schemes').length === 0) return;
  traverse(root, {
    OperationElement: (path) => record.once(path, () => inheritList('schemes', path.node, root)),
  });
}

/**
 * Passes `servers` from the root to each Path Item, and on to each operation, that has none.
 * In OpenAPI 2.0 it passes `schemes`, the only part of its address that an operation can state.
 */
export function refractorPluginNormalizeServers(options: NormalizeOptions = {}): UniversalPlugin {
  return normaliser('servers', options, (root, record) =>
    isOpenApi2(root) ? passSchemes(root, record) : passServers(root, record),
  );
}
