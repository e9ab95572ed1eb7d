// One OpenAPI element as an `Api`. Only references of the form `#/…` are followed.
import {
  type Element,
  includesClasses,
  isArrayElement,
  isObjectElement,
  type MemberElement,
} from '@specdom/core';
import { followReferences, targetInDocument } from '@specdom/core/internal';
import { applyOverrides, parameterIdentity } from '@specdom/ns-openapi-3-0/internal';
import type {} from '@specdom/ns-openapi-3-1';
import { traverse } from '@specdom/traverse';
import type { Api, ApiOperation, Cursor } from './api.js';

const isReference = (element: Element | undefined) =>
  isObjectElement(element) && element.hasKey('$ref');

class ElementCursor implements Cursor {
  constructor(
    private readonly root: Element,
    readonly element: Element | undefined,
    readonly parent: Cursor | undefined = undefined,
    readonly key: string | number = '',
  ) {}

  child(key: string): Cursor {
    const { root, element } = this;
    return new ElementCursor(
      root,
      isObjectElement(element) ? element.get(key) : undefined,
      this,
      key,
    );
  }

  children(): Cursor[] {
    const { root, element } = this;
    if (isArrayElement(element))
      return element.map((item, index) => new ElementCursor(root, item, this, index));
    const members = isObjectElement(element) ? [...element] : [];
    return members
      .filter((member) => !includesClasses(['specification-extension'], member))
      .map(({ key, value }) => new ElementCursor(root, value, this, String(key.content)));
  }

  follow(): Cursor {
    if (!isReference(this.element)) return this;
    const end = followReferences(this.element!, this.root);
    return new ElementCursor(this.root, isReference(end) ? undefined : end);
  }
}

function identityOf(parameter: Cursor): unknown {
  const [name, location] = ['name', 'in'].map((field) => parameter.child(field).element?.content);
  return typeof name === 'string' && typeof location === 'string'
    ? parameterIdentity(name, location)
    : parameter;
}

const parametersOf = (owner: Cursor) =>
  owner
    .child('parameters')
    .children()
    .map((item) => item.follow());

/**
 * The `Api` of one element. It has every operation that is written there, also those in
 * `components`.
 */
export function loneDocument(root: Element): Api {
  const operations: ApiOperation[] = [];
  traverse(root, {
    OperationElement(path) {
      if (path.isRoot()) return;
      const pathItem = path.findParent(({ node }) => node.element === 'pathItem')?.node;
      const template = pathItem?.meta.getValue('path');
      const method = String((path.parent as MemberElement).key.content);
      const holder = new ElementCursor(
        root,
        path.findParent(({ node }) => isObjectElement(node))?.node,
      );
      const written = new ElementCursor(root, path.node, holder, method);
      operations.push({
        method,
        path: typeof template === 'string' ? template : undefined,
        written,
        parameters: applyOverrides(
          parametersOf(new ElementCursor(root, pathItem)),
          parametersOf(written),
          identityOf,
        ),
      });
    },
  });
  return {
    operations,
    targetOf: ({ element }) => new ElementCursor(root, element && targetInDocument(element, root)),
  };
}
