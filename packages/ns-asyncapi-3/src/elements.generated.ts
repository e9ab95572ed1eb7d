// Generated from the tables by `npm run generate`. Do not edit.
import type { MediaTypes } from '@specdom/core';
import type { ContainerClass, SemanticClass } from '@specdom/core/tables';
import type * as model from '@specdom/datamodel';
import specification from './specification.js';

export * from '@specdom/core/internal/namespace';
export const createToolbox = specification.createToolbox;
export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
export const mediaTypes: MediaTypes = specification.mediaTypes;

/** Makes a whole document's element from a JavaScript value or a generic element. */
export const refract = (value: unknown, options?: model.RefractOptions): AsyncApi3Element =>
  AsyncApi3Element.refract(value, options);

export interface Amqp1ChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Amqp1ChannelBinding';
}
export const Amqp1ChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Amqp1ChannelBindingElement, object>>(
    'Amqp1ChannelBinding',
  );
export const isAmqp1ChannelBindingElement =
  /* @__PURE__ */ specification.predicate<Amqp1ChannelBindingElement>('Amqp1ChannelBinding');
export const refractAmqp1ChannelBinding =
  /* @__PURE__ */ specification.refractor<Amqp1ChannelBindingElement>('Amqp1ChannelBinding');

export interface Amqp1MessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Amqp1MessageBinding';
}
export const Amqp1MessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Amqp1MessageBindingElement, object>>(
    'Amqp1MessageBinding',
  );
export const isAmqp1MessageBindingElement =
  /* @__PURE__ */ specification.predicate<Amqp1MessageBindingElement>('Amqp1MessageBinding');
export const refractAmqp1MessageBinding =
  /* @__PURE__ */ specification.refractor<Amqp1MessageBindingElement>('Amqp1MessageBinding');

export interface Amqp1OperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Amqp1OperationBinding';
}
export const Amqp1OperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Amqp1OperationBindingElement, object>>(
    'Amqp1OperationBinding',
  );
export const isAmqp1OperationBindingElement =
  /* @__PURE__ */ specification.predicate<Amqp1OperationBindingElement>('Amqp1OperationBinding');
export const refractAmqp1OperationBinding =
  /* @__PURE__ */ specification.refractor<Amqp1OperationBindingElement>('Amqp1OperationBinding');

export interface Amqp1ServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Amqp1ServerBinding';
}
export const Amqp1ServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Amqp1ServerBindingElement, object>>(
    'Amqp1ServerBinding',
  );
export const isAmqp1ServerBindingElement =
  /* @__PURE__ */ specification.predicate<Amqp1ServerBindingElement>('Amqp1ServerBinding');
export const refractAmqp1ServerBinding =
  /* @__PURE__ */ specification.refractor<Amqp1ServerBindingElement>('Amqp1ServerBinding');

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
export const AmqpChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AmqpChannelBindingElement, object>>(
    'AmqpChannelBinding',
  );
export const isAmqpChannelBindingElement =
  /* @__PURE__ */ specification.predicate<AmqpChannelBindingElement>('AmqpChannelBinding');
export const refractAmqpChannelBinding =
  /* @__PURE__ */ specification.refractor<AmqpChannelBindingElement>('AmqpChannelBinding');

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
export const AmqpMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AmqpMessageBindingElement, object>>(
    'AmqpMessageBinding',
  );
export const isAmqpMessageBindingElement =
  /* @__PURE__ */ specification.predicate<AmqpMessageBindingElement>('AmqpMessageBinding');
export const refractAmqpMessageBinding =
  /* @__PURE__ */ specification.refractor<AmqpMessageBindingElement>('AmqpMessageBinding');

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
export const AmqpOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AmqpOperationBindingElement, object>>(
    'AmqpOperationBinding',
  );
export const isAmqpOperationBindingElement =
  /* @__PURE__ */ specification.predicate<AmqpOperationBindingElement>('AmqpOperationBinding');
export const refractAmqpOperationBinding =
  /* @__PURE__ */ specification.refractor<AmqpOperationBindingElement>('AmqpOperationBinding');

export interface AmqpServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AmqpServerBinding';
}
export const AmqpServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AmqpServerBindingElement, object>>(
    'AmqpServerBinding',
  );
export const isAmqpServerBindingElement =
  /* @__PURE__ */ specification.predicate<AmqpServerBindingElement>('AmqpServerBinding');
export const refractAmqpServerBinding =
  /* @__PURE__ */ specification.refractor<AmqpServerBindingElement>('AmqpServerBinding');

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
export const AnypointmqChannelBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<AnypointmqChannelBindingElement, object>
>('AnypointmqChannelBinding');
export const isAnypointmqChannelBindingElement =
  /* @__PURE__ */ specification.predicate<AnypointmqChannelBindingElement>(
    'AnypointmqChannelBinding',
  );
export const refractAnypointmqChannelBinding =
  /* @__PURE__ */ specification.refractor<AnypointmqChannelBindingElement>(
    'AnypointmqChannelBinding',
  );

export interface AnypointmqMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AnypointmqMessageBinding';
  get headers(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set headers(value: object | model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
export const AnypointmqMessageBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<AnypointmqMessageBindingElement, object>
>('AnypointmqMessageBinding');
export const isAnypointmqMessageBindingElement =
  /* @__PURE__ */ specification.predicate<AnypointmqMessageBindingElement>(
    'AnypointmqMessageBinding',
  );
export const refractAnypointmqMessageBinding =
  /* @__PURE__ */ specification.refractor<AnypointmqMessageBindingElement>(
    'AnypointmqMessageBinding',
  );

export interface AnypointmqOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AnypointmqOperationBinding';
}
export const AnypointmqOperationBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<AnypointmqOperationBindingElement, object>
>('AnypointmqOperationBinding');
export const isAnypointmqOperationBindingElement =
  /* @__PURE__ */ specification.predicate<AnypointmqOperationBindingElement>(
    'AnypointmqOperationBinding',
  );
export const refractAnypointmqOperationBinding =
  /* @__PURE__ */ specification.refractor<AnypointmqOperationBindingElement>(
    'AnypointmqOperationBinding',
  );

export interface AnypointmqServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AnypointmqServerBinding';
}
export const AnypointmqServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AnypointmqServerBindingElement, object>>(
    'AnypointmqServerBinding',
  );
export const isAnypointmqServerBindingElement =
  /* @__PURE__ */ specification.predicate<AnypointmqServerBindingElement>(
    'AnypointmqServerBinding',
  );
export const refractAnypointmqServerBinding =
  /* @__PURE__ */ specification.refractor<AnypointmqServerBindingElement>(
    'AnypointmqServerBinding',
  );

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
export const AsyncApi3Element =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AsyncApi3Element, object>>('AsyncApi3');
export const isAsyncApi3Element =
  /* @__PURE__ */ specification.predicate<AsyncApi3Element>('AsyncApi3');
export const refractAsyncApi3 =
  /* @__PURE__ */ specification.refractor<AsyncApi3Element>('AsyncApi3');

export interface AsyncApiVersionElement extends model.StringElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'AsyncApiVersion';
}
export const AsyncApiVersionElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<AsyncApiVersionElement, string>>(
    'AsyncApiVersion',
  );
export const isAsyncApiVersionElement =
  /* @__PURE__ */ specification.predicate<AsyncApiVersionElement>('AsyncApiVersion');
export const refractAsyncApiVersion =
  /* @__PURE__ */ specification.refractor<AsyncApiVersionElement>('AsyncApiVersion');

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
export const ChannelElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ChannelElement, object>>('Channel');
export const isChannelElement = /* @__PURE__ */ specification.predicate<ChannelElement>('Channel');
export const refractChannel = /* @__PURE__ */ specification.refractor<ChannelElement>('Channel');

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
export const ChannelBindingsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ChannelBindingsElement, object>>(
    'ChannelBindings',
  );
