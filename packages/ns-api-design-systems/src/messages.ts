// The HTTP requests and responses that an OpenAPI document describes, in the terms of Standard Identifiers.
import {
  type Element,
  isObjectElement,
  isStringElement,
  type MemberElement,
  type ObjectElement,
} from '@specdom/core';
import { followReferences, itemsIn } from '@specdom/core/internal';
import type {} from '@specdom/ns-openapi-3-1';
import { traverse } from '@specdom/traverse';

/** One thing that a message has, such as the header `Link`: its subject is `['header']`, and its value `Link`. */
export interface Fact {
  /** A Standard Identifier without `http` and the side. */
  readonly subject: readonly string[];
  readonly value: string;
  /** Where the value is written. */
  readonly place: Element;
  /** The Operation, Parameter, Request Body or Response that says so. */
  readonly owner: Element;
  /** Of a body: its schema. */
  readonly schema?: Element;
}

export interface Message {
  readonly side: 'request' | 'response';
  /** The Operation or Response. */
  readonly element: Element;
  /** Its key. */
  readonly place: Element;
  readonly facts: readonly Fact[];
  /** False if a reference that leaves the document may hide some facts. */
  readonly isComplete: boolean;
}

export interface Transaction {
  readonly request: Message;
  readonly responses: readonly Message[];
}

const membersOf = (element: Element | undefined) => (isObjectElement(element) ? [...element] : []);
const nameOf = (member: MemberElement) => String(member.key.content);

class MessageReader {
  readonly #facts: Fact[] = [];
  #isComplete = true;

  constructor(private readonly root: Element) {}

  request(member: MemberElement<ObjectElement>, pathItem: ObjectElement | undefined): Message {
    const { key, value: operation } = member;
    const path = pathItem?.meta.getValue('path');
    if (typeof path === 'string') this.#add(['url'], path, key, operation);
    this.#add(['method'], nameOf(member).toLowerCase(), key, operation);

    // An operation's parameter overrides its Path Item's.
    const headers = new Map<string, ObjectElement>();
    for (const item of [pathItem, operation].flatMap((owner) => itemsIn(owner, 'parameters'))) {
      const parameter = this.#resolve(item);
      if (parameter?.getValue('in') === 'header')
        headers.set(String(parameter.getValue('name')).toLowerCase(), parameter);
    }
    for (const parameter of headers.values())
      this.#header(parameter.get('name'), parameter, parameter);
    this.#body(this.#resolve(operation.get('requestBody')));
    return {
      side: 'request',
      element: operation,
      place: key,
      facts: this.#facts,
      isComplete: this.#isComplete,
    };
  }

  response(member: MemberElement): Message {
    const response = this.#resolve(member.value);
    const element = response ?? member.value;
    this.#add(['status_code'], nameOf(member), member.key, element);
    for (const { key, value } of membersOf(response?.get('headers')))
      this.#header(key, followReferences(value, this.root), element);
    this.#body(response);
    return {
      side: 'response',
      element,
      place: member.key,
      facts: this.#facts,
      isComplete: this.#isComplete,
    };
  }

  /** Its name, and the values that its schema lists. */
  #header(name: Element | undefined, header: Element, owner: Element): void {
    if (!isStringElement(name)) return;
    this.#add(['header'], name.content, name, owner);
    const declared = isObjectElement(header) ? header.get('schema') : undefined;
    const schema = declared && followReferences(declared, this.root);
    if (!isObjectElement(schema)) return;
    for (const value of [schema.get('const') ?? [], itemsIn(schema, 'enum')].flat()) {
      this.#add(['header', name.content], String(value.toValue()), value, owner);
    }
  }

  #body(owner: ObjectElement | undefined): void {
    const members = membersOf(owner?.get('content'));
    if (owner === undefined || members.length === 0) return;
    this.#add(['header'], 'Content-Type', owner.getKey('content')!, owner);
    for (const member of members) {
      const mediaType = followReferences(member.value, this.root);
      this.#add(['header', 'Content-Type'], nameOf(member), member.key, owner);
      this.#add(
        ['body'],
        nameOf(member),
        member.key,
        owner,
        isObjectElement(mediaType) ? mediaType.get('schema') : undefined,
      );
    }
  }

  #resolve(element: Element | undefined): ObjectElement | undefined {
    const target = element && followReferences(element, this.root);
    if (!isObjectElement(target)) return undefined;
    if (!target.hasKey('$ref')) return target;
    this.#isComplete = false;
    return undefined;
  }

  #add(subject: string[], value: string, place: Element, owner: Element, schema?: Element): void {
    this.#facts.push({ subject, value, place, owner, schema });
  }
}

/** One for each operation. References inside the document are followed. */
export function transactionsOf(root: Element): Transaction[] {
  const transactions: Transaction[] = [];
  traverse(root, {
    OperationElement(path) {
      if (path.isRoot()) return;
      const pathItem = path.findParent(({ node }) => node.element === 'pathItem')?.node as
        ObjectElement | undefined;
      const responses = membersOf(path.node.responses).filter(
        (member) => !nameOf(member).startsWith('x-'),
      );
      transactions.push({
        request: new MessageReader(root).request(
          path.parent as MemberElement<ObjectElement>,
          pathItem,
        ),
        responses: responses.map((member) => new MessageReader(root).response(member)),
      });
    },
  });
  return transactions;
}
