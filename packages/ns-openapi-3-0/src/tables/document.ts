import {
  classed,
  email,
  list,
  map,
  matching,
  named,
  object,
  orReference,
  required,
  string,
  type TypeLike,
  uriReference,
  uriReferenceValue,
  keyed,
} from '@specdom/core/tables';

/** A section of the Components Object. */
export function components(name: string, value: TypeLike, ...classes: string[]) {
  return named(
    `Components${name}`,
    map(value, {
      keyPattern: /^[a-zA-Z0-9._-]+$/,
      keyRule: 'have only letters, digits, ".", "-" and "_"',
    }),
    ...classes,
  );
}

export const OpenApi3_0 = object(
  {
    openapi: required('Openapi'),
    info: required('Info'),
    servers: named('Servers', list('Server')),
    paths: required('Paths'),
    components: 'Components',
    security: named('Security', list('SecurityRequirement')),
    tags: named('Tags', list('Tag', { isUnique: true })),
    externalDocs: 'ExternalDocumentation',
  },
  { classes: ['api'] },
);

export const Openapi = classed(matching(/^3\.0\.\d+(?:-.+)?$/), 'spec-version', 'version');

export const Info = object(
  {
    title: required(string),
    description: string,
    termsOfService: uriReference,
    contact: 'Contact',
    license: 'License',
    version: required(classed(string, 'api-version', 'version')),
  },
  { classes: ['info'] },
);

export const Contact = object({ name: string, url: uriReference, email });

export const License = object({ name: required(string), url: uriReference });

export const Server = object({
  url: required(classed(string, 'server-url')),
  description: string,
  variables: named('ServerVariables', map('ServerVariable')),
});

export const ServerVariable = object({
  enum: list(string),
  default: required(string),
  description: string,
});

/**
 * A section whose keys only the specification's text restricts: the official schema of 3.0 ignores
 * a component whose name breaks the pattern.
 */
const section: typeof components = (...parts) => ({ ...components(...parts), prose: ['keys'] });

export const componentSections = (make: typeof components) => ({
  schemas: make('Schemas', 'AnySchema'),
  responses: make('Responses', orReference(keyed('Response', 'http-status-code'))),
  parameters: make('Parameters', orReference('Parameter'), 'parameters'),
  examples: make('Examples', orReference('Example'), 'examples'),
  requestBodies: make('RequestBodies', orReference('RequestBody')),
  headers: make('Headers', orReference(keyed('Header', 'header-name'))),
  securitySchemes: make('SecuritySchemes', orReference('SecurityScheme')),
  links: make('Links', orReference('Link')),
  callbacks: make('Callbacks', orReference('Callback')),
});

export const Components = object(componentSections(section));

export const Tag = object({
  name: required(string),
  description: string,
  externalDocs: 'ExternalDocumentation',
});

export const ExternalDocumentation = object({ description: string, url: required(uriReference) });

export const Reference = object(
  { $ref: required(uriReferenceValue) },
  { classes: ['openapi-reference'], isOpen: true, extensions: false },
);
