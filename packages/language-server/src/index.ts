export { LanguageService } from './service.js';
export type { ServiceOptions } from './workspace.js';
