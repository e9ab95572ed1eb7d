// Keys and values that no specification prescribes, but most descriptions use.
import { Kind } from '@specdom/ast/internal';
import type { TableSlot } from '@specdom/core/internal';
import type { ObjectType } from '@specdom/core/tables';
import type { Role } from '@specdom/datamodel/internal';
import type { Place } from '@specdom/description';
import { specifications } from '@specdom/parser/internal';
import { specNameOf } from '@specdom/reference/internal';

interface Usual {
  readonly label: string;
  readonly detail?: string;
}

const words = (text: string): string[] => text.trim().split(/\s+/);

const MEDIA_TYPES = words(`
  application/json application/problem+json application/xml application/x-www-form-urlencoded
  multipart/form-data text/plain application/octet-stream application/merge-patch+json
  application/json-patch+json application/jsonl application/x-ndjson application/json-seq
  application/yaml application/pdf application/zip text/event-stream text/csv text/html
  multipart/mixed image/png image/jpeg image/svg+xml */*`);

/** RFC 9110 §15, RFC 6585 and a few others that APIs use. */
const STATUS_CODES = `200 OK, 201 Created, 202 Accepted, 204 No Content, 206 Partial Content,
  207 Multi-Status, 301 Moved Permanently, 302 Found, 303 See Other, 304 Not Modified,
  307 Temporary Redirect, 308 Permanent Redirect, 400 Bad Request, 401 Unauthorized,
  402 Payment Required, 403 Forbidden, 404 Not Found, 405 Method Not Allowed, 406 Not Acceptable,
  408 Request Timeout, 409 Conflict, 410 Gone, 411 Length Required, 412 Precondition Failed,
  413 Content Too Large, 414 URI Too Long, 415 Unsupported Media Type, 416 Range Not Satisfiable,
  422 Unprocessable Content, 423 Locked, 428 Precondition Required, 429 Too Many Requests,
  451 Unavailable For Legal Reasons, 500 Internal Server Error, 501 Not Implemented,
  502 Bad Gateway, 503 Service Unavailable, 504 Gateway Timeout, 101 Switching Protocols`
  .split(/,\s+/)
  .map((status) => ({ label: status.slice(0, 3), detail: status.slice(4) }));

const STATUS_RANGES = [
  'informational',
  'success',
  'redirection',
  'client error',
  'server error',
].map((name, at) => ({ label: `${at + 1}XX`, detail: `Any ${name} status` }));

/** By the type that they refine. */
const FORMATS = new Map([
  [
    'string',
    words(`date-time date time duration email uuid uri uri-reference uri-template hostname ipv4 ipv6
      byte binary password regex json-pointer relative-json-pointer iri iri-reference idn-email
      idn-hostname`),
  ],
  ['integer', words('int32 int64')],
  ['number', words('float double int32 int64')],
]);

/** By field, or by element and field. */
const VALUES = new Map([
  ...words('contentType defaultContentType contentMediaType consumes produces').map(
    (field) => [field, MEDIA_TYPES] as const,
  ),
  ['contentEncoding', words('base64 base64url base32 base16 quoted-printable')],
  ['securityScheme.scheme', words('bearer basic digest dpop negotiate hoba mutual')],
  ['securityScheme.bearerFormat', ['JWT']],
  ['license.identifier', words('Apache-2.0 MIT BSD-3-Clause MPL-2.0 GPL-3.0-only CC-BY-4.0')],
  ['tag.kind', words('nav badge audience')],
  [
    'server.protocol',
    words(`amqp amqps http https ibmmq jms kafka kafka-secure anypointmq mqtt secure-mqtt nats
      pulsar redis sns solace sqs stomp stomps ws wss mercure googlepubsub`),
  ],
  [
    'schemaFormat',
    words(`application/schema+json;version=draft-07 application/schema+yaml;version=draft-07
      application/vnd.apache.avro;version=1.9.0 application/vnd.oai.openapi;version=3.0.0
      application/vnd.google.protobuf;version=3`),
  ],
]);

const labelled = (labels: readonly string[]): Usual[] => labels.map((label) => ({ label }));

const nameAt = (slot: unknown) =>
  ((slot as TableSlot | undefined)?.types[Kind.Mapping] as ObjectType | undefined)?.name;

export function usualKeys(root: Place, role: Role, slot: TableSlot | undefined): Usual[] {
  const isSwagger = specNameOf(root.element) === 'openapi-2';
  if (nameAt(slot) === 'Responses') return [...STATUS_CODES, ...(isSwagger ? [] : STATUS_RANGES)];
  const isByMediaType = isSwagger
    ? nameAt(slot) === 'Example'
    : slot?.fieldName === 'content' && nameAt(role.slotAt(MEDIA_TYPES[0])) === 'MediaType';
  return isByMediaType ? labelled(MEDIA_TYPES) : [];
}

function formatsFor(schema: Place): string[] {
  const type = schema.child('type');
  const declared = [type, ...type.children()].flatMap(({ text }) => FORMATS.get(text ?? '') ?? []);
  return declared.length > 0 ? declared : [...FORMATS.values()].flat();
}

export function usualValues(root: Place, place: Place): Usual[] {
  const { key, parent, _slot: slot } = typeof place.key === 'number' ? place.parent! : place;
  if (key === '$schema' || (key === 'jsonSchemaDialect' && slot)) {
    const mayStandHere = slot?.isFixedField || (parent?.keys.length === 0 && !root.element?._role);
    const dialects = specifications.flatMap(({ definition }) => definition.dialect ?? []);
    return labelled(mayStandHere ? dialects : []);
  }
  if (!slot?.isFixedField || parent === undefined) return [];
  if (key === 'format') return labelled(formatsFor(parent));
  return labelled(VALUES.get(`${parent.element!.element}.${key}`) ?? VALUES.get(String(key)) ?? []);
}
