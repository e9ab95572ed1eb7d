export type { ResolutionError } from './errors.js';
export type { Http, HttpRequest, HttpResponse } from './http.js';
export { type ResolveOptions, strategies, strategiesWith, type Strategy } from './strategy.js';
export { swaggerUiPlugin } from './swagger-ui.js';
