// These bring in the element types of visitor keys.
export type {} from '@specdom/ns-api-design-systems';
export type {} from '@specdom/ns-arazzo-1';
export type {} from '@specdom/ns-asyncapi-2';
export type {} from '@specdom/ns-asyncapi-3';
export type {} from '@specdom/ns-json-schema/2019-09';
export type {} from '@specdom/ns-json-schema/2020-12';
export type {} from '@specdom/ns-json-schema/draft-4';
export type {} from '@specdom/ns-json-schema/draft-6';
export type {} from '@specdom/ns-json-schema/draft-7';
export type {} from '@specdom/ns-openapi-2';
export type {} from '@specdom/ns-openapi-3-0';
export type {} from '@specdom/ns-openapi-3-1';
export type {} from '@specdom/ns-openapi-3-2';
export type {} from '@specdom/ns-overlay-1';

export { LimitError, ParserError } from '@specdom/ast';
export { createParser, parse } from './default-parser.js';
export { Parser as default, Parser, type ParserAdapter, type ParserOptions } from './parser.js';
