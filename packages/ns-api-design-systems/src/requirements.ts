// What each requirement level asks of a message.
import type { Api, Cursor, Mark } from './api.js';
import { isSame, isSamePath, meets, namesOf } from './identifiers.js';
import type { Fact, Message } from './messages.js';

export interface Requirement {
  readonly subject: readonly string[];
  /** `should` asks what `must` does, and `should_not` what `must_not` does. */
  readonly stance: 'demands' | 'forbids' | 'allows';
  readonly values: readonly string[] | undefined;
  readonly follows: { readonly name: string; readonly iri: string } | undefined;
}

export interface Breach {
  readonly mark: Mark;
  readonly value: string | undefined;
  /** The start of the finding's message. The caller adds "for subject …" to it. */
  readonly problem: string;
}

/** The standards for which a body's media type is enough to show that the body follows them. */
const MEDIA_TYPES: Readonly<Record<string, RegExp>> = {
  'urn:ietf:rfc:7807': /^application\/problem\+(?:json|xml)\b/i,
  'urn:ietf:rfc:9457': /^application\/problem\+(?:json|xml)\b/i,
  'urn:ietf:rfc:7396': /^application\/merge-patch\+json\b/i,
  'urn:ietf:rfc:6902': /^application\/json-patch\+json\b/i,
};

const factsAbout = ({ subject }: Requirement, { facts }: Message) =>
  facts.filter((fact) => isSamePath(fact.subject, subject.slice(2)));
const notAllowed = ({ mark, value }: Fact): Breach => ({
  mark,
  value,
  problem: `${JSON.stringify(value)} not allowed`,
});

function checkValues(
  requirement: Requirement,
  values: readonly string[],
  message: Message,
): Breach[] {
  const facts = factsAbout(requirement, message);
  const has = (fact: Fact, value: string) => namesOf(fact).some((name) => isSame(name, value));
  const isListed = (fact: Fact) => values.some((value) => has(fact, value));
  if (requirement.stance === 'forbids') return facts.filter(isListed).map(notAllowed);

  // A message has many headers, so each listed header must be there. It has only one method, status
  // code or value of a header, so those need only be among the listed values.
  if (requirement.stance === 'demands' && isSamePath(requirement.subject.slice(2), ['header'])) {
    const missing = message.isComplete
      ? values.filter((value) => !facts.some((fact) => has(fact, value)))
      : [];
    return missing.map((value) => ({
      mark: message.mark,
      value,
      problem: `${JSON.stringify(value)} is missing`,
    }));
  }
  // `default` stands for no status code in particular.
  return facts
    .filter(
      (fact) => !isListed(fact) && !(fact.subject[0] === 'status_code' && fact.value === 'default'),
    )
    .map(notAllowed);
}

/** Whether a schema is, or through `$ref` and `allOf` builds on, the one with this IRI. */
function buildsOn(schema: Cursor | undefined, iri: string, api: Api): boolean {
  const fileName = iri.slice(iri.lastIndexOf('/'));
  const names = (uri: unknown) =>
    typeof uri === 'string' && `/${uri.replace(/#.*/s, '')}`.endsWith(fileName);
  const reached = schema ? [schema] : [];
  const seen = new Set<unknown>([undefined]);
  for (const cursor of reached) {
    if (seen.size === seen.add(cursor.element).size) continue;
    const [reference, id] = ['$ref', '$id'].map((field) => cursor.child(field).element?.content);
    if (names(reference) || names(id)) return true;
    const target = reference === undefined ? undefined : api.targetOf(cursor);
    reached.push(...(target ? [target] : []), ...cursor.child('allOf').children());
  }
  return false;
}

function checkFollows(
  requirement: Requirement,
  { name, iri }: NonNullable<Requirement['follows']>,
  message: Message,
  api: Api,
): Breach[] {
  const mediaType = Object.hasOwn(MEDIA_TYPES, iri) ? MEDIA_TYPES[iri] : undefined;
  const isDecidable =
    requirement.subject[2] === 'body' && (mediaType !== undefined || !iri.startsWith('urn:'));
  if (!isDecidable || requirement.stance === 'allows') return [];

  const bodies = factsAbout(requirement, message);
  const isDemanded = requirement.stance === 'demands';
  if (isDemanded && bodies.length === 0 && message.isComplete) {
    return [
      {
        mark: message.mark,
        value: undefined,
        problem: `A body that follows ${JSON.stringify(name)} is missing`,
      },
    ];
  }
  const verb = isDemanded ? 'does not follow' : 'may not follow';
  return bodies
    .filter(
      ({ value, schema }) => (mediaType?.test(value) ?? buildsOn(schema, iri, api)) !== isDemanded,
    )
    .map(({ mark, value }) => ({
      mark,
      value,
      problem: `${JSON.stringify(value)} ${verb} ${JSON.stringify(name)}`,
    }));
}

/**
 * Checks a requirement that has no values and no standard: the subject must be there, or must not.
 */
function checkPresence(
  { subject, stance }: Requirement,
  messages: readonly Message[],
  request: Message,
): Breach[] {
  const breach =
    (problem: string) =>
    ({ mark }: Message) => ({ mark, value: undefined, problem });
  const meeting = messages.filter((message) => meets(message, subject));
  if (stance !== 'demands')
    return stance === 'forbids' ? meeting.map(breach('Nothing is allowed')) : [];
  // A response has only one status code, so it is enough if one of the responses has this one.
  const lacking =
    subject[2] === 'status_code'
      ? meeting.length > 0
        ? []
        : [request]
      : messages.filter((message) => message.isComplete && !meeting.includes(message));
  return lacking.map(breach('Nothing is declared'));
}

/** @param messages The messages of one transaction that the requirement's subject is about. */
export function check(
  requirement: Requirement,
  messages: readonly Message[],
  request: Message,
  api: Api,
): Breach[] {
  const { values, follows } = requirement;
  if (values) return messages.flatMap((message) => checkValues(requirement, values, message));
  if (follows)
    return messages.flatMap((message) => checkFollows(requirement, follows, message, api));
  return checkPresence(requirement, messages, request);
}
