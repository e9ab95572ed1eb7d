export * from './elements.generated.js';
export { default } from './specification.js';
