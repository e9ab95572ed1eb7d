// Most bodies are UTF-8 of a known length, without compression. Reading one through body-parser
// costs more than validating it, since Express makes each access to a request's property slow.
import { AsyncResource } from 'node:async_hooks';
import type { IncomingMessage } from 'node:http';

/** It drops a byte-order mark, as body-parser does. */
const utf8 = new TextDecoder();

/** Whether `readPlainText` can read a body that is known to be UTF-8. */
export function isPlain(request: IncomingMessage, limit: number): boolean {
  const { headers } = request;
  return (
    headers['content-encoding'] === undefined &&
    headers['transfer-encoding'] === undefined &&
    Number(headers['content-length']) <= limit &&
    request.readable &&
    request.readableEncoding === null
  );
}

/** Node.js holds the body to its `Content-Length`, and gives an error if the client breaks off. */
export function readPlainText(
  request: IncomingMessage,
  done: (error: Error | undefined, text?: string) => void,
): void {
  // The stream's events would lose what the app keeps in an `AsyncLocalStorage`.
  const context = new AsyncResource('ReadPlainText');
  let chunks: Buffer[] | undefined = [];
  const finish = (error?: Error) => {
    if (chunks === undefined) return;
    const bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
    chunks = undefined;
    context.runInAsyncScope(done, undefined, error, error ? undefined : utf8.decode(bytes));
  };
  request
    .on('data', (chunk: Buffer) => chunks?.push(chunk))
    .on('end', finish)
    .on('error', finish);
}