export const isChannelBindingsElement =
  /* @__PURE__ */ specification.predicate<ChannelBindingsElement>('ChannelBindings');
export const refractChannelBindings =
  /* @__PURE__ */ specification.refractor<ChannelBindingsElement>('ChannelBindings');

export interface ChannelServersElement extends model.ArrayElement<ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ChannelServers';
}
export const ChannelServersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ChannelServersElement>>(
    'ChannelServers',
  );
export const isChannelServersElement =
  /* @__PURE__ */ specification.predicate<ChannelServersElement>('ChannelServers');

export interface ChannelsElement extends model.ObjectElement<ChannelElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Channels';
}
export const ChannelsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ChannelsElement, object>>('Channels');
export const isChannelsElement =
  /* @__PURE__ */ specification.predicate<ChannelsElement>('Channels');
export const refractChannels = /* @__PURE__ */ specification.refractor<ChannelsElement>('Channels');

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
export const ComponentsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ComponentsElement, object>>(
    'Components',
  );
export const isComponentsElement =
  /* @__PURE__ */ specification.predicate<ComponentsElement>('Components');
export const refractComponents =
  /* @__PURE__ */ specification.refractor<ComponentsElement>('Components');

export interface ComponentsChannelBindingsElement extends model.ObjectElement<
  ChannelBindingsElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsChannelBindings';
}
export const ComponentsChannelBindingsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsChannelBindingsElement>
>('ComponentsChannelBindings');
export const isComponentsChannelBindingsElement =
  /* @__PURE__ */ specification.predicate<ComponentsChannelBindingsElement>(
    'ComponentsChannelBindings',
  );

export interface ComponentsChannelsElement extends model.ObjectElement<
  ChannelElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsChannels';
}
export const ComponentsChannelsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsChannelsElement>>(
    'ComponentsChannels',
  );
export const isComponentsChannelsElement =
  /* @__PURE__ */ specification.predicate<ComponentsChannelsElement>('ComponentsChannels');

export interface ComponentsCorrelationIDsElement extends model.ObjectElement<
  CorrelationIDElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsCorrelationIDs';
}
export const ComponentsCorrelationIDsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsCorrelationIDsElement>
>('ComponentsCorrelationIDs');
export const isComponentsCorrelationIDsElement =
  /* @__PURE__ */ specification.predicate<ComponentsCorrelationIDsElement>(
    'ComponentsCorrelationIDs',
  );

export interface ComponentsExternalDocumentationElement extends model.ObjectElement<
  ExternalDocumentationElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsExternalDocumentation';
}
export const ComponentsExternalDocumentationElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsExternalDocumentationElement>
>('ComponentsExternalDocumentation');
export const isComponentsExternalDocumentationElement =
  /* @__PURE__ */ specification.predicate<ComponentsExternalDocumentationElement>(
    'ComponentsExternalDocumentation',
  );

export interface ComponentsMessageBindingsElement extends model.ObjectElement<
  MessageBindingsElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsMessageBindings';
}
export const ComponentsMessageBindingsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsMessageBindingsElement>
>('ComponentsMessageBindings');
export const isComponentsMessageBindingsElement =
  /* @__PURE__ */ specification.predicate<ComponentsMessageBindingsElement>(
    'ComponentsMessageBindings',
  );

export interface ComponentsMessageTraitsElement extends model.ObjectElement<
  MessageTraitElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsMessageTraits';
}
export const ComponentsMessageTraitsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsMessageTraitsElement>>(
    'ComponentsMessageTraits',
  );
export const isComponentsMessageTraitsElement =
  /* @__PURE__ */ specification.predicate<ComponentsMessageTraitsElement>(
    'ComponentsMessageTraits',
  );

export interface ComponentsMessagesElement extends model.ObjectElement<
  MessageElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsMessages';
}
export const ComponentsMessagesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsMessagesElement>>(
    'ComponentsMessages',
  );
export const isComponentsMessagesElement =
  /* @__PURE__ */ specification.predicate<ComponentsMessagesElement>('ComponentsMessages');

export interface ComponentsOperationBindingsElement extends model.ObjectElement<
  OperationBindingsElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsOperationBindings';
}
export const ComponentsOperationBindingsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsOperationBindingsElement>
>('ComponentsOperationBindings');
export const isComponentsOperationBindingsElement =
  /* @__PURE__ */ specification.predicate<ComponentsOperationBindingsElement>(
    'ComponentsOperationBindings',
  );

export interface ComponentsOperationTraitsElement extends model.ObjectElement<
  OperationTraitElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsOperationTraits';
}
export const ComponentsOperationTraitsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsOperationTraitsElement>
>('ComponentsOperationTraits');
export const isComponentsOperationTraitsElement =
  /* @__PURE__ */ specification.predicate<ComponentsOperationTraitsElement>(
    'ComponentsOperationTraits',
  );

export interface ComponentsOperationsElement extends model.ObjectElement<
  OperationElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsOperations';
}
export const ComponentsOperationsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsOperationsElement>>(
    'ComponentsOperations',
  );
export const isComponentsOperationsElement =
  /* @__PURE__ */ specification.predicate<ComponentsOperationsElement>('ComponentsOperations');

export interface ComponentsParametersElement extends model.ObjectElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsParameters';
}
export const ComponentsParametersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsParametersElement>>(
    'ComponentsParameters',
  );
export const isComponentsParametersElement =
  /* @__PURE__ */ specification.predicate<ComponentsParametersElement>('ComponentsParameters');

export interface ComponentsRepliesElement extends model.ObjectElement<
  OperationReplyElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsReplies';
}
export const ComponentsRepliesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsRepliesElement>>(
    'ComponentsReplies',
  );
export const isComponentsRepliesElement =
  /* @__PURE__ */ specification.predicate<ComponentsRepliesElement>('ComponentsReplies');

export interface ComponentsReplyAddressesElement extends model.ObjectElement<
  OperationReplyAddressElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsReplyAddresses';
}
export const ComponentsReplyAddressesElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsReplyAddressesElement>
>('ComponentsReplyAddresses');
export const isComponentsReplyAddressesElement =
  /* @__PURE__ */ specification.predicate<ComponentsReplyAddressesElement>(
    'ComponentsReplyAddresses',
  );

export interface ComponentsSchemasElement extends model.ObjectElement<
  SchemaElement | model.BooleanElement | MultiFormatSchemaElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsSchemas';
}
export const ComponentsSchemasElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsSchemasElement>>(
    'ComponentsSchemas',
  );
export const isComponentsSchemasElement =
  /* @__PURE__ */ specification.predicate<ComponentsSchemasElement>('ComponentsSchemas');

export interface ComponentsSecuritySchemesElement extends model.ObjectElement<
  SecuritySchemeElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsSecuritySchemes';
}
export const ComponentsSecuritySchemesElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsSecuritySchemesElement>
>('ComponentsSecuritySchemes');
export const isComponentsSecuritySchemesElement =
  /* @__PURE__ */ specification.predicate<ComponentsSecuritySchemesElement>(
    'ComponentsSecuritySchemes',
  );

export interface ComponentsServerBindingsElement extends model.ObjectElement<
  ServerBindingsElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsServerBindings';
}
export const ComponentsServerBindingsElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsServerBindingsElement>
>('ComponentsServerBindings');
export const isComponentsServerBindingsElement =
  /* @__PURE__ */ specification.predicate<ComponentsServerBindingsElement>(
    'ComponentsServerBindings',
  );

export interface ComponentsServerVariablesElement extends model.ObjectElement<
  ServerVariableElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsServerVariables';
}
export const ComponentsServerVariablesElement = /* @__PURE__ */ specification.elementClass<
  ContainerClass<ComponentsServerVariablesElement>
>('ComponentsServerVariables');
export const isComponentsServerVariablesElement =
  /* @__PURE__ */ specification.predicate<ComponentsServerVariablesElement>(
    'ComponentsServerVariables',
  );

