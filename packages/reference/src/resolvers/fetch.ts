import { platform } from '#platform';
import type { File } from '../file.js';
import { Limiter } from '../limiter.js';
import { emptyOptions, type Options } from '../options.js';
import { Resolver } from '../plugin-classes.js';
import { isRemote } from '../uri.js';
import type { HttpResolverOptions } from './settings.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a plugin's options are its properties
export interface FetchResolver extends HttpResolverOptions {}
export class FetchResolver extends Resolver {
  private readonly limiter = new Limiter();

  constructor(options: HttpResolverOptions & { readonly name?: string } = {}) {
    super({ name: 'http', ...options });
  }

  canRead(file: File): boolean {
    return isRemote(file.uri);
  }

  read(file: File, options: Options = emptyOptions()): Promise<Uint8Array> {
    return this.limiter.run(this.concurrency ?? 8, async () =>
      (await import('./download.js')).download(this, file, options),
    );
  }

  /** Makes one request, and follows no redirect. */
  async send(url: string, init: RequestInit): Promise<Response> {
    return (this.fetch ?? (await platform.network?.())?.fetch ?? globalThis.fetch)(url, init);
  }

  requestInterceptors(): HttpResolverOptions['interceptors'] {
    return this.interceptors ?? this.axiosConfig?.interceptors;
  }
}
