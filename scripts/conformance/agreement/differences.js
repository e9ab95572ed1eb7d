// Where `structure` follows a specification's text against its official JSON Schema.
// `matches` is tested on a summary of the mutant: "KIND TYPE POINTER = VALUE; we accept", or "…; we refuse: MESSAGE".

const inEach = (files, quote) => Object.fromEntries(files.map((file) => [file, quote]));
const ARAZZO = ['arazzo-1.0.1.md', 'arazzo-1.1.0.md'];
const ASYNCAPI = ['asyncapi-2.6.0.md', 'asyncapi-3.1.0.md'];

export const DIFFERENCES = [
  {
    // The schema takes `file` only where the response itself has it, and not through a reference.
    schemas: /OpenAPI 2/,
    matches: /\/definitions\/[^/]+\/type = "file"; we accept/,
    says: { 'openapi-2.0.md': 'its root `type` value may also be `"file"`' },
  },
  {
    // The schema forgets the extensions of an Encoding Object.
    schemas: /OpenAPI 3\.0/,
    matches: /^rename Encoding .*\/x-.*we accept/,
    says: { 'openapi-3.0.4.md': 'This object MAY be extended with [Specification Extensions]' },
  },
  {
    // The schema counts an extension as a response.
    schemas: /OpenAPI 3\.0/,
    matches: /"responses" must have at least one entry/,
    says: { 'openapi-3.0.4.md': 'The Responses Object MUST contain at least one response code' },
  },
  {
    // The schema takes an empty list of schemas, which JSON Schema forbids.
    schemas: /OpenAPI 3\.0/,
    matches: /"(?:all|any|one)Of" must have at least one item/,
    says: {
      'openapi-3.0.4.md': 'The following keywords are taken from the JSON Schema definition',
    },
  },
  {
    // The schema takes only strings as a link's parameters.
    schemas: /OpenAPI 3\.[12]/,
    matches: /\/links\/[^/]+\/parameters\b.*we accept/,
    says: inEach(
      ['openapi-3.1.2.md', 'openapi-3.2.0.md'],
      'the value can be a constant or an expression',
    ),
  },
  {
    // The schemas refuse some constants: all but strings in a replacement and, in 1.1, objects in a parameter.
    schemas: /Arazzo/,
    matches: /\/(?:replacements|parameters)\/[^/]+\/value\b.*we accept/,
    says: inEach(ARAZZO, 'The value can be a constant'),
  },
  {
    // The schema has `type` and `version` in the criterion itself, and not in an object under its `type`.
    schemas: /Arazzo 1\.0/,
    matches: /Criterion .*\/type = \{"type".*we accept/,
    says: {
      'arazzo-1.0.1.md':
        'then a [Criterion Expression Type Object](#criterion-expression-type-object) MUST be specified',
    },
  },
  {
    // The schema has the location `channel` too.
    schemas: /Arazzo 1\.1/,
    matches: /\/in = "channel"; we refuse/,
    says: {
      'arazzo-1.1.0.md':
        'Possible values are `"path"`, `"query"`, `"querystring"`, `"header"`, or `"cookie"`.',
    },
  },
  {
    // The schema takes any value but null.
    schemas: /Arazzo 1\.1/,
    matches: /"correlationId" must be a string/,
    says: { 'arazzo-1.1.0.md': 'correlationId | `string`' },
  },
  {
    // The schemas forget the extensions of these objects.
    schemas: /AsyncAPI/,
    matches: /^rename (?:OAuthFlows|MessageExample) .*\/x-.*we accept/,
    says: inEach(ASYNCAPI, 'This object MAY be extended with [Specification Extensions]'),
  },
  {
    // The schemas also take a list of a trait and its variables.
    schemas: /AsyncAPI/,
    matches: /Trait Object, but is an array/,
    says: inEach(
      ASYNCAPI,
      '[[Message Trait Object](#messageTraitObject) &#124; [Reference Object](#referenceObject)]',
    ),
  },
  {
    // The schema lacks these protocols in some Bindings Objects.
    schemas: /AsyncAPI 3/,
    matches: /\/(?:mqtt5|mercure|pulsar|ros2) = \{.*we accept/,
    says: { 'asyncapi-3.1.0.md': 'Protocol-specific information for a Mercure server.' },
  },
  {
    // The schema lacks `latest`, and the current versions of SNS and SQS.
    schemas: /AsyncAPI 3/,
    matches: /\/bindingVersion = "latest"; we accept|\/s[nq]s\/bindingVersion .*we accept/,
    says: {
      'asyncapi-bindings/kafka.md': 'If omitted, "latest" MUST be assumed.',
      'asyncapi-bindings/sqs.md': 'Current version is `0.3.0`.',
    },
  },
  {
    // We read a schema of draft 7 as a Schema Object, and so judge the three keywords that this adds.
    schemas: /AsyncAPI 3/,
    matches: /\/schema\/(?:.*\/)?(?:deprecated|discriminator|externalDocs) = .*we refuse/,
    says: {
      'asyncapi-3.1.0.md': 'This object is a superset of the [JSON Schema Specification Draft 07]',
    },
  },
];
