// Applies the scenarios of a design system to the messages of an API.
import {
  type AnnotationElement,
  cloneDeep,
  type Element,
  isArrayElement,
  isObjectElement,
  type ObjectElement,
  sourceRangeOf,
} from '@specdom/core';
import { objectsIn } from '@specdom/core/internal';
import { createAnnotation } from '@specdom/core/internal/reading';
import type { Api, Mark } from './api.js';
import { isKnownIdentifier, meets } from './identifiers.js';
import { type Message, type Transaction, transactionsOf } from './messages.js';
import { check, type Requirement } from './requirements.js';

export interface Finding {
  readonly severity: 'error' | 'warning';
  readonly annotation: AnnotationElement;
  /** `undefined` for a mistake in the design system itself. */
  readonly mark: Mark | undefined;
}

function elementOf({ cursor: { element, parent, key }, onKey }: Mark): Element {
  const holder = onKey ? parent?.element : undefined;
  return (isObjectElement(holder) ? holder.getKey(key) : undefined) ?? element!;
}

const LEVELS = new Map<unknown, [Requirement['stance'], 'error' | 'warning']>([
  ['must', ['demands', 'error']],
  ['should', ['demands', 'warning']],
  ['must_not', ['forbids', 'error']],
  ['should_not', ['forbids', 'warning']],
  ['may', ['allows', 'error']],
]);

function stringsIn(owner: ObjectElement, field: string): string[] | undefined {
  const list = owner.get(field);
  return isArrayElement(list) ? list.toValue().map(String) : undefined;
}

/**
 * The messages of a transaction that a requirement is checked against. `matched` are those that the
 * scenario's `when` has selected, but the requirement may be about the other side.
 */
function messagesFor(
  subjectSide: string,
  when: readonly string[],
  matched: Message[],
  { request, responses }: Transaction,
): readonly Message[] {
  const whenSide = when[1];
  if (whenSide === 'message')
    return matched.filter(({ side }) => subjectSide === 'message' || subjectSide === side);
  if (subjectSide === 'request' || subjectSide === 'transaction') return [request];
  if (whenSide === 'response') return matched;
  if (subjectSide === 'response') return responses;
  return whenSide === 'transaction' ? [request, ...responses] : [request];
}

class Validation {
  readonly findings: Finding[] = [];
  /**
   * The findings reported so far, by element. A component that many operations use is reported
   * once.
   */
  readonly #said = new Map<Element, Set<string>>();

  constructor(
    private readonly system: ObjectElement,
    private readonly api: Api,
  ) {}

  run(): void {
    const transactions = transactionsOf(this.api);
    for (const scenario of objectsIn(this.system, 'scenarios')) {
      const when = this.#identifier(scenario, 'when');
      if (when === undefined) continue;
      const applicable = transactions
        .map(
          (transaction) =>
            [
              transaction,
              [transaction.request, ...transaction.responses].filter((message) =>
                meets(message, when),
              ),
            ] as const,
        )
        .filter(([, matched]) => matched.length > 0);

      for (const element of objectsIn(scenario, 'then')) {
        const [requirement, severity] = this.#requirement(element) ?? [];
        if (!requirement || !severity) continue;
        for (const [transaction, matched] of applicable) {
          const messages = messagesFor(requirement.subject[1], when, matched, transaction);
          for (const { mark, value, problem } of check(
            requirement,
            messages,
            transaction.request,
            this.api,
          )) {
            const attributes = {
              ...(value !== undefined && { value }),
              standardIdentifier: cloneDeep(element.get('subject')!),
            };
            this.#report(
              severity,
              `${problem} for subject ${JSON.stringify(requirement.subject)}`,
              elementOf(mark),
              attributes,
              mark,
            );
          }
        }
      }
    }
  }

  #requirement(element: ObjectElement): [Requirement, 'error' | 'warning'] | undefined {
    const subject = this.#identifier(element, 'subject');
    // The specification's own example also spells these `require` and `follow`.
    const level = LEVELS.get(element.getValue('level') ?? element.getValue('require'));
    const name = element.getValue('follows') ?? element.getValue('follow');
    const iri = objectsIn(this.system, 'standards')
      .find((standard) => standard.getValue('name') === name)
      ?.getValue('iri');
    if (level === undefined)
      return this.#skip('its level is none of must, must_not, should, should_not and may', element);
    if (name !== undefined && typeof iri !== 'string')
      return this.#skip(`no standard is named ${JSON.stringify(name)}`, element);
    const follows = typeof name === 'string' ? { name, iri: iri as string } : undefined;
    return (
      subject && [
        { subject, stance: level[0], values: stringsIn(element, 'values'), follows },
        level[1],
      ]
    );
  }

  #identifier(owner: ObjectElement, field: string): string[] | undefined {
    const identifier = stringsIn(owner, field) ?? [];
    if (isKnownIdentifier(identifier)) return identifier;
    return this.#skip(
      `${JSON.stringify(identifier)} is no Standard Identifier`,
      owner.get(field) ?? owner,
    );
  }

  /** Reports a mistake in the design system itself, with its position in that document. */
  #skip(reason: string, place: Element): undefined {
    this.#report('warning', `A rule of the design system is skipped: ${reason}`, place, {
      document: 'design-system',
    });
    return undefined;
  }

  #report(
    severity: 'error' | 'warning',
    message: string,
    place: Element,
    attributes: object,
    mark?: Mark,
  ): void {
    const said = this.#said.get(place) ?? new Set();
    if (said.has(severity + message)) return;
    this.#said.set(place, said.add(severity + message));
    const annotation = createAnnotation(
      severity,
      'design-system',
      message,
      sourceRangeOf(place),
      place._textTree?.source,
    );
    annotation.attributes.set(attributes);
    this.findings.push({ severity, annotation, mark });
  }
}

export function judge(designSystem: ObjectElement, api: Api): Finding[] {
  const validation = new Validation(designSystem, api);
  validation.run();
  return validation.findings;
}
