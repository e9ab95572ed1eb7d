// The protocol bindings of AsyncAPI.
import type { Purposes } from './types.js';

const bindingVersion = 'The version of the binding that these fields follow.';

const protocols = {
  amqp: 'The settings that apply over AMQP 0-9-1.',
  amqp1: 'The settings that apply over AMQP 1.0.',
  anypointmq: 'The settings that apply over Anypoint MQ.',
  googlepubsub: 'The settings that apply over Google Cloud Pub/Sub.',
  http: 'The settings that apply over HTTP.',
  ibmmq: 'The settings that apply over IBM MQ.',
  jms: 'The settings that apply over JMS.',
  kafka: 'The settings that apply over Kafka.',
  mercure: 'The settings that apply over Mercure.',
  mqtt: 'The settings that apply over MQTT.',
  mqtt5: 'The settings that apply over MQTT 5.',
  nats: 'The settings that apply over NATS.',
  pulsar: 'The settings that apply over Pulsar.',
  redis: 'The settings that apply over Redis.',
  ros2: 'The settings that apply over ROS 2.',
  sns: 'The settings that apply over Amazon SNS.',
  solace: 'The settings that apply over Solace.',
  sqs: 'The settings that apply over Amazon SQS.',
  stomp: 'The settings that apply over STOMP.',
  ws: 'The settings that apply over WebSockets.',
};

const destination = {
  destination: 'The name of the destination, if it is not that of the channel.',
  destinationType: 'The kind of destination, which decides how messages are delivered.',
  bindingVersion,
};

const protocolHeaders = {
  headers: 'The schema of the headers that belong to the protocol.',
  bindingVersion,
};

const awsPolicy = {
  statements: 'The rules that each grant or deny some access.',
  Statements: 'The rules that each grant or deny some access.',
};

const awsStatement = {
  effect: 'Whether the rule grants or denies.',
  principal: 'The accounts or services to which the rule applies.',
  action: 'The calls that the rule covers.',
  resource: 'The resources that the rule covers.',
  condition: 'What must hold for the rule to apply.',
};

const awsIdentifier = {
  url: 'The URL of the endpoint.',
  email: 'The email address of the endpoint.',
  phone: 'The phone number of the endpoint.',
  arn: 'The Amazon Resource Name of the target.',
  name: 'The name that the target has elsewhere in this description.',
};

const awsRedrive = {
  deadLetterQueue: 'The queue that takes the messages that could not be delivered.',
  maxReceiveCount: 'How often a message is delivered before it goes to that queue.',
};

const sqsQueue = {
  name: 'The name of the queue.',
  fifoQueue: 'Whether the queue keeps its messages in order.',
  deduplicationScope:
    'Whether duplicates are looked for in a message group, or in the whole queue.',
  fifoThroughputLimit:
    'Whether the throughput quota counts for each message group, or for the whole queue.',
  deliveryDelay: 'The seconds before a new message can be received.',
  visibilityTimeout: 'The seconds for which a received message is hidden from other consumers.',
  receiveMessageWaitTime: 'The seconds for which a poll waits for a message.',
  messageRetentionPeriod: 'The seconds for which a message is kept.',
  redrivePolicy: 'What happens to a message that keeps failing.',
  policy: 'Who may do what with the queue.',
  tags: 'The AWS tags of the queue.',
};

const snsDelivery = {
  minDelayTarget: 'The shortest wait before a retry, in seconds.',
  maxDelayTarget: 'The longest wait before a retry, in seconds.',
  numRetries: 'How many retries there are in all.',
  numNoDelayRetries: 'How many retries come at once.',
  numMinDelayRetries: 'How many retries come after the shortest wait.',
  numMaxDelayRetries: 'How many retries come after the longest wait.',
  backoffFunction: 'How the wait grows from the shortest to the longest.',
  maxReceivesPerSecond: 'The most deliveries that a subscriber gets in a second.',
};

/** SQS describes a queue alike wherever it stands. */
const sqsQueueAt = (path: string): Purposes => ({
  [path]: sqsQueue,
  [`${path}/policy`]: awsPolicy,
  [`${path}/policy/statements`]: awsStatement,
  [`${path}/policy/Statements`]: awsStatement,
  [`${path}/redrivePolicy`]: awsRedrive,
  [`${path}/redrivePolicy/deadLetterQueue`]: awsIdentifier,
});

