export { MediaTypes as OpenAPIMediaTypes } from '@specdom/core';
export {
  isReferenceLikeElement,
  isReferenceLikeElement as isJSONReferenceLikeElement,
  isSpecificationExtension as isSwaggerExtension,
} from '@specdom/core/internal';
export * from './elements.generated.js';
export { default } from './specification.js';
export {
  type NormalizeOperationIdsOptions,
  type NormalizeOptions,
  refractorPluginNormalizeOperationIds,
  refractorPluginNormalizeParameters,
  refractorPluginNormalizeSecurityRequirements,
  refractorPluginNormalizeServers,
} from '@specdom/ns-openapi-3-0';
