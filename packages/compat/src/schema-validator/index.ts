// Stands in for `@seriousme/openapi-schema-validator` and, as the default export, for `openapi-schema-validator`.
import { OpenAPISchemaValidator } from './openapi-schema-validator.js';

export type { AjvError as ErrorObject } from '../plain/ajv-errors.js';
export { type ValidationResult, Validator } from './validator.js';
export { OpenAPISchemaValidator };
export default OpenAPISchemaValidator;
