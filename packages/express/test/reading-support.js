import { inspect } from 'node:util';
import { openApi } from '../../../config/test-support.js';

export const URLENCODED = 'application/x-www-form-urlencoded';

export const bodyOf = (mediaType, schema, encoding) => ({
  requestBody: { content: { [mediaType]: { schema, ...(encoding && { encoding }) } } },
});

/** Takes names and values in turn. */
export function multipart(...entries) {
  const form = new FormData();
  for (let at = 0; at < entries.length; at += 2) form.append(entries[at], entries[at + 1]);
  return { form };
}

export const urlencoded = (body) => ({ body, headers: { 'content-type': URLENCODED } });

/**
 * Guards one operation at `POST /a`. The function that it gives sends a request, and gives either the
 * request as the handler got it, or the status and the detail of the refusal.
 */
export async function guard(serve, operation, settings = {}) {
  const { version = '3.1.0', path = '/a', before = [], parsing, options } = settings;
  let seen;
  const send = await serve(
    openApi(version, { paths: { [path]: { post: { ...operation, responses: {} } } } }),
    (middleware) => [
      ...before,
      middleware.parseRequest(parsing),
      middleware.validateRequest(),
      (request, response) => ((seen = request), response.end()),
    ],
    options,
  );
  return async (init, target = '/a') => {
    const { status, body } = await send(`POST ${target}`, init);
    return status === 200 ? seen : `${status} ${body.detail ?? inspect(body)}`;
  };
}
