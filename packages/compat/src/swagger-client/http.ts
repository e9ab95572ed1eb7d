// Requests in the form that swagger-client's `http` and its interceptors know.
import { ResolverError } from '@specdom/reference';

/** A request for a document, as swagger-client's interceptors see and change it. */
export interface HttpRequest {
  url: string;
  headers: Record<string, string>;
  signal?: AbortSignal;
  credentials?: 'omit' | 'same-origin' | 'include';
  redirect?: 'follow' | 'error' | 'manual';
  /** Is used in place of the global `fetch`. */
  userFetch?: (url: string, request: HttpRequest) => Promise<Response>;
  requestInterceptor?: Interceptor<HttpRequest>;
  responseInterceptor?: Interceptor<HttpResponse>;
  [field: string]: unknown;
}

/** A response whose body has been read, as swagger-client's interceptors see it. */
export interface HttpResponse {
  ok: boolean;
  url: string;
  status: number;
  statusText: string;
  headers: Record<string, string | string[]>;
  /** A `Blob` for a body that is no text. */
  text?: unknown;
  data?: unknown;
  [field: string]: unknown;
}

/** An interceptor may change the message that it is given, or return another. */
export type Interceptor<Message> = (message: Message) => Message | void | Promise<Message | void>;

/** `SwaggerClient.http`, or a function like it. It rejects if the status is no success. */
export type Http = (request: HttpRequest) => Promise<HttpResponse>;

const IS_TEXT = /json|xml|yaml|text/;

/**
 * swagger-client does not pass its HTTP function to a strategy. So this one imitates it: it calls
 * the interceptors and `fetch` in the same way.
 */
export const usualHttp: Http = async (given) => {
  const request = (await given.requestInterceptor?.(given)) ?? given;
  const answer = await (request.userFetch ?? fetch)(request.url, request);
  const isText = IS_TEXT.test(answer.headers.get('content-type') ?? '');
  const body = await (isText ? answer.text() : answer.blob());
  const { ok, status, statusText } = answer;
  const headers = Object.fromEntries(answer.headers);
  const received = {
    ok,
    url: answer.url || request.url,
    status,
    statusText,
    headers,
    text: body,
    data: body,
  };
  const response = (await request.responseInterceptor?.(received)) ?? received;
  if (response.ok) return response;
  throw new ResolverError(response.statusText || `The response has the status ${response.status}`, {
    code: 'http',
  });
};

export async function bodyOf({ text, data }: HttpResponse): Promise<string | Uint8Array> {
  const body = text ?? data ?? '';
  return typeof body === 'string'
    ? body
    : new Uint8Array(await new Response(body as Blob).arrayBuffer());
}
