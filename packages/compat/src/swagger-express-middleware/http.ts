// What this front needs of Express, which is the same in versions 4 and 5.
import type { ServerResponse } from 'node:http';
import type { Api, Request, Target } from '@specdom/express/internal';

export interface Response extends ServerResponse {
  /** What an earlier middleware wants the mock to send. */
  body?: unknown;
  attachment(fileName: string): unknown;
  cookie(name: string, value: unknown): unknown;
  json(value: unknown): unknown;
  send(body?: string | Buffer): unknown;
  sendFile(path: string, options: object, done: (error?: Error) => void): void;
  set(name: string, value: string): unknown;
  vary(name: string): unknown;
}

/** What `metadata()` has found out about a request under a base path. */
export interface Found {
  readonly api: Api;
  readonly target: Target;
}

export interface Exchange {
  readonly request: Request;
  readonly response: Response;
}

export const sendFile = (response: Response, path: string): Promise<void> =>
  new Promise((resolve, reject) =>
    response.sendFile(path, { dotfiles: 'allow' }, (error) =>
      error && !response.headersSent ? reject(error) : resolve(),
    ),
  );
