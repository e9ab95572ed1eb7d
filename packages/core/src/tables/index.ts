export * from './builders.js';
export type { ContainerClass, SemanticClass } from './classes.js';
export {
  defineSpecification,
  type Mark,
  type Specification,
  type SpecificationDefinition,
} from './specification.js';
export type * from './types.js';
