// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { ContainerClass, SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
/** Makes what a plugin is given: the predicates and the namespace of AsyncAPI 3. */
export const createToolbox = specification.createToolbox;
/** For `visit`: the properties that hold the children of each AsyncAPI 3 element. */
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
/** The media types that name AsyncAPI 3 documents, by version and format. */
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (value: unknown, options?: model.RefractOptions): AsyncApi3Element =>
  AsyncApi3Element.refract(value, options);

/** The Amqp1 Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Amqp1ChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Amqp1ChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const Amqp1ChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Amqp1ChannelBindingElement, object>>(
    'Amqp1ChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `Amqp1ChannelBindingElement`. */
export const isAmqp1ChannelBindingElement =
  /* @__PURE__ */ specification.predicate<Amqp1ChannelBindingElement>('Amqp1ChannelBinding');
/** Makes AsyncAPI 3's `Amqp1ChannelBindingElement` from a value or a generic element. */
export const refractAmqp1ChannelBinding =
  /* @__PURE__ */ specification.refractor<Amqp1ChannelBindingElement>('Amqp1ChannelBinding');

/** The Amqp1 Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Amqp1MessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Amqp1MessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const Amqp1MessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Amqp1MessageBindingElement, object>>(
    'Amqp1MessageBinding',
  );
/** Whether a value is AsyncAPI 3's `Amqp1MessageBindingElement`. */
export const isAmqp1MessageBindingElement =
  /* @__PURE__ */ specification.predicate<Amqp1MessageBindingElement>('Amqp1MessageBinding');
/** Makes AsyncAPI 3's `Amqp1MessageBindingElement` from a value or a generic element. */
export const refractAmqp1MessageBinding =
  /* @__PURE__ */ specification.refractor<Amqp1MessageBindingElement>('Amqp1MessageBinding');

/** The Amqp1 Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Amqp1OperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Amqp1OperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const Amqp1OperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Amqp1OperationBindingElement, object>>(
    'Amqp1OperationBinding',
  );
/** Whether a value is AsyncAPI 3's `Amqp1OperationBindingElement`. */
export const isAmqp1OperationBindingElement =
  /* @__PURE__ */ specification.predicate<Amqp1OperationBindingElement>('Amqp1OperationBinding');
/** Makes AsyncAPI 3's `Amqp1OperationBindingElement` from a value or a generic element. */
export const refractAmqp1OperationBinding =
  /* @__PURE__ */ specification.refractor<Amqp1OperationBindingElement>('Amqp1OperationBinding');

/** The Amqp1 Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Amqp1ServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Amqp1ServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const Amqp1ServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Amqp1ServerBindingElement, object>>(
    'Amqp1ServerBinding',
  );
/** Whether a value is AsyncAPI 3's `Amqp1ServerBindingElement`. */
export const isAmqp1ServerBindingElement =
  /* @__PURE__ */ specification.predicate<Amqp1ServerBindingElement>('Amqp1ServerBinding');
/** Makes AsyncAPI 3's `Amqp1ServerBindingElement` from a value or a generic element. */
export const refractAmqp1ServerBinding =
  /* @__PURE__ */ specification.refractor<Amqp1ServerBindingElement>('Amqp1ServerBinding');

/** The Amqp Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface AmqpChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AmqpChannelBinding';
  get is(): model.StringElement | undefined;
  set is(value: model.StringElement | string | undefined);
  get exchange(): model.ObjectElement | undefined;
  set exchange(value: object | undefined);
  get queue(): model.ObjectElement | undefined;
  set queue(value: object | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const AmqpChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AmqpChannelBindingElement, object>>(
    'AmqpChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `AmqpChannelBindingElement`. */
export const isAmqpChannelBindingElement =
  /* @__PURE__ */ specification.predicate<AmqpChannelBindingElement>('AmqpChannelBinding');
/** Makes AsyncAPI 3's `AmqpChannelBindingElement` from a value or a generic element. */
export const refractAmqpChannelBinding =
  /* @__PURE__ */ specification.refractor<AmqpChannelBindingElement>('AmqpChannelBinding');

/** The Amqp Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface AmqpMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AmqpMessageBinding';
  get contentEncoding(): model.StringElement | undefined;
  set contentEncoding(value: model.StringElement | string | undefined);
  get messageType(): model.StringElement | undefined;
  set messageType(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const AmqpMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AmqpMessageBindingElement, object>>(
    'AmqpMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `AmqpMessageBindingElement`. */
export const isAmqpMessageBindingElement =
  /* @__PURE__ */ specification.predicate<AmqpMessageBindingElement>('AmqpMessageBinding');
/** Makes AsyncAPI 3's `AmqpMessageBindingElement` from a value or a generic element. */
export const refractAmqpMessageBinding =
  /* @__PURE__ */ specification.refractor<AmqpMessageBindingElement>('AmqpMessageBinding');

/** The Amqp Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface AmqpOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AmqpOperationBinding';
  get expiration(): model.NumberElement | undefined;
  set expiration(value: model.NumberElement | number | undefined);
  get userId(): model.StringElement | undefined;
  set userId(value: model.StringElement | string | undefined);
  get cc(): model.ArrayElement<model.StringElement> | undefined;
  set cc(value: object | undefined);
  get priority(): model.NumberElement | undefined;
  set priority(value: model.NumberElement | number | undefined);
  get deliveryMode(): model.NumberElement | undefined;
  set deliveryMode(value: model.NumberElement | number | undefined);
  get mandatory(): model.BooleanElement | undefined;
  set mandatory(value: model.BooleanElement | boolean | undefined);
  get bcc(): model.ArrayElement<model.StringElement> | undefined;
  set bcc(value: object | undefined);
  get replyTo(): model.StringElement | undefined;
  set replyTo(value: model.StringElement | string | undefined);
  get timestamp(): model.BooleanElement | undefined;
  set timestamp(value: model.BooleanElement | boolean | undefined);
  get ack(): model.BooleanElement | undefined;
  set ack(value: model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const AmqpOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AmqpOperationBindingElement, object>>(
    'AmqpOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `AmqpOperationBindingElement`. */
export const isAmqpOperationBindingElement =
  /* @__PURE__ */ specification.predicate<AmqpOperationBindingElement>('AmqpOperationBinding');
/** Makes AsyncAPI 3's `AmqpOperationBindingElement` from a value or a generic element. */
export const refractAmqpOperationBinding =
  /* @__PURE__ */ specification.refractor<AmqpOperationBindingElement>('AmqpOperationBinding');

/** The Amqp Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface AmqpServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AmqpServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const AmqpServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AmqpServerBindingElement, object>>(
    'AmqpServerBinding',
  );
/** Whether a value is AsyncAPI 3's `AmqpServerBindingElement`. */
export const isAmqpServerBindingElement =
  /* @__PURE__ */ specification.predicate<AmqpServerBindingElement>('AmqpServerBinding');
/** Makes AsyncAPI 3's `AmqpServerBindingElement` from a value or a generic element. */
export const refractAmqpServerBinding =
  /* @__PURE__ */ specification.refractor<AmqpServerBindingElement>('AmqpServerBinding');

/** The Anypointmq Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface AnypointmqChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AnypointmqChannelBinding';
  get destination(): model.StringElement | undefined;
  set destination(value: model.StringElement | string | undefined);
  get destinationType(): model.StringElement | undefined;
  set destinationType(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const AnypointmqChannelBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<AnypointmqChannelBindingElement, object>
>('AnypointmqChannelBinding');
/** Whether a value is AsyncAPI 3's `AnypointmqChannelBindingElement`. */
export const isAnypointmqChannelBindingElement =
  /* @__PURE__ */ specification.predicate<AnypointmqChannelBindingElement>(
    'AnypointmqChannelBinding',
  );
/** Makes AsyncAPI 3's `AnypointmqChannelBindingElement` from a value or a generic element. */
export const refractAnypointmqChannelBinding =
  /* @__PURE__ */ specification.refractor<AnypointmqChannelBindingElement>(
    'AnypointmqChannelBinding',
  );

/** The Anypointmq Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface AnypointmqMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AnypointmqMessageBinding';
  get headers(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set headers(value: object | model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const AnypointmqMessageBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<AnypointmqMessageBindingElement, object>
>('AnypointmqMessageBinding');
/** Whether a value is AsyncAPI 3's `AnypointmqMessageBindingElement`. */
export const isAnypointmqMessageBindingElement =
  /* @__PURE__ */ specification.predicate<AnypointmqMessageBindingElement>(
    'AnypointmqMessageBinding',
  );
/** Makes AsyncAPI 3's `AnypointmqMessageBindingElement` from a value or a generic element. */
export const refractAnypointmqMessageBinding =
  /* @__PURE__ */ specification.refractor<AnypointmqMessageBindingElement>(
    'AnypointmqMessageBinding',
  );

/** The Anypointmq Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface AnypointmqOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AnypointmqOperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const AnypointmqOperationBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<AnypointmqOperationBindingElement, object>
>('AnypointmqOperationBinding');
/** Whether a value is AsyncAPI 3's `AnypointmqOperationBindingElement`. */
export const isAnypointmqOperationBindingElement =
  /* @__PURE__ */ specification.predicate<AnypointmqOperationBindingElement>(
    'AnypointmqOperationBinding',
  );
/** Makes AsyncAPI 3's `AnypointmqOperationBindingElement` from a value or a generic element. */
export const refractAnypointmqOperationBinding =
  /* @__PURE__ */ specification.refractor<AnypointmqOperationBindingElement>(
    'AnypointmqOperationBinding',
  );

/** The Anypointmq Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface AnypointmqServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AnypointmqServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const AnypointmqServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AnypointmqServerBindingElement, object>>(
    'AnypointmqServerBinding',
  );
/** Whether a value is AsyncAPI 3's `AnypointmqServerBindingElement`. */
export const isAnypointmqServerBindingElement =
  /* @__PURE__ */ specification.predicate<AnypointmqServerBindingElement>(
    'AnypointmqServerBinding',
  );
/** Makes AsyncAPI 3's `AnypointmqServerBindingElement` from a value or a generic element. */
export const refractAnypointmqServerBinding =
  /* @__PURE__ */ specification.refractor<AnypointmqServerBindingElement>(
    'AnypointmqServerBinding',
  );

/** The object at the root of a document of AsyncAPI 3, with its fields as accessors. */
export interface AsyncApi3Element extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AsyncApi3';
  get asyncapi(): AsyncApiVersionElement | undefined;
  set asyncapi(value: model.StringElement | string | undefined);
  get idProp(): IdentifierElement | undefined;
  set idProp(value: model.StringElement | string | undefined);
  get idField(): IdentifierElement | undefined;
  set idField(value: model.StringElement | string | undefined);
  get info(): InfoElement | undefined;
  set info(value: object | undefined);
  get servers(): ServersElement | undefined;
  set servers(value: object | undefined);
  get defaultContentType(): DefaultContentTypeElement | undefined;
  set defaultContentType(value: model.StringElement | string | undefined);
  get channels(): ChannelsElement | undefined;
  set channels(value: object | undefined);
  get components(): ComponentsElement | undefined;
  set components(value: object | undefined);
  get operations(): OperationsElement | undefined;
  set operations(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const AsyncApi3Element =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AsyncApi3Element, object>>('AsyncApi3');
/** Whether a value is AsyncAPI 3's `AsyncApi3Element`. */
export const isAsyncApi3Element =
  /* @__PURE__ */ specification.predicate<AsyncApi3Element>('AsyncApi3');
/** Makes AsyncAPI 3's `AsyncApi3Element` from a value or a generic element. */
export const refractAsyncApi3 =
  /* @__PURE__ */ specification.refractor<AsyncApi3Element>('AsyncApi3');

/** A string that has an element type of its own in AsyncAPI 3. */
export interface AsyncApiVersionElement extends model.StringElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AsyncApiVersion';
}
/** The class of these AsyncAPI 3 elements. */
export const AsyncApiVersionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AsyncApiVersionElement, string>>(
    'AsyncApiVersion',
  );
/** Whether a value is AsyncAPI 3's `AsyncApiVersionElement`. */
export const isAsyncApiVersionElement =
  /* @__PURE__ */ specification.predicate<AsyncApiVersionElement>('AsyncApiVersion');
/** Makes AsyncAPI 3's `AsyncApiVersionElement` from a value or a generic element. */
export const refractAsyncApiVersion =
  /* @__PURE__ */ specification.refractor<AsyncApiVersionElement>('AsyncApiVersion');

