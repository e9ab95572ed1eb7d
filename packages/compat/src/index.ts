// The types of plain documents. Each front is a subpath.
export type * as OpenAPI from './types/openapi.js';
export type * as OpenAPIV2 from './types/openapi-2.generated.js';
export type * as OpenAPIV3 from './types/openapi-3-0.generated.js';
export type * as OpenAPIV3_1 from './types/openapi-3-1.generated.js';
export type * as OpenAPIV3_2 from './types/openapi-3-2.generated.js';