export interface ComponentsServersElement extends model.ObjectElement<
  ServerElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsServers';
}
export const ComponentsServersElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsServersElement>>(
    'ComponentsServers',
  );
export const isComponentsServersElement =
  /* @__PURE__ */ specification.predicate<ComponentsServersElement>('ComponentsServers');

export interface ComponentsTagsElement extends model.ObjectElement<TagElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ComponentsTags';
}
export const ComponentsTagsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ComponentsTagsElement>>(
    'ComponentsTags',
  );
export const isComponentsTagsElement =
  /* @__PURE__ */ specification.predicate<ComponentsTagsElement>('ComponentsTags');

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
export const ContactElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ContactElement, object>>('Contact');
export const isContactElement = /* @__PURE__ */ specification.predicate<ContactElement>('Contact');
export const refractContact = /* @__PURE__ */ specification.refractor<ContactElement>('Contact');

export interface CorrelationIDElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'CorrelationID';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get location(): model.StringElement | undefined;
  set location(value: model.StringElement | string | undefined);
}
export const CorrelationIDElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<CorrelationIDElement, object>>(
    'CorrelationID',
  );
export const isCorrelationIDElement =
  /* @__PURE__ */ specification.predicate<CorrelationIDElement>('CorrelationID');
export const refractCorrelationID =
  /* @__PURE__ */ specification.refractor<CorrelationIDElement>('CorrelationID');

export interface DefaultContentTypeElement extends model.StringElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'DefaultContentType';
}
export const DefaultContentTypeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<DefaultContentTypeElement, string>>(
    'DefaultContentType',
  );
export const isDefaultContentTypeElement =
  /* @__PURE__ */ specification.predicate<DefaultContentTypeElement>('DefaultContentType');
export const refractDefaultContentType =
  /* @__PURE__ */ specification.refractor<DefaultContentTypeElement>('DefaultContentType');

export interface ExternalDocumentationElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ExternalDocumentation';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
}
export const ExternalDocumentationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ExternalDocumentationElement, object>>(
    'ExternalDocumentation',
  );
export const isExternalDocumentationElement =
  /* @__PURE__ */ specification.predicate<ExternalDocumentationElement>('ExternalDocumentation');
export const refractExternalDocumentation =
  /* @__PURE__ */ specification.refractor<ExternalDocumentationElement>('ExternalDocumentation');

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
export const GooglepubsubChannelBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<GooglepubsubChannelBindingElement, object>
>('GooglepubsubChannelBinding');
export const isGooglepubsubChannelBindingElement =
  /* @__PURE__ */ specification.predicate<GooglepubsubChannelBindingElement>(
    'GooglepubsubChannelBinding',
  );
export const refractGooglepubsubChannelBinding =
  /* @__PURE__ */ specification.refractor<GooglepubsubChannelBindingElement>(
    'GooglepubsubChannelBinding',
  );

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
export const GooglepubsubMessageBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<GooglepubsubMessageBindingElement, object>
>('GooglepubsubMessageBinding');
export const isGooglepubsubMessageBindingElement =
  /* @__PURE__ */ specification.predicate<GooglepubsubMessageBindingElement>(
    'GooglepubsubMessageBinding',
  );
export const refractGooglepubsubMessageBinding =
  /* @__PURE__ */ specification.refractor<GooglepubsubMessageBindingElement>(
    'GooglepubsubMessageBinding',
  );

export interface GooglepubsubOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'GooglepubsubOperationBinding';
}
export const GooglepubsubOperationBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<GooglepubsubOperationBindingElement, object>
>('GooglepubsubOperationBinding');
export const isGooglepubsubOperationBindingElement =
  /* @__PURE__ */ specification.predicate<GooglepubsubOperationBindingElement>(
    'GooglepubsubOperationBinding',
  );
export const refractGooglepubsubOperationBinding =
  /* @__PURE__ */ specification.refractor<GooglepubsubOperationBindingElement>(
    'GooglepubsubOperationBinding',
  );

export interface GooglepubsubServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'GooglepubsubServerBinding';
}
export const GooglepubsubServerBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<GooglepubsubServerBindingElement, object>
>('GooglepubsubServerBinding');
export const isGooglepubsubServerBindingElement =
  /* @__PURE__ */ specification.predicate<GooglepubsubServerBindingElement>(
    'GooglepubsubServerBinding',
  );
export const refractGooglepubsubServerBinding =
  /* @__PURE__ */ specification.refractor<GooglepubsubServerBindingElement>(
    'GooglepubsubServerBinding',
  );

export interface HttpChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'HttpChannelBinding';
}
export const HttpChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HttpChannelBindingElement, object>>(
    'HttpChannelBinding',
  );
export const isHttpChannelBindingElement =
  /* @__PURE__ */ specification.predicate<HttpChannelBindingElement>('HttpChannelBinding');
export const refractHttpChannelBinding =
  /* @__PURE__ */ specification.refractor<HttpChannelBindingElement>('HttpChannelBinding');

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
export const HttpMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HttpMessageBindingElement, object>>(
    'HttpMessageBinding',
  );
export const isHttpMessageBindingElement =
  /* @__PURE__ */ specification.predicate<HttpMessageBindingElement>('HttpMessageBinding');
export const refractHttpMessageBinding =
  /* @__PURE__ */ specification.refractor<HttpMessageBindingElement>('HttpMessageBinding');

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
export const HttpOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HttpOperationBindingElement, object>>(
    'HttpOperationBinding',
  );
export const isHttpOperationBindingElement =
  /* @__PURE__ */ specification.predicate<HttpOperationBindingElement>('HttpOperationBinding');
export const refractHttpOperationBinding =
  /* @__PURE__ */ specification.refractor<HttpOperationBindingElement>('HttpOperationBinding');

export interface HttpServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'HttpServerBinding';
}
export const HttpServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<HttpServerBindingElement, object>>(
    'HttpServerBinding',
  );
export const isHttpServerBindingElement =
  /* @__PURE__ */ specification.predicate<HttpServerBindingElement>('HttpServerBinding');
export const refractHttpServerBinding =
  /* @__PURE__ */ specification.refractor<HttpServerBindingElement>('HttpServerBinding');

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
export const IbmmqChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IbmmqChannelBindingElement, object>>(
    'IbmmqChannelBinding',
  );
export const isIbmmqChannelBindingElement =
  /* @__PURE__ */ specification.predicate<IbmmqChannelBindingElement>('IbmmqChannelBinding');
export const refractIbmmqChannelBinding =
  /* @__PURE__ */ specification.refractor<IbmmqChannelBindingElement>('IbmmqChannelBinding');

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
export const IbmmqMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IbmmqMessageBindingElement, object>>(
    'IbmmqMessageBinding',
  );
export const isIbmmqMessageBindingElement =
  /* @__PURE__ */ specification.predicate<IbmmqMessageBindingElement>('IbmmqMessageBinding');
export const refractIbmmqMessageBinding =
  /* @__PURE__ */ specification.refractor<IbmmqMessageBindingElement>('IbmmqMessageBinding');

export interface IbmmqOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'IbmmqOperationBinding';
}
export const IbmmqOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IbmmqOperationBindingElement, object>>(
    'IbmmqOperationBinding',
  );
export const isIbmmqOperationBindingElement =
  /* @__PURE__ */ specification.predicate<IbmmqOperationBindingElement>('IbmmqOperationBinding');
export const refractIbmmqOperationBinding =
  /* @__PURE__ */ specification.refractor<IbmmqOperationBindingElement>('IbmmqOperationBinding');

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
export const IbmmqServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IbmmqServerBindingElement, object>>(
    'IbmmqServerBinding',
  );
export const isIbmmqServerBindingElement =
  /* @__PURE__ */ specification.predicate<IbmmqServerBindingElement>('IbmmqServerBinding');
export const refractIbmmqServerBinding =
  /* @__PURE__ */ specification.refractor<IbmmqServerBindingElement>('IbmmqServerBinding');