/** The Channel Object of AsyncAPI 3, with its fields as accessors. */
export interface ChannelElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Channel';
  get address(): model.StringElement | model.NullElement | undefined;
  set address(value: model.StringElement | string | model.NullElement | null | undefined);
  get messages(): MessagesElement | undefined;
  set messages(value: object | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get servers(): ChannelServersElement | undefined;
  set servers(value: object | undefined);
  get parameters(): ParametersElement | undefined;
  set parameters(value: object | undefined);
  get tags(): TagsElement | undefined;
  set tags(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | ReferenceElement | undefined;
  set externalDocs(value: object | undefined);
  get bindings(): ChannelBindingsElement | ReferenceElement | undefined;
  set bindings(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ChannelElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ChannelElement, object>>('Channel');
/** Whether a value is AsyncAPI 3's `ChannelElement`. */
export const isChannelElement = /* @__PURE__ */ specification.predicate<ChannelElement>('Channel');
/** Makes AsyncAPI 3's `ChannelElement` from a value or a generic element. */
export const refractChannel = /* @__PURE__ */ specification.refractor<ChannelElement>('Channel');

/** The Channel Bindings Object of AsyncAPI 3, with its fields as accessors. */
export interface ChannelBindingsElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ChannelBindings';
  get amqp(): AmqpChannelBindingElement | undefined;
  set amqp(value: object | undefined);
  get amqp1(): Amqp1ChannelBindingElement | undefined;
  set amqp1(value: object | undefined);
  get http(): HttpChannelBindingElement | undefined;
  set http(value: object | undefined);
  get jms(): JmsChannelBindingElement | undefined;
  set jms(value: object | undefined);
  get kafka(): KafkaChannelBindingElement | undefined;
  set kafka(value: object | undefined);
  get mercure(): MercureChannelBindingElement | undefined;
  set mercure(value: object | undefined);
  get mqtt(): MqttChannelBindingElement | undefined;
  set mqtt(value: object | undefined);
  get mqtt5(): Mqtt5ChannelBindingElement | undefined;
  set mqtt5(value: object | undefined);
  get nats(): NatsChannelBindingElement | undefined;
  set nats(value: object | undefined);
  get pulsar(): PulsarChannelBindingElement | undefined;
  set pulsar(value: object | undefined);
  get redis(): RedisChannelBindingElement | undefined;
  set redis(value: object | undefined);
  get ros2(): Ros2ChannelBindingElement | undefined;
  set ros2(value: object | undefined);
  get stomp(): StompChannelBindingElement | undefined;
  set stomp(value: object | undefined);
  get ws(): WebSocketChannelBindingElement | undefined;
  set ws(value: object | undefined);
  get anypointmq(): AnypointmqChannelBindingElement | undefined;
  set anypointmq(value: object | undefined);
  get googlepubsub(): GooglepubsubChannelBindingElement | undefined;
  set googlepubsub(value: object | undefined);
  get ibmmq(): IbmmqChannelBindingElement | undefined;
  set ibmmq(value: object | undefined);
  get sns(): SnsChannelBindingElement | undefined;
  set sns(value: object | undefined);
  get solace(): SolaceChannelBindingElement | undefined;
  set solace(value: object | undefined);
  get sqs(): SqsChannelBindingElement | undefined;
  set sqs(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ChannelBindingsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ChannelBindingsElement, object>>(
    'ChannelBindings',
  );
/** Whether a value is AsyncAPI 3's `ChannelBindingsElement`. */
export const isChannelBindingsElement =
  /* @__PURE__ */ specification.predicate<ChannelBindingsElement>('ChannelBindings');
/** Makes AsyncAPI 3's `ChannelBindingsElement` from a value or a generic element. */
export const refractChannelBindings =
  /* @__PURE__ */ specification.refractor<ChannelBindingsElement>('ChannelBindings');

/** A list of `ReferenceElement` in AsyncAPI 3. */
export interface ChannelServersElement extends model.ArrayElement<ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ChannelServers';
}
/** The class of these AsyncAPI 3 elements. */
export const ChannelServersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ChannelServersElement>>(
    'ChannelServers',
  );
/** Whether a value is AsyncAPI 3's `ChannelServersElement`. */
export const isChannelServersElement =
  /* @__PURE__ */ specification.predicate<ChannelServersElement>('ChannelServers');

/** The Channels Object of AsyncAPI 3, with its fields as accessors. */
export interface ChannelsElement extends model.ObjectElement<ChannelElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Channels';
}
/** The class of these AsyncAPI 3 elements. */
export const ChannelsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ChannelsElement, object>>('Channels');
/** Whether a value is AsyncAPI 3's `ChannelsElement`. */
export const isChannelsElement =
  /* @__PURE__ */ specification.predicate<ChannelsElement>('Channels');
/** Makes AsyncAPI 3's `ChannelsElement` from a value or a generic element. */
export const refractChannels = /* @__PURE__ */ specification.refractor<ChannelsElement>('Channels');

/** The Components Object of AsyncAPI 3, with its fields as accessors. */
export interface ComponentsElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Components';
  get schemas(): ComponentsSchemasElement | undefined;
  set schemas(value: object | undefined);
  get servers(): ComponentsServersElement | undefined;
  set servers(value: object | undefined);
  get serverVariables(): ComponentsServerVariablesElement | undefined;
  set serverVariables(value: object | undefined);
  get channels(): ComponentsChannelsElement | undefined;
  set channels(value: object | undefined);
  get messages(): ComponentsMessagesElement | undefined;
  set messages(value: object | undefined);
  get securitySchemes(): ComponentsSecuritySchemesElement | undefined;
  set securitySchemes(value: object | undefined);
  get parameters(): ComponentsParametersElement | undefined;
  set parameters(value: object | undefined);
  get correlationIds(): ComponentsCorrelationIDsElement | undefined;
  set correlationIds(value: object | undefined);
  get operationTraits(): ComponentsOperationTraitsElement | undefined;
  set operationTraits(value: object | undefined);
  get messageTraits(): ComponentsMessageTraitsElement | undefined;
  set messageTraits(value: object | undefined);
  get serverBindings(): ComponentsServerBindingsElement | undefined;
  set serverBindings(value: object | undefined);
  get channelBindings(): ComponentsChannelBindingsElement | undefined;
  set channelBindings(value: object | undefined);
  get operationBindings(): ComponentsOperationBindingsElement | undefined;
  set operationBindings(value: object | undefined);
  get messageBindings(): ComponentsMessageBindingsElement | undefined;
  set messageBindings(value: object | undefined);
  get operations(): ComponentsOperationsElement | undefined;
  set operations(value: object | undefined);
  get replies(): ComponentsRepliesElement | undefined;
  set replies(value: object | undefined);
  get replyAddresses(): ComponentsReplyAddressesElement | undefined;
  set replyAddresses(value: object | undefined);
  get externalDocs(): ComponentsExternalDocumentationElement | undefined;
  set externalDocs(value: object | undefined);
  get tags(): ComponentsTagsElement | undefined;
  set tags(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ComponentsElement, object>>(
    'Components',
  );
/** Whether a value is AsyncAPI 3's `ComponentsElement`. */
export const isComponentsElement =
  /* @__PURE__ */ specification.predicate<ComponentsElement>('Components');
/** Makes AsyncAPI 3's `ComponentsElement` from a value or a generic element. */
export const refractComponents =
  /* @__PURE__ */ specification.refractor<ComponentsElement>('Components');

/** A map of `ChannelBindingsElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsChannelBindingsElement extends model.ObjectElement<
  ChannelBindingsElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsChannelBindings';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsChannelBindingsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsChannelBindingsElement>
>('ComponentsChannelBindings');
/** Whether a value is AsyncAPI 3's `ComponentsChannelBindingsElement`. */
export const isComponentsChannelBindingsElement =
  /* @__PURE__ */ specification.predicate<ComponentsChannelBindingsElement>(
    'ComponentsChannelBindings',
  );

/** A map of `ChannelElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsChannelsElement extends model.ObjectElement<
  ChannelElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsChannels';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsChannelsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsChannelsElement>>(
    'ComponentsChannels',
  );
/** Whether a value is AsyncAPI 3's `ComponentsChannelsElement`. */
export const isComponentsChannelsElement =
  /* @__PURE__ */ specification.predicate<ComponentsChannelsElement>('ComponentsChannels');

/** A map of `CorrelationIDElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsCorrelationIDsElement extends model.ObjectElement<
  CorrelationIDElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsCorrelationIDs';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsCorrelationIDsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsCorrelationIDsElement>
>('ComponentsCorrelationIDs');
/** Whether a value is AsyncAPI 3's `ComponentsCorrelationIDsElement`. */
export const isComponentsCorrelationIDsElement =
  /* @__PURE__ */ specification.predicate<ComponentsCorrelationIDsElement>(
    'ComponentsCorrelationIDs',
  );

/** A map of `ExternalDocumentationElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsExternalDocumentationElement extends model.ObjectElement<
  ExternalDocumentationElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsExternalDocumentation';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsExternalDocumentationElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsExternalDocumentationElement>
>('ComponentsExternalDocumentation');
/** Whether a value is AsyncAPI 3's `ComponentsExternalDocumentationElement`. */
export const isComponentsExternalDocumentationElement =
  /* @__PURE__ */ specification.predicate<ComponentsExternalDocumentationElement>(
    'ComponentsExternalDocumentation',
  );

/** A map of `MessageBindingsElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsMessageBindingsElement extends model.ObjectElement<
  MessageBindingsElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsMessageBindings';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsMessageBindingsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsMessageBindingsElement>
>('ComponentsMessageBindings');
/** Whether a value is AsyncAPI 3's `ComponentsMessageBindingsElement`. */
export const isComponentsMessageBindingsElement =
  /* @__PURE__ */ specification.predicate<ComponentsMessageBindingsElement>(
    'ComponentsMessageBindings',
  );

/** A map of `MessageTraitElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsMessageTraitsElement extends model.ObjectElement<
  MessageTraitElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsMessageTraits';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsMessageTraitsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsMessageTraitsElement>>(
    'ComponentsMessageTraits',
  );
/** Whether a value is AsyncAPI 3's `ComponentsMessageTraitsElement`. */
export const isComponentsMessageTraitsElement =
  /* @__PURE__ */ specification.predicate<ComponentsMessageTraitsElement>(
    'ComponentsMessageTraits',
  );

/** A map of `MessageElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsMessagesElement extends model.ObjectElement<
  MessageElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsMessages';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsMessagesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsMessagesElement>>(
    'ComponentsMessages',
  );
/** Whether a value is AsyncAPI 3's `ComponentsMessagesElement`. */
export const isComponentsMessagesElement =
  /* @__PURE__ */ specification.predicate<ComponentsMessagesElement>('ComponentsMessages');

/** A map of `OperationBindingsElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsOperationBindingsElement extends model.ObjectElement<
  OperationBindingsElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsOperationBindings';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsOperationBindingsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsOperationBindingsElement>
>('ComponentsOperationBindings');
/** Whether a value is AsyncAPI 3's `ComponentsOperationBindingsElement`. */
export const isComponentsOperationBindingsElement =
  /* @__PURE__ */ specification.predicate<ComponentsOperationBindingsElement>(
    'ComponentsOperationBindings',
  );

/** A map of `OperationTraitElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsOperationTraitsElement extends model.ObjectElement<
  OperationTraitElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsOperationTraits';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsOperationTraitsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsOperationTraitsElement>
>('ComponentsOperationTraits');
/** Whether a value is AsyncAPI 3's `ComponentsOperationTraitsElement`. */
export const isComponentsOperationTraitsElement =
  /* @__PURE__ */ specification.predicate<ComponentsOperationTraitsElement>(
    'ComponentsOperationTraits',
  );

/** A map of `OperationElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsOperationsElement extends model.ObjectElement<
  OperationElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsOperations';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsOperationsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsOperationsElement>>(
    'ComponentsOperations',
  );
/** Whether a value is AsyncAPI 3's `ComponentsOperationsElement`. */
export const isComponentsOperationsElement =
  /* @__PURE__ */ specification.predicate<ComponentsOperationsElement>('ComponentsOperations');

/** A map of `ParameterElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsParametersElement extends model.ObjectElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsParameters';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsParametersElement>>(
    'ComponentsParameters',
  );
/** Whether a value is AsyncAPI 3's `ComponentsParametersElement`. */
export const isComponentsParametersElement =
  /* @__PURE__ */ specification.predicate<ComponentsParametersElement>('ComponentsParameters');

/** A map of `OperationReplyElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsRepliesElement extends model.ObjectElement<
  OperationReplyElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsReplies';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsRepliesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsRepliesElement>>(
    'ComponentsReplies',
  );
/** Whether a value is AsyncAPI 3's `ComponentsRepliesElement`. */
export const isComponentsRepliesElement =
  /* @__PURE__ */ specification.predicate<ComponentsRepliesElement>('ComponentsReplies');

/** A map of `OperationReplyAddressElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsReplyAddressesElement extends model.ObjectElement<
  OperationReplyAddressElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsReplyAddresses';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsReplyAddressesElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsReplyAddressesElement>
>('ComponentsReplyAddresses');
/** Whether a value is AsyncAPI 3's `ComponentsReplyAddressesElement`. */
export const isComponentsReplyAddressesElement =
  /* @__PURE__ */ specification.predicate<ComponentsReplyAddressesElement>(
    'ComponentsReplyAddresses',
  );

/** A map of `SchemaElement | BooleanElement | MultiFormatSchemaElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsSchemasElement extends model.ObjectElement<
  SchemaElement | model.BooleanElement | MultiFormatSchemaElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsSchemas';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsSchemasElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsSchemasElement>>(
    'ComponentsSchemas',
  );
/** Whether a value is AsyncAPI 3's `ComponentsSchemasElement`. */
export const isComponentsSchemasElement =
  /* @__PURE__ */ specification.predicate<ComponentsSchemasElement>('ComponentsSchemas');

/** A map of `SecuritySchemeElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsSecuritySchemesElement extends model.ObjectElement<
  SecuritySchemeElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsSecuritySchemes';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsSecuritySchemesElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsSecuritySchemesElement>
>('ComponentsSecuritySchemes');
/** Whether a value is AsyncAPI 3's `ComponentsSecuritySchemesElement`. */
export const isComponentsSecuritySchemesElement =
  /* @__PURE__ */ specification.predicate<ComponentsSecuritySchemesElement>(
    'ComponentsSecuritySchemes',
  );

/** A map of `ServerBindingsElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsServerBindingsElement extends model.ObjectElement<
  ServerBindingsElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsServerBindings';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsServerBindingsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsServerBindingsElement>
>('ComponentsServerBindings');
/** Whether a value is AsyncAPI 3's `ComponentsServerBindingsElement`. */
export const isComponentsServerBindingsElement =
  /* @__PURE__ */ specification.predicate<ComponentsServerBindingsElement>(
    'ComponentsServerBindings',
  );

/** A map of `ServerVariableElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsServerVariablesElement extends model.ObjectElement<
  ServerVariableElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsServerVariables';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsServerVariablesElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsServerVariablesElement>
>('ComponentsServerVariables');
/** Whether a value is AsyncAPI 3's `ComponentsServerVariablesElement`. */
export const isComponentsServerVariablesElement =
  /* @__PURE__ */ specification.predicate<ComponentsServerVariablesElement>(
    'ComponentsServerVariables',
  );

/** A map of `ServerElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsServersElement extends model.ObjectElement<
  ServerElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsServers';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsServersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsServersElement>>(
    'ComponentsServers',
  );
/** Whether a value is AsyncAPI 3's `ComponentsServersElement`. */
export const isComponentsServersElement =
  /* @__PURE__ */ specification.predicate<ComponentsServersElement>('ComponentsServers');

/** A map of `TagElement | ReferenceElement` in AsyncAPI 3. */
export interface ComponentsTagsElement extends model.ObjectElement<TagElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsTags';
}
/** The class of these AsyncAPI 3 elements. */
export const ComponentsTagsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsTagsElement>>(
    'ComponentsTags',
  );
/** Whether a value is AsyncAPI 3's `ComponentsTagsElement`. */
export const isComponentsTagsElement =
  /* @__PURE__ */ specification.predicate<ComponentsTagsElement>('ComponentsTags');

/** The Contact Object of AsyncAPI 3, with its fields as accessors. */
export interface ContactElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Contact';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
  get email(): model.StringElement | undefined;
  set email(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ContactElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ContactElement, object>>('Contact');
/** Whether a value is AsyncAPI 3's `ContactElement`. */
export const isContactElement = /* @__PURE__ */ specification.predicate<ContactElement>('Contact');
/** Makes AsyncAPI 3's `ContactElement` from a value or a generic element. */
export const refractContact = /* @__PURE__ */ specification.refractor<ContactElement>('Contact');

/** The Correlation ID Object of AsyncAPI 3, with its fields as accessors. */
export interface CorrelationIDElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'CorrelationID';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get location(): model.StringElement | undefined;
  set location(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const CorrelationIDElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<CorrelationIDElement, object>>(
    'CorrelationID',
  );
/** Whether a value is AsyncAPI 3's `CorrelationIDElement`. */
export const isCorrelationIDElement =
  /* @__PURE__ */ specification.predicate<CorrelationIDElement>('CorrelationID');
/** Makes AsyncAPI 3's `CorrelationIDElement` from a value or a generic element. */
export const refractCorrelationID =
  /* @__PURE__ */ specification.refractor<CorrelationIDElement>('CorrelationID');

/** A string that has an element type of its own in AsyncAPI 3. */
export interface DefaultContentTypeElement extends model.StringElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'DefaultContentType';
}
/** The class of these AsyncAPI 3 elements. */
export const DefaultContentTypeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<DefaultContentTypeElement, string>>(
    'DefaultContentType',
  );
/** Whether a value is AsyncAPI 3's `DefaultContentTypeElement`. */
export const isDefaultContentTypeElement =
  /* @__PURE__ */ specification.predicate<DefaultContentTypeElement>('DefaultContentType');
/** Makes AsyncAPI 3's `DefaultContentTypeElement` from a value or a generic element. */
export const refractDefaultContentType =
  /* @__PURE__ */ specification.refractor<DefaultContentTypeElement>('DefaultContentType');

/** The External Documentation Object of AsyncAPI 3, with its fields as accessors. */
export interface ExternalDocumentationElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ExternalDocumentation';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ExternalDocumentationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ExternalDocumentationElement, object>>(
    'ExternalDocumentation',
  );
/** Whether a value is AsyncAPI 3's `ExternalDocumentationElement`. */
export const isExternalDocumentationElement =
  /* @__PURE__ */ specification.predicate<ExternalDocumentationElement>('ExternalDocumentation');
/** Makes AsyncAPI 3's `ExternalDocumentationElement` from a value or a generic element. */
export const refractExternalDocumentation =
  /* @__PURE__ */ specification.refractor<ExternalDocumentationElement>('ExternalDocumentation');

/** The Googlepubsub Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface GooglepubsubChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'GooglepubsubChannelBinding';
  get labels(): model.ObjectElement | undefined;
  set labels(value: object | undefined);
  get messageRetentionDuration(): model.StringElement | undefined;
  set messageRetentionDuration(value: model.StringElement | string | undefined);
  get messageStoragePolicy(): model.ObjectElement | undefined;
  set messageStoragePolicy(value: object | undefined);
  get schemaSettings(): model.ObjectElement | undefined;
  set schemaSettings(value: object | undefined);
  get topic(): model.StringElement | undefined;
  set topic(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const GooglepubsubChannelBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<GooglepubsubChannelBindingElement, object>
>('GooglepubsubChannelBinding');
/** Whether a value is AsyncAPI 3's `GooglepubsubChannelBindingElement`. */
export const isGooglepubsubChannelBindingElement =
  /* @__PURE__ */ specification.predicate<GooglepubsubChannelBindingElement>(
    'GooglepubsubChannelBinding',
  );
/** Makes AsyncAPI 3's `GooglepubsubChannelBindingElement` from a value or a generic element. */
export const refractGooglepubsubChannelBinding =
  /* @__PURE__ */ specification.refractor<GooglepubsubChannelBindingElement>(
    'GooglepubsubChannelBinding',
  );

/** The Googlepubsub Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface GooglepubsubMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'GooglepubsubMessageBinding';
  get attributesProp(): model.ObjectElement | undefined;
  set attributesProp(value: object | undefined);
  get attributesField(): model.ObjectElement | undefined;
  set attributesField(value: object | undefined);
  get orderingKey(): model.StringElement | undefined;
  set orderingKey(value: model.StringElement | string | undefined);
  get schema(): model.ObjectElement | undefined;
  set schema(value: object | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const GooglepubsubMessageBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<GooglepubsubMessageBindingElement, object>
>('GooglepubsubMessageBinding');
/** Whether a value is AsyncAPI 3's `GooglepubsubMessageBindingElement`. */
export const isGooglepubsubMessageBindingElement =
  /* @__PURE__ */ specification.predicate<GooglepubsubMessageBindingElement>(
    'GooglepubsubMessageBinding',
  );
/** Makes AsyncAPI 3's `GooglepubsubMessageBindingElement` from a value or a generic element. */
export const refractGooglepubsubMessageBinding =
  /* @__PURE__ */ specification.refractor<GooglepubsubMessageBindingElement>(
    'GooglepubsubMessageBinding',
  );

/** The Googlepubsub Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface GooglepubsubOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'GooglepubsubOperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const GooglepubsubOperationBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<GooglepubsubOperationBindingElement, object>
>('GooglepubsubOperationBinding');
/** Whether a value is AsyncAPI 3's `GooglepubsubOperationBindingElement`. */
export const isGooglepubsubOperationBindingElement =
  /* @__PURE__ */ specification.predicate<GooglepubsubOperationBindingElement>(
    'GooglepubsubOperationBinding',
  );
/** Makes AsyncAPI 3's `GooglepubsubOperationBindingElement` from a value or a generic element. */
export const refractGooglepubsubOperationBinding =
  /* @__PURE__ */ specification.refractor<GooglepubsubOperationBindingElement>(
    'GooglepubsubOperationBinding',
  );

/** The Googlepubsub Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface GooglepubsubServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'GooglepubsubServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const GooglepubsubServerBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<GooglepubsubServerBindingElement, object>
>('GooglepubsubServerBinding');
/** Whether a value is AsyncAPI 3's `GooglepubsubServerBindingElement`. */
export const isGooglepubsubServerBindingElement =
  /* @__PURE__ */ specification.predicate<GooglepubsubServerBindingElement>(
    'GooglepubsubServerBinding',
  );
/** Makes AsyncAPI 3's `GooglepubsubServerBindingElement` from a value or a generic element. */
export const refractGooglepubsubServerBinding =
  /* @__PURE__ */ specification.refractor<GooglepubsubServerBindingElement>(
    'GooglepubsubServerBinding',
  );

/** The Http Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface HttpChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'HttpChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const HttpChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HttpChannelBindingElement, object>>(
    'HttpChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `HttpChannelBindingElement`. */
export const isHttpChannelBindingElement =
  /* @__PURE__ */ specification.predicate<HttpChannelBindingElement>('HttpChannelBinding');
/** Makes AsyncAPI 3's `HttpChannelBindingElement` from a value or a generic element. */
export const refractHttpChannelBinding =
  /* @__PURE__ */ specification.refractor<HttpChannelBindingElement>('HttpChannelBinding');

/** The Http Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface HttpMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'HttpMessageBinding';
  get headers(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set headers(value: object | model.BooleanElement | boolean | undefined);
  get statusCode(): model.NumberElement | undefined;
  set statusCode(value: model.NumberElement | number | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const HttpMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HttpMessageBindingElement, object>>(
    'HttpMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `HttpMessageBindingElement`. */
export const isHttpMessageBindingElement =
  /* @__PURE__ */ specification.predicate<HttpMessageBindingElement>('HttpMessageBinding');
/** Makes AsyncAPI 3's `HttpMessageBindingElement` from a value or a generic element. */
export const refractHttpMessageBinding =
  /* @__PURE__ */ specification.refractor<HttpMessageBindingElement>('HttpMessageBinding');

/** The Http Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface HttpOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'HttpOperationBinding';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get method(): model.StringElement | undefined;
  set method(value: model.StringElement | string | undefined);
  get query(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set query(value: object | model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const HttpOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HttpOperationBindingElement, object>>(
    'HttpOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `HttpOperationBindingElement`. */
export const isHttpOperationBindingElement =
  /* @__PURE__ */ specification.predicate<HttpOperationBindingElement>('HttpOperationBinding');
/** Makes AsyncAPI 3's `HttpOperationBindingElement` from a value or a generic element. */
export const refractHttpOperationBinding =
  /* @__PURE__ */ specification.refractor<HttpOperationBindingElement>('HttpOperationBinding');

/** The Http Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface HttpServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'HttpServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const HttpServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HttpServerBindingElement, object>>(
    'HttpServerBinding',
  );
/** Whether a value is AsyncAPI 3's `HttpServerBindingElement`. */
export const isHttpServerBindingElement =
  /* @__PURE__ */ specification.predicate<HttpServerBindingElement>('HttpServerBinding');
/** Makes AsyncAPI 3's `HttpServerBindingElement` from a value or a generic element. */
export const refractHttpServerBinding =
  /* @__PURE__ */ specification.refractor<HttpServerBindingElement>('HttpServerBinding');

/** The Ibmmq Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface IbmmqChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'IbmmqChannelBinding';
  get destinationType(): model.StringElement | undefined;
  set destinationType(value: model.StringElement | string | undefined);
  get queue(): model.ObjectElement | undefined;
  set queue(value: object | undefined);
  get topic(): model.ObjectElement | undefined;
  set topic(value: object | undefined);
  get maxMsgLength(): model.NumberElement | undefined;
  set maxMsgLength(value: model.NumberElement | number | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const IbmmqChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IbmmqChannelBindingElement, object>>(
    'IbmmqChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `IbmmqChannelBindingElement`. */
export const isIbmmqChannelBindingElement =
  /* @__PURE__ */ specification.predicate<IbmmqChannelBindingElement>('IbmmqChannelBinding');
/** Makes AsyncAPI 3's `IbmmqChannelBindingElement` from a value or a generic element. */
export const refractIbmmqChannelBinding =
  /* @__PURE__ */ specification.refractor<IbmmqChannelBindingElement>('IbmmqChannelBinding');

/** The Ibmmq Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface IbmmqMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'IbmmqMessageBinding';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get headers(): model.StringElement | undefined;
  set headers(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get expiry(): model.NumberElement | undefined;
  set expiry(value: model.NumberElement | number | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const IbmmqMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IbmmqMessageBindingElement, object>>(
    'IbmmqMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `IbmmqMessageBindingElement`. */
export const isIbmmqMessageBindingElement =
  /* @__PURE__ */ specification.predicate<IbmmqMessageBindingElement>('IbmmqMessageBinding');
/** Makes AsyncAPI 3's `IbmmqMessageBindingElement` from a value or a generic element. */
export const refractIbmmqMessageBinding =
  /* @__PURE__ */ specification.refractor<IbmmqMessageBindingElement>('IbmmqMessageBinding');

/** The Ibmmq Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface IbmmqOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'IbmmqOperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const IbmmqOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IbmmqOperationBindingElement, object>>(
    'IbmmqOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `IbmmqOperationBindingElement`. */
export const isIbmmqOperationBindingElement =
  /* @__PURE__ */ specification.predicate<IbmmqOperationBindingElement>('IbmmqOperationBinding');
/** Makes AsyncAPI 3's `IbmmqOperationBindingElement` from a value or a generic element. */
export const refractIbmmqOperationBinding =
  /* @__PURE__ */ specification.refractor<IbmmqOperationBindingElement>('IbmmqOperationBinding');

/** The Ibmmq Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface IbmmqServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'IbmmqServerBinding';
  get groupId(): model.StringElement | undefined;
  set groupId(value: model.StringElement | string | undefined);
  get ccdtQueueManagerName(): model.StringElement | undefined;
  set ccdtQueueManagerName(value: model.StringElement | string | undefined);
  get cipherSpec(): model.StringElement | undefined;
  set cipherSpec(value: model.StringElement | string | undefined);
  get multiEndpointServer(): model.BooleanElement | undefined;
  set multiEndpointServer(value: model.BooleanElement | boolean | undefined);
  get heartBeatInterval(): model.NumberElement | undefined;
  set heartBeatInterval(value: model.NumberElement | number | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const IbmmqServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IbmmqServerBindingElement, object>>(
    'IbmmqServerBinding',
  );
/** Whether a value is AsyncAPI 3's `IbmmqServerBindingElement`. */
export const isIbmmqServerBindingElement =
  /* @__PURE__ */ specification.predicate<IbmmqServerBindingElement>('IbmmqServerBinding');
/** Makes AsyncAPI 3's `IbmmqServerBindingElement` from a value or a generic element. */
export const refractIbmmqServerBinding =
  /* @__PURE__ */ specification.refractor<IbmmqServerBindingElement>('IbmmqServerBinding');

/** A string that has an element type of its own in AsyncAPI 3. */
export interface IdentifierElement extends model.StringElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Identifier';
}
/** The class of these AsyncAPI 3 elements. */
export const IdentifierElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IdentifierElement, string>>(
    'Identifier',
  );
/** Whether a value is AsyncAPI 3's `IdentifierElement`. */
export const isIdentifierElement =
  /* @__PURE__ */ specification.predicate<IdentifierElement>('Identifier');
/** Makes AsyncAPI 3's `IdentifierElement` from a value or a generic element. */
export const refractIdentifier =
  /* @__PURE__ */ specification.refractor<IdentifierElement>('Identifier');

/** The Info Object of AsyncAPI 3, with its fields as accessors. */
export interface InfoElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Info';
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get version(): model.StringElement | undefined;
  set version(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get termsOfService(): model.StringElement | undefined;
  set termsOfService(value: model.StringElement | string | undefined);
  get contact(): ContactElement | undefined;
  set contact(value: object | undefined);
  get license(): LicenseElement | undefined;
  set license(value: object | undefined);
  get tags(): TagsElement | undefined;
  set tags(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | ReferenceElement | undefined;
  set externalDocs(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
/** Whether a value is AsyncAPI 3's `InfoElement`. */
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
/** Makes AsyncAPI 3's `InfoElement` from a value or a generic element. */
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

/** The Jms Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface JmsChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'JmsChannelBinding';
  get destination(): model.StringElement | undefined;
  set destination(value: model.StringElement | string | undefined);
  get destinationType(): model.StringElement | undefined;
  set destinationType(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const JmsChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JmsChannelBindingElement, object>>(
    'JmsChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `JmsChannelBindingElement`. */
export const isJmsChannelBindingElement =
  /* @__PURE__ */ specification.predicate<JmsChannelBindingElement>('JmsChannelBinding');
/** Makes AsyncAPI 3's `JmsChannelBindingElement` from a value or a generic element. */
export const refractJmsChannelBinding =
  /* @__PURE__ */ specification.refractor<JmsChannelBindingElement>('JmsChannelBinding');

/** The Jms Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface JmsMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'JmsMessageBinding';
  get headers(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set headers(value: object | model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const JmsMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JmsMessageBindingElement, object>>(
    'JmsMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `JmsMessageBindingElement`. */
export const isJmsMessageBindingElement =
  /* @__PURE__ */ specification.predicate<JmsMessageBindingElement>('JmsMessageBinding');
/** Makes AsyncAPI 3's `JmsMessageBindingElement` from a value or a generic element. */
export const refractJmsMessageBinding =
  /* @__PURE__ */ specification.refractor<JmsMessageBindingElement>('JmsMessageBinding');

/** The Jms Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface JmsOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'JmsOperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const JmsOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JmsOperationBindingElement, object>>(
    'JmsOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `JmsOperationBindingElement`. */
export const isJmsOperationBindingElement =
  /* @__PURE__ */ specification.predicate<JmsOperationBindingElement>('JmsOperationBinding');
/** Makes AsyncAPI 3's `JmsOperationBindingElement` from a value or a generic element. */
export const refractJmsOperationBinding =
  /* @__PURE__ */ specification.refractor<JmsOperationBindingElement>('JmsOperationBinding');

/** The Jms Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface JmsServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'JmsServerBinding';
  get jmsConnectionFactory(): model.StringElement | undefined;
  set jmsConnectionFactory(value: model.StringElement | string | undefined);
  get properties(): model.ArrayElement | undefined;
  set properties(value: object | undefined);
  get clientID(): model.StringElement | undefined;
  set clientID(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const JmsServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JmsServerBindingElement, object>>(
    'JmsServerBinding',
  );
/** Whether a value is AsyncAPI 3's `JmsServerBindingElement`. */
export const isJmsServerBindingElement =
  /* @__PURE__ */ specification.predicate<JmsServerBindingElement>('JmsServerBinding');
/** Makes AsyncAPI 3's `JmsServerBindingElement` from a value or a generic element. */
export const refractJmsServerBinding =
  /* @__PURE__ */ specification.refractor<JmsServerBindingElement>('JmsServerBinding');

/** The Kafka Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface KafkaChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'KafkaChannelBinding';
  get topic(): model.StringElement | undefined;
  set topic(value: model.StringElement | string | undefined);
  get partitions(): model.NumberElement | undefined;
  set partitions(value: model.NumberElement | number | undefined);
  get replicas(): model.NumberElement | undefined;
  set replicas(value: model.NumberElement | number | undefined);
  get topicConfiguration(): model.ObjectElement | undefined;
  set topicConfiguration(value: object | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const KafkaChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<KafkaChannelBindingElement, object>>(
    'KafkaChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `KafkaChannelBindingElement`. */
export const isKafkaChannelBindingElement =
  /* @__PURE__ */ specification.predicate<KafkaChannelBindingElement>('KafkaChannelBinding');
/** Makes AsyncAPI 3's `KafkaChannelBindingElement` from a value or a generic element. */
export const refractKafkaChannelBinding =
  /* @__PURE__ */ specification.refractor<KafkaChannelBindingElement>('KafkaChannelBinding');

/** The Kafka Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface KafkaMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'KafkaMessageBinding';
  get key(): SchemaElement | model.BooleanElement | ReferenceElement | model.Element | undefined;
  set key(value: unknown);
  get schemaIdLocation(): model.StringElement | undefined;
  set schemaIdLocation(value: model.StringElement | string | undefined);
  get schemaIdPayloadEncoding(): model.StringElement | undefined;
  set schemaIdPayloadEncoding(value: model.StringElement | string | undefined);
  get schemaLookupStrategy(): model.StringElement | undefined;
  set schemaLookupStrategy(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const KafkaMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<KafkaMessageBindingElement, object>>(
    'KafkaMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `KafkaMessageBindingElement`. */
export const isKafkaMessageBindingElement =
  /* @__PURE__ */ specification.predicate<KafkaMessageBindingElement>('KafkaMessageBinding');
/** Makes AsyncAPI 3's `KafkaMessageBindingElement` from a value or a generic element. */
export const refractKafkaMessageBinding =
  /* @__PURE__ */ specification.refractor<KafkaMessageBindingElement>('KafkaMessageBinding');

/** The Kafka Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface KafkaOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'KafkaOperationBinding';
  get groupId(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set groupId(value: object | model.BooleanElement | boolean | undefined);
  get clientId(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set clientId(value: object | model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const KafkaOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<KafkaOperationBindingElement, object>>(
    'KafkaOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `KafkaOperationBindingElement`. */
export const isKafkaOperationBindingElement =
  /* @__PURE__ */ specification.predicate<KafkaOperationBindingElement>('KafkaOperationBinding');
/** Makes AsyncAPI 3's `KafkaOperationBindingElement` from a value or a generic element. */
export const refractKafkaOperationBinding =
  /* @__PURE__ */ specification.refractor<KafkaOperationBindingElement>('KafkaOperationBinding');

/** The Kafka Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface KafkaServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'KafkaServerBinding';
  get schemaRegistryUrl(): model.StringElement | undefined;
  set schemaRegistryUrl(value: model.StringElement | string | undefined);
  get schemaRegistryVendor(): model.StringElement | undefined;
  set schemaRegistryVendor(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const KafkaServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<KafkaServerBindingElement, object>>(
    'KafkaServerBinding',
  );
/** Whether a value is AsyncAPI 3's `KafkaServerBindingElement`. */
export const isKafkaServerBindingElement =
  /* @__PURE__ */ specification.predicate<KafkaServerBindingElement>('KafkaServerBinding');
/** Makes AsyncAPI 3's `KafkaServerBindingElement` from a value or a generic element. */
export const refractKafkaServerBinding =
  /* @__PURE__ */ specification.refractor<KafkaServerBindingElement>('KafkaServerBinding');

/** The License Object of AsyncAPI 3, with its fields as accessors. */
export interface LicenseElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'License';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const LicenseElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LicenseElement, object>>('License');
/** Whether a value is AsyncAPI 3's `LicenseElement`. */
export const isLicenseElement = /* @__PURE__ */ specification.predicate<LicenseElement>('License');
/** Makes AsyncAPI 3's `LicenseElement` from a value or a generic element. */
export const refractLicense = /* @__PURE__ */ specification.refractor<LicenseElement>('License');

/** The Mercure Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface MercureChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MercureChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const MercureChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MercureChannelBindingElement, object>>(
    'MercureChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `MercureChannelBindingElement`. */
export const isMercureChannelBindingElement =
  /* @__PURE__ */ specification.predicate<MercureChannelBindingElement>('MercureChannelBinding');
/** Makes AsyncAPI 3's `MercureChannelBindingElement` from a value or a generic element. */
export const refractMercureChannelBinding =
  /* @__PURE__ */ specification.refractor<MercureChannelBindingElement>('MercureChannelBinding');

/** The Mercure Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface MercureMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MercureMessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const MercureMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MercureMessageBindingElement, object>>(
    'MercureMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `MercureMessageBindingElement`. */
export const isMercureMessageBindingElement =
  /* @__PURE__ */ specification.predicate<MercureMessageBindingElement>('MercureMessageBinding');
/** Makes AsyncAPI 3's `MercureMessageBindingElement` from a value or a generic element. */
export const refractMercureMessageBinding =
  /* @__PURE__ */ specification.refractor<MercureMessageBindingElement>('MercureMessageBinding');

/** The Mercure Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface MercureOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MercureOperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const MercureOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MercureOperationBindingElement, object>>(
    'MercureOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `MercureOperationBindingElement`. */
export const isMercureOperationBindingElement =
  /* @__PURE__ */ specification.predicate<MercureOperationBindingElement>(
    'MercureOperationBinding',
  );
/** Makes AsyncAPI 3's `MercureOperationBindingElement` from a value or a generic element. */
export const refractMercureOperationBinding =
  /* @__PURE__ */ specification.refractor<MercureOperationBindingElement>(
    'MercureOperationBinding',
  );

/** The Mercure Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface MercureServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MercureServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const MercureServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MercureServerBindingElement, object>>(
    'MercureServerBinding',
  );
/** Whether a value is AsyncAPI 3's `MercureServerBindingElement`. */
export const isMercureServerBindingElement =
  /* @__PURE__ */ specification.predicate<MercureServerBindingElement>('MercureServerBinding');
/** Makes AsyncAPI 3's `MercureServerBindingElement` from a value or a generic element. */
export const refractMercureServerBinding =
  /* @__PURE__ */ specification.refractor<MercureServerBindingElement>('MercureServerBinding');

/** The Message Object of AsyncAPI 3, with its fields as accessors. */
export interface MessageElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Message';
  get headers():
    SchemaElement | model.BooleanElement | MultiFormatSchemaElement | ReferenceElement | undefined;
  set headers(value: object | model.BooleanElement | boolean | undefined);
  get correlationId(): CorrelationIDElement | ReferenceElement | undefined;
  set correlationId(value: object | undefined);
  get contentType(): model.StringElement | undefined;
  set contentType(value: model.StringElement | string | undefined);
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get tags(): TagsElement | undefined;
  set tags(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | ReferenceElement | undefined;
  set externalDocs(value: object | undefined);
  get bindings(): MessageBindingsElement | ReferenceElement | undefined;
  set bindings(value: object | undefined);
  get examples(): MessageExamplesElement | undefined;
  set examples(value: object | undefined);
  get deprecated(): model.BooleanElement | undefined;
  set deprecated(value: model.BooleanElement | boolean | undefined);
  get payload():
    SchemaElement | model.BooleanElement | MultiFormatSchemaElement | ReferenceElement | undefined;
  set payload(value: object | model.BooleanElement | boolean | undefined);
  get traits(): MessageTraitsElement | undefined;
  set traits(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const MessageElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessageElement, object>>('Message');
/** Whether a value is AsyncAPI 3's `MessageElement`. */
export const isMessageElement = /* @__PURE__ */ specification.predicate<MessageElement>('Message');
/** Makes AsyncAPI 3's `MessageElement` from a value or a generic element. */
export const refractMessage = /* @__PURE__ */ specification.refractor<MessageElement>('Message');

/** The Message Bindings Object of AsyncAPI 3, with its fields as accessors. */
export interface MessageBindingsElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MessageBindings';
  get amqp(): AmqpMessageBindingElement | undefined;
  set amqp(value: object | undefined);
  get amqp1(): Amqp1MessageBindingElement | undefined;
  set amqp1(value: object | undefined);
  get http(): HttpMessageBindingElement | undefined;
  set http(value: object | undefined);
  get jms(): JmsMessageBindingElement | undefined;
  set jms(value: object | undefined);
  get kafka(): KafkaMessageBindingElement | undefined;
  set kafka(value: object | undefined);
  get mercure(): MercureMessageBindingElement | undefined;
  set mercure(value: object | undefined);
  get mqtt(): MqttMessageBindingElement | undefined;
  set mqtt(value: object | undefined);
  get mqtt5(): Mqtt5MessageBindingElement | undefined;
  set mqtt5(value: object | undefined);
  get nats(): NatsMessageBindingElement | undefined;
  set nats(value: object | undefined);
  get pulsar(): PulsarMessageBindingElement | undefined;
  set pulsar(value: object | undefined);
  get redis(): RedisMessageBindingElement | undefined;
  set redis(value: object | undefined);
  get ros2(): Ros2MessageBindingElement | undefined;
  set ros2(value: object | undefined);
  get stomp(): StompMessageBindingElement | undefined;
  set stomp(value: object | undefined);
  get ws(): WebSocketMessageBindingElement | undefined;
  set ws(value: object | undefined);
  get anypointmq(): AnypointmqMessageBindingElement | undefined;
  set anypointmq(value: object | undefined);
  get googlepubsub(): GooglepubsubMessageBindingElement | undefined;
  set googlepubsub(value: object | undefined);
  get ibmmq(): IbmmqMessageBindingElement | undefined;
  set ibmmq(value: object | undefined);
  get sns(): SnsMessageBindingElement | undefined;
  set sns(value: object | undefined);
  get solace(): SolaceMessageBindingElement | undefined;
  set solace(value: object | undefined);
  get sqs(): SqsMessageBindingElement | undefined;
  set sqs(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const MessageBindingsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessageBindingsElement, object>>(
    'MessageBindings',
  );
/** Whether a value is AsyncAPI 3's `MessageBindingsElement`. */
export const isMessageBindingsElement =
  /* @__PURE__ */ specification.predicate<MessageBindingsElement>('MessageBindings');
/** Makes AsyncAPI 3's `MessageBindingsElement` from a value or a generic element. */
export const refractMessageBindings =
  /* @__PURE__ */ specification.refractor<MessageBindingsElement>('MessageBindings');

/** The Message Example Object of AsyncAPI 3, with its fields as accessors. */
export interface MessageExampleElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MessageExample';
  get headers(): model.ObjectElement | undefined;
  set headers(value: object | undefined);
  get payload(): model.Element | undefined;
  set payload(value: unknown);
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const MessageExampleElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessageExampleElement, object>>(
    'MessageExample',
  );
/** Whether a value is AsyncAPI 3's `MessageExampleElement`. */
export const isMessageExampleElement =
  /* @__PURE__ */ specification.predicate<MessageExampleElement>('MessageExample');
/** Makes AsyncAPI 3's `MessageExampleElement` from a value or a generic element. */
export const refractMessageExample =
  /* @__PURE__ */ specification.refractor<MessageExampleElement>('MessageExample');

/** A list of `MessageExampleElement` in AsyncAPI 3. */
export interface MessageExamplesElement extends model.ArrayElement<MessageExampleElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MessageExamples';
}
/** The class of these AsyncAPI 3 elements. */
export const MessageExamplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MessageExamplesElement>>(
    'MessageExamples',
  );
/** Whether a value is AsyncAPI 3's `MessageExamplesElement`. */
export const isMessageExamplesElement =
  /* @__PURE__ */ specification.predicate<MessageExamplesElement>('MessageExamples');

/** The Message Trait Object of AsyncAPI 3, with its fields as accessors. */
export interface MessageTraitElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MessageTrait';
  get headers():
    SchemaElement | model.BooleanElement | MultiFormatSchemaElement | ReferenceElement | undefined;
  set headers(value: object | model.BooleanElement | boolean | undefined);
  get correlationId(): CorrelationIDElement | ReferenceElement | undefined;
  set correlationId(value: object | undefined);
  get contentType(): model.StringElement | undefined;
  set contentType(value: model.StringElement | string | undefined);
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get tags(): TagsElement | undefined;
  set tags(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | ReferenceElement | undefined;
  set externalDocs(value: object | undefined);
  get bindings(): MessageBindingsElement | ReferenceElement | undefined;
  set bindings(value: object | undefined);
  get examples(): MessageTraitExamplesElement | undefined;
  set examples(value: object | undefined);
  get deprecated(): model.BooleanElement | undefined;
  set deprecated(value: model.BooleanElement | boolean | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const MessageTraitElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessageTraitElement, object>>(
    'MessageTrait',
  );
/** Whether a value is AsyncAPI 3's `MessageTraitElement`. */
export const isMessageTraitElement =
  /* @__PURE__ */ specification.predicate<MessageTraitElement>('MessageTrait');
/** Makes AsyncAPI 3's `MessageTraitElement` from a value or a generic element. */
export const refractMessageTrait =
  /* @__PURE__ */ specification.refractor<MessageTraitElement>('MessageTrait');

/** A list of `MessageExampleElement` in AsyncAPI 3. */
export interface MessageTraitExamplesElement extends model.ArrayElement<MessageExampleElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MessageTraitExamples';
}
/** The class of these AsyncAPI 3 elements. */
export const MessageTraitExamplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MessageTraitExamplesElement>>(
    'MessageTraitExamples',
  );
/** Whether a value is AsyncAPI 3's `MessageTraitExamplesElement`. */
export const isMessageTraitExamplesElement =
  /* @__PURE__ */ specification.predicate<MessageTraitExamplesElement>('MessageTraitExamples');

/** A list of `MessageTraitElement | ReferenceElement` in AsyncAPI 3. */
export interface MessageTraitsElement extends model.ArrayElement<
  MessageTraitElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MessageTraits';
}
/** The class of these AsyncAPI 3 elements. */
export const MessageTraitsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MessageTraitsElement>>('MessageTraits');
/** Whether a value is AsyncAPI 3's `MessageTraitsElement`. */
export const isMessageTraitsElement =
  /* @__PURE__ */ specification.predicate<MessageTraitsElement>('MessageTraits');

/** The Messages Object of AsyncAPI 3, with its fields as accessors. */
export interface MessagesElement extends model.ObjectElement<MessageElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Messages';
}
/** The class of these AsyncAPI 3 elements. */
export const MessagesElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessagesElement, object>>('Messages');
/** Whether a value is AsyncAPI 3's `MessagesElement`. */
export const isMessagesElement =
  /* @__PURE__ */ specification.predicate<MessagesElement>('Messages');
/** Makes AsyncAPI 3's `MessagesElement` from a value or a generic element. */
export const refractMessages = /* @__PURE__ */ specification.refractor<MessagesElement>('Messages');

/** The Mqtt5 Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Mqtt5ChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Mqtt5ChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const Mqtt5ChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Mqtt5ChannelBindingElement, object>>(
    'Mqtt5ChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `Mqtt5ChannelBindingElement`. */
export const isMqtt5ChannelBindingElement =
  /* @__PURE__ */ specification.predicate<Mqtt5ChannelBindingElement>('Mqtt5ChannelBinding');
/** Makes AsyncAPI 3's `Mqtt5ChannelBindingElement` from a value or a generic element. */
export const refractMqtt5ChannelBinding =
  /* @__PURE__ */ specification.refractor<Mqtt5ChannelBindingElement>('Mqtt5ChannelBinding');

/** The Mqtt5 Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Mqtt5MessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Mqtt5MessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const Mqtt5MessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Mqtt5MessageBindingElement, object>>(
    'Mqtt5MessageBinding',
  );
/** Whether a value is AsyncAPI 3's `Mqtt5MessageBindingElement`. */
export const isMqtt5MessageBindingElement =
  /* @__PURE__ */ specification.predicate<Mqtt5MessageBindingElement>('Mqtt5MessageBinding');
/** Makes AsyncAPI 3's `Mqtt5MessageBindingElement` from a value or a generic element. */
export const refractMqtt5MessageBinding =
  /* @__PURE__ */ specification.refractor<Mqtt5MessageBindingElement>('Mqtt5MessageBinding');

/** The Mqtt5 Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Mqtt5OperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Mqtt5OperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const Mqtt5OperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Mqtt5OperationBindingElement, object>>(
    'Mqtt5OperationBinding',
  );
/** Whether a value is AsyncAPI 3's `Mqtt5OperationBindingElement`. */
export const isMqtt5OperationBindingElement =
  /* @__PURE__ */ specification.predicate<Mqtt5OperationBindingElement>('Mqtt5OperationBinding');
/** Makes AsyncAPI 3's `Mqtt5OperationBindingElement` from a value or a generic element. */
export const refractMqtt5OperationBinding =
  /* @__PURE__ */ specification.refractor<Mqtt5OperationBindingElement>('Mqtt5OperationBinding');

/** The Mqtt5 Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Mqtt5ServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Mqtt5ServerBinding';
  get sessionExpiryInterval():
    model.NumberElement | SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set sessionExpiryInterval(
    value: model.NumberElement | number | object | model.BooleanElement | boolean | undefined,
  );
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const Mqtt5ServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Mqtt5ServerBindingElement, object>>(
    'Mqtt5ServerBinding',
  );
/** Whether a value is AsyncAPI 3's `Mqtt5ServerBindingElement`. */
export const isMqtt5ServerBindingElement =
  /* @__PURE__ */ specification.predicate<Mqtt5ServerBindingElement>('Mqtt5ServerBinding');
/** Makes AsyncAPI 3's `Mqtt5ServerBindingElement` from a value or a generic element. */
export const refractMqtt5ServerBinding =
  /* @__PURE__ */ specification.refractor<Mqtt5ServerBindingElement>('Mqtt5ServerBinding');

/** The Mqtt Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface MqttChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MqttChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const MqttChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MqttChannelBindingElement, object>>(
    'MqttChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `MqttChannelBindingElement`. */
export const isMqttChannelBindingElement =
  /* @__PURE__ */ specification.predicate<MqttChannelBindingElement>('MqttChannelBinding');
/** Makes AsyncAPI 3's `MqttChannelBindingElement` from a value or a generic element. */
export const refractMqttChannelBinding =
  /* @__PURE__ */ specification.refractor<MqttChannelBindingElement>('MqttChannelBinding');

/** The Mqtt Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface MqttMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MqttMessageBinding';
  get payloadFormatIndicator(): model.NumberElement | undefined;
  set payloadFormatIndicator(value: model.NumberElement | number | undefined);
  get correlationData(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set correlationData(value: object | model.BooleanElement | boolean | undefined);
  get contentType(): model.StringElement | undefined;
  set contentType(value: model.StringElement | string | undefined);
  get responseTopic():
    model.StringElement | SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set responseTopic(
    value: model.StringElement | string | object | model.BooleanElement | boolean | undefined,
  );
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const MqttMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MqttMessageBindingElement, object>>(
    'MqttMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `MqttMessageBindingElement`. */
export const isMqttMessageBindingElement =
  /* @__PURE__ */ specification.predicate<MqttMessageBindingElement>('MqttMessageBinding');
/** Makes AsyncAPI 3's `MqttMessageBindingElement` from a value or a generic element. */
export const refractMqttMessageBinding =
  /* @__PURE__ */ specification.refractor<MqttMessageBindingElement>('MqttMessageBinding');

/** The Mqtt Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface MqttOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MqttOperationBinding';
  get qos(): model.NumberElement | undefined;
  set qos(value: model.NumberElement | number | undefined);
  get retain(): model.BooleanElement | undefined;
  set retain(value: model.BooleanElement | boolean | undefined);
  get messageExpiryInterval():
    model.NumberElement | SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set messageExpiryInterval(
    value: model.NumberElement | number | object | model.BooleanElement | boolean | undefined,
  );
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const MqttOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MqttOperationBindingElement, object>>(
    'MqttOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `MqttOperationBindingElement`. */
export const isMqttOperationBindingElement =
  /* @__PURE__ */ specification.predicate<MqttOperationBindingElement>('MqttOperationBinding');
/** Makes AsyncAPI 3's `MqttOperationBindingElement` from a value or a generic element. */
export const refractMqttOperationBinding =
  /* @__PURE__ */ specification.refractor<MqttOperationBindingElement>('MqttOperationBinding');

/** The Mqtt Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface MqttServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MqttServerBinding';
  get clientId(): model.StringElement | undefined;
  set clientId(value: model.StringElement | string | undefined);
  get cleanSession(): model.BooleanElement | undefined;
  set cleanSession(value: model.BooleanElement | boolean | undefined);
  get lastWill(): model.ObjectElement | undefined;
  set lastWill(value: object | undefined);
  get keepAlive(): model.NumberElement | undefined;
  set keepAlive(value: model.NumberElement | number | undefined);
  get sessionExpiryInterval():
    model.NumberElement | SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set sessionExpiryInterval(
    value: model.NumberElement | number | object | model.BooleanElement | boolean | undefined,
  );
  get maximumPacketSize():
    model.NumberElement | SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set maximumPacketSize(
    value: model.NumberElement | number | object | model.BooleanElement | boolean | undefined,
  );
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const MqttServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MqttServerBindingElement, object>>(
    'MqttServerBinding',
  );
/** Whether a value is AsyncAPI 3's `MqttServerBindingElement`. */
export const isMqttServerBindingElement =
  /* @__PURE__ */ specification.predicate<MqttServerBindingElement>('MqttServerBinding');
/** Makes AsyncAPI 3's `MqttServerBindingElement` from a value or a generic element. */
export const refractMqttServerBinding =
  /* @__PURE__ */ specification.refractor<MqttServerBindingElement>('MqttServerBinding');

/** The Multi Format Schema Object of AsyncAPI 3, with its fields as accessors. */
export interface MultiFormatSchemaElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MultiFormatSchema';
  get schemaFormat(): model.StringElement | undefined;
  set schemaFormat(value: model.StringElement | string | undefined);
  get schema(): SchemaElement | model.BooleanElement | ReferenceElement | model.Element | undefined;
  set schema(value: unknown);
}
/** The class of these AsyncAPI 3 elements. */
export const MultiFormatSchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MultiFormatSchemaElement, object>>(
    'MultiFormatSchema',
  );
/** Whether a value is AsyncAPI 3's `MultiFormatSchemaElement`. */
export const isMultiFormatSchemaElement =
  /* @__PURE__ */ specification.predicate<MultiFormatSchemaElement>('MultiFormatSchema');
/** Makes AsyncAPI 3's `MultiFormatSchemaElement` from a value or a generic element. */
export const refractMultiFormatSchema =
  /* @__PURE__ */ specification.refractor<MultiFormatSchemaElement>('MultiFormatSchema');

/** The Nats Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface NatsChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'NatsChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const NatsChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<NatsChannelBindingElement, object>>(
    'NatsChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `NatsChannelBindingElement`. */
export const isNatsChannelBindingElement =
  /* @__PURE__ */ specification.predicate<NatsChannelBindingElement>('NatsChannelBinding');
/** Makes AsyncAPI 3's `NatsChannelBindingElement` from a value or a generic element. */
export const refractNatsChannelBinding =
  /* @__PURE__ */ specification.refractor<NatsChannelBindingElement>('NatsChannelBinding');

/** The Nats Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface NatsMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'NatsMessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const NatsMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<NatsMessageBindingElement, object>>(
    'NatsMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `NatsMessageBindingElement`. */
export const isNatsMessageBindingElement =
  /* @__PURE__ */ specification.predicate<NatsMessageBindingElement>('NatsMessageBinding');
/** Makes AsyncAPI 3's `NatsMessageBindingElement` from a value or a generic element. */
export const refractNatsMessageBinding =
  /* @__PURE__ */ specification.refractor<NatsMessageBindingElement>('NatsMessageBinding');

/** The Nats Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface NatsOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'NatsOperationBinding';
  get queue(): model.StringElement | undefined;
  set queue(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const NatsOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<NatsOperationBindingElement, object>>(
    'NatsOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `NatsOperationBindingElement`. */
export const isNatsOperationBindingElement =
  /* @__PURE__ */ specification.predicate<NatsOperationBindingElement>('NatsOperationBinding');
/** Makes AsyncAPI 3's `NatsOperationBindingElement` from a value or a generic element. */
export const refractNatsOperationBinding =
  /* @__PURE__ */ specification.refractor<NatsOperationBindingElement>('NatsOperationBinding');

/** The Nats Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface NatsServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'NatsServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const NatsServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<NatsServerBindingElement, object>>(
    'NatsServerBinding',
  );
/** Whether a value is AsyncAPI 3's `NatsServerBindingElement`. */
export const isNatsServerBindingElement =
  /* @__PURE__ */ specification.predicate<NatsServerBindingElement>('NatsServerBinding');
/** Makes AsyncAPI 3's `NatsServerBindingElement` from a value or a generic element. */
export const refractNatsServerBinding =
  /* @__PURE__ */ specification.refractor<NatsServerBindingElement>('NatsServerBinding');

/** The OAuth Flow Object of AsyncAPI 3, with its fields as accessors. */
export interface OAuthFlowElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OAuthFlow';
  get authorizationUrl(): model.StringElement | undefined;
  set authorizationUrl(value: model.StringElement | string | undefined);
  get tokenUrl(): model.StringElement | undefined;
  set tokenUrl(value: model.StringElement | string | undefined);
  get refreshUrl(): model.StringElement | undefined;
  set refreshUrl(value: model.StringElement | string | undefined);
  get availableScopes(): OAuthFlowScopesElement | undefined;
  set availableScopes(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const OAuthFlowElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OAuthFlowElement, object>>('OAuthFlow');
/** Whether a value is AsyncAPI 3's `OAuthFlowElement`. */
export const isOAuthFlowElement =
  /* @__PURE__ */ specification.predicate<OAuthFlowElement>('OAuthFlow');
/** Makes AsyncAPI 3's `OAuthFlowElement` from a value or a generic element. */
export const refractOAuthFlow =
  /* @__PURE__ */ specification.refractor<OAuthFlowElement>('OAuthFlow');

/** A map of `StringElement` in AsyncAPI 3. */
export interface OAuthFlowScopesElement extends model.ObjectElement<model.StringElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OAuthFlowScopes';
}
/** The class of these AsyncAPI 3 elements. */
export const OAuthFlowScopesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OAuthFlowScopesElement>>(
    'OAuthFlowScopes',
  );
/** Whether a value is AsyncAPI 3's `OAuthFlowScopesElement`. */
export const isOAuthFlowScopesElement =
  /* @__PURE__ */ specification.predicate<OAuthFlowScopesElement>('OAuthFlowScopes');

/** The OAuth Flows Object of AsyncAPI 3, with its fields as accessors. */
export interface OAuthFlowsElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OAuthFlows';
  get implicit(): OAuthFlowElement | undefined;
  set implicit(value: object | undefined);
  get password(): OAuthFlowElement | undefined;
  set password(value: object | undefined);
  get clientCredentials(): OAuthFlowElement | undefined;
  set clientCredentials(value: object | undefined);
  get authorizationCode(): OAuthFlowElement | undefined;
  set authorizationCode(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const OAuthFlowsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OAuthFlowsElement, object>>(
    'OAuthFlows',
  );
/** Whether a value is AsyncAPI 3's `OAuthFlowsElement`. */
export const isOAuthFlowsElement =
  /* @__PURE__ */ specification.predicate<OAuthFlowsElement>('OAuthFlows');
/** Makes AsyncAPI 3's `OAuthFlowsElement` from a value or a generic element. */
export const refractOAuthFlows =
  /* @__PURE__ */ specification.refractor<OAuthFlowsElement>('OAuthFlows');

/** The Operation Object of AsyncAPI 3, with its fields as accessors. */
export interface OperationElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Operation';
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get security(): OperationSecurityElement | undefined;
  set security(value: object | undefined);
  get tags(): TagsElement | undefined;
  set tags(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | ReferenceElement | undefined;
  set externalDocs(value: object | undefined);
  get bindings(): OperationBindingsElement | ReferenceElement | undefined;
  set bindings(value: object | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get action(): model.StringElement | undefined;
  set action(value: model.StringElement | string | undefined);
  get channel(): ReferenceElement | undefined;
  set channel(value: object | undefined);
  get traits(): OperationTraitsElement | undefined;
  set traits(value: object | undefined);
  get messages(): OperationMessagesElement | undefined;
  set messages(value: object | undefined);
  get reply(): OperationReplyElement | ReferenceElement | undefined;
  set reply(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const OperationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationElement, object>>('Operation');
/** Whether a value is AsyncAPI 3's `OperationElement`. */
export const isOperationElement =
  /* @__PURE__ */ specification.predicate<OperationElement>('Operation');
/** Makes AsyncAPI 3's `OperationElement` from a value or a generic element. */
export const refractOperation =
  /* @__PURE__ */ specification.refractor<OperationElement>('Operation');

/** The Operation Bindings Object of AsyncAPI 3, with its fields as accessors. */
export interface OperationBindingsElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationBindings';
  get amqp(): AmqpOperationBindingElement | undefined;
  set amqp(value: object | undefined);
  get amqp1(): Amqp1OperationBindingElement | undefined;
  set amqp1(value: object | undefined);
  get http(): HttpOperationBindingElement | undefined;
  set http(value: object | undefined);
  get jms(): JmsOperationBindingElement | undefined;
  set jms(value: object | undefined);
  get kafka(): KafkaOperationBindingElement | undefined;
  set kafka(value: object | undefined);
  get mercure(): MercureOperationBindingElement | undefined;
  set mercure(value: object | undefined);
  get mqtt(): MqttOperationBindingElement | undefined;
  set mqtt(value: object | undefined);
  get mqtt5(): Mqtt5OperationBindingElement | undefined;
  set mqtt5(value: object | undefined);
  get nats(): NatsOperationBindingElement | undefined;
  set nats(value: object | undefined);
  get pulsar(): PulsarOperationBindingElement | undefined;
  set pulsar(value: object | undefined);
  get redis(): RedisOperationBindingElement | undefined;
  set redis(value: object | undefined);
  get ros2(): Ros2OperationBindingElement | undefined;
  set ros2(value: object | undefined);
  get stomp(): StompOperationBindingElement | undefined;
  set stomp(value: object | undefined);
  get ws(): WebSocketOperationBindingElement | undefined;
  set ws(value: object | undefined);
  get anypointmq(): AnypointmqOperationBindingElement | undefined;
  set anypointmq(value: object | undefined);
  get googlepubsub(): GooglepubsubOperationBindingElement | undefined;
  set googlepubsub(value: object | undefined);
  get ibmmq(): IbmmqOperationBindingElement | undefined;
  set ibmmq(value: object | undefined);
  get sns(): SnsOperationBindingElement | undefined;
  set sns(value: object | undefined);
  get solace(): SolaceOperationBindingElement | undefined;
  set solace(value: object | undefined);
  get sqs(): SqsOperationBindingElement | undefined;
  set sqs(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const OperationBindingsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationBindingsElement, object>>(
    'OperationBindings',
  );
/** Whether a value is AsyncAPI 3's `OperationBindingsElement`. */
export const isOperationBindingsElement =
  /* @__PURE__ */ specification.predicate<OperationBindingsElement>('OperationBindings');
/** Makes AsyncAPI 3's `OperationBindingsElement` from a value or a generic element. */
export const refractOperationBindings =
  /* @__PURE__ */ specification.refractor<OperationBindingsElement>('OperationBindings');

/** A list of `ReferenceElement` in AsyncAPI 3. */
export interface OperationMessagesElement extends model.ArrayElement<ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationMessages';
}
/** The class of these AsyncAPI 3 elements. */
export const OperationMessagesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationMessagesElement>>(
    'OperationMessages',
  );
/** Whether a value is AsyncAPI 3's `OperationMessagesElement`. */
export const isOperationMessagesElement =
  /* @__PURE__ */ specification.predicate<OperationMessagesElement>('OperationMessages');

/** The Operation Reply Object of AsyncAPI 3, with its fields as accessors. */
export interface OperationReplyElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationReply';
  get address(): OperationReplyAddressElement | ReferenceElement | undefined;
  set address(value: object | undefined);
  get channel(): ReferenceElement | undefined;
  set channel(value: object | undefined);
  get messages(): OperationReplyMessagesElement | undefined;
  set messages(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const OperationReplyElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationReplyElement, object>>(
    'OperationReply',
  );
/** Whether a value is AsyncAPI 3's `OperationReplyElement`. */
export const isOperationReplyElement =
  /* @__PURE__ */ specification.predicate<OperationReplyElement>('OperationReply');
/** Makes AsyncAPI 3's `OperationReplyElement` from a value or a generic element. */
export const refractOperationReply =
  /* @__PURE__ */ specification.refractor<OperationReplyElement>('OperationReply');

/** The Operation Reply Address Object of AsyncAPI 3, with its fields as accessors. */
export interface OperationReplyAddressElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationReplyAddress';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get location(): model.StringElement | undefined;
  set location(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const OperationReplyAddressElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationReplyAddressElement, object>>(
    'OperationReplyAddress',
  );
/** Whether a value is AsyncAPI 3's `OperationReplyAddressElement`. */
export const isOperationReplyAddressElement =
  /* @__PURE__ */ specification.predicate<OperationReplyAddressElement>('OperationReplyAddress');
/** Makes AsyncAPI 3's `OperationReplyAddressElement` from a value or a generic element. */
export const refractOperationReplyAddress =
  /* @__PURE__ */ specification.refractor<OperationReplyAddressElement>('OperationReplyAddress');

/** A list of `ReferenceElement` in AsyncAPI 3. */
export interface OperationReplyMessagesElement extends model.ArrayElement<ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationReplyMessages';
}
/** The class of these AsyncAPI 3 elements. */
export const OperationReplyMessagesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationReplyMessagesElement>>(
    'OperationReplyMessages',
  );
/** Whether a value is AsyncAPI 3's `OperationReplyMessagesElement`. */
export const isOperationReplyMessagesElement =
  /* @__PURE__ */ specification.predicate<OperationReplyMessagesElement>('OperationReplyMessages');

/** A list of `SecuritySchemeElement | ReferenceElement` in AsyncAPI 3. */
export interface OperationSecurityElement extends model.ArrayElement<
  SecuritySchemeElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationSecurity';
}
/** The class of these AsyncAPI 3 elements. */
export const OperationSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationSecurityElement>>(
    'OperationSecurity',
  );
/** Whether a value is AsyncAPI 3's `OperationSecurityElement`. */
export const isOperationSecurityElement =
  /* @__PURE__ */ specification.predicate<OperationSecurityElement>('OperationSecurity');

/** The Operation Trait Object of AsyncAPI 3, with its fields as accessors. */
export interface OperationTraitElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationTrait';
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get security(): OperationTraitSecurityElement | undefined;
  set security(value: object | undefined);
  get tags(): TagsElement | undefined;
  set tags(value: object | undefined);
  get externalDocs(): ExternalDocumentationElement | ReferenceElement | undefined;
  set externalDocs(value: object | undefined);
  get bindings(): OperationBindingsElement | ReferenceElement | undefined;
  set bindings(value: object | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const OperationTraitElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationTraitElement, object>>(
    'OperationTrait',
  );
/** Whether a value is AsyncAPI 3's `OperationTraitElement`. */
export const isOperationTraitElement =
  /* @__PURE__ */ specification.predicate<OperationTraitElement>('OperationTrait');
/** Makes AsyncAPI 3's `OperationTraitElement` from a value or a generic element. */
export const refractOperationTrait =
  /* @__PURE__ */ specification.refractor<OperationTraitElement>('OperationTrait');

/** A list of `SecuritySchemeElement | ReferenceElement` in AsyncAPI 3. */
export interface OperationTraitSecurityElement extends model.ArrayElement<
  SecuritySchemeElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationTraitSecurity';
}
/** The class of these AsyncAPI 3 elements. */
export const OperationTraitSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationTraitSecurityElement>>(
    'OperationTraitSecurity',
  );
/** Whether a value is AsyncAPI 3's `OperationTraitSecurityElement`. */
export const isOperationTraitSecurityElement =
  /* @__PURE__ */ specification.predicate<OperationTraitSecurityElement>('OperationTraitSecurity');

/** A list of `OperationTraitElement | ReferenceElement` in AsyncAPI 3. */
export interface OperationTraitsElement extends model.ArrayElement<
  OperationTraitElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationTraits';
}
/** The class of these AsyncAPI 3 elements. */
export const OperationTraitsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationTraitsElement>>(
    'OperationTraits',
  );
/** Whether a value is AsyncAPI 3's `OperationTraitsElement`. */
export const isOperationTraitsElement =
  /* @__PURE__ */ specification.predicate<OperationTraitsElement>('OperationTraits');

/** The Operations Object of AsyncAPI 3, with its fields as accessors. */
export interface OperationsElement extends model.ObjectElement<
  OperationElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Operations';
}
/** The class of these AsyncAPI 3 elements. */
export const OperationsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationsElement, object>>(
    'Operations',
  );
/** Whether a value is AsyncAPI 3's `OperationsElement`. */
export const isOperationsElement =
  /* @__PURE__ */ specification.predicate<OperationsElement>('Operations');
/** Makes AsyncAPI 3's `OperationsElement` from a value or a generic element. */
export const refractOperations =
  /* @__PURE__ */ specification.refractor<OperationsElement>('Operations');

/** The Parameter Object of AsyncAPI 3, with its fields as accessors. */
export interface ParameterElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Parameter';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get location(): model.StringElement | undefined;
  set location(value: model.StringElement | string | undefined);
  get enum(): model.ArrayElement<model.StringElement> | undefined;
  set enum(value: object | undefined);
  get default(): model.StringElement | undefined;
  set default(value: model.StringElement | string | undefined);
  get examples(): model.ArrayElement<model.StringElement> | undefined;
  set examples(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ParameterElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParameterElement, object>>('Parameter');
/** Whether a value is AsyncAPI 3's `ParameterElement`. */
export const isParameterElement =
  /* @__PURE__ */ specification.predicate<ParameterElement>('Parameter');
/** Makes AsyncAPI 3's `ParameterElement` from a value or a generic element. */
export const refractParameter =
  /* @__PURE__ */ specification.refractor<ParameterElement>('Parameter');

/** The Parameters Object of AsyncAPI 3, with its fields as accessors. */
export interface ParametersElement extends model.ObjectElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Parameters';
}
/** The class of these AsyncAPI 3 elements. */
export const ParametersElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParametersElement, object>>(
    'Parameters',
  );
/** Whether a value is AsyncAPI 3's `ParametersElement`. */
export const isParametersElement =
  /* @__PURE__ */ specification.predicate<ParametersElement>('Parameters');
/** Makes AsyncAPI 3's `ParametersElement` from a value or a generic element. */
export const refractParameters =
  /* @__PURE__ */ specification.refractor<ParametersElement>('Parameters');

/** The Pulsar Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface PulsarChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'PulsarChannelBinding';
  get namespace(): model.StringElement | undefined;
  set namespace(value: model.StringElement | string | undefined);
  get persistence(): model.StringElement | undefined;
  set persistence(value: model.StringElement | string | undefined);
  get compaction(): model.NumberElement | undefined;
  set compaction(value: model.NumberElement | number | undefined);
  get 'geo-replication'(): model.ArrayElement<model.StringElement> | undefined;
  set 'geo-replication'(value: object | undefined);
  get retention(): model.ObjectElement | undefined;
  set retention(value: object | undefined);
  get ttl(): model.NumberElement | undefined;
  set ttl(value: model.NumberElement | number | undefined);
  get deduplication(): model.BooleanElement | undefined;
  set deduplication(value: model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const PulsarChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PulsarChannelBindingElement, object>>(
    'PulsarChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `PulsarChannelBindingElement`. */
export const isPulsarChannelBindingElement =
  /* @__PURE__ */ specification.predicate<PulsarChannelBindingElement>('PulsarChannelBinding');
/** Makes AsyncAPI 3's `PulsarChannelBindingElement` from a value or a generic element. */
export const refractPulsarChannelBinding =
  /* @__PURE__ */ specification.refractor<PulsarChannelBindingElement>('PulsarChannelBinding');

/** The Pulsar Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface PulsarMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'PulsarMessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const PulsarMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PulsarMessageBindingElement, object>>(
    'PulsarMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `PulsarMessageBindingElement`. */
export const isPulsarMessageBindingElement =
  /* @__PURE__ */ specification.predicate<PulsarMessageBindingElement>('PulsarMessageBinding');
/** Makes AsyncAPI 3's `PulsarMessageBindingElement` from a value or a generic element. */
export const refractPulsarMessageBinding =
  /* @__PURE__ */ specification.refractor<PulsarMessageBindingElement>('PulsarMessageBinding');

/** The Pulsar Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface PulsarOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'PulsarOperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const PulsarOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PulsarOperationBindingElement, object>>(
    'PulsarOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `PulsarOperationBindingElement`. */
export const isPulsarOperationBindingElement =
  /* @__PURE__ */ specification.predicate<PulsarOperationBindingElement>('PulsarOperationBinding');
/** Makes AsyncAPI 3's `PulsarOperationBindingElement` from a value or a generic element. */
export const refractPulsarOperationBinding =
  /* @__PURE__ */ specification.refractor<PulsarOperationBindingElement>('PulsarOperationBinding');

/** The Pulsar Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface PulsarServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'PulsarServerBinding';
  get tenant(): model.StringElement | undefined;
  set tenant(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const PulsarServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PulsarServerBindingElement, object>>(
    'PulsarServerBinding',
  );
/** Whether a value is AsyncAPI 3's `PulsarServerBindingElement`. */
export const isPulsarServerBindingElement =
  /* @__PURE__ */ specification.predicate<PulsarServerBindingElement>('PulsarServerBinding');
/** Makes AsyncAPI 3's `PulsarServerBindingElement` from a value or a generic element. */
export const refractPulsarServerBinding =
  /* @__PURE__ */ specification.refractor<PulsarServerBindingElement>('PulsarServerBinding');

/** The Redis Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface RedisChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'RedisChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const RedisChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RedisChannelBindingElement, object>>(
    'RedisChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `RedisChannelBindingElement`. */
export const isRedisChannelBindingElement =
  /* @__PURE__ */ specification.predicate<RedisChannelBindingElement>('RedisChannelBinding');
/** Makes AsyncAPI 3's `RedisChannelBindingElement` from a value or a generic element. */
export const refractRedisChannelBinding =
  /* @__PURE__ */ specification.refractor<RedisChannelBindingElement>('RedisChannelBinding');

/** The Redis Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface RedisMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'RedisMessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const RedisMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RedisMessageBindingElement, object>>(
    'RedisMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `RedisMessageBindingElement`. */
export const isRedisMessageBindingElement =
  /* @__PURE__ */ specification.predicate<RedisMessageBindingElement>('RedisMessageBinding');
/** Makes AsyncAPI 3's `RedisMessageBindingElement` from a value or a generic element. */
export const refractRedisMessageBinding =
  /* @__PURE__ */ specification.refractor<RedisMessageBindingElement>('RedisMessageBinding');

/** The Redis Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface RedisOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'RedisOperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const RedisOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RedisOperationBindingElement, object>>(
    'RedisOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `RedisOperationBindingElement`. */
export const isRedisOperationBindingElement =
  /* @__PURE__ */ specification.predicate<RedisOperationBindingElement>('RedisOperationBinding');
/** Makes AsyncAPI 3's `RedisOperationBindingElement` from a value or a generic element. */
export const refractRedisOperationBinding =
  /* @__PURE__ */ specification.refractor<RedisOperationBindingElement>('RedisOperationBinding');

/** The Redis Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface RedisServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'RedisServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const RedisServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RedisServerBindingElement, object>>(
    'RedisServerBinding',
  );
/** Whether a value is AsyncAPI 3's `RedisServerBindingElement`. */
export const isRedisServerBindingElement =
  /* @__PURE__ */ specification.predicate<RedisServerBindingElement>('RedisServerBinding');
/** Makes AsyncAPI 3's `RedisServerBindingElement` from a value or a generic element. */
export const refractRedisServerBinding =
  /* @__PURE__ */ specification.refractor<RedisServerBindingElement>('RedisServerBinding');

/** The Reference Object of AsyncAPI 3, with its fields as accessors. */
export interface ReferenceElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Reference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ReferenceElement, object>>('Reference');
/** Whether a value is AsyncAPI 3's `ReferenceElement`. */
export const isReferenceElement =
  /* @__PURE__ */ specification.predicate<ReferenceElement>('Reference');
/** Makes AsyncAPI 3's `ReferenceElement` from a value or a generic element. */
export const refractReference =
  /* @__PURE__ */ specification.refractor<ReferenceElement>('Reference');

/** The Ros2 Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Ros2ChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Ros2ChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const Ros2ChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Ros2ChannelBindingElement, object>>(
    'Ros2ChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `Ros2ChannelBindingElement`. */
export const isRos2ChannelBindingElement =
  /* @__PURE__ */ specification.predicate<Ros2ChannelBindingElement>('Ros2ChannelBinding');
/** Makes AsyncAPI 3's `Ros2ChannelBindingElement` from a value or a generic element. */
export const refractRos2ChannelBinding =
  /* @__PURE__ */ specification.refractor<Ros2ChannelBindingElement>('Ros2ChannelBinding');

/** The Ros2 Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Ros2MessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Ros2MessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const Ros2MessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Ros2MessageBindingElement, object>>(
    'Ros2MessageBinding',
  );
/** Whether a value is AsyncAPI 3's `Ros2MessageBindingElement`. */
export const isRos2MessageBindingElement =
  /* @__PURE__ */ specification.predicate<Ros2MessageBindingElement>('Ros2MessageBinding');
/** Makes AsyncAPI 3's `Ros2MessageBindingElement` from a value or a generic element. */
export const refractRos2MessageBinding =
  /* @__PURE__ */ specification.refractor<Ros2MessageBindingElement>('Ros2MessageBinding');

/** The Ros2 Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Ros2OperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Ros2OperationBinding';
  get role(): model.StringElement | undefined;
  set role(value: model.StringElement | string | undefined);
  get node(): model.StringElement | undefined;
  set node(value: model.StringElement | string | undefined);
  get qosPolicies(): model.ObjectElement | undefined;
  set qosPolicies(value: object | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const Ros2OperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Ros2OperationBindingElement, object>>(
    'Ros2OperationBinding',
  );
/** Whether a value is AsyncAPI 3's `Ros2OperationBindingElement`. */
export const isRos2OperationBindingElement =
  /* @__PURE__ */ specification.predicate<Ros2OperationBindingElement>('Ros2OperationBinding');
/** Makes AsyncAPI 3's `Ros2OperationBindingElement` from a value or a generic element. */
export const refractRos2OperationBinding =
  /* @__PURE__ */ specification.refractor<Ros2OperationBindingElement>('Ros2OperationBinding');

/** The Ros2 Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface Ros2ServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Ros2ServerBinding';
  get rmwImplementation(): model.StringElement | undefined;
  set rmwImplementation(value: model.StringElement | string | undefined);
  get domainId(): model.NumberElement | undefined;
  set domainId(value: model.NumberElement | number | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const Ros2ServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Ros2ServerBindingElement, object>>(
    'Ros2ServerBinding',
  );
/** Whether a value is AsyncAPI 3's `Ros2ServerBindingElement`. */
export const isRos2ServerBindingElement =
  /* @__PURE__ */ specification.predicate<Ros2ServerBindingElement>('Ros2ServerBinding');
/** Makes AsyncAPI 3's `Ros2ServerBindingElement` from a value or a generic element. */
export const refractRos2ServerBinding =
  /* @__PURE__ */ specification.refractor<Ros2ServerBindingElement>('Ros2ServerBinding');

/** The Schema Object of AsyncAPI 3, with its fields as accessors. */
export interface SchemaElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Schema';
  get $schema(): model.StringElement | undefined;
  set $schema(value: model.StringElement | string | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get default(): model.Element | undefined;
  set default(value: unknown);
  get format(): model.StringElement | undefined;
  set format(value: model.StringElement | string | undefined);
  get multipleOf(): model.NumberElement | undefined;
  set multipleOf(value: model.NumberElement | number | undefined);
  get maximum(): model.NumberElement | undefined;
  set maximum(value: model.NumberElement | number | undefined);
  get exclusiveMaximum(): model.NumberElement | undefined;
  set exclusiveMaximum(value: model.NumberElement | number | undefined);
  get minimum(): model.NumberElement | undefined;
  set minimum(value: model.NumberElement | number | undefined);
  get exclusiveMinimum(): model.NumberElement | undefined;
  set exclusiveMinimum(value: model.NumberElement | number | undefined);
  get maxLength(): model.NumberElement | undefined;
  set maxLength(value: model.NumberElement | number | undefined);
  get minLength(): model.NumberElement | undefined;
  set minLength(value: model.NumberElement | number | undefined);
  get pattern(): model.StringElement | undefined;
  set pattern(value: model.StringElement | string | undefined);
  get items():
    | SchemaElement
    | model.BooleanElement
    | ReferenceElement
    | model.ArrayElement<SchemaElement | model.BooleanElement | ReferenceElement>
    | undefined;
  set items(value: object | model.BooleanElement | boolean | undefined);
  get itemsField():
    | SchemaElement
    | model.BooleanElement
    | ReferenceElement
    | model.ArrayElement<SchemaElement | model.BooleanElement | ReferenceElement>
    | undefined;
  set itemsField(value: object | model.BooleanElement | boolean | undefined);
  get additionalItems(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set additionalItems(value: object | model.BooleanElement | boolean | undefined);
  get maxItems(): model.NumberElement | undefined;
  set maxItems(value: model.NumberElement | number | undefined);
  get minItems(): model.NumberElement | undefined;
  set minItems(value: model.NumberElement | number | undefined);
  get uniqueItems(): model.BooleanElement | undefined;
  set uniqueItems(value: model.BooleanElement | boolean | undefined);
  get maxProperties(): model.NumberElement | undefined;
  set maxProperties(value: model.NumberElement | number | undefined);
  get minProperties(): model.NumberElement | undefined;
  set minProperties(value: model.NumberElement | number | undefined);
  get additionalProperties(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set additionalProperties(value: object | model.BooleanElement | boolean | undefined);
  get not(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set not(value: object | model.BooleanElement | boolean | undefined);
  get readOnly(): model.BooleanElement | undefined;
  set readOnly(value: model.BooleanElement | boolean | undefined);
  get type(): model.StringElement | model.ArrayElement<model.StringElement> | undefined;
  set type(value: model.StringElement | string | object | undefined);
  get enum(): model.ArrayElement | undefined;
  set enum(value: object | undefined);
  get required(): model.ArrayElement<model.StringElement> | undefined;
  set required(value: object | undefined);
  get properties():
    model.ObjectElement<SchemaElement | model.BooleanElement | ReferenceElement> | undefined;
  set properties(value: object | undefined);
  get patternProperties():
    model.ObjectElement<SchemaElement | model.BooleanElement | ReferenceElement> | undefined;
  set patternProperties(value: object | undefined);
  get dependencies():
    | model.ObjectElement<
        | SchemaElement
        | model.BooleanElement
        | ReferenceElement
        | model.ArrayElement<model.StringElement>
      >
    | undefined;
  set dependencies(value: object | undefined);
  get allOf():
    model.ArrayElement<SchemaElement | model.BooleanElement | ReferenceElement> | undefined;
  set allOf(value: object | undefined);
  get anyOf():
    model.ArrayElement<SchemaElement | model.BooleanElement | ReferenceElement> | undefined;
  set anyOf(value: object | undefined);
  get oneOf():
    model.ArrayElement<SchemaElement | model.BooleanElement | ReferenceElement> | undefined;
  set oneOf(value: object | undefined);
  get definitions():
    model.ObjectElement<SchemaElement | model.BooleanElement | ReferenceElement> | undefined;
  set definitions(value: object | undefined);
  get $id(): model.StringElement | undefined;
  set $id(value: model.StringElement | string | undefined);
  get containsProp(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set containsProp(value: object | model.BooleanElement | boolean | undefined);
  get containsField(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set containsField(value: object | model.BooleanElement | boolean | undefined);
  get propertyNames(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set propertyNames(value: object | model.BooleanElement | boolean | undefined);
  get const(): model.Element | undefined;
  set const(value: unknown);
  get examples(): model.ArrayElement | undefined;
  set examples(value: object | undefined);
  get $comment(): model.StringElement | undefined;
  set $comment(value: model.StringElement | string | undefined);
  get if(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set if(value: object | model.BooleanElement | boolean | undefined);
  get then(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set then(value: object | model.BooleanElement | boolean | undefined);
  get else(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set else(value: object | model.BooleanElement | boolean | undefined);
  get contentEncoding(): model.StringElement | undefined;
  set contentEncoding(value: model.StringElement | string | undefined);
  get contentMediaType(): model.StringElement | undefined;
  set contentMediaType(value: model.StringElement | string | undefined);
  get writeOnly(): model.BooleanElement | undefined;
  set writeOnly(value: model.BooleanElement | boolean | undefined);
  get discriminator(): model.StringElement | undefined;
  set discriminator(value: model.StringElement | string | undefined);
  get externalDocs(): ExternalDocumentationElement | ReferenceElement | undefined;
  set externalDocs(value: object | undefined);
  get deprecated(): model.BooleanElement | undefined;
  set deprecated(value: model.BooleanElement | boolean | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const SchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SchemaElement, object>>('Schema');
/** Whether a value is AsyncAPI 3's `SchemaElement`. */
export const isSchemaElement = /* @__PURE__ */ specification.predicate<SchemaElement>('Schema');
/** Makes AsyncAPI 3's `SchemaElement` from a value or a generic element. */
export const refractSchema = /* @__PURE__ */ specification.refractor<SchemaElement>('Schema');

/** The Security Scheme Object of AsyncAPI 3, with its fields as accessors. */
export interface SecuritySchemeElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SecurityScheme';
  get type(): model.StringElement | undefined;
  set type(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get in(): model.StringElement | undefined;
  set in(value: model.StringElement | string | undefined);
  get scheme(): model.StringElement | undefined;
  set scheme(value: model.StringElement | string | undefined);
  get bearerFormat(): model.StringElement | undefined;
  set bearerFormat(value: model.StringElement | string | undefined);
  get flows(): OAuthFlowsElement | undefined;
  set flows(value: object | undefined);
  get openIdConnectUrl(): model.StringElement | undefined;
  set openIdConnectUrl(value: model.StringElement | string | undefined);
  get scopes(): model.ArrayElement<model.StringElement> | undefined;
  set scopes(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const SecuritySchemeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecuritySchemeElement, object>>(
    'SecurityScheme',
  );
/** Whether a value is AsyncAPI 3's `SecuritySchemeElement`. */
export const isSecuritySchemeElement =
  /* @__PURE__ */ specification.predicate<SecuritySchemeElement>('SecurityScheme');
/** Makes AsyncAPI 3's `SecuritySchemeElement` from a value or a generic element. */
export const refractSecurityScheme =
  /* @__PURE__ */ specification.refractor<SecuritySchemeElement>('SecurityScheme');

/** The Server Object of AsyncAPI 3, with its fields as accessors. */
export interface ServerElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Server';
  get protocol(): model.StringElement | undefined;
  set protocol(value: model.StringElement | string | undefined);
  get protocolVersion(): model.StringElement | undefined;
  set protocolVersion(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get variables(): ServerVariablesElement | undefined;
  set variables(value: object | undefined);
  get security(): ServerSecurityElement | undefined;
  set security(value: object | undefined);
  get tags(): TagsElement | undefined;
  set tags(value: object | undefined);
  get bindings(): ServerBindingsElement | ReferenceElement | undefined;
  set bindings(value: object | undefined);
  get host(): model.StringElement | undefined;
  set host(value: model.StringElement | string | undefined);
  get pathname(): model.StringElement | undefined;
  set pathname(value: model.StringElement | string | undefined);
  get title(): model.StringElement | undefined;
  set title(value: model.StringElement | string | undefined);
  get summary(): model.StringElement | undefined;
  set summary(value: model.StringElement | string | undefined);
  get externalDocs(): ExternalDocumentationElement | ReferenceElement | undefined;
  set externalDocs(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ServerElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServerElement, object>>('Server');
/** Whether a value is AsyncAPI 3's `ServerElement`. */
export const isServerElement = /* @__PURE__ */ specification.predicate<ServerElement>('Server');
/** Makes AsyncAPI 3's `ServerElement` from a value or a generic element. */
export const refractServer = /* @__PURE__ */ specification.refractor<ServerElement>('Server');

/** The Server Bindings Object of AsyncAPI 3, with its fields as accessors. */
export interface ServerBindingsElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ServerBindings';
  get amqp(): AmqpServerBindingElement | undefined;
  set amqp(value: object | undefined);
  get amqp1(): Amqp1ServerBindingElement | undefined;
  set amqp1(value: object | undefined);
  get http(): HttpServerBindingElement | undefined;
  set http(value: object | undefined);
  get jms(): JmsServerBindingElement | undefined;
  set jms(value: object | undefined);
  get kafka(): KafkaServerBindingElement | undefined;
  set kafka(value: object | undefined);
  get mercure(): MercureServerBindingElement | undefined;
  set mercure(value: object | undefined);
  get mqtt(): MqttServerBindingElement | undefined;
  set mqtt(value: object | undefined);
  get mqtt5(): Mqtt5ServerBindingElement | undefined;
  set mqtt5(value: object | undefined);
  get nats(): NatsServerBindingElement | undefined;
  set nats(value: object | undefined);
  get pulsar(): PulsarServerBindingElement | undefined;
  set pulsar(value: object | undefined);
  get redis(): RedisServerBindingElement | undefined;
  set redis(value: object | undefined);
  get ros2(): Ros2ServerBindingElement | undefined;
  set ros2(value: object | undefined);
  get stomp(): StompServerBindingElement | undefined;
  set stomp(value: object | undefined);
  get ws(): WebSocketServerBindingElement | undefined;
  set ws(value: object | undefined);
  get anypointmq(): AnypointmqServerBindingElement | undefined;
  set anypointmq(value: object | undefined);
  get googlepubsub(): GooglepubsubServerBindingElement | undefined;
  set googlepubsub(value: object | undefined);
  get ibmmq(): IbmmqServerBindingElement | undefined;
  set ibmmq(value: object | undefined);
  get sns(): SnsServerBindingElement | undefined;
  set sns(value: object | undefined);
  get solace(): SolaceServerBindingElement | undefined;
  set solace(value: object | undefined);
  get sqs(): SqsServerBindingElement | undefined;
  set sqs(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ServerBindingsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServerBindingsElement, object>>(
    'ServerBindings',
  );
/** Whether a value is AsyncAPI 3's `ServerBindingsElement`. */
export const isServerBindingsElement =
  /* @__PURE__ */ specification.predicate<ServerBindingsElement>('ServerBindings');
/** Makes AsyncAPI 3's `ServerBindingsElement` from a value or a generic element. */
export const refractServerBindings =
  /* @__PURE__ */ specification.refractor<ServerBindingsElement>('ServerBindings');

/** A list of `SecuritySchemeElement | ReferenceElement` in AsyncAPI 3. */
export interface ServerSecurityElement extends model.ArrayElement<
  SecuritySchemeElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ServerSecurity';
}
/** The class of these AsyncAPI 3 elements. */
export const ServerSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ServerSecurityElement>>(
    'ServerSecurity',
  );
/** Whether a value is AsyncAPI 3's `ServerSecurityElement`. */
export const isServerSecurityElement =
  /* @__PURE__ */ specification.predicate<ServerSecurityElement>('ServerSecurity');

/** The Server Variable Object of AsyncAPI 3, with its fields as accessors. */
export interface ServerVariableElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ServerVariable';
  get enum(): model.ArrayElement<model.StringElement> | undefined;
  set enum(value: object | undefined);
  get default(): model.StringElement | undefined;
  set default(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get examples(): model.ArrayElement<model.StringElement> | undefined;
  set examples(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const ServerVariableElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServerVariableElement, object>>(
    'ServerVariable',
  );
/** Whether a value is AsyncAPI 3's `ServerVariableElement`. */
export const isServerVariableElement =
  /* @__PURE__ */ specification.predicate<ServerVariableElement>('ServerVariable');
/** Makes AsyncAPI 3's `ServerVariableElement` from a value or a generic element. */
export const refractServerVariable =
  /* @__PURE__ */ specification.refractor<ServerVariableElement>('ServerVariable');

/** A map of `ServerVariableElement | ReferenceElement` in AsyncAPI 3. */
export interface ServerVariablesElement extends model.ObjectElement<
  ServerVariableElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ServerVariables';
}
/** The class of these AsyncAPI 3 elements. */
export const ServerVariablesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ServerVariablesElement>>(
    'ServerVariables',
  );
/** Whether a value is AsyncAPI 3's `ServerVariablesElement`. */
export const isServerVariablesElement =
  /* @__PURE__ */ specification.predicate<ServerVariablesElement>('ServerVariables');

/** The Servers Object of AsyncAPI 3, with its fields as accessors. */
export interface ServersElement extends model.ObjectElement<ServerElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Servers';
}
/** The class of these AsyncAPI 3 elements. */
export const ServersElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServersElement, object>>('Servers');
/** Whether a value is AsyncAPI 3's `ServersElement`. */
export const isServersElement = /* @__PURE__ */ specification.predicate<ServersElement>('Servers');
/** Makes AsyncAPI 3's `ServersElement` from a value or a generic element. */
export const refractServers = /* @__PURE__ */ specification.refractor<ServersElement>('Servers');

/** The Sns Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SnsChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SnsChannelBinding';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get ordering(): model.ObjectElement | undefined;
  set ordering(value: object | undefined);
  get policy(): model.ObjectElement | undefined;
  set policy(value: object | undefined);
  get tags(): model.ObjectElement | undefined;
  set tags(value: object | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const SnsChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SnsChannelBindingElement, object>>(
    'SnsChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `SnsChannelBindingElement`. */
export const isSnsChannelBindingElement =
  /* @__PURE__ */ specification.predicate<SnsChannelBindingElement>('SnsChannelBinding');
/** Makes AsyncAPI 3's `SnsChannelBindingElement` from a value or a generic element. */
export const refractSnsChannelBinding =
  /* @__PURE__ */ specification.refractor<SnsChannelBindingElement>('SnsChannelBinding');

/** The Sns Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SnsMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SnsMessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const SnsMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SnsMessageBindingElement, object>>(
    'SnsMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `SnsMessageBindingElement`. */
export const isSnsMessageBindingElement =
  /* @__PURE__ */ specification.predicate<SnsMessageBindingElement>('SnsMessageBinding');
/** Makes AsyncAPI 3's `SnsMessageBindingElement` from a value or a generic element. */
export const refractSnsMessageBinding =
  /* @__PURE__ */ specification.refractor<SnsMessageBindingElement>('SnsMessageBinding');

/** The Sns Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SnsOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SnsOperationBinding';
  get topic(): model.ObjectElement | undefined;
  set topic(value: object | undefined);
  get consumers(): model.ArrayElement<model.ObjectElement> | undefined;
  set consumers(value: object | undefined);
  get deliveryPolicy(): model.ObjectElement | undefined;
  set deliveryPolicy(value: object | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const SnsOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SnsOperationBindingElement, object>>(
    'SnsOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `SnsOperationBindingElement`. */
export const isSnsOperationBindingElement =
  /* @__PURE__ */ specification.predicate<SnsOperationBindingElement>('SnsOperationBinding');
/** Makes AsyncAPI 3's `SnsOperationBindingElement` from a value or a generic element. */
export const refractSnsOperationBinding =
  /* @__PURE__ */ specification.refractor<SnsOperationBindingElement>('SnsOperationBinding');

/** The Sns Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SnsServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SnsServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const SnsServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SnsServerBindingElement, object>>(
    'SnsServerBinding',
  );
/** Whether a value is AsyncAPI 3's `SnsServerBindingElement`. */
export const isSnsServerBindingElement =
  /* @__PURE__ */ specification.predicate<SnsServerBindingElement>('SnsServerBinding');
/** Makes AsyncAPI 3's `SnsServerBindingElement` from a value or a generic element. */
export const refractSnsServerBinding =
  /* @__PURE__ */ specification.refractor<SnsServerBindingElement>('SnsServerBinding');

/** The Solace Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SolaceChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SolaceChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const SolaceChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SolaceChannelBindingElement, object>>(
    'SolaceChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `SolaceChannelBindingElement`. */
export const isSolaceChannelBindingElement =
  /* @__PURE__ */ specification.predicate<SolaceChannelBindingElement>('SolaceChannelBinding');
/** Makes AsyncAPI 3's `SolaceChannelBindingElement` from a value or a generic element. */
export const refractSolaceChannelBinding =
  /* @__PURE__ */ specification.refractor<SolaceChannelBindingElement>('SolaceChannelBinding');

/** The Solace Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SolaceMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SolaceMessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const SolaceMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SolaceMessageBindingElement, object>>(
    'SolaceMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `SolaceMessageBindingElement`. */
export const isSolaceMessageBindingElement =
  /* @__PURE__ */ specification.predicate<SolaceMessageBindingElement>('SolaceMessageBinding');
/** Makes AsyncAPI 3's `SolaceMessageBindingElement` from a value or a generic element. */
export const refractSolaceMessageBinding =
  /* @__PURE__ */ specification.refractor<SolaceMessageBindingElement>('SolaceMessageBinding');

/** The Solace Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SolaceOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SolaceOperationBinding';
  get destinations(): model.ArrayElement<model.ObjectElement> | undefined;
  set destinations(value: object | undefined);
  get timeToLive():
    model.NumberElement | SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set timeToLive(
    value: model.NumberElement | number | object | model.BooleanElement | boolean | undefined,
  );
  get priority():
    model.NumberElement | SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set priority(
    value: model.NumberElement | number | object | model.BooleanElement | boolean | undefined,
  );
  get dmqEligible(): model.BooleanElement | undefined;
  set dmqEligible(value: model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const SolaceOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SolaceOperationBindingElement, object>>(
    'SolaceOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `SolaceOperationBindingElement`. */
export const isSolaceOperationBindingElement =
  /* @__PURE__ */ specification.predicate<SolaceOperationBindingElement>('SolaceOperationBinding');
/** Makes AsyncAPI 3's `SolaceOperationBindingElement` from a value or a generic element. */
export const refractSolaceOperationBinding =
  /* @__PURE__ */ specification.refractor<SolaceOperationBindingElement>('SolaceOperationBinding');

/** The Solace Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SolaceServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SolaceServerBinding';
  get msgVpn(): model.StringElement | undefined;
  set msgVpn(value: model.StringElement | string | undefined);
  get clientName(): model.StringElement | undefined;
  set clientName(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const SolaceServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SolaceServerBindingElement, object>>(
    'SolaceServerBinding',
  );
/** Whether a value is AsyncAPI 3's `SolaceServerBindingElement`. */
export const isSolaceServerBindingElement =
  /* @__PURE__ */ specification.predicate<SolaceServerBindingElement>('SolaceServerBinding');
/** Makes AsyncAPI 3's `SolaceServerBindingElement` from a value or a generic element. */
export const refractSolaceServerBinding =
  /* @__PURE__ */ specification.refractor<SolaceServerBindingElement>('SolaceServerBinding');

/** The Sqs Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SqsChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SqsChannelBinding';
  get queue(): model.ObjectElement | undefined;
  set queue(value: object | undefined);
  get deadLetterQueue(): model.ObjectElement | undefined;
  set deadLetterQueue(value: object | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const SqsChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SqsChannelBindingElement, object>>(
    'SqsChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `SqsChannelBindingElement`. */
export const isSqsChannelBindingElement =
  /* @__PURE__ */ specification.predicate<SqsChannelBindingElement>('SqsChannelBinding');
/** Makes AsyncAPI 3's `SqsChannelBindingElement` from a value or a generic element. */
export const refractSqsChannelBinding =
  /* @__PURE__ */ specification.refractor<SqsChannelBindingElement>('SqsChannelBinding');

/** The Sqs Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SqsMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SqsMessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const SqsMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SqsMessageBindingElement, object>>(
    'SqsMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `SqsMessageBindingElement`. */
export const isSqsMessageBindingElement =
  /* @__PURE__ */ specification.predicate<SqsMessageBindingElement>('SqsMessageBinding');
/** Makes AsyncAPI 3's `SqsMessageBindingElement` from a value or a generic element. */
export const refractSqsMessageBinding =
  /* @__PURE__ */ specification.refractor<SqsMessageBindingElement>('SqsMessageBinding');

/** The Sqs Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SqsOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SqsOperationBinding';
  get queues(): model.ArrayElement<model.ObjectElement> | undefined;
  set queues(value: object | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const SqsOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SqsOperationBindingElement, object>>(
    'SqsOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `SqsOperationBindingElement`. */
export const isSqsOperationBindingElement =
  /* @__PURE__ */ specification.predicate<SqsOperationBindingElement>('SqsOperationBinding');
/** Makes AsyncAPI 3's `SqsOperationBindingElement` from a value or a generic element. */
export const refractSqsOperationBinding =
  /* @__PURE__ */ specification.refractor<SqsOperationBindingElement>('SqsOperationBinding');

/** The Sqs Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface SqsServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SqsServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const SqsServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SqsServerBindingElement, object>>(
    'SqsServerBinding',
  );
/** Whether a value is AsyncAPI 3's `SqsServerBindingElement`. */
export const isSqsServerBindingElement =
  /* @__PURE__ */ specification.predicate<SqsServerBindingElement>('SqsServerBinding');
/** Makes AsyncAPI 3's `SqsServerBindingElement` from a value or a generic element. */
export const refractSqsServerBinding =
  /* @__PURE__ */ specification.refractor<SqsServerBindingElement>('SqsServerBinding');

/** The Stomp Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface StompChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'StompChannelBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const StompChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StompChannelBindingElement, object>>(
    'StompChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `StompChannelBindingElement`. */
export const isStompChannelBindingElement =
  /* @__PURE__ */ specification.predicate<StompChannelBindingElement>('StompChannelBinding');
/** Makes AsyncAPI 3's `StompChannelBindingElement` from a value or a generic element. */
export const refractStompChannelBinding =
  /* @__PURE__ */ specification.refractor<StompChannelBindingElement>('StompChannelBinding');

/** The Stomp Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface StompMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'StompMessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const StompMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StompMessageBindingElement, object>>(
    'StompMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `StompMessageBindingElement`. */
export const isStompMessageBindingElement =
  /* @__PURE__ */ specification.predicate<StompMessageBindingElement>('StompMessageBinding');
/** Makes AsyncAPI 3's `StompMessageBindingElement` from a value or a generic element. */
export const refractStompMessageBinding =
  /* @__PURE__ */ specification.refractor<StompMessageBindingElement>('StompMessageBinding');

/** The Stomp Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface StompOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'StompOperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const StompOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StompOperationBindingElement, object>>(
    'StompOperationBinding',
  );
/** Whether a value is AsyncAPI 3's `StompOperationBindingElement`. */
export const isStompOperationBindingElement =
  /* @__PURE__ */ specification.predicate<StompOperationBindingElement>('StompOperationBinding');
/** Makes AsyncAPI 3's `StompOperationBindingElement` from a value or a generic element. */
export const refractStompOperationBinding =
  /* @__PURE__ */ specification.refractor<StompOperationBindingElement>('StompOperationBinding');

/** The Stomp Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface StompServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'StompServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const StompServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StompServerBindingElement, object>>(
    'StompServerBinding',
  );
/** Whether a value is AsyncAPI 3's `StompServerBindingElement`. */
export const isStompServerBindingElement =
  /* @__PURE__ */ specification.predicate<StompServerBindingElement>('StompServerBinding');
/** Makes AsyncAPI 3's `StompServerBindingElement` from a value or a generic element. */
export const refractStompServerBinding =
  /* @__PURE__ */ specification.refractor<StompServerBindingElement>('StompServerBinding');

/** The Tag Object of AsyncAPI 3, with its fields as accessors. */
export interface TagElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Tag';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get externalDocs(): ExternalDocumentationElement | ReferenceElement | undefined;
  set externalDocs(value: object | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const TagElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<TagElement, object>>('Tag');
/** Whether a value is AsyncAPI 3's `TagElement`. */
export const isTagElement = /* @__PURE__ */ specification.predicate<TagElement>('Tag');
/** Makes AsyncAPI 3's `TagElement` from a value or a generic element. */
export const refractTag = /* @__PURE__ */ specification.refractor<TagElement>('Tag');

/** A list of `TagElement | ReferenceElement` in AsyncAPI 3. */
export interface TagsElement extends model.ArrayElement<TagElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Tags';
}
/** The class of these AsyncAPI 3 elements. */
export const TagsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<TagsElement, object>>('Tags');
/** Whether a value is AsyncAPI 3's `TagsElement`. */
export const isTagsElement = /* @__PURE__ */ specification.predicate<TagsElement>('Tags');
/** Makes AsyncAPI 3's `TagsElement` from a value or a generic element. */
export const refractTags = /* @__PURE__ */ specification.refractor<TagsElement>('Tags');

/** The Web Socket Channel Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface WebSocketChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'WebSocketChannelBinding';
  get method(): model.StringElement | undefined;
  set method(value: model.StringElement | string | undefined);
  get query(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set query(value: object | model.BooleanElement | boolean | undefined);
  get headers(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set headers(value: object | model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
/** The class of these AsyncAPI 3 elements. */
export const WebSocketChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<WebSocketChannelBindingElement, object>>(
    'WebSocketChannelBinding',
  );
/** Whether a value is AsyncAPI 3's `WebSocketChannelBindingElement`. */
export const isWebSocketChannelBindingElement =
  /* @__PURE__ */ specification.predicate<WebSocketChannelBindingElement>(
    'WebSocketChannelBinding',
  );
/** Makes AsyncAPI 3's `WebSocketChannelBindingElement` from a value or a generic element. */
export const refractWebSocketChannelBinding =
  /* @__PURE__ */ specification.refractor<WebSocketChannelBindingElement>(
    'WebSocketChannelBinding',
  );

/** The Web Socket Message Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface WebSocketMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'WebSocketMessageBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const WebSocketMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<WebSocketMessageBindingElement, object>>(
    'WebSocketMessageBinding',
  );
/** Whether a value is AsyncAPI 3's `WebSocketMessageBindingElement`. */
export const isWebSocketMessageBindingElement =
  /* @__PURE__ */ specification.predicate<WebSocketMessageBindingElement>(
    'WebSocketMessageBinding',
  );
/** Makes AsyncAPI 3's `WebSocketMessageBindingElement` from a value or a generic element. */
export const refractWebSocketMessageBinding =
  /* @__PURE__ */ specification.refractor<WebSocketMessageBindingElement>(
    'WebSocketMessageBinding',
  );

/** The Web Socket Operation Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface WebSocketOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'WebSocketOperationBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const WebSocketOperationBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<WebSocketOperationBindingElement, object>
>('WebSocketOperationBinding');
/** Whether a value is AsyncAPI 3's `WebSocketOperationBindingElement`. */
export const isWebSocketOperationBindingElement =
  /* @__PURE__ */ specification.predicate<WebSocketOperationBindingElement>(
    'WebSocketOperationBinding',
  );
/** Makes AsyncAPI 3's `WebSocketOperationBindingElement` from a value or a generic element. */
export const refractWebSocketOperationBinding =
  /* @__PURE__ */ specification.refractor<WebSocketOperationBindingElement>(
    'WebSocketOperationBinding',
  );

/** The Web Socket Server Binding Object of AsyncAPI 3, with its fields as accessors. */
export interface WebSocketServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'WebSocketServerBinding';
}
/** The class of these AsyncAPI 3 elements. */
export const WebSocketServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<WebSocketServerBindingElement, object>>(
    'WebSocketServerBinding',
  );
/** Whether a value is AsyncAPI 3's `WebSocketServerBindingElement`. */
export const isWebSocketServerBindingElement =
  /* @__PURE__ */ specification.predicate<WebSocketServerBindingElement>('WebSocketServerBinding');
/** Makes AsyncAPI 3's `WebSocketServerBindingElement` from a value or a generic element. */
export const refractWebSocketServerBinding =
  /* @__PURE__ */ specification.refractor<WebSocketServerBindingElement>('WebSocketServerBinding');

declare module '@specdom/datamodel' {
  interface ElementTypes {
    'asyncapi-3': {
      Amqp1ChannelBindingElement: Amqp1ChannelBindingElement;
      Amqp1MessageBindingElement: Amqp1MessageBindingElement;
      Amqp1OperationBindingElement: Amqp1OperationBindingElement;
      Amqp1ServerBindingElement: Amqp1ServerBindingElement;
      AmqpChannelBindingElement: AmqpChannelBindingElement;
      AmqpMessageBindingElement: AmqpMessageBindingElement;
      AmqpOperationBindingElement: AmqpOperationBindingElement;
      AmqpServerBindingElement: AmqpServerBindingElement;
      AnypointmqChannelBindingElement: AnypointmqChannelBindingElement;
      AnypointmqMessageBindingElement: AnypointmqMessageBindingElement;
      AnypointmqOperationBindingElement: AnypointmqOperationBindingElement;
      AnypointmqServerBindingElement: AnypointmqServerBindingElement;
      AsyncApi3Element: AsyncApi3Element;
      AsyncApiVersionElement: AsyncApiVersionElement;
      ChannelElement: ChannelElement;
      ChannelBindingsElement: ChannelBindingsElement;
      ChannelsElement: ChannelsElement;
      ComponentsElement: ComponentsElement;
      ContactElement: ContactElement;
      CorrelationIDElement: CorrelationIDElement;
      DefaultContentTypeElement: DefaultContentTypeElement;
      ExternalDocumentationElement: ExternalDocumentationElement;
      GooglepubsubChannelBindingElement: GooglepubsubChannelBindingElement;
      GooglepubsubMessageBindingElement: GooglepubsubMessageBindingElement;
      GooglepubsubOperationBindingElement: GooglepubsubOperationBindingElement;
      GooglepubsubServerBindingElement: GooglepubsubServerBindingElement;
      HttpChannelBindingElement: HttpChannelBindingElement;
      HttpMessageBindingElement: HttpMessageBindingElement;
      HttpOperationBindingElement: HttpOperationBindingElement;
      HttpServerBindingElement: HttpServerBindingElement;
      IbmmqChannelBindingElement: IbmmqChannelBindingElement;
      IbmmqMessageBindingElement: IbmmqMessageBindingElement;
      IbmmqOperationBindingElement: IbmmqOperationBindingElement;
      IbmmqServerBindingElement: IbmmqServerBindingElement;
      IdentifierElement: IdentifierElement;
      InfoElement: InfoElement;
      JmsChannelBindingElement: JmsChannelBindingElement;
      JmsMessageBindingElement: JmsMessageBindingElement;
      JmsOperationBindingElement: JmsOperationBindingElement;
      JmsServerBindingElement: JmsServerBindingElement;
      KafkaChannelBindingElement: KafkaChannelBindingElement;
      KafkaMessageBindingElement: KafkaMessageBindingElement;
      KafkaOperationBindingElement: KafkaOperationBindingElement;
      KafkaServerBindingElement: KafkaServerBindingElement;
      LicenseElement: LicenseElement;
      MercureChannelBindingElement: MercureChannelBindingElement;
      MercureMessageBindingElement: MercureMessageBindingElement;
      MercureOperationBindingElement: MercureOperationBindingElement;
      MercureServerBindingElement: MercureServerBindingElement;
      MessageElement: MessageElement;
      MessageBindingsElement: MessageBindingsElement;
      MessageExampleElement: MessageExampleElement;
      MessageTraitElement: MessageTraitElement;
      MessagesElement: MessagesElement;
      Mqtt5ChannelBindingElement: Mqtt5ChannelBindingElement;
      Mqtt5MessageBindingElement: Mqtt5MessageBindingElement;
      Mqtt5OperationBindingElement: Mqtt5OperationBindingElement;
      Mqtt5ServerBindingElement: Mqtt5ServerBindingElement;
      MqttChannelBindingElement: MqttChannelBindingElement;
      MqttMessageBindingElement: MqttMessageBindingElement;
      MqttOperationBindingElement: MqttOperationBindingElement;
      MqttServerBindingElement: MqttServerBindingElement;
      MultiFormatSchemaElement: MultiFormatSchemaElement;
      NatsChannelBindingElement: NatsChannelBindingElement;
      NatsMessageBindingElement: NatsMessageBindingElement;
      NatsOperationBindingElement: NatsOperationBindingElement;
      NatsServerBindingElement: NatsServerBindingElement;
      OAuthFlowElement: OAuthFlowElement;
      OAuthFlowsElement: OAuthFlowsElement;
      OperationElement: OperationElement;
      OperationBindingsElement: OperationBindingsElement;
      OperationReplyElement: OperationReplyElement;
      OperationReplyAddressElement: OperationReplyAddressElement;
      OperationTraitElement: OperationTraitElement;
      OperationsElement: OperationsElement;
      ParameterElement: ParameterElement;
      ParametersElement: ParametersElement;
      PulsarChannelBindingElement: PulsarChannelBindingElement;
      PulsarMessageBindingElement: PulsarMessageBindingElement;
      PulsarOperationBindingElement: PulsarOperationBindingElement;
      PulsarServerBindingElement: PulsarServerBindingElement;
      RedisChannelBindingElement: RedisChannelBindingElement;
      RedisMessageBindingElement: RedisMessageBindingElement;
      RedisOperationBindingElement: RedisOperationBindingElement;
      RedisServerBindingElement: RedisServerBindingElement;
      ReferenceElement: ReferenceElement;
      Ros2ChannelBindingElement: Ros2ChannelBindingElement;
      Ros2MessageBindingElement: Ros2MessageBindingElement;
      Ros2OperationBindingElement: Ros2OperationBindingElement;
      Ros2ServerBindingElement: Ros2ServerBindingElement;
      SchemaElement: SchemaElement;
      SecuritySchemeElement: SecuritySchemeElement;
      ServerElement: ServerElement;
      ServerBindingsElement: ServerBindingsElement;
      ServerVariableElement: ServerVariableElement;
      ServersElement: ServersElement;
      SnsChannelBindingElement: SnsChannelBindingElement;
      SnsMessageBindingElement: SnsMessageBindingElement;
      SnsOperationBindingElement: SnsOperationBindingElement;
      SnsServerBindingElement: SnsServerBindingElement;
      SolaceChannelBindingElement: SolaceChannelBindingElement;
      SolaceMessageBindingElement: SolaceMessageBindingElement;
      SolaceOperationBindingElement: SolaceOperationBindingElement;
      SolaceServerBindingElement: SolaceServerBindingElement;
      SqsChannelBindingElement: SqsChannelBindingElement;
      SqsMessageBindingElement: SqsMessageBindingElement;
      SqsOperationBindingElement: SqsOperationBindingElement;
      SqsServerBindingElement: SqsServerBindingElement;
      StompChannelBindingElement: StompChannelBindingElement;
      StompMessageBindingElement: StompMessageBindingElement;
      StompOperationBindingElement: StompOperationBindingElement;
      StompServerBindingElement: StompServerBindingElement;
      TagElement: TagElement;
      TagsElement: TagsElement;
      WebSocketChannelBindingElement: WebSocketChannelBindingElement;
      WebSocketMessageBindingElement: WebSocketMessageBindingElement;
      WebSocketOperationBindingElement: WebSocketOperationBindingElement;
      WebSocketServerBindingElement: WebSocketServerBindingElement;
    };
  }
}
