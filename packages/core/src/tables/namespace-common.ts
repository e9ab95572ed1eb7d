// What every specification's package exports beside its own elements.
export {
  isArrayElement,
  isBooleanElement,
  isElement,
  isMemberElement,
  isNullElement,
  isNumberElement,
  isObjectElement,
  isRefElement,
  isStringElement,
  isLinkElement as isLinkPrimitiveElement,
} from '@specdom/datamodel';
export { getNodeType } from '@specdom/traverse';
export { refractorPluginReplaceEmptyElement } from '../plugins/replace-empty.js';
