// The types of plain documents that cover every version of OpenAPI.
import type * as V2 from './openapi-2.generated.js';
import type * as V3 from './openapi-3-0.generated.js';
import type * as V3_1 from './openapi-3-1.generated.js';
import type * as V3_2 from './openapi-3-2.generated.js';

/** A whole OpenAPI document of any version, as plain data. */
export type Document = V2.Document | V3.Document | V3_1.Document | V3_2.Document;
/** An Operation Object of any version of OpenAPI, as plain data. */
export type Operation =
  V2.OperationObject | V3.OperationObject | V3_1.OperationObject | V3_2.OperationObject;
/** A Parameter Object of any version of OpenAPI, as plain data. */
export type Parameter =
  V2.ParameterObject | V3.ParameterObject | V3_1.ParameterObject | V3_2.ParameterObject;
