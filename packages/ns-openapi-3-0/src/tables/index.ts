import { orReference, toType } from '@specdom/core/tables';
import { Encoding, Example, Header, MediaType, Parameter } from './content.js';
import {
  Components,
  Contact,
  ExternalDocumentation,
  Info,
  License,
  OpenApi3_0,
  Openapi,
  Reference,
  Server,
  ServerVariable,
  Tag,
} from './document.js';
import {
  Callback,
  Link,
  Operation,
  PathItem,
  Paths,
  RequestBody,
  Response,
  Responses,
} from './operations.js';
import { Discriminator, Schema, Xml } from './schema.js';
import { OAuthFlow, OAuthFlows, SecurityRequirement, SecurityScheme } from './security.js';

/** https://spec.openapis.org/oas/v3.0.4 */
export const tables = {
  ...{ OpenApi3_0, Openapi, Info, Contact, License, Server, ServerVariable, Components },
  ...{ Tag, ExternalDocumentation, Reference },
  ...{ Paths, PathItem, Operation, RequestBody, Responses, Response, Callback, Link },
  ...{ Parameter, Header, MediaType, Encoding, Example },
  ...{ Schema, Discriminator, Xml },
  ...{ SecurityScheme, OAuthFlows, OAuthFlow, SecurityRequirement },
  /** What may stand where a schema is expected. */
  AnySchema: orReference('Schema'),
  /** What may stand where a Media Type Object is expected. */
  AnyMediaType: toType('MediaType'),
};
