import type { Fact, Message } from './messages.js';

const STATUS_CLASSES: Readonly<Record<string, string>> = {
  2: 'success',
  3: 'redirect',
  4: 'client_error',
  5: 'server_error',
};

/** Methods, header names and media types are compared without regard to case. */
export const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const isSamePath = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((part, at) => isSame(part, b[at]));

/**
 * The names by which a rule can mean a fact's value. `404` is also `client_error`, and a media type
 * also counts without its parameters.
 */
export function namesOf({ subject, value }: Fact): string[] {
  if (subject[0] === 'status_code')
    return /^[2-5]/.test(value) ? [value, STATUS_CLASSES[value[0]]] : [value];
  const isMediaType = subject[0] === 'body' || isSamePath(subject, ['header', 'Content-Type']);
  return isMediaType && value.includes(';') ? [value, value.split(';')[0].trim()] : [value];
}

/**
 * The Standard Identifiers of a subject, such as `['http', 'request', 'header']`. A header or a
 * body has a second one, with `message` in place of `request` or `response`.
 */
export function identifiersOf(side: Message['side'], subject: readonly string[]): string[][] {
  const sides = subject[0] === 'header' || subject[0] === 'body' ? [side, 'message'] : [side];
  return sides.map((name) => ['http', name, ...subject]);
}

/**
 * The Standard Identifiers that describe a message, and so can select it in a scenario's `when`.
 */
export function selectorsOf({ side, facts }: Message): string[][] {
  const subjects = facts.flatMap((fact) => [
    fact.subject,
    ...namesOf(fact).map((name) => [...fact.subject, name]),
  ]);
  const selectors = [
    ...(side === 'request' ? [['http', 'transaction']] : []),
    ['http', side],
    ['http', 'message'],
    ...subjects.flatMap((subject) => identifiersOf(side, subject)),
  ];
  return [...new Map(selectors.map((selector) => [JSON.stringify(selector), selector])).values()];
}

export const meets = (message: Message, identifier: readonly string[]): boolean =>
  selectorsOf(message).some((selector) => isSamePath(selector, identifier));

/**
 * Whether an identifier has a form that the specification lists under "Standard Identifiers", or
 * uses in its example.
 */
export function isKnownIdentifier(identifier: readonly string[]): boolean {
  const [protocol, side, part, ...rest] = identifier;
  const parts: Readonly<Record<string, readonly string[]>> = {
    transaction: [],
    request: ['method', 'url', 'header', 'body'],
    response: ['status_code', 'header', 'body'],
    message: ['header', 'body'],
  };
  if (protocol !== 'http' || !Object.hasOwn(parts, side)) return false;
  return (
    part === undefined || (parts[side].includes(part) && rest.length <= (part === 'header' ? 2 : 1))
  );
}
