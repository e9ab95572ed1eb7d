export type { Source } from './arazzo/sources.js';
export type {
  Channel,
  ChannelOperation,
  ChannelParameter,
  ChannelServer,
} from './asyncapi/channels.js';
export type { Message } from './asyncapi/messages.js';
export type { Component } from './components.js';
export type { Description } from './description.js';
export type { Diagnostic, Related, Severity } from './diagnostics.js';
export type { Position, Range } from './ranges.js';
export type { FileChange } from './edits/texts.js';
export type { LoadOptions } from './entry.js';
export { openDescription, openDescriptionSync, type OpenOptions } from './open.js';
export type { Operation } from './openapi/operations.js';
export type {
  Body,
  Content,
  Header,
  Parameter,
  Part,
  Requirement,
  Response,
  Server,
} from './openapi/parts.js';
export type { Place } from './place.js';
export type { DescriptionDocument, ReadonlyDescription } from './readonly-description.js';
export type { Reference, ReferenceKind } from './references/reference.js';
export type { NamedSchema } from './schemas.js';
export type { PlaceVisitor } from './visitor.js';
