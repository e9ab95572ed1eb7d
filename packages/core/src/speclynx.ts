// `core`, with SpecLynx ApiDOM's meaning for the names to which ApiDOM gives another.
export * from './index.js';
export { deepmergeSharingScalars as deepmerge } from './elements/merge.js';
export {
  dispatchPathPlugins as dispatchRefractorPlugins,
  dispatchPathPluginsAsync as dispatchRefractorPluginsAsync,
  type PathDispatchOptions as DispatchOptions,
} from './plugins/path-plugins.js';
