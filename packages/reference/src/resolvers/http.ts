import { callable } from '@specdom/core/internal';
import { FetchResolver } from './fetch.js';

export type { HttpRequest, HttpResolverOptions } from './settings.js';

/** Fetches documents over HTTP with the platform's `fetch`. */
export const HttpResolver = callable(FetchResolver);
export type HttpResolver = FetchResolver;
export default HttpResolver;
