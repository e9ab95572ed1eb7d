// For the other specdom packages only: these names may change in any release.
export {
  addClass,
  adopt,
  blankLike,
  childrenOf,
  describeClass,
  fromTree,
  genericClass,
  hasClass,
  isUnread,
  kindOf,
  peekValue,
  pendingElement,
  retype,
  retypeWithoutMeta,
  setPluginRunner,
} from './model.js';
export { typeInPlace } from './build/type-in-place.js';
export { isRefractJSON } from './refract-json/deserialise.js';
export * from './role.js';
export * from './type-name.js';
export { unwatched } from './watched-array.js';
export type { WellSpeltIfLiteral } from './visitor-spelling.js';
