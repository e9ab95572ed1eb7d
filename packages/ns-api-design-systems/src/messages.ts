// The HTTP requests and responses that an API describes, in the terms of Standard Identifiers.
import { type Element, isStringElement } from '@specdom/core';
import type { Api, ApiOperation, Cursor, Mark } from './api.js';

/** One thing that a message has, such as the header `Link`: its subject is `['header']`, and its value `Link`. */
export interface Fact {
  /**
   * A Standard Identifier without its first two items, which are `http` and `request` or
   * `response`.
   */
  readonly subject: readonly string[];
  readonly value: string;
  /** Where the value is written. */
  readonly mark: Mark;
  /** The Operation, Parameter, Request Body or Response that declares this fact. */
  readonly owner: Element;
  /** The schema, if the fact is about a body. */
  readonly schema?: Cursor;
}

export interface Message {
  readonly side: 'request' | 'response';
  /** The Operation or Response. */
  readonly element: Element;
  /** The key of that Operation or Response, at which findings about the whole message point. */
  readonly mark: Mark;
  readonly facts: readonly Fact[];
  /** False if a reference that fails may hide some facts. */
  readonly isComplete: boolean;
}

export interface Transaction {
  readonly request: Message;
  readonly responses: readonly Message[];
}

const keyAt = (cursor: Cursor): Mark => ({ cursor, onKey: true });
const valueAt = (cursor: Cursor): Mark => ({ cursor, onKey: false });

const nameOf = ({ key }: Cursor) => String(key);

/**
 * The values that a header's schema lists in `const` or `enum`. Values beside a `$ref` are used in
 * place of its target's, since they can only narrow those.
 */
function listedValuesOf(header: Cursor): Cursor[] {
  const listedIn = (schema: Cursor) =>
    [schema.child('const'), ...schema.child('enum').children()].filter(
      ({ element }) => element !== undefined,
    );
  const written = header.child('schema');
  const own = listedIn(written);
  return own.length > 0 ? own : listedIn(written.follow());
}

class MessageReader {
  readonly #facts: Fact[] = [];
  #isComplete = true;

  request({ method, path, written, parameters }: ApiOperation): Message {
    const operation = written.follow();
    const element = operation.element ?? written.element!;
    const mark = keyAt(written);
    if (path !== undefined) this.#add(['url'], path, mark, element);
    this.#add(['method'], method.toLowerCase(), mark, element);
    for (const parameter of parameters) {
      const name = parameter.child('name');
      if (parameter.element === undefined) this.#isComplete = false;
      else if (parameter.child('in').element?.content === 'header' && isStringElement(name.element))
        this.#header(name.element.content, valueAt(name), parameter, parameter.element);
    }
    this.#body(this.#follow(operation.child('requestBody')));
    return { side: 'request', element, mark, facts: this.#facts, isComplete: this.#isComplete };
  }

  response(written: Cursor): Message {
    const response = this.#follow(written);
    const element = response.element ?? written.element!;
    const mark = keyAt(written);
    this.#add(['status_code'], nameOf(written), mark, element);
    for (const header of response.child('headers').children())
      this.#header(nameOf(header), keyAt(header), header.follow(), element);
    this.#body(response);
    return { side: 'response', element, mark, facts: this.#facts, isComplete: this.#isComplete };
  }

  #header(name: string, mark: Mark, header: Cursor, owner: Element): void {
    this.#add(['header'], name, mark, owner);
    for (const value of listedValuesOf(header))
      this.#add(['header', name], String(value.element!.toValue()), valueAt(value), owner);
  }

  #body(holder: Cursor): void {
    const content = holder.child('content');
    const mediaTypes = content.children();
    const owner = holder.element;
    if (owner === undefined || mediaTypes.length === 0) return;
    this.#add(['header'], 'Content-Type', keyAt(content), owner);
    for (const mediaType of mediaTypes) {
      const [name, mark] = [nameOf(mediaType), keyAt(mediaType)];
      this.#add(['header', 'Content-Type'], name, mark, owner);
      this.#add(['body'], name, mark, owner, mediaType.follow().child('schema'));
    }
  }

  #follow(written: Cursor): Cursor {
    const target = written.follow();
    if (written.element !== undefined && target.element === undefined) this.#isComplete = false;
    return target;
  }

  #add(subject: string[], value: string, mark: Mark, owner: Element, schema?: Cursor): void {
    this.#facts.push({ subject, value, mark, owner, schema });
  }
}

/** One transaction, which is a request with its responses, for each operation. */
export function transactionsOf({ operations }: Api): Transaction[] {
  return operations.map((operation) => ({
    request: new MessageReader().request(operation),
    responses: operation.written
      .follow()
      .child('responses')
      .children()
      .map((response) => new MessageReader().response(response)),
  }));
}
