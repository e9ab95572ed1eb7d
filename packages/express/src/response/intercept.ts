// Every way to send a response ends in four methods of Node.js. This puts one listener in front of them.
import type { OutgoingHttpHeader, ServerResponse } from 'node:http';

/** What becomes of a response. Nothing is sent but through the `Outlet`. */
export interface Listener {
  /** An empty piece asks for the head to be sent. Gives false if the writer should wait for `drain`. */
  write(piece: Buffer, done?: () => void): boolean;
  end(piece: Buffer): void;
}

export interface Outlet extends Listener {
  /** From now on, whoever writes to the response does so directly. */
  open(): void;
  /** From now on, what is written to the response is dropped. */
  close(): void;
}

type Method = (this: ServerResponse, ...args: unknown[]) => unknown;
type Methods = Record<'writeHead' | 'flushHeaders' | 'write' | 'end', Method>;

/** The arguments of `write` and `end`, of which any may be left out. */
function pieceOf([data, encoding]: readonly unknown[]): Buffer {
  if (!data || typeof data === 'function') return Buffer.alloc(0);
  return typeof data === 'string' && typeof encoding === 'string'
    ? Buffer.from(data, encoding as BufferEncoding)
    : Buffer.from(data as Uint8Array);
}

const callbackIn = (args: readonly unknown[]) =>
  args.find((arg) => typeof arg === 'function') as (() => void) | undefined;

/** Notes what `writeHead` was given, and sends nothing. Its headers are an object, pairs, or names and values in turn. */
function setHead(response: ServerResponse, [status, ...rest]: readonly unknown[]): void {
  response.statusCode = status as number;
  if (typeof rest[0] === 'string') response.statusMessage = rest[0];
  const headers = rest.find((arg) => typeof arg === 'object') ?? {};
  const pairs = (
    !Array.isArray(headers)
      ? Object.entries(headers)
      : Array.isArray(headers[0])
        ? headers
        : headers.flatMap((name: unknown, at) => (at % 2 === 0 ? [[name, headers[at + 1]]] : []))
  ) as [string, OutgoingHttpHeader][];
  for (const [name] of pairs) response.removeHeader(name);
  for (const [name, value] of pairs) response.appendHeader(name, value as string);
}

export function intercept(response: ServerResponse, listen: (outlet: Outlet) => Listener): void {
  const methods = response as unknown as Methods;
  const { writeHead, flushHeaders, write, end } = methods;
  let mode: 'listening' | 'open' | 'closed' = 'listening';
  let hasBegun = false;

  /** Node.js calls `writeHead` from within the other methods. */
  function directly(method: Method, ...args: unknown[]): unknown {
    const before = mode;
    mode = 'open';
    try {
      return method.apply(response, args);
    } finally {
      mode = before;
    }
  }
  const listener = listen({
    write(piece, done) {
      if (piece.length === 0) directly(flushHeaders);
      return directly(write, piece, done) as boolean;
    },
    end: (piece) => void directly(end, piece),
    open: () => void (mode = 'open'),
    close: () => void (mode = 'closed'),
  });

  const replacing =
    (original: Method, instead: (args: unknown[]) => unknown): Method =>
    (...args) => {
      if (mode === 'open') return original.apply(response, args);
      hasBegun = true;
      return instead(args);
    };
  methods.writeHead = replacing(writeHead, (args) => {
    if (mode === 'listening') setHead(response, args);
    return response;
  });
  methods.flushHeaders = replacing(flushHeaders, () => {
    if (mode === 'listening') listener.write(Buffer.alloc(0));
  });
  methods.write = replacing(write, (args) => {
    if (mode === 'listening') return listener.write(pieceOf(args), callbackIn(args));
    process.nextTick(() => callbackIn(args)?.());
    return true;
  });
  methods.end = replacing(end, (args) => {
    const done = callbackIn(args);
    if (done && response.writableFinished) process.nextTick(done);
    else if (done) response.once('finish', done);
    if (mode === 'listening') listener.end(pieceOf(args));
    return response;
  });
  // An error handler must not add its page to the half of a body that is being held.
  const prototype = Object.getPrototypeOf(response) as object;
  Object.defineProperty(response, 'headersSent', {
    configurable: true,
    get: () =>
      (hasBegun && mode !== 'open') || (Reflect.get(prototype, 'headersSent', response) as boolean),
  });
}
