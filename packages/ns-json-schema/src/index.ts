// The latest draft. Each draft has a subpath of its own.
export * from './2020-12/index.js';
export { default } from './2020-12/index.js';
