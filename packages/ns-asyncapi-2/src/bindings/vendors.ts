// https://github.com/asyncapi/bindings: the vendors' services.
import {
  any,
  boolean,
  count,
  integer,
  list,
  map,
  object,
  oneOf,
  required,
  string,
  union,
  withdrawn,
} from '@specdom/core/tables';
import { binding, type Protocol } from './shared.js';

const upTo = (maximum: number) => ({ ...count, maximum });
const objectName = { ...string, maxLength: 48 };

export const anypointmq: Protocol = {
  versions: ['0.0.1'],
  Channel: binding({
    destination: string,
    destinationType: oneOf('exchange', 'queue', 'fifo-queue'),
  }),
  Message: binding({ headers: 'AnySchema' }),
};

export const googlepubsub: Protocol = {
  versions: ['0.2.0'],
  Channel: binding({
    labels: map(any),
    messageRetentionDuration: string,
    messageStoragePolicy: object({ allowedPersistenceRegions: list(string) }),
    schemaSettings: object({
      encoding: string,
      firstRevisionId: string,
      lastRevisionId: string,
      name: string,
    }),
    topic: withdrawn(string),
  }),
  Message: binding({
    attributes: map(any),
    orderingKey: string,
    schema: object({ name: string, type: withdrawn(string) }),
  }),
};

export const ibmmq: Protocol = {
  versions: ['0.1.0'],
  Server: binding({
    groupId: string,
    ccdtQueueManagerName: string,
    cipherSpec: string,
    multiEndpointServer: boolean,
    heartBeatInterval: upTo(999_999),
  }),
  Channel: binding(
    {
      destinationType: oneOf('topic', 'queue'),
      queue: object({
        objectName: required(objectName),
        isPartitioned: boolean,
        exclusive: boolean,
      }),
      topic: object({
        string: { ...string, maxLength: 10_240 },
        objectName,
        durablePermitted: boolean,
        lastMsgRetained: boolean,
      }),
      maxMsgLength: upTo(104_857_600),
    },
    {
      exclusive: [['queue', 'topic']],
      cases: [{ when: { destinationType: ['queue'] }, requires: ['queue'] }],
    },
  ),
  Message: binding(
    { type: oneOf('string', 'jms', 'binary'), headers: string, description: string, expiry: count },
    { cases: [{ when: { type: ['string', 'jms'] }, forbids: ['headers'] }] },
  ),
};

export const solace: Protocol = {
  versions: ['0.2.0', '0.3.0', '0.4.0'],
  Server: binding({ msgVpn: string, clientName: string }),
  Operation: binding({
    destinations: list(
      binding({
        destinationType: oneOf('queue', 'topic'),
        deliveryMode: oneOf('direct', 'persistent'),
        queue: object({
          name: string,
          topicSubscriptions: list(string),
          accessType: oneOf('exclusive', 'nonexclusive'),
          maxMsgSpoolSize: string,
          maxTtl: string,
        }),
        topic: object({ topicSubscriptions: list(string) }),
      }),
    ),
    timeToLive: union(integer, 'AnySchema'),
    priority: union(upTo(255), 'AnySchema'),
    dmqEligible: boolean,
  }),
};

const strings = union(string, list(string));
const statements = list(
  object({
    effect: required(oneOf('Allow', 'Deny')),
    principal: required(union(strings, map(strings))),
    action: required(strings),
    resource: strings,
    condition: union(map(any), list(any)),
  }),
);

const snsIdentifier = object({
  url: string,
  email: string,
  phone: string,
  arn: string,
  name: string,
});
const deliveryPolicy = object({
  minDelayTarget: integer,
  maxDelayTarget: integer,
  numRetries: integer,
  numNoDelayRetries: integer,
  numMinDelayRetries: integer,
  numMaxDelayRetries: integer,
  backoffFunction: oneOf('arithmetic', 'exponential', 'geometric', 'linear'),
  maxReceivesPerSecond: integer,
});

export const sns: Protocol = {
  versions: ['0.1.0', '0.2.0', '1.0.0'],
  Channel: binding({
    name: required(string),
    ordering: object({
      type: required(oneOf('standard', 'FIFO')),
      contentBasedDeduplication: boolean,
    }),
    policy: object({ statements: required(statements) }),
    tags: map(any),
  }),
  Operation: binding({
    topic: snsIdentifier,
    consumers: required(
      list(
        object({
          protocol: required(string),
          endpoint: required(snsIdentifier),
          filterPolicy: map(any),
          filterPolicyScope: oneOf('MessageAttributes', 'MessageBody'),
          rawMessageDelivery: required(boolean),
          redrivePolicy: object({
            deadLetterQueue: required(snsIdentifier),
            maxReceiveCount: integer,
          }),
          deliveryPolicy,
          displayName: string,
        }),
      ),
    ),
    deliveryPolicy,
  }),
};

const sqsQueue = object({
  name: required(string),
  fifoQueue: required(boolean),
  deduplicationScope: oneOf('messageGroup', 'queue'),
  fifoThroughputLimit: oneOf('perQueue', 'perMessageGroupId'),
  deliveryDelay: count,
  visibilityTimeout: count,
  receiveMessageWaitTime: count,
  messageRetentionPeriod: count,
  redrivePolicy: object({
    deadLetterQueue: object({ arn: string, name: string }),
    maxReceiveCount: integer,
  }),
  // The binding's specification writes `Statements` in its table of fields, but `statements` in
  // its examples.
  policy: object(
    { statements, Statements: statements },
    { oneRequired: [['statements', 'Statements']] },
  ),
  tags: map(any),
});

export const sqs: Protocol = {
  versions: ['0.2.0', '0.3.0'],
  Channel: binding({ queue: required(sqsQueue), deadLetterQueue: sqsQueue }),
  Operation: binding({ queues: required(list(sqsQueue)) }),
};
