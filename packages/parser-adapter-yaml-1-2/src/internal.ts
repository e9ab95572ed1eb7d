// For the other specdom packages only: these names may change in any release.
export { scanAgain, yamlReader } from './reader.js';
export { scanYaml } from './scanner/index.js';
export { yamlSettings } from './settings.js';
