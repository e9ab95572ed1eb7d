// These bring in the element types of visitor keys.
export type {} from '@specdom/ns-json-schema/2019-09';
export type {} from '@specdom/ns-json-schema/2020-12';
export type {} from '@specdom/ns-json-schema/draft-4';
export type {} from '@specdom/ns-json-schema/draft-6';
export type {} from '@specdom/ns-json-schema/draft-7';
export type {} from '@specdom/ns-openapi-3-0';
export type {} from '@specdom/ns-openapi-3-1';

export { LimitError, ParserError } from '@specdom/ast';
export { createParser, parse } from './default-parser.js';
export { Parser as default, Parser, type ParserAdapter, type ParserOptions } from './parser.js';