export interface IdentifierElement extends model.StringElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Identifier';
}
export const IdentifierElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<IdentifierElement, string>>(
    'Identifier',
  );
export const isIdentifierElement =
  /* @__PURE__ */ specification.predicate<IdentifierElement>('Identifier');
export const refractIdentifier =
  /* @__PURE__ */ specification.refractor<IdentifierElement>('Identifier');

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
export const InfoElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<InfoElement, object>>('Info');
export const isInfoElement = /* @__PURE__ */ specification.predicate<InfoElement>('Info');
export const refractInfo = /* @__PURE__ */ specification.refractor<InfoElement>('Info');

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
export const JmsChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JmsChannelBindingElement, object>>(
    'JmsChannelBinding',
  );
export const isJmsChannelBindingElement =
  /* @__PURE__ */ specification.predicate<JmsChannelBindingElement>('JmsChannelBinding');
export const refractJmsChannelBinding =
  /* @__PURE__ */ specification.refractor<JmsChannelBindingElement>('JmsChannelBinding');

export interface JmsMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'JmsMessageBinding';
  get headers(): SchemaElement | model.BooleanElement | ReferenceElement | undefined;
  set headers(value: object | model.BooleanElement | boolean | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
export const JmsMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JmsMessageBindingElement, object>>(
    'JmsMessageBinding',
  );
export const isJmsMessageBindingElement =
  /* @__PURE__ */ specification.predicate<JmsMessageBindingElement>('JmsMessageBinding');
export const refractJmsMessageBinding =
  /* @__PURE__ */ specification.refractor<JmsMessageBindingElement>('JmsMessageBinding');

export interface JmsOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'JmsOperationBinding';
}
export const JmsOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JmsOperationBindingElement, object>>(
    'JmsOperationBinding',
  );
export const isJmsOperationBindingElement =
  /* @__PURE__ */ specification.predicate<JmsOperationBindingElement>('JmsOperationBinding');
export const refractJmsOperationBinding =
  /* @__PURE__ */ specification.refractor<JmsOperationBindingElement>('JmsOperationBinding');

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
export const JmsServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<JmsServerBindingElement, object>>(
    'JmsServerBinding',
  );
export const isJmsServerBindingElement =
  /* @__PURE__ */ specification.predicate<JmsServerBindingElement>('JmsServerBinding');
export const refractJmsServerBinding =
  /* @__PURE__ */ specification.refractor<JmsServerBindingElement>('JmsServerBinding');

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
export const KafkaChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<KafkaChannelBindingElement, object>>(
    'KafkaChannelBinding',
  );
export const isKafkaChannelBindingElement =
  /* @__PURE__ */ specification.predicate<KafkaChannelBindingElement>('KafkaChannelBinding');
export const refractKafkaChannelBinding =
  /* @__PURE__ */ specification.refractor<KafkaChannelBindingElement>('KafkaChannelBinding');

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
export const KafkaMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<KafkaMessageBindingElement, object>>(
    'KafkaMessageBinding',
  );
export const isKafkaMessageBindingElement =
  /* @__PURE__ */ specification.predicate<KafkaMessageBindingElement>('KafkaMessageBinding');
export const refractKafkaMessageBinding =
  /* @__PURE__ */ specification.refractor<KafkaMessageBindingElement>('KafkaMessageBinding');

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
export const KafkaOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<KafkaOperationBindingElement, object>>(
    'KafkaOperationBinding',
  );
export const isKafkaOperationBindingElement =
  /* @__PURE__ */ specification.predicate<KafkaOperationBindingElement>('KafkaOperationBinding');
export const refractKafkaOperationBinding =
  /* @__PURE__ */ specification.refractor<KafkaOperationBindingElement>('KafkaOperationBinding');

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
export const KafkaServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<KafkaServerBindingElement, object>>(
    'KafkaServerBinding',
  );
export const isKafkaServerBindingElement =
  /* @__PURE__ */ specification.predicate<KafkaServerBindingElement>('KafkaServerBinding');
export const refractKafkaServerBinding =
  /* @__PURE__ */ specification.refractor<KafkaServerBindingElement>('KafkaServerBinding');

export interface LicenseElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'License';
  get name(): model.StringElement | undefined;
  set name(value: model.StringElement | string | undefined);
  get url(): model.StringElement | undefined;
  set url(value: model.StringElement | string | undefined);
}
export const LicenseElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<LicenseElement, object>>('License');
export const isLicenseElement = /* @__PURE__ */ specification.predicate<LicenseElement>('License');
export const refractLicense = /* @__PURE__ */ specification.refractor<LicenseElement>('License');

export interface MercureChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MercureChannelBinding';
}
export const MercureChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MercureChannelBindingElement, object>>(
    'MercureChannelBinding',
  );
export const isMercureChannelBindingElement =
  /* @__PURE__ */ specification.predicate<MercureChannelBindingElement>('MercureChannelBinding');
export const refractMercureChannelBinding =
  /* @__PURE__ */ specification.refractor<MercureChannelBindingElement>('MercureChannelBinding');

export interface MercureMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MercureMessageBinding';
}
export const MercureMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MercureMessageBindingElement, object>>(
    'MercureMessageBinding',
  );
export const isMercureMessageBindingElement =
  /* @__PURE__ */ specification.predicate<MercureMessageBindingElement>('MercureMessageBinding');
export const refractMercureMessageBinding =
  /* @__PURE__ */ specification.refractor<MercureMessageBindingElement>('MercureMessageBinding');

export interface MercureOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MercureOperationBinding';
}
export const MercureOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MercureOperationBindingElement, object>>(
    'MercureOperationBinding',
  );
export const isMercureOperationBindingElement =
  /* @__PURE__ */ specification.predicate<MercureOperationBindingElement>(
    'MercureOperationBinding',
  );
export const refractMercureOperationBinding =
  /* @__PURE__ */ specification.refractor<MercureOperationBindingElement>(
    'MercureOperationBinding',
  );

export interface MercureServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MercureServerBinding';
}
export const MercureServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MercureServerBindingElement, object>>(
    'MercureServerBinding',
  );
export const isMercureServerBindingElement =
  /* @__PURE__ */ specification.predicate<MercureServerBindingElement>('MercureServerBinding');
export const refractMercureServerBinding =
  /* @__PURE__ */ specification.refractor<MercureServerBindingElement>('MercureServerBinding');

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
export const MessageElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessageElement, object>>('Message');
export const isMessageElement = /* @__PURE__ */ specification.predicate<MessageElement>('Message');
export const refractMessage = /* @__PURE__ */ specification.refractor<MessageElement>('Message');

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
export const MessageBindingsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessageBindingsElement, object>>(
    'MessageBindings',
  );
export const isMessageBindingsElement =
  /* @__PURE__ */ specification.predicate<MessageBindingsElement>('MessageBindings');
export const refractMessageBindings =
  /* @__PURE__ */ specification.refractor<MessageBindingsElement>('MessageBindings');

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
export const MessageExampleElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessageExampleElement, object>>(
    'MessageExample',
  );
export const isMessageExampleElement =
  /* @__PURE__ */ specification.predicate<MessageExampleElement>('MessageExample');
export const refractMessageExample =
  /* @__PURE__ */ specification.refractor<MessageExampleElement>('MessageExample');

export interface MessageExamplesElement extends model.ArrayElement<MessageExampleElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MessageExamples';
}
export const MessageExamplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MessageExamplesElement>>(
    'MessageExamples',
  );
export const isMessageExamplesElement =
  /* @__PURE__ */ specification.predicate<MessageExamplesElement>('MessageExamples');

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
export const MessageTraitElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessageTraitElement, object>>(
    'MessageTrait',
  );
export const isMessageTraitElement =
  /* @__PURE__ */ specification.predicate<MessageTraitElement>('MessageTrait');
