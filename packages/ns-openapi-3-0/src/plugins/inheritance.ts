import {
  cloneDeep,
  type Element,
  isArrayElement,
  isObjectElement,
  type ObjectElement,
  type RefractorPlugin,
} from '@specdom/core';
import { followReferences, itemsIn } from '@specdom/core/internal';
import { type Path, traverse } from '@specdom/traverse';
import { normaliser, type NormalizeOptions, outsideComponents, pathItemOf } from './normaliser.js';

/** Whether a list may go here: a value of the wrong type is the author's to mend, and is not overwritten. */
function takesList(owner: ObjectElement, field: string): boolean {
  const value = owner.get(field);
  return value === undefined || value.element === 'null' || isArrayElement(value);
}

const copies = (items: readonly Element[]) => items.map((item) => cloneDeep(item));

/** A parameter's name and location or, for a reference that leaves the document, its target. */
function identityOf(parameter: Element, root: Element): unknown {
  const target = followReferences(parameter, root);
  if (!isObjectElement(target)) return parameter;
  const [name, location] = [target.getValue('name'), target.getValue('in')];
  if (typeof name !== 'string' || typeof location !== 'string')
    return target.getValue('$ref') ?? parameter;
  return JSON.stringify([location, location === 'header' ? name.toLowerCase() : name]);
}

/** Copies each Path Item's parameters to its operations, unless one has the same name and location. */
export function refractorPluginNormalizeParameters(
  options: NormalizeOptions = {},
): RefractorPlugin {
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
): RefractorPlugin {
  return normaliser('security-requirements', options, (root, record) => {
    if (!isArrayElement(root.get('security'))) return;
    const inherit = (operation: ObjectElement) => {
      if (operation.hasKey('security')) return false;
      operation.set('security', copies(itemsIn(root, 'security')));
      return true;
    };
    traverse(root, {
      ...outsideComponents,
      OperationElement: { leave: (path) => record.once(path, () => inherit(path.node)) },
    });
  });
}

/** Passes `servers` from the root to each Path Item, and on to each operation, that has none. */
export function refractorPluginNormalizeServers(options: NormalizeOptions = {}): RefractorPlugin {
  const lacksServers = (owner: ObjectElement) =>
    takesList(owner, 'servers') && itemsIn(owner, 'servers').length === 0;
  const inherit = (heir: ObjectElement, ancestor: ObjectElement | undefined) => {
    if (!lacksServers(heir)) return false;
    heir.set('servers', copies(itemsIn(ancestor, 'servers')));
    return true;
  };
  return normaliser('servers', options, (root, record) => {
    // The default that the specification gives.
    if (lacksServers(root)) root.set('servers', [{ url: '/' }]);
    traverse(root, {
      ...outsideComponents,
      PathItemElement: (path) => record.once(path, () => inherit(path.node, root)),
      OperationElement: (path) => record.once(path, () => inherit(path.node, pathItemOf(path))),
    });
  });
}
