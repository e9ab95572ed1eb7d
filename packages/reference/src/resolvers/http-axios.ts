import { platform } from '#platform';
import { callable } from '@specdom/core/internal';
import axios, {
  type AxiosRequestConfig,
  type AxiosResponse,
  type InternalAxiosRequestConfig,
} from 'axios';
import { FetchResolver } from './fetch.js';
import type { HttpResolverOptions } from './settings.js';

interface AxiosInterceptors {
  readonly request?: ((config: InternalAxiosRequestConfig) => InternalAxiosRequestConfig)[];
  readonly response?: ((response: AxiosResponse) => AxiosResponse)[];
}

class AxiosResolver extends FetchResolver {
  constructor(options: HttpResolverOptions = {}) {
    super({ ...options, name: 'http-axios' });
  }

  override requestInterceptors(): HttpResolverOptions['interceptors'] {
    return this.interceptors;
  }

  /** Redirects, credentials, the timeout and the size stay with the base class, so that its rules hold. */
  override async send(url: string, init: RequestInit): Promise<Response> {
    const { interceptors, ...config } = this.axiosConfig ?? {};
    const { request = [], response = [] } = (interceptors ?? {}) as AxiosInterceptors;
    const client = axios.create();
    for (const interceptor of [request].flat()) client.interceptors.request.use(interceptor);
    for (const interceptor of [response].flat()) client.interceptors.response.use(interceptor);

    const network = await platform.network?.();
    const { data, status, statusText, headers } = await client
      .get<AsyncIterable<Uint8Array> | ArrayBuffer>(url, {
        withCredentials: this.withCredentials,
        ...(config as AxiosRequestConfig),
        headers: {
          ...(network && { 'Accept-Encoding': 'gzip, deflate, br' }),
          ...(init.headers as Record<string, string>),
        },
        decompress: false,
        signal: init.signal!,
        timeout: 0,
        auth: undefined,
        maxRedirects: 0,
        responseType: init.redirect === 'manual' ? 'stream' : 'arraybuffer',
        validateStatus: null,
      })
      .catch((error: unknown) => {
        // Axios's error holds the request, with its credentials.
        throw axios.isAxiosError(error) ? new Error(error.message || error.code) : error;
      });
    const fields = Object.entries(headers).map(([name, value]): [string, string] => [
      name,
      String(value),
    ]);
    const answer = new Response([204, 205, 304].includes(status) ? null : (data as BodyInit), {
      status,
      statusText,
      headers: fields,
    });
    return network?.decompressed(answer, answer.headers.get('content-encoding') ?? '') ?? answer;
  }
}

/** The HTTP resolver on Axios, which must be installed. It takes Axios's options as `axiosConfig`. */
export const HttpResolverAxios = callable(AxiosResolver);
export default HttpResolverAxios;