export const refractMessageTrait =
  /* @__PURE__ */ specification.refractor<MessageTraitElement>('MessageTrait');

export interface MessageTraitExamplesElement extends model.ArrayElement<MessageExampleElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MessageTraitExamples';
}
export const MessageTraitExamplesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MessageTraitExamplesElement>>(
    'MessageTraitExamples',
  );
export const isMessageTraitExamplesElement =
  /* @__PURE__ */ specification.predicate<MessageTraitExamplesElement>('MessageTraitExamples');

export interface MessageTraitsElement extends model.ArrayElement<
  MessageTraitElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MessageTraits';
}
export const MessageTraitsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<MessageTraitsElement>>('MessageTraits');
export const isMessageTraitsElement =
  /* @__PURE__ */ specification.predicate<MessageTraitsElement>('MessageTraits');

export interface MessagesElement extends model.ObjectElement<MessageElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Messages';
}
export const MessagesElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MessagesElement, object>>('Messages');
export const isMessagesElement =
  /* @__PURE__ */ specification.predicate<MessagesElement>('Messages');
export const refractMessages = /* @__PURE__ */ specification.refractor<MessagesElement>('Messages');

export interface Mqtt5ChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Mqtt5ChannelBinding';
}
export const Mqtt5ChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Mqtt5ChannelBindingElement, object>>(
    'Mqtt5ChannelBinding',
  );
export const isMqtt5ChannelBindingElement =
  /* @__PURE__ */ specification.predicate<Mqtt5ChannelBindingElement>('Mqtt5ChannelBinding');
export const refractMqtt5ChannelBinding =
  /* @__PURE__ */ specification.refractor<Mqtt5ChannelBindingElement>('Mqtt5ChannelBinding');

export interface Mqtt5MessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Mqtt5MessageBinding';
}
export const Mqtt5MessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Mqtt5MessageBindingElement, object>>(
    'Mqtt5MessageBinding',
  );
export const isMqtt5MessageBindingElement =
  /* @__PURE__ */ specification.predicate<Mqtt5MessageBindingElement>('Mqtt5MessageBinding');
export const refractMqtt5MessageBinding =
  /* @__PURE__ */ specification.refractor<Mqtt5MessageBindingElement>('Mqtt5MessageBinding');

export interface Mqtt5OperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Mqtt5OperationBinding';
}
export const Mqtt5OperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Mqtt5OperationBindingElement, object>>(
    'Mqtt5OperationBinding',
  );
export const isMqtt5OperationBindingElement =
  /* @__PURE__ */ specification.predicate<Mqtt5OperationBindingElement>('Mqtt5OperationBinding');
export const refractMqtt5OperationBinding =
  /* @__PURE__ */ specification.refractor<Mqtt5OperationBindingElement>('Mqtt5OperationBinding');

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
export const Mqtt5ServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Mqtt5ServerBindingElement, object>>(
    'Mqtt5ServerBinding',
  );
export const isMqtt5ServerBindingElement =
  /* @__PURE__ */ specification.predicate<Mqtt5ServerBindingElement>('Mqtt5ServerBinding');
export const refractMqtt5ServerBinding =
  /* @__PURE__ */ specification.refractor<Mqtt5ServerBindingElement>('Mqtt5ServerBinding');

export interface MqttChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MqttChannelBinding';
}
export const MqttChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MqttChannelBindingElement, object>>(
    'MqttChannelBinding',
  );
export const isMqttChannelBindingElement =
  /* @__PURE__ */ specification.predicate<MqttChannelBindingElement>('MqttChannelBinding');
export const refractMqttChannelBinding =
  /* @__PURE__ */ specification.refractor<MqttChannelBindingElement>('MqttChannelBinding');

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
export const MqttMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MqttMessageBindingElement, object>>(
    'MqttMessageBinding',
  );
export const isMqttMessageBindingElement =
  /* @__PURE__ */ specification.predicate<MqttMessageBindingElement>('MqttMessageBinding');
export const refractMqttMessageBinding =
  /* @__PURE__ */ specification.refractor<MqttMessageBindingElement>('MqttMessageBinding');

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
export const MqttOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MqttOperationBindingElement, object>>(
    'MqttOperationBinding',
  );
export const isMqttOperationBindingElement =
  /* @__PURE__ */ specification.predicate<MqttOperationBindingElement>('MqttOperationBinding');
export const refractMqttOperationBinding =
  /* @__PURE__ */ specification.refractor<MqttOperationBindingElement>('MqttOperationBinding');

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
export const MqttServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MqttServerBindingElement, object>>(
    'MqttServerBinding',
  );
export const isMqttServerBindingElement =
  /* @__PURE__ */ specification.predicate<MqttServerBindingElement>('MqttServerBinding');
export const refractMqttServerBinding =
  /* @__PURE__ */ specification.refractor<MqttServerBindingElement>('MqttServerBinding');

export interface MultiFormatSchemaElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'MultiFormatSchema';
  get schemaFormat(): model.StringElement | undefined;
  set schemaFormat(value: model.StringElement | string | undefined);
  get schema(): SchemaElement | model.BooleanElement | ReferenceElement | model.Element | undefined;
  set schema(value: unknown);
}
export const MultiFormatSchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<MultiFormatSchemaElement, object>>(
    'MultiFormatSchema',
  );
export const isMultiFormatSchemaElement =
  /* @__PURE__ */ specification.predicate<MultiFormatSchemaElement>('MultiFormatSchema');
export const refractMultiFormatSchema =
  /* @__PURE__ */ specification.refractor<MultiFormatSchemaElement>('MultiFormatSchema');

export interface NatsChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'NatsChannelBinding';
}
export const NatsChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<NatsChannelBindingElement, object>>(
    'NatsChannelBinding',
  );
export const isNatsChannelBindingElement =
  /* @__PURE__ */ specification.predicate<NatsChannelBindingElement>('NatsChannelBinding');
export const refractNatsChannelBinding =
  /* @__PURE__ */ specification.refractor<NatsChannelBindingElement>('NatsChannelBinding');

export interface NatsMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'NatsMessageBinding';
}
export const NatsMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<NatsMessageBindingElement, object>>(
    'NatsMessageBinding',
  );
export const isNatsMessageBindingElement =
  /* @__PURE__ */ specification.predicate<NatsMessageBindingElement>('NatsMessageBinding');
export const refractNatsMessageBinding =
  /* @__PURE__ */ specification.refractor<NatsMessageBindingElement>('NatsMessageBinding');

export interface NatsOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'NatsOperationBinding';
  get queue(): model.StringElement | undefined;
  set queue(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
export const NatsOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<NatsOperationBindingElement, object>>(
    'NatsOperationBinding',
  );
export const isNatsOperationBindingElement =
  /* @__PURE__ */ specification.predicate<NatsOperationBindingElement>('NatsOperationBinding');
export const refractNatsOperationBinding =
  /* @__PURE__ */ specification.refractor<NatsOperationBindingElement>('NatsOperationBinding');

export interface NatsServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'NatsServerBinding';
}
export const NatsServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<NatsServerBindingElement, object>>(
    'NatsServerBinding',
  );
export const isNatsServerBindingElement =
  /* @__PURE__ */ specification.predicate<NatsServerBindingElement>('NatsServerBinding');
export const refractNatsServerBinding =
  /* @__PURE__ */ specification.refractor<NatsServerBindingElement>('NatsServerBinding');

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
export const OAuthFlowElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OAuthFlowElement, object>>('OAuthFlow');
export const isOAuthFlowElement =
  /* @__PURE__ */ specification.predicate<OAuthFlowElement>('OAuthFlow');
export const refractOAuthFlow =
  /* @__PURE__ */ specification.refractor<OAuthFlowElement>('OAuthFlow');

export interface OAuthFlowScopesElement extends model.ObjectElement<model.StringElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OAuthFlowScopes';
}
export const OAuthFlowScopesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OAuthFlowScopesElement>>(
    'OAuthFlowScopes',
  );
