// The types of plain documents. The drop-in replacements for other packages, called _fronts_, are
// subpaths.
/** The types of plain OpenAPI documents of any version, named as in openapi-types. */
export type * as OpenAPI from './types/openapi.js';
/** The types of plain OpenAPI 2.0 documents, named as in openapi-types. */
export type * as OpenAPIV2 from './types/openapi-2.generated.js';
/** The types of plain OpenAPI 3.0 documents, named as in openapi-types. */
export type * as OpenAPIV3 from './types/openapi-3-0.generated.js';
/** The types of plain OpenAPI 3.1 documents, named as in openapi-types. */
export type * as OpenAPIV3_1 from './types/openapi-3-1.generated.js';
/** The types of plain OpenAPI 3.2 documents, named as in openapi-types. */
export type * as OpenAPIV3_2 from './types/openapi-3-2.generated.js';
