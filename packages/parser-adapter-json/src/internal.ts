// For the other specdom packages only: these names may change in any release.
export { jsonReader, startsAsContainer } from './reader.js';
export { scanJson } from './scanner.js';
