// https://github.com/asyncapi/bindings: the open protocols and brokers.
import {
  any,
  boolean,
  count,
  integer,
  list,
  number,
  object,
  oneOf,
  required,
  string,
  union,
  uri,
  uriReference,
  withdrawn,
} from '@specdom/core/tables';
import { binding, type Protocol } from './shared.js';

const OPEN_IN_SCHEMA = { prose: ['keys'] } as const;
const shortName = { ...string, maxLength: 255 };
const positive = { ...integer, minimum: 1 };
const qualityOfService = { ...integer, enum: [0, 1, 2] };
const countOrSchema = union(count, 'AnySchema');

export const http: Protocol = {
  versions: ['0.2.0', '0.3.0'],
  Operation: binding({
    type: withdrawn(oneOf('request', 'response')),
    method: oneOf('GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS', 'CONNECT', 'TRACE'),
    query: 'AnySchema',
  }),
  Message: binding({ headers: 'AnySchema', statusCode: number }),
};

export const ws: Protocol = {
  versions: ['0.1.0'],
  className: 'WebSocket',
  Channel: binding({ method: oneOf('GET', 'POST'), query: 'AnySchema', headers: 'AnySchema' }),
};

export const kafka: Protocol = {
  versions: ['0.3.0', '0.4.0', '0.5.0'],
  Server: binding({ schemaRegistryUrl: uri, schemaRegistryVendor: string }),
  Channel: binding({
    topic: string,
    partitions: positive,
    replicas: positive,
    topicConfiguration: object(
      {
        'cleanup.policy': list(oneOf('delete', 'compact')),
        'retention.ms': { ...integer, minimum: -1 },
        'retention.bytes': { ...integer, minimum: -1 },
        'delete.retention.ms': count,
        'max.message.bytes': count,
        'confluent.key.schema.validation': boolean,
        'confluent.key.subject.name.strategy': string,
        'confluent.value.schema.validation': boolean,
        'confluent.value.subject.name.strategy': string,
      },
      { isOpen: true },
    ),
  }),
  Operation: binding({ groupId: 'AnySchema', clientId: 'AnySchema' }),
  Message: binding({
    // It may be an Avro schema as well.
    key: union('AnySchema', any),
    schemaIdLocation: oneOf('header', 'payload'),
    schemaIdPayloadEncoding: string,
    schemaLookupStrategy: string,
  }),
};

export const amqp: Protocol = {
  versions: ['0.3.0'],
  Channel: binding(
    {
      is: oneOf('queue', 'routingKey'),
      exchange: object(
        {
          name: shortName,
          type: oneOf('topic', 'direct', 'fanout', 'default', 'headers'),
          durable: boolean,
          autoDelete: boolean,
          vhost: string,
        },
        OPEN_IN_SCHEMA,
      ),
      queue: object(
        {
          name: shortName,
          durable: boolean,
          exclusive: boolean,
          autoDelete: boolean,
          vhost: string,
        },
        OPEN_IN_SCHEMA,
      ),
    },
    {
      exclusive: [['exchange', 'queue']],
      oneRequired: [['exchange', 'queue']],
      cases: [
        { when: { is: ['queue'] }, requires: ['queue'] },
        { when: { is: ['routingKey'] }, requires: ['exchange'] },
      ],
    },
  ),
  Operation: binding({
    expiration: count,
    userId: string,
    cc: list(string),
    priority: integer,
    deliveryMode: { ...integer, enum: [1, 2] },
    mandatory: boolean,
    bcc: list(string),
    replyTo: withdrawn(string),
    timestamp: boolean,
    ack: boolean,
  }),
  Message: binding({ contentEncoding: string, messageType: string }),
};

export const mqtt: Protocol = {
  versions: ['0.2.0'],
  Server: binding(
    {
      clientId: string,
      cleanSession: boolean,
      lastWill: object(
        { topic: string, qos: qualityOfService, message: string, retain: boolean },
        OPEN_IN_SCHEMA,
      ),
      keepAlive: integer,
      sessionExpiryInterval: countOrSchema,
      maximumPacketSize: union(positive, 'AnySchema'),
    },
    { cases: [{ when: {}, narrows: { keepAlive: count }, isProse: true }] },
  ),
  Operation: binding({
    qos: qualityOfService,
    retain: boolean,
    messageExpiryInterval: countOrSchema,
  }),
  Message: binding({
    payloadFormatIndicator: { ...integer, enum: [0, 1] },
    correlationData: 'AnySchema',
    contentType: string,
    responseTopic: union(uriReference, 'AnySchema'),
  }),
};

export const mqtt5: Protocol = {
  isUnlisted: true,
  Server: binding({ sessionExpiryInterval: countOrSchema }),
};

export const nats: Protocol = {
  versions: ['0.1.0'],
  Operation: binding({ queue: shortName }),
};

export const jms: Protocol = {
  versions: ['0.0.1'],
  Server: binding({
    jmsConnectionFactory: required(string),
    properties: list(any),
    clientID: string,
  }),
  Channel: binding({ destination: string, destinationType: oneOf('queue', 'fifo-queue') }),
  Message: binding({ headers: 'AnySchema' }),
};

export const pulsar: Protocol = {
  isUnlisted: true,
  versions: ['0.1.0'],
  Server: binding({ tenant: string }),
  Channel: binding({
    namespace: required(string),
    persistence: required(oneOf('persistent', 'non-persistent')),
    compaction: count,
    'geo-replication': list(string),
    retention: object({ time: count, size: count }),
    ttl: integer,
    deduplication: boolean,
  }),
};

export const ros2: Protocol = {
  isUnlisted: true,
  versions: ['0.1.0'],
  since: '3.1',
  Server: binding({ rmwImplementation: string, domainId: count }),
  Operation: binding({
    role: oneOf(
      'publisher',
      'action_client',
      'service_client',
      'subscriber',
      'action_server',
      'service_server',
    ),
    node: string,
    qosPolicies: object({
      reliability: string,
      history: string,
      durability: string,
      lifespan: integer,
      deadline: integer,
      liveliness: string,
      leaseDuration: integer,
    }),
  }),
};

export const amqp1: Protocol = {};
export const mercure: Protocol = { isUnlisted: true };
export const redis: Protocol = {};
export const stomp: Protocol = {};
