import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { invalidArgument } from '@specdom/ast/internal';
import type { Command } from 'commander';
import type { ErrorRequestHandler, RequestHandler } from 'express';
import { type AccessFlags, descriptionAt, followsReferences } from '../access.js';
import { reportingErrors } from '../document.js';
import { hasReadingFlags, wholeNumber } from '../options.js';
import { printable } from '../terminal.js';
import { print, printAside } from '../streams.js';

const say = (line: string) => print(`${printable(line)}\n`);

const log: RequestHandler = ({ method, originalUrl }, response, next) => {
  const start = performance.now();
  response.on('finish', () =>
    say(
      `${method} ${originalUrl} ${response.statusCode} ${Math.round(performance.now() - start)} ms`,
    ),
  );
  next();
};

const failed: ErrorRequestHandler = (error: Error, _request, response, _next) => {
  printAside(`error: ${printable(error.message)}\n`);
  response
    .status(500)
    .type('application/problem+json')
    .json({ title: 'Internal Server Error', status: 500 });
};

async function serve(
  file: string,
  flags: AccessFlags & { port: number; host: string; store?: string },
): Promise<void> {
  const [{ default: express }, { createMiddleware, FileDataStore, RequestError }] =
    await Promise.all([import('express'), import('@specdom/express')]);
  const { input, options } = await descriptionAt(file, flags);
  const middleware = createMiddleware(input, options);
  await middleware.ready;
  const store = flags.store === undefined ? undefined : new FileDataStore(flags.store);
  const outside: RequestHandler = ({ path }, response) => {
    const { problem } = new RequestError(
      404,
      `The API has no path ${path}: its paths start as in ${middleware.routes[0]?.path}`,
      { in: 'path', field: path },
    );
    response.status(404).type('application/problem+json').json(problem);
  };
  const app = express()
    .disable('x-powered-by')
    .use(
      log,
      middleware.CORS(),
      middleware.files(),
      middleware.validateRequest(),
      middleware.mock(store),
      outside,
    )
    .use(failed);
  if (flags.port > 65_535) throw invalidArgument('The port must be at most 65535');
  const server = app.listen(flags.port, flags.host);
  await once(server, 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    throw invalidArgument(
      `Cannot listen on port ${flags.port}: ${code === 'EADDRINUSE' ? 'it is in use' : message}`,
    );
  });
  for (const { method, path } of middleware.routes) say(`${method.padEnd(7)} ${path}`);
  const { address, port, family } = server.address() as AddressInfo;
  say(`Listening on http://${family === 'IPv6' ? `[${address}]` : address}:${port}`);
}

export function addMock(program: Command): void {
  const command = program
    .command('mock')
    .summary('serve a mock of an API')
    .description(
      'Serves an OpenAPI description: it validates each request, keeps what is posted, and otherwise answers from examples and schemas. A header such as "Prefer: code=404" chooses the answer.',
    )
    .argument('<file>', "a description's path or URL")
    .option('-p, --port <number>', 'the port; 0 takes a free one', wholeNumber, 4010)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--store <folder>', 'keep what is posted in files there');
  followsReferences(hasReadingFlags(command)).action((file: string) =>
    reportingErrors(
      () => ({ name: file, source: undefined }),
      command.optsWithGlobals(),
      () => serve(file, command.optsWithGlobals()),
    ),
  );
}
