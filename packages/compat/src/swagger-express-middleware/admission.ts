import { RequestError } from '@specdom/express';
import { admit, headerText, type Target } from '@specdom/express/internal';
import { inDialect } from './dialect.js';
import type { Exchange } from './http.js';

/** Throws 404, 405, 401, 406, 413 or 415, once the response has the headers that go with it. */
export function checkAdmission({ request, response }: Exchange, target: Target): void {
  try {
    admit(request, { ...target, operation: target.operation && inDialect(target.operation) });
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const realm = headerText(request.headers.host?.replace(/:\d+$/, '') ?? '') || 'server';
    // The headers are set in both places: Express's own error handler takes them from the error,
    // and an app's handler sends those of the response.
    Object.assign(
      error.headers,
      error.status === 401 && { 'WWW-Authenticate': `Basic realm="${realm}"` },
      error.status === 405 && { Allow: headerText(target.methods().join(', ')) },
    );
    for (const [name, value] of Object.entries(error.headers)) response.setHeader(name, value);
    throw error;
  }
}
