import {
  boolean,
  type Case,
  keyed,
  literal,
  map,
  marked,
  named,
  object,
  oneOf,
  orReference,
  required,
  string,
  uriReferenceValue,
} from '@specdom/core/tables';

export const optionalFlag = marked(boolean, { default: false });
const queryStyle = oneOf('form', 'spaceDelimited', 'pipeDelimited', 'deepObject');

export const contentOf = (
  owner: string,
  limits: { minEntries?: number; maxEntries?: number } = {},
) => named(`${owner}Content`, map(keyed('AnyMediaType', 'media-type'), limits), 'content');

const examplesOf = (owner: string) =>
  named(`${owner}Examples`, map(orReference('Example')), 'examples');

/** What a Parameter and a Header have in common. */
const serialisedValue = (owner: string) => ({
  description: string,
  required: optionalFlag,
  deprecated: optionalFlag,
  allowEmptyValue: boolean,
  style: string,
  explode: boolean,
  allowReserved: boolean,
  schema: 'AnySchema',
  example: literal,
  examples: examplesOf(owner),
  content: contentOf(owner, { minEntries: 1, maxEntries: 1 }),
});

const schemaOrContent = {
  exclusive: [
    ['schema', 'content'],
    ['example', 'examples'],
  ],
  oneRequired: [['schema', 'content']],
};

const withContent: Case = {
  when: { content: true },
  forbids: ['style', 'explode', 'allowReserved', 'example', 'examples'],
};

export const requiredInPath: Case = {
  when: { in: ['path'] },
  requires: ['required'],
  narrows: { required: { ...boolean, enum: [true] } },
};

export const byLocation: readonly Case[] = [
  { when: { in: ['path'] }, narrows: { style: oneOf('matrix', 'label', 'simple') } },
  { when: { in: ['query'] }, narrows: { style: queryStyle } },
  { when: { in: ['header'] }, narrows: { style: oneOf('simple') } },
];

export const Parameter = object(
  {
    name: required(string),
    in: required(oneOf('query', 'header', 'path', 'cookie')),
    ...serialisedValue('Parameter'),
  },
  {
    ...schemaOrContent,
    cases: [
      withContent,
      requiredInPath,
      ...byLocation,
      { when: { in: ['cookie'] }, narrows: { style: oneOf('form') } },
    ],
  },
);

export const Header = object(
  { ...serialisedValue('Header'), style: oneOf('simple') },
  { ...schemaOrContent, cases: [withContent] },
);

export const MediaType = object(
  {
    schema: 'AnySchema',
    example: literal,
    examples: examplesOf('MediaType'),
    encoding: named('MediaTypeEncoding', map('Encoding')),
  },
  { exclusive: [['example', 'examples']] },
);

export const Encoding = object({
  contentType: string,
  headers: named('EncodingHeaders', map(orReference(keyed('Header', 'headerName', 'header-name')))),
  style: queryStyle,
  explode: boolean,
  // `allowedReserved` is ApiDOM's spelling of the accessor.
  allowReserved: marked(boolean, { accessors: ['allowReserved', 'allowedReserved'] }),
});

export const Example = object(
  { summary: string, description: string, value: literal, externalValue: uriReferenceValue },
  { cases: [{ when: {}, exclusive: [['value', 'externalValue']], isProse: true }] },
);
