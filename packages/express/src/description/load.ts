import type { LoadOptions } from '@specdom/description';
import { openWellFormed } from '@specdom/description/internal';
import { Api } from './api.js';
import { checkNeededReferences } from './needs.js';

/** Rejects at a syntax error, and at a failed reference that an operation needs. */
export async function loadApi(input: string | URL | object, options: LoadOptions): Promise<Api> {
  const opened = await openWellFormed(input, options);
  const api = new Api(opened);
  // Most descriptions have no failed reference, and then none needs to be traced to its users.
  const mayLackFiles = opened === input || options.resolve?.external === false;
  if (mayLackFiles || opened.diagnostics.length > 0) checkNeededReferences(opened);
  return api;
}
