// The types of the documents that the fronts give. Each is assignable both to ours and to that of `openapi-types`.
//
// That package is narrower than the specifications: it has no boolean schemas, for one. So each of our
// types is joined with an outline that it accepts. An outline requires only what the specification
// does, and leaves unsaid what is inside the parts where the two differ.
import type * as V2 from './openapi-2.generated.js';
import type * as V3 from './openapi-3-0.generated.js';
import type * as V3_1 from './openapi-3-1.generated.js';
import type * as V3_2 from './openapi-3-2.generated.js';

type Unsaid = Record<never, never>;
type MapOf<Value> = { [name: string]: Value };
type Info = { title: string; version: string };
type Response = { description: string };
type Parameter = { name: string; in: string };
type ApiKey = { type: 'apiKey'; name: string; in: string };
type OAuth2 = { type: 'oauth2'; scopes: MapOf<string> } & (
  | { flow: 'implicit'; authorizationUrl: string }
  | { flow: 'password' | 'application'; tokenUrl: string }
  | { flow: 'accessCode'; authorizationUrl: string; tokenUrl: string }
);

type Outline2 = {
  swagger: string;
  info: Info;
  paths: MapOf<Unsaid>;
  definitions?: MapOf<Unsaid>;
  responses?: MapOf<Response>;
  securityDefinitions?: MapOf<{ type: 'basic' } | ApiKey | OAuth2>;
};

type Components<Reference> = {
  schemas?: MapOf<Unsaid>;
  responses?: MapOf<Response | Reference>;
  parameters?: MapOf<Parameter | Reference>;
  requestBodies?: MapOf<{ content: MapOf<Unsaid> } | Reference>;
  headers?: MapOf<Unsaid>;
  links?: MapOf<Unsaid>;
  callbacks?: MapOf<MapOf<Unsaid> | Reference>;
  securitySchemes?: MapOf<
    | ApiKey
    | { type: 'http'; scheme: string }
    | { type: 'oauth2'; flows: Unsaid }
    | { type: 'openIdConnect'; openIdConnectUrl: string }
    | Reference
  >;
};

type Outline3 = {
  openapi: string;
  info: Info;
  paths: MapOf<Unsaid>;
  components?: Components<V3.ReferenceObject>;
};

type Parts<Reference> = {
  paths: MapOf<Unsaid>;
  webhooks: MapOf<Unsaid>;
  components: Components<Reference> & { pathItems?: MapOf<Unsaid> };
};

/** From 3.1 on, a document has at least one of its three parts. */
type From3_1<Document, Server, Reference> = Omit<Document, 'servers'> & {
  openapi: string;
  info: Info;
  // This type replaces our own `servers`, instead of being intersected with it: TypeScript cannot
  // call `map` on a union of intersected arrays.
  servers?: (Server & { url: string; variables?: MapOf<{ default: string }> })[];
} & Partial<Parts<Reference>> &
  (
    | Pick<Parts<Reference>, 'paths'>
    | Pick<Parts<Reference>, 'webhooks'>
    | Pick<Parts<Reference>, 'components'>
  );

export type Result3_1 = From3_1<V3_1.Document, V3_1.ServerObject, V3_1.ReferenceObject>;

export type ResultDocument =
  | (V2.Document & Outline2)
  | (V3.Document & Outline3)
  | Result3_1
  | From3_1<V3_2.Document, V3_2.ServerObject, V3_2.ReferenceObject>;
