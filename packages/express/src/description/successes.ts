import type { Response } from '@specdom/description';

/** An operation that lists no 2xx status succeeds with a redirect, or else with its default response. */
export const successesAmong = (responses: readonly Response[]): Response[] =>
  [/^2/, /^3(?!04)/, /^default$/]
    .map((pattern) => responses.filter(({ status }) => pattern.test(status)))
    .find((found) => found.length > 0) ?? [];
