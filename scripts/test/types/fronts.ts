// What the fronts give suits both the types of `openapi-types` and ours.
import type * as Theirs from 'openapi-types';
import type { OpenAPI, OpenAPIV2, OpenAPIV3, OpenAPIV3_1 } from 'specdom/compat';
import * as scalar from 'specdom/compat/scalar';
import SwaggerParser from 'specdom/compat/swagger-parser';

declare const [theirs, ours, ours3]: [
  Theirs.OpenAPI.Document,
  OpenAPI.Document,
  OpenAPIV3.Document,
];

const parser = new SwaggerParser();
const results = [
  await SwaggerParser.validate(theirs),
  await SwaggerParser.parse(ours),
  await SwaggerParser.bundle('api.yaml'),
  await SwaggerParser.dereference('api.yaml'),
  await parser.validate('api.yaml'),
  parser.api!,
  scalar.dereference('api.yaml').schema,
  (await scalar.validate(theirs)).specification!,
  (await scalar.openapi().load(theirs).validate().dereference().get()).schema,
] as const;
results satisfies readonly Theirs.OpenAPI.Document[];
results satisfies readonly OpenAPI.Document[];

const joined = await scalar.join([theirs, ours]);
const latest = [
  scalar.upgrade(theirs).specification,
  scalar.sanitize(theirs),
  ...(joined.ok ? [joined.document] : []),
];
latest satisfies Theirs.OpenAPIV3_1.Document[];
latest satisfies OpenAPIV3_1.Document[];

void SwaggerParser.validate('api.yaml', (_: Error | null, api?: Theirs.OpenAPI.Document) => api);
void SwaggerParser.validate('api.yaml', (_: Error | null, api?: OpenAPI.Document) => api);
void SwaggerParser.validate('api.yaml', { validate: { spec: (api: OpenAPI.Document) => api } });

// A result is read, narrowed, cast and changed as one of our documents is.
let [api] = results;
api.info['x-team'] = api['x-team'];
api.paths?.['/bikes'].get?.operationId satisfies string | undefined;
Object.values(api.paths ?? {}).map((item) => item.get?.operationId);
if ('swagger' in api) {
  api satisfies OpenAPIV2.Document;
  api satisfies Theirs.OpenAPIV2.Document;
  api.definitions = { Bike: { type: 'object', 'x-team': 1 } };
} else {
  api.servers?.map((server) => server.description);
  api.components = { schemas: { Bike: { type: 'array' } } };
}
(results[0] as OpenAPIV3_1.Document).webhooks satisfies object | undefined;
(results[0] as Theirs.OpenAPIV3.Document).paths satisfies object;
latest[0].paths = (ours as OpenAPIV3_1.Document).paths;
for (const response of Object.values(latest[0].components?.responses ?? {}))
  if ('$ref' in response) response satisfies OpenAPIV3_1.ReferenceObject;
  else response satisfies OpenAPIV3_1.ResponseObject;
for (const scheme of Object.values(latest[0].components?.securitySchemes ?? {}))
  if (!('$ref' in scheme)) scheme.flows?.implicit?.scopes satisfies object | undefined;
for (const scheme of Object.values(latest[0].components?.securitySchemes ?? {}))
  if ('type' in scheme && scheme.type === 'mutualTLS') scheme.description satisfies unknown;

// Our `Document` does not suit `openapi-types`, so no type can both take it and suit them.
// @ts-expect-error It may lack all of `paths`, `webhooks` and `components`.
ours as OpenAPIV3_1.Document satisfies Theirs.OpenAPI.Document;
// A variable that is declared with our type takes both, and has every kind of security scheme.
let declared: OpenAPI.Document = await SwaggerParser.validate('api.yaml');
declared.info.title satisfies string;
declared = ours;
declared.info.title satisfies string;
const upgraded: OpenAPIV3_1.Document = scalar.upgrade(ours).specification;
for (const scheme of Object.values(upgraded.components?.securitySchemes ?? {}))
  if (!('$ref' in scheme) && scheme.type === 'mutualTLS') scheme.description satisfies unknown;

api = { openapi: '3.1.0', info: ours3.info, paths: {} };
// @ts-expect-error A title is a string.
api.info.title = 1;
