export { MediaTypes as OpenAPIMediaTypes } from '@specdom/core';
export {
  isBooleanJsonSchemaElement,
  isBooleanJsonSchemaElement as isBooleanJSONSchemaElement,
  isReferenceLikeElement,
  isSpecificationExtension as isOpenApiExtension,
} from '@specdom/core/internal';
export * from './elements.generated.js';
export {
  isPathItemElementExternal,
  isReferenceElementExternal,
  isServerLikeElement,
  isTagLikeElement,
} from '@specdom/ns-openapi-3-0';
export { default } from './specification.js';
export {
  type NormalizeDiscriminatorMappingOptions,
  type NormalizeOptions,
  type NormalizeOperationIdsOptions,
  refractorPluginNormalizeDiscriminatorMapping,
  refractorPluginNormalizeHeaderExamples,
  refractorPluginNormalizeOperationIds,
  refractorPluginNormalizeParameterExamples,
  refractorPluginNormalizeParameters,
  refractorPluginNormalizeSecurityRequirements,
  refractorPluginNormalizeServers,
} from '@specdom/ns-openapi-3-0';