export const isOAuthFlowScopesElement =
  /* @__PURE__ */ specification.predicate<OAuthFlowScopesElement>('OAuthFlowScopes');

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
export const OAuthFlowsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OAuthFlowsElement, object>>(
    'OAuthFlows',
  );
export const isOAuthFlowsElement =
  /* @__PURE__ */ specification.predicate<OAuthFlowsElement>('OAuthFlows');
export const refractOAuthFlows =
  /* @__PURE__ */ specification.refractor<OAuthFlowsElement>('OAuthFlows');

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
export const OperationElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationElement, object>>('Operation');
export const isOperationElement =
  /* @__PURE__ */ specification.predicate<OperationElement>('Operation');
export const refractOperation =
  /* @__PURE__ */ specification.refractor<OperationElement>('Operation');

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
export const OperationBindingsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationBindingsElement, object>>(
    'OperationBindings',
  );
export const isOperationBindingsElement =
  /* @__PURE__ */ specification.predicate<OperationBindingsElement>('OperationBindings');
export const refractOperationBindings =
  /* @__PURE__ */ specification.refractor<OperationBindingsElement>('OperationBindings');

export interface OperationMessagesElement extends model.ArrayElement<ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationMessages';
}
export const OperationMessagesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationMessagesElement>>(
    'OperationMessages',
  );
export const isOperationMessagesElement =
  /* @__PURE__ */ specification.predicate<OperationMessagesElement>('OperationMessages');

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
export const OperationReplyElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationReplyElement, object>>(
    'OperationReply',
  );
export const isOperationReplyElement =
  /* @__PURE__ */ specification.predicate<OperationReplyElement>('OperationReply');
export const refractOperationReply =
  /* @__PURE__ */ specification.refractor<OperationReplyElement>('OperationReply');

export interface OperationReplyAddressElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationReplyAddress';
  get description(): model.StringElement | undefined;
  set description(value: model.StringElement | string | undefined);
  get location(): model.StringElement | undefined;
  set location(value: model.StringElement | string | undefined);
}
export const OperationReplyAddressElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationReplyAddressElement, object>>(
    'OperationReplyAddress',
  );
export const isOperationReplyAddressElement =
  /* @__PURE__ */ specification.predicate<OperationReplyAddressElement>('OperationReplyAddress');
export const refractOperationReplyAddress =
  /* @__PURE__ */ specification.refractor<OperationReplyAddressElement>('OperationReplyAddress');

export interface OperationReplyMessagesElement extends model.ArrayElement<ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationReplyMessages';
}
export const OperationReplyMessagesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationReplyMessagesElement>>(
    'OperationReplyMessages',
  );
export const isOperationReplyMessagesElement =
  /* @__PURE__ */ specification.predicate<OperationReplyMessagesElement>('OperationReplyMessages');

export interface OperationSecurityElement extends model.ArrayElement<
  SecuritySchemeElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationSecurity';
}
export const OperationSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationSecurityElement>>(
    'OperationSecurity',
  );
export const isOperationSecurityElement =
  /* @__PURE__ */ specification.predicate<OperationSecurityElement>('OperationSecurity');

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
export const OperationTraitElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationTraitElement, object>>(
    'OperationTrait',
  );
export const isOperationTraitElement =
  /* @__PURE__ */ specification.predicate<OperationTraitElement>('OperationTrait');
export const refractOperationTrait =
  /* @__PURE__ */ specification.refractor<OperationTraitElement>('OperationTrait');

export interface OperationTraitSecurityElement extends model.ArrayElement<
  SecuritySchemeElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationTraitSecurity';
}
export const OperationTraitSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationTraitSecurityElement>>(
    'OperationTraitSecurity',
  );
export const isOperationTraitSecurityElement =
  /* @__PURE__ */ specification.predicate<OperationTraitSecurityElement>('OperationTraitSecurity');

export interface OperationTraitsElement extends model.ArrayElement<
  OperationTraitElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'OperationTraits';
}
export const OperationTraitsElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<OperationTraitsElement>>(
    'OperationTraits',
  );
export const isOperationTraitsElement =
  /* @__PURE__ */ specification.predicate<OperationTraitsElement>('OperationTraits');

export interface OperationsElement extends model.ObjectElement<
  OperationElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Operations';
}
export const OperationsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<OperationsElement, object>>(
    'Operations',
  );
export const isOperationsElement =
  /* @__PURE__ */ specification.predicate<OperationsElement>('Operations');
export const refractOperations =
  /* @__PURE__ */ specification.refractor<OperationsElement>('Operations');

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
export const ParameterElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParameterElement, object>>('Parameter');
export const isParameterElement =
  /* @__PURE__ */ specification.predicate<ParameterElement>('Parameter');
export const refractParameter =
  /* @__PURE__ */ specification.refractor<ParameterElement>('Parameter');

export interface ParametersElement extends model.ObjectElement<
  ParameterElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Parameters';
}
export const ParametersElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ParametersElement, object>>(
    'Parameters',
  );
export const isParametersElement =
  /* @__PURE__ */ specification.predicate<ParametersElement>('Parameters');
export const refractParameters =
  /* @__PURE__ */ specification.refractor<ParametersElement>('Parameters');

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
export const PulsarChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PulsarChannelBindingElement, object>>(
    'PulsarChannelBinding',
  );
export const isPulsarChannelBindingElement =
  /* @__PURE__ */ specification.predicate<PulsarChannelBindingElement>('PulsarChannelBinding');
export const refractPulsarChannelBinding =
  /* @__PURE__ */ specification.refractor<PulsarChannelBindingElement>('PulsarChannelBinding');

export interface PulsarMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'PulsarMessageBinding';
}
export const PulsarMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PulsarMessageBindingElement, object>>(
    'PulsarMessageBinding',
  );
export const isPulsarMessageBindingElement =
  /* @__PURE__ */ specification.predicate<PulsarMessageBindingElement>('PulsarMessageBinding');
export const refractPulsarMessageBinding =
  /* @__PURE__ */ specification.refractor<PulsarMessageBindingElement>('PulsarMessageBinding');

export interface PulsarOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'PulsarOperationBinding';
}
export const PulsarOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PulsarOperationBindingElement, object>>(
    'PulsarOperationBinding',
  );
export const isPulsarOperationBindingElement =
  /* @__PURE__ */ specification.predicate<PulsarOperationBindingElement>('PulsarOperationBinding');
export const refractPulsarOperationBinding =
  /* @__PURE__ */ specification.refractor<PulsarOperationBindingElement>('PulsarOperationBinding');

export interface PulsarServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'PulsarServerBinding';
  get tenant(): model.StringElement | undefined;
  set tenant(value: model.StringElement | string | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
export const PulsarServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<PulsarServerBindingElement, object>>(
    'PulsarServerBinding',
  );
export const isPulsarServerBindingElement =
  /* @__PURE__ */ specification.predicate<PulsarServerBindingElement>('PulsarServerBinding');
export const refractPulsarServerBinding =
  /* @__PURE__ */ specification.refractor<PulsarServerBindingElement>('PulsarServerBinding');

export interface RedisChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'RedisChannelBinding';
}
export const RedisChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RedisChannelBindingElement, object>>(
    'RedisChannelBinding',
  );
export const isRedisChannelBindingElement =
  /* @__PURE__ */ specification.predicate<RedisChannelBindingElement>('RedisChannelBinding');
export const refractRedisChannelBinding =
  /* @__PURE__ */ specification.refractor<RedisChannelBindingElement>('RedisChannelBinding');

export interface RedisMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'RedisMessageBinding';
}
export const RedisMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RedisMessageBindingElement, object>>(
    'RedisMessageBinding',
  );
export const isRedisMessageBindingElement =
  /* @__PURE__ */ specification.predicate<RedisMessageBindingElement>('RedisMessageBinding');
