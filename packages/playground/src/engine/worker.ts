import { Engine } from './engine.js';

const engine = new Engine() as unknown as Record<string, (...args: unknown[]) => unknown>;

addEventListener(
  'message',
  ({ data: [id, method, args] }: MessageEvent<[number, string, unknown[]]>) => {
    new Promise((resolve) => resolve(engine[method](...args))).then(
      (result) => postMessage([id, result]),
      (error: unknown) => postMessage([id, undefined, String(error)]),
    );
  },
);
