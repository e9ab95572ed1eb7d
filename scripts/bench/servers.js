// The contenders that serve HTTP, each on loopback.
import { once } from 'node:events';
import net from 'node:net';

const [CONNECTIONS, REQUESTS] = [10, 5000];
const BODY = JSON.stringify({ name: 'Swift', size: 'L', built: '2030-01-01' });
const POST = `POST /v1/bikes?count=2 HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${BODY.length}\r\n\r\n${BODY}`;

async function listen(app) {
  const server = app.listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  return server.address().port;
}

/** On a bare socket, so that the client takes little of the time. */
async function send(port, request, count) {
  const socket = net.connect(port, '127.0.0.1');
  for (let sent = 0; sent < count; sent++) {
    socket.write(request);
    const [answer] = await once(socket, 'data');
    if (!answer.toString('latin1', 0, 10).endsWith(' 2')) throw new Error(String(answer));
  }
  socket.destroy();
}

const underLoad = (guardsFor) => async () => {
  const { default: express } = await import('express');
  const created = (request, response) => response.status(201).json(request.body);
  let port;
  const prepare = async (file) =>
    (port ??= await listen(express().use(await guardsFor(file, express), created)));
  async function run() {
    await Promise.all(
      Array.from({ length: CONNECTIONS }, () => send(port, POST, REQUESTS / CONNECTIONS)),
    );
    return { requests: REQUESTS };
  }
  return Object.assign(run, { prepare, takesPath: true });
};

export const servers = {
  'bare Express': underLoad((_, express) => express.json()),
  'express-openapi-validator': underLoad(async (apiSpec, express) => [
    express.json(),
    (await import('express-openapi-validator')).middleware({ apiSpec }),
  ]),
  'specdom validateRequest': underLoad(async (file) =>
    (await import('@specdom/express')).createMiddleware(file).validateRequest(),
  ),
  /** Until it has answered its first request. */
  'specdom mock': async () => {
    const [{ default: express }, { createMiddleware }] = await Promise.all([
      import('express'),
      import('@specdom/express'),
    ]);
    async function run(file) {
      const middleware = createMiddleware(file);
      const server = express()
        .use(middleware.validateRequest(), middleware.mock())
        .listen(0, '127.0.0.1');
      await once(server, 'listening');
      await send(server.address().port, 'GET /repos/a/b HTTP/1.1\r\nHost: localhost\r\n\r\n', 1);
      server.close();
      return middleware;
    }
    return Object.assign(run, { takesPath: true });
  },
};