export const refractRedisMessageBinding =
  /* @__PURE__ */ specification.refractor<RedisMessageBindingElement>('RedisMessageBinding');

export interface RedisOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'RedisOperationBinding';
}
export const RedisOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RedisOperationBindingElement, object>>(
    'RedisOperationBinding',
  );
export const isRedisOperationBindingElement =
  /* @__PURE__ */ specification.predicate<RedisOperationBindingElement>('RedisOperationBinding');
export const refractRedisOperationBinding =
  /* @__PURE__ */ specification.refractor<RedisOperationBindingElement>('RedisOperationBinding');

export interface RedisServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'RedisServerBinding';
}
export const RedisServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<RedisServerBindingElement, object>>(
    'RedisServerBinding',
  );
export const isRedisServerBindingElement =
  /* @__PURE__ */ specification.predicate<RedisServerBindingElement>('RedisServerBinding');
export const refractRedisServerBinding =
  /* @__PURE__ */ specification.refractor<RedisServerBindingElement>('RedisServerBinding');

export interface ReferenceElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Reference';
  get $ref(): model.StringElement | undefined;
  set $ref(value: model.StringElement | string | undefined);
}
export const ReferenceElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ReferenceElement, object>>('Reference');
export const isReferenceElement =
  /* @__PURE__ */ specification.predicate<ReferenceElement>('Reference');
export const refractReference =
  /* @__PURE__ */ specification.refractor<ReferenceElement>('Reference');

export interface Ros2ChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Ros2ChannelBinding';
}
export const Ros2ChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Ros2ChannelBindingElement, object>>(
    'Ros2ChannelBinding',
  );
export const isRos2ChannelBindingElement =
  /* @__PURE__ */ specification.predicate<Ros2ChannelBindingElement>('Ros2ChannelBinding');
export const refractRos2ChannelBinding =
  /* @__PURE__ */ specification.refractor<Ros2ChannelBindingElement>('Ros2ChannelBinding');

export interface Ros2MessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Ros2MessageBinding';
}
export const Ros2MessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Ros2MessageBindingElement, object>>(
    'Ros2MessageBinding',
  );
export const isRos2MessageBindingElement =
  /* @__PURE__ */ specification.predicate<Ros2MessageBindingElement>('Ros2MessageBinding');
export const refractRos2MessageBinding =
  /* @__PURE__ */ specification.refractor<Ros2MessageBindingElement>('Ros2MessageBinding');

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
export const Ros2OperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Ros2OperationBindingElement, object>>(
    'Ros2OperationBinding',
  );
export const isRos2OperationBindingElement =
  /* @__PURE__ */ specification.predicate<Ros2OperationBindingElement>('Ros2OperationBinding');
export const refractRos2OperationBinding =
  /* @__PURE__ */ specification.refractor<Ros2OperationBindingElement>('Ros2OperationBinding');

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
export const Ros2ServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<Ros2ServerBindingElement, object>>(
    'Ros2ServerBinding',
  );
export const isRos2ServerBindingElement =
  /* @__PURE__ */ specification.predicate<Ros2ServerBindingElement>('Ros2ServerBinding');
export const refractRos2ServerBinding =
  /* @__PURE__ */ specification.refractor<Ros2ServerBindingElement>('Ros2ServerBinding');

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
export const SchemaElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SchemaElement, object>>('Schema');
export const isSchemaElement = /* @__PURE__ */ specification.predicate<SchemaElement>('Schema');
export const refractSchema = /* @__PURE__ */ specification.refractor<SchemaElement>('Schema');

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
export const SecuritySchemeElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SecuritySchemeElement, object>>(
    'SecurityScheme',
  );
export const isSecuritySchemeElement =
  /* @__PURE__ */ specification.predicate<SecuritySchemeElement>('SecurityScheme');
export const refractSecurityScheme =
  /* @__PURE__ */ specification.refractor<SecuritySchemeElement>('SecurityScheme');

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
export const ServerElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServerElement, object>>('Server');
export const isServerElement = /* @__PURE__ */ specification.predicate<ServerElement>('Server');
export const refractServer = /* @__PURE__ */ specification.refractor<ServerElement>('Server');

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
export const ServerBindingsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServerBindingsElement, object>>(
    'ServerBindings',
  );
export const isServerBindingsElement =
  /* @__PURE__ */ specification.predicate<ServerBindingsElement>('ServerBindings');
export const refractServerBindings =
  /* @__PURE__ */ specification.refractor<ServerBindingsElement>('ServerBindings');

export interface ServerSecurityElement extends model.ArrayElement<
  SecuritySchemeElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ServerSecurity';
}
export const ServerSecurityElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ServerSecurityElement>>(
    'ServerSecurity',
  );
export const isServerSecurityElement =
  /* @__PURE__ */ specification.predicate<ServerSecurityElement>('ServerSecurity');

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
export const ServerVariableElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServerVariableElement, object>>(
    'ServerVariable',
  );
export const isServerVariableElement =
  /* @__PURE__ */ specification.predicate<ServerVariableElement>('ServerVariable');
export const refractServerVariable =
  /* @__PURE__ */ specification.refractor<ServerVariableElement>('ServerVariable');

export interface ServerVariablesElement extends model.ObjectElement<
  ServerVariableElement | ReferenceElement
> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'ServerVariables';
}
export const ServerVariablesElement =
  /* @__PURE__ */ specification.elementClass<ContainerClass<ServerVariablesElement>>(
    'ServerVariables',
  );
export const isServerVariablesElement =
  /* @__PURE__ */ specification.predicate<ServerVariablesElement>('ServerVariables');

export interface ServersElement extends model.ObjectElement<ServerElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Servers';
}
export const ServersElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<ServersElement, object>>('Servers');
export const isServersElement = /* @__PURE__ */ specification.predicate<ServersElement>('Servers');
export const refractServers = /* @__PURE__ */ specification.refractor<ServersElement>('Servers');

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
export const SnsChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SnsChannelBindingElement, object>>(
    'SnsChannelBinding',
  );
export const isSnsChannelBindingElement =
  /* @__PURE__ */ specification.predicate<SnsChannelBindingElement>('SnsChannelBinding');
export const refractSnsChannelBinding =
  /* @__PURE__ */ specification.refractor<SnsChannelBindingElement>('SnsChannelBinding');

export interface SnsMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SnsMessageBinding';
}
export const SnsMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SnsMessageBindingElement, object>>(
    'SnsMessageBinding',
  );
export const isSnsMessageBindingElement =
  /* @__PURE__ */ specification.predicate<SnsMessageBindingElement>('SnsMessageBinding');
export const refractSnsMessageBinding =
  /* @__PURE__ */ specification.refractor<SnsMessageBindingElement>('SnsMessageBinding');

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
export const SnsOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SnsOperationBindingElement, object>>(
    'SnsOperationBinding',
  );
export const isSnsOperationBindingElement =
  /* @__PURE__ */ specification.predicate<SnsOperationBindingElement>('SnsOperationBinding');
export const refractSnsOperationBinding =
  /* @__PURE__ */ specification.refractor<SnsOperationBindingElement>('SnsOperationBinding');

export interface SnsServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SnsServerBinding';
}
export const SnsServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SnsServerBindingElement, object>>(
    'SnsServerBinding',
  );
export const isSnsServerBindingElement =
  /* @__PURE__ */ specification.predicate<SnsServerBindingElement>('SnsServerBinding');
export const refractSnsServerBinding =
  /* @__PURE__ */ specification.refractor<SnsServerBindingElement>('SnsServerBinding');

export interface SolaceChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SolaceChannelBinding';
}
export const SolaceChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SolaceChannelBindingElement, object>>(
    'SolaceChannelBinding',
  );
export const isSolaceChannelBindingElement =
  /* @__PURE__ */ specification.predicate<SolaceChannelBindingElement>('SolaceChannelBinding');