export const bindings: Purposes = {
  ServerBindings: protocols,
  ChannelBindings: protocols,
  OperationBindings: protocols,
  MessageBindings: protocols,
  AmqpChannelBinding: {
    is: 'Whether the channel is a queue, or a routing key on an exchange.',
    exchange: 'The exchange, if the channel is a routing key.',
    queue: 'The queue, if the channel is one.',
    bindingVersion,
  },
  'AmqpChannelBinding/exchange': {
    name: 'The name of the exchange.',
    type: 'How the exchange routes messages to queues.',
    durable: 'Whether the exchange outlasts a restart of the broker.',
    autoDelete: 'Whether the exchange goes when its last queue is unbound.',
    vhost: 'The virtual host that has the exchange.',
  },
  'AmqpChannelBinding/queue': {
    name: 'The name of the queue.',
    durable: 'Whether the queue outlasts a restart of the broker.',
    exclusive: 'Whether only one connection may use the queue.',
    autoDelete: 'Whether the queue goes when its last consumer leaves.',
    vhost: 'The virtual host that has the queue.',
  },
  AmqpOperationBinding: {
    expiration: 'The milliseconds after which an undelivered message is dropped.',
    userId: 'The user who sends the message.',
    cc: 'Further routing keys for the message.',
    bcc: 'Further routing keys, which consumers do not get to see.',
    priority: 'How urgent the message is.',
    deliveryMode: 'Whether the message is transient (1) or persistent (2).',
    mandatory: 'Whether a message that reaches no queue is returned to its sender.',
    replyTo: 'The queue to which the answer goes.',
    timestamp: 'Whether the message carries the time at which it was sent.',
    ack: 'Whether the consumer acknowledges the message.',
    bindingVersion,
  },
  AmqpMessageBinding: {
    contentEncoding: 'How the body is encoded, such as `gzip`.',
    messageType: 'The kind of message, as the application names it.',
    bindingVersion,
  },
  AnypointmqChannelBinding: destination,
  JmsChannelBinding: destination,
  AnypointmqMessageBinding: protocolHeaders,
  JmsMessageBinding: protocolHeaders,
  GooglepubsubChannelBinding: {
    labels: 'The labels that classify the topic.',
    messageRetentionDuration: 'How long the topic keeps a message, such as `86400s`.',
    messageStoragePolicy: 'Where messages may be stored.',
    schemaSettings: 'The schema against which published messages are checked.',
    topic: 'The full name of the topic.',
    bindingVersion,
  },
  'GooglepubsubChannelBinding/messageStoragePolicy': {
    allowedPersistenceRegions: 'The regions in which messages may be stored.',
  },
  'GooglepubsubChannelBinding/schemaSettings': {
    encoding: 'How messages are encoded for the schema.',
    firstRevisionId: 'The oldest revision of the schema that is accepted.',
    lastRevisionId: 'The newest revision of the schema that is accepted.',
    name: 'The full name of the schema.',
  },
  GooglepubsubMessageBinding: {
    attributes: 'The attributes that come with the message.',
    orderingKey: 'The key that related messages share, so that they arrive in order.',
    schema: 'The schema in Pub/Sub that checks the payload.',
    bindingVersion,
  },
  'GooglepubsubMessageBinding/schema': {
    name: 'The full name of the schema.',
    type: 'The language in which the schema is written.',
  },
  HttpOperationBinding: {
    type: 'Whether the operation is a request or a response.',
    method: 'The HTTP method of the request.',
    query: 'The schema of the query parameters, as one object.',
    bindingVersion,
  },
  HttpMessageBinding: {
    ...protocolHeaders,
    statusCode: 'The HTTP status of the message, when it is a reply.',
  },
  IbmmqServerBinding: {
    groupId: 'A name that servers share when a client may connect to any of them.',
    ccdtQueueManagerName: 'The queue manager to look up in the client channel definition table.',
    cipherSpec: 'The cipher specification for TLS connections to the queue manager.',
    multiEndpointServer:
      'Whether connections may be spread over several endpoints, so that none may rely on state.',
    heartBeatInterval: 'The seconds between heartbeats on an idle connection.',
    bindingVersion,
  },
  IbmmqChannelBinding: {
    destinationType: 'Whether the channel is a topic or a queue.',
    queue: 'The queue, if the channel is one.',
    topic: 'The topic, if the channel is one.',
    maxMsgLength: 'The most bytes that a message may have.',
    bindingVersion,
  },
  'IbmmqChannelBinding/queue': {
    objectName: 'The name of the queue in IBM MQ.',
    isPartitioned: 'Whether the queue is spread over a cluster.',
    exclusive: 'Whether the queue should be opened by one consumer alone.',
  },
  'IbmmqChannelBinding/topic': {
    string: 'The topic string, if it is not the name of the channel.',
    objectName: 'The name of the topic object in IBM MQ.',
    durablePermitted: 'Whether a subscription may outlast its connection.',
    lastMsgRetained: 'Whether new subscribers get the last message that was published.',
  },
  IbmmqMessageBinding: {
    type: 'The form of the body.',
    headers: 'The IBM MQ headers that come with the message, with commas between them.',
    description: 'What the message is in IBM MQ, for readers.',
    expiry: 'The milliseconds after which the message is dropped, or 0 for never.',
    bindingVersion,
  },
  JmsServerBinding: {
    jmsConnectionFactory: 'The class that makes connections to the provider.',
    properties: 'Further settings for the connection factory.',
    clientID: 'The id by which the provider knows the connection.',
    bindingVersion,
  },
  KafkaServerBinding: {
    schemaRegistryUrl: 'The URL of the schema registry that the clients use.',
    schemaRegistryVendor: 'Whose schema registry it is, such as `confluent` or `apicurio`.',
    bindingVersion,
  },
  KafkaChannelBinding: {
    topic: 'The name of the topic, if it is not that of the channel.',
    partitions: 'How many partitions the topic has.',
    replicas: 'How many copies of each partition there are.',
    topicConfiguration: 'The settings of the topic that matter to its users.',
    bindingVersion,
  },
  'KafkaChannelBinding/topicConfiguration': {
    'cleanup.policy': 'Whether old records are deleted, compacted by key, or both.',
    'retention.ms': 'The milliseconds for which records are kept.',
    'retention.bytes': 'The size to which a partition may grow before old records go.',
    'delete.retention.ms':
      'The milliseconds for which a compacted topic keeps the marks of deletions.',
    'max.message.bytes': 'The most bytes that a batch of records may have.',
    'confluent.key.schema.validation':
      'Whether the broker checks that the schema of a key is registered.',
    'confluent.key.subject.name.strategy':
      'How the registry subject for the schema of a key is named.',
    'confluent.value.schema.validation':
      'Whether the broker checks that the schema of a value is registered.',
    'confluent.value.subject.name.strategy':
      'How the registry subject for the schema of a value is named.',
  },
  KafkaOperationBinding: {
    groupId: 'The schema of the id of the consumer group.',
    clientId: 'The schema of the id of a consumer in its group.',
    bindingVersion,
  },
  KafkaMessageBinding: {
    key: 'The schema of the key of the record.',
    schemaIdLocation: 'Whether the id of the schema travels in a header or in the payload.',
    schemaIdPayloadEncoding: 'How the id of the schema is written in the payload.',
    schemaLookupStrategy: 'How the schema is found in the registry.',
    bindingVersion,
  },
  MqttServerBinding: {
    clientId: 'The id by which the broker knows the client.',
    cleanSession: 'Whether a connection starts without the state of an earlier one.',
    lastWill: 'The message that the broker publishes if the client drops away.',
    keepAlive: 'The most seconds for which the client may stay silent.',
    sessionExpiryInterval:
      'The seconds for which the broker keeps a session after its connection ends.',
    maximumPacketSize: 'The most bytes that the client accepts in a packet.',
    bindingVersion,
  },
  'MqttServerBinding/lastWill': {
    topic: 'The topic to which the last will is published.',
    qos: 'Whether the last will arrives at most once (0), at least once (1) or exactly once (2).',
    message: 'The text of the last will.',
    retain: 'Whether the broker keeps the last will for later subscribers.',
  },
  MqttOperationBinding: {
    qos: 'Whether a message arrives at most once (0), at least once (1) or exactly once (2).',
    retain: 'Whether the broker keeps the message for later subscribers.',
    messageExpiryInterval: 'The seconds after which an undelivered message is dropped.',
    bindingVersion,
  },
  MqttMessageBinding: {
    payloadFormatIndicator: 'Whether the payload is any bytes (0) or UTF-8 text (1).',
    correlationData: 'The schema of the data that ties a response to its request.',
    contentType: 'The media type of the payload.',
    responseTopic: 'The topic to which the response goes.',
    bindingVersion,
  },
  Mqtt5ServerBinding: {
    sessionExpiryInterval:
      'The seconds for which the broker keeps a session after its connection ends.',
    bindingVersion,
  },
  NatsOperationBinding: {
    queue: 'The queue group whose subscribers share the messages.',
    bindingVersion,
  },
  PulsarServerBinding: {
    tenant: 'The tenant that owns the topics.',
    bindingVersion,
  },
  PulsarChannelBinding: {
    namespace: 'The namespace that has the topic.',
    persistence: 'Whether the messages of the topic are stored on disk.',
    compaction: 'The megabytes of backlog at which the topic is compacted.',
    'geo-replication': 'The clusters to which the topic is copied.',
    retention: 'How much is kept of the messages that have been acknowledged.',
    ttl: 'The seconds for which a message waits to be acknowledged.',
    deduplication: 'Whether a message that is sent twice is stored once.',
    bindingVersion,
  },
  'PulsarChannelBinding/retention': {
    time: 'The minutes for which messages are kept.',
    size: 'The megabytes of messages that are kept.',
  },
  Ros2ServerBinding: {
    rmwImplementation: 'The middleware on which ROS 2 runs.',
    domainId: 'The domain in which nodes find each other.',
    bindingVersion,
  },
  Ros2OperationBinding: {
    role: 'The part that the node plays, such as publisher or service client.',
    node: 'The name of the node that carries out the operation.',
    qosPolicies: 'The quality of service that the node offers or asks for.',
    bindingVersion,
  },
  'Ros2OperationBinding/qosPolicies': {
    reliability: 'Whether lost messages are sent again.',
    history: 'Whether all messages are queued, or only the latest.',
    durability: 'Whether messages are kept for subscribers that join later.',
    lifespan: 'How long a message stays valid after it is published.',
    deadline: 'The longest time that is expected between two messages.',
    liveliness: 'How a publisher shows that it is alive.',
    leaseDuration: 'How long a publisher may be silent before it counts as gone.',
  },
  SnsChannelBinding: {
    name: 'The name of the topic.',
    ordering: 'Whether the topic keeps its messages in order.',
    policy: 'Who may do what with the topic.',
    tags: 'The AWS tags of the topic.',
    bindingVersion,
  },
  'SnsChannelBinding/ordering': {
    type: 'Whether it is a standard or a FIFO topic.',
    contentBasedDeduplication: 'Whether duplicates are told by their content.',
  },
  'SnsChannelBinding/policy': awsPolicy,
  'SnsChannelBinding/policy/statements': awsStatement,
  SnsOperationBinding: {
    topic: 'The topic, if it is not that of the channel.',
    consumers: 'The subscriptions that get the messages.',
    deliveryPolicy: 'How deliveries over HTTP are retried, unless a subscription says otherwise.',
    bindingVersion,
  },
  'SnsOperationBinding/consumers': {
    protocol: 'How messages reach the subscriber.',
    endpoint: 'Where messages are delivered.',
    filterPolicy: 'What a message must match to be delivered.',
    filterPolicyScope: 'Whether the filter looks at the attributes or at the body.',
    rawMessageDelivery: 'Whether the message is delivered without the envelope of SNS.',
    redrivePolicy: 'What happens to a message that cannot be delivered.',
    deliveryPolicy: 'How deliveries over HTTP to this subscriber are retried.',
    displayName: 'The name that the subscription is shown under.',
  },
  'SnsOperationBinding/topic': awsIdentifier,
  'SnsOperationBinding/consumers/endpoint': awsIdentifier,
  'SnsOperationBinding/consumers/redrivePolicy/deadLetterQueue': awsIdentifier,
  'SnsOperationBinding/consumers/redrivePolicy': awsRedrive,
  'SnsOperationBinding/deliveryPolicy': snsDelivery,
  'SnsOperationBinding/consumers/deliveryPolicy': snsDelivery,
  SolaceServerBinding: {
    msgVpn: 'The message VPN on the broker.',
    clientName: 'The name under which the client connects.',
    bindingVersion,
  },
  SolaceOperationBinding: {
    destinations: 'The queues and topics that the operation uses.',
    timeToLive: 'The milliseconds after which an undelivered message expires.',
    priority: 'How urgent the message is, from 0 to 255.',
    dmqEligible: 'Whether a message that cannot be delivered may go to the dead message queue.',
    bindingVersion,
  },
  'SolaceOperationBinding/destinations': {
    destinationType: 'Whether the destination is a queue or a topic.',
    deliveryMode: 'Whether messages are passed on directly, or stored until they are delivered.',
    queue: 'The queue, if the destination is one.',
    topic: 'The topic, if the destination is one.',
    bindingVersion,
  },
  'SolaceOperationBinding/destinations/queue': {
    name: 'The name of the queue.',
    topicSubscriptions: 'The topics whose messages the queue collects.',
    accessType: 'Whether one consumer gets all messages, or several share them.',
    maxMsgSpoolSize: 'The most storage that the queue may use.',
    maxTtl: 'The longest time for which the queue keeps a message.',
  },
  'SolaceOperationBinding/destinations/topic': {
    topicSubscriptions: 'The topics to which the client subscribes.',
  },
  SqsChannelBinding: {
    queue: 'The queue that serves as the channel.',
    deadLetterQueue: 'The queue that takes the messages that keep failing.',
    bindingVersion,
  },
  SqsOperationBinding: {
    queues: 'The queues that the operation uses, with their dead-letter queues.',
    bindingVersion,
  },
  ...sqsQueueAt('SqsChannelBinding/queue'),
  ...sqsQueueAt('SqsChannelBinding/deadLetterQueue'),
  ...sqsQueueAt('SqsOperationBinding/queues'),
  WebSocketChannelBinding: {
    method: 'The HTTP method of the request that opens the connection.',
    query: 'The schema of the query parameters of that request, as one object.',
    headers: 'The schema of the headers of that request, as one object.',
    bindingVersion,
  },
};
