// The same as `core`, except where SpecLynx ApiDOM and ApiDOM use one name for different things:
// here it has SpecLynx's meaning.
export * from './index.js';
export { deepmergeSharingScalars as deepmerge } from './elements/merge.js';
export {
  dispatchPathPlugins as dispatchRefractorPlugins,
  dispatchPathPluginsAsync as dispatchRefractorPluginsAsync,
  type PathDispatchOptions as DispatchOptions,
} from './plugins/path-plugins.js';