export const refractSolaceChannelBinding =
  /* @__PURE__ */ specification.refractor<SolaceChannelBindingElement>('SolaceChannelBinding');

export interface SolaceMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SolaceMessageBinding';
}
export const SolaceMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SolaceMessageBindingElement, object>>(
    'SolaceMessageBinding',
  );
export const isSolaceMessageBindingElement =
  /* @__PURE__ */ specification.predicate<SolaceMessageBindingElement>('SolaceMessageBinding');
export const refractSolaceMessageBinding =
  /* @__PURE__ */ specification.refractor<SolaceMessageBindingElement>('SolaceMessageBinding');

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
export const SolaceOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SolaceOperationBindingElement, object>>(
    'SolaceOperationBinding',
  );
export const isSolaceOperationBindingElement =
  /* @__PURE__ */ specification.predicate<SolaceOperationBindingElement>('SolaceOperationBinding');
export const refractSolaceOperationBinding =
  /* @__PURE__ */ specification.refractor<SolaceOperationBindingElement>('SolaceOperationBinding');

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
export const SolaceServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SolaceServerBindingElement, object>>(
    'SolaceServerBinding',
  );
export const isSolaceServerBindingElement =
  /* @__PURE__ */ specification.predicate<SolaceServerBindingElement>('SolaceServerBinding');
export const refractSolaceServerBinding =
  /* @__PURE__ */ specification.refractor<SolaceServerBindingElement>('SolaceServerBinding');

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
export const SqsChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SqsChannelBindingElement, object>>(
    'SqsChannelBinding',
  );
export const isSqsChannelBindingElement =
  /* @__PURE__ */ specification.predicate<SqsChannelBindingElement>('SqsChannelBinding');
export const refractSqsChannelBinding =
  /* @__PURE__ */ specification.refractor<SqsChannelBindingElement>('SqsChannelBinding');

export interface SqsMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SqsMessageBinding';
}
export const SqsMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SqsMessageBindingElement, object>>(
    'SqsMessageBinding',
  );
export const isSqsMessageBindingElement =
  /* @__PURE__ */ specification.predicate<SqsMessageBindingElement>('SqsMessageBinding');
export const refractSqsMessageBinding =
  /* @__PURE__ */ specification.refractor<SqsMessageBindingElement>('SqsMessageBinding');

export interface SqsOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SqsOperationBinding';
  get queues(): model.ArrayElement<model.ObjectElement> | undefined;
  set queues(value: object | undefined);
  get bindingVersion(): model.StringElement | undefined;
  set bindingVersion(value: model.StringElement | string | undefined);
}
export const SqsOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SqsOperationBindingElement, object>>(
    'SqsOperationBinding',
  );
export const isSqsOperationBindingElement =
  /* @__PURE__ */ specification.predicate<SqsOperationBindingElement>('SqsOperationBinding');
export const refractSqsOperationBinding =
  /* @__PURE__ */ specification.refractor<SqsOperationBindingElement>('SqsOperationBinding');

export interface SqsServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'SqsServerBinding';
}
export const SqsServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<SqsServerBindingElement, object>>(
    'SqsServerBinding',
  );
export const isSqsServerBindingElement =
  /* @__PURE__ */ specification.predicate<SqsServerBindingElement>('SqsServerBinding');
export const refractSqsServerBinding =
  /* @__PURE__ */ specification.refractor<SqsServerBindingElement>('SqsServerBinding');

export interface StompChannelBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'StompChannelBinding';
}
export const StompChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StompChannelBindingElement, object>>(
    'StompChannelBinding',
  );
export const isStompChannelBindingElement =
  /* @__PURE__ */ specification.predicate<StompChannelBindingElement>('StompChannelBinding');
export const refractStompChannelBinding =
  /* @__PURE__ */ specification.refractor<StompChannelBindingElement>('StompChannelBinding');

export interface StompMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'StompMessageBinding';
}
export const StompMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StompMessageBindingElement, object>>(
    'StompMessageBinding',
  );
export const isStompMessageBindingElement =
  /* @__PURE__ */ specification.predicate<StompMessageBindingElement>('StompMessageBinding');
export const refractStompMessageBinding =
  /* @__PURE__ */ specification.refractor<StompMessageBindingElement>('StompMessageBinding');

export interface StompOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'StompOperationBinding';
}
export const StompOperationBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StompOperationBindingElement, object>>(
    'StompOperationBinding',
  );
export const isStompOperationBindingElement =
  /* @__PURE__ */ specification.predicate<StompOperationBindingElement>('StompOperationBinding');
export const refractStompOperationBinding =
  /* @__PURE__ */ specification.refractor<StompOperationBindingElement>('StompOperationBinding');

export interface StompServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'StompServerBinding';
}
export const StompServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<StompServerBindingElement, object>>(
    'StompServerBinding',
  );
export const isStompServerBindingElement =
  /* @__PURE__ */ specification.predicate<StompServerBindingElement>('StompServerBinding');
export const refractStompServerBinding =
  /* @__PURE__ */ specification.refractor<StompServerBindingElement>('StompServerBinding');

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
export const TagElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<TagElement, object>>('Tag');
export const isTagElement = /* @__PURE__ */ specification.predicate<TagElement>('Tag');
export const refractTag = /* @__PURE__ */ specification.refractor<TagElement>('Tag');

export interface TagsElement extends model.ArrayElement<TagElement | ReferenceElement> {
  readonly specName: 'asyncapi-3';
  readonly specType: 'Tags';
}
export const TagsElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<TagsElement, object>>('Tags');
export const isTagsElement = /* @__PURE__ */ specification.predicate<TagsElement>('Tags');
export const refractTags = /* @__PURE__ */ specification.refractor<TagsElement>('Tags');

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
export const WebSocketChannelBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<WebSocketChannelBindingElement, object>>(
    'WebSocketChannelBinding',
  );
export const isWebSocketChannelBindingElement =
  /* @__PURE__ */ specification.predicate<WebSocketChannelBindingElement>(
    'WebSocketChannelBinding',
  );
export const refractWebSocketChannelBinding =
  /* @__PURE__ */ specification.refractor<WebSocketChannelBindingElement>(
    'WebSocketChannelBinding',
  );

export interface WebSocketMessageBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'WebSocketMessageBinding';
}
export const WebSocketMessageBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<WebSocketMessageBindingElement, object>>(
    'WebSocketMessageBinding',
  );
export const isWebSocketMessageBindingElement =
  /* @__PURE__ */ specification.predicate<WebSocketMessageBindingElement>(
    'WebSocketMessageBinding',
  );
export const refractWebSocketMessageBinding =
  /* @__PURE__ */ specification.refractor<WebSocketMessageBindingElement>(
    'WebSocketMessageBinding',
  );

export interface WebSocketOperationBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'WebSocketOperationBinding';
}
export const WebSocketOperationBindingElement = /* @__PURE__ */ specification.elementClass<
  SemanticClass<WebSocketOperationBindingElement, object>
>('WebSocketOperationBinding');
export const isWebSocketOperationBindingElement =
  /* @__PURE__ */ specification.predicate<WebSocketOperationBindingElement>(
    'WebSocketOperationBinding',
  );
export const refractWebSocketOperationBinding =
  /* @__PURE__ */ specification.refractor<WebSocketOperationBindingElement>(
    'WebSocketOperationBinding',
  );

export interface WebSocketServerBindingElement extends model.ObjectElement {
  readonly specName: 'asyncapi-3';
  readonly specType: 'WebSocketServerBinding';
}
export const WebSocketServerBindingElement =
  /* @__PURE__ */ specification.elementClass<SemanticClass<WebSocketServerBindingElement, object>>(
    'WebSocketServerBinding',
  );
export const isWebSocketServerBindingElement =
  /* @__PURE__ */ specification.predicate<WebSocketServerBindingElement>('WebSocketServerBinding');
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
