import type { Engine } from './engine.js';

export type RemoteEngine = {
  [Method in keyof Engine]: (
    ...args: Parameters<Engine[Method]>
  ) => Promise<Awaited<ReturnType<Engine[Method]>>>;
};

/** The engine, in its worker. Calls start in the order in which they are made. */
export function startEngine(): RemoteEngine {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const waiting = new Map<
    number,
    [resolve: (result: unknown) => void, reject: (error: Error) => void]
  >();
  let lastId = 0;
  worker.addEventListener(
    'message',
    ({ data: [id, result, failure] }: MessageEvent<[number, unknown, string?]>) => {
      const [resolve, reject] = waiting.get(id)!;
      waiting.delete(id);
      if (failure === undefined) resolve(result);
      else reject(new Error(failure));
    },
  );
  const call = (method: string | symbol, args: unknown[]) =>
    new Promise((...settle) => {
      waiting.set(++lastId, settle);
      worker.postMessage([lastId, method, args]);
    });
  return new Proxy({} as RemoteEngine, {
    get:
      (_, method) =>
      (...args: unknown[]) =>
        call(method, args),
  });
}
