import type { TypesBelow } from '@specdom/traverse/internal';
import type { Element } from '@specdom/core';
import type { Place } from '../place.js';
import {
  type Body,
  bodyOf,
  hasField,
  isInBody,
  type Parameter,
  parameterOf,
  type Requirement,
  type Response,
  responsesOf,
  securityOf,
  type Server,
  serversOf,
  textsIn,
} from './parts.js';
import { listInForce, methodOf, operationsOf, parametersOf, withInherited } from './path-items.js';

/** An operation of any version of OpenAPI, with all that applies to it. Each part is worked out when it is read. */
export class Operation {
  /** Such as `GET`. */
  readonly method: string;
  /** The path's template, the webhook's name or the callback's expression. */
  readonly path: string;
  /** The operation's place, after any references have been followed. */
  readonly place: Place;
  readonly element: TypesBelow<Element>['OperationElement'];
  readonly #root: Place;

  constructor(
    readonly kind: 'path' | 'webhook' | 'callback',
    /** Where its Path Item stands. That may be a reference. */
    readonly pathItem: Place,
    /** Its entry in the Path Item. That may be a reference. */
    readonly written: Place,
    root: Place,
    /** For a callback: the operation that has it. */
    readonly parent: Operation | undefined,
  ) {
    this.method = methodOf(written);
    this.path = String(pathItem.key);
    this.place = written.follow();
    this.element = this.place.element as Operation['element'];
    this.#root = root;
  }

  get operationId(): string | undefined {
    return this.place.child('operationId').text;
  }

  /**
   * The Path Item's parameters that it does not override, and then its own. OpenAPI 2.0's `body`
   * and `formData` parameters are in `body` instead.
   */
  get parameters(): Parameter[] {
    return this.listedParameters.filter((parameter) => !isInBody(parameter));
  }

  /** `parameters`, with those in OpenAPI 2.0's `body` and `formData`. */
  get listedParameters(): Parameter[] {
    return withInherited(parametersOf(this.pathItem), parametersOf(this.place)).map(parameterOf);
  }

  get body(): Body | undefined {
    const listed = hasField(this.#root, 'consumes') ? this.listedParameters : [];
    return bodyOf(this.place, listed, this.#root);
  }

  get responses(): Response[] {
    return responsesOf(this.place, this.#root);
  }

  /** The media types of its responses, each once. In OpenAPI 2.0, the `produces` that is in force. */
  get produces(): string[] {
    const listed = hasField(this.#root, 'produces')
      ? textsIn(listInForce('produces', this.place, this.#root))
      : this.responses.flatMap(({ contents }) => contents.map(({ mediaType }) => mediaType));
    return [...new Set(listed)];
  }

  /** A request must satisfy all of one of these lists. With none, or an empty one, it needs no credentials. */
  get security(): Requirement[][] {
    return securityOf(this.place, this.#root);
  }

  /** The servers that apply to it. There is always at least one. */
  get servers(): Server[] {
    return serversOf(this.#root, this.place, this.pathItem);
  }
}

/**
 * The operations of the paths and then of the webhooks, each followed by those of its callbacks.
 * One whose reference fails is left out.
 */
export function operationsIn(root: Place): Operation[] {
  if (!hasField(root, 'paths')) return [];
  const found: Operation[] = [];
  const isInside = (place: Place, operation: Operation | undefined): boolean =>
    operation !== undefined &&
    (operation.element === place.element || isInside(place, operation.parent));

  const add = (kind: Operation['kind'], pathItems: Place, parent?: Operation) => {
    for (const pathItem of pathItems.children()) {
      for (const written of operationsOf(pathItem)) {
        const place = written.follow();
        // A callback may refer to the Path Item that has it.
        if (place.element?.element !== 'operation' || isInside(place, parent)) continue;
        const operation = new Operation(kind, pathItem, written, root, parent);
        found.push(operation);
        for (const callback of hasField(place, 'callbacks') ? place.at('callbacks').children() : [])
          add('callback', callback, operation);
      }
    }
  };
  add('path', root.at('paths'));
  if (hasField(root, 'webhooks')) add('webhook', root.at('webhooks'));
  return found;
}
