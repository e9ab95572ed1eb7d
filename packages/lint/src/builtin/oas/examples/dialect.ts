// How the schemas of one version of OpenAPI are read.
import type { Container } from '../../../data.js';
import { oas2 } from '../../../formats.js';
import type { LintDocument } from '../../../types.js';
import { hasJsonSchema } from '../rule.js';

export type Dialect = 'openapi-2' | 'openapi-3-0' | '2020-12';

export const dialectOf = (document: LintDocument): Dialect =>
  hasJsonSchema(document) ? '2020-12' : document.formats?.has(oas2) ? 'openapi-2' : 'openapi-3-0';

/** Spectral takes `nullable` in every version. */
export const isNullable = (schema: Container, dialect: Dialect): boolean =>
  schema.nullable === true || (dialect === 'openapi-2' && schema['x-nullable'] === true);

export const typesOf = ({ type }: Container): readonly unknown[] =>
  type === undefined ? [] : Array.isArray(type) ? type : [type];
