// The response that an operation describes.
import { type ServerResponse, validateHeaderName } from 'node:http';
import { toValue } from '@specdom/core';
import type { Header, Place, Response } from '@specdom/description';
import { sampleOf, type Shape } from '@specdom/values/internal';
import type { Api } from '../description/api.js';
import type { Operation } from '../description/operation.js';
import { essenceOf, isJson, type Request, send } from '../http.js';
import { headerText } from '../problem.js';

/** These describe the bytes and the connection, which a description cannot know. */
const OWN_HEADERS =
  /^(?:content-(?:type|length|encoding)|transfer-encoding|connection|trailer|access-control-.*)$/i;

const exampleIn = (holder: Place): unknown => {
  const first = holder.at('examples').children().at(0);
  return toValue(
    holder.at('example').element ?? first?.at('value').element ?? first?.at('dataValue').element,
  );
};

/** What a response says of its body in one media type. `undefined` if it has none. */
function bodyOf(
  { place, contents }: Response,
  mediaType: string,
  isSwagger: boolean,
): { schema: Place; example: unknown } | undefined {
  if (!isSwagger) {
    const content = contents.find((one) => essenceOf(one.mediaType) === mediaType);
    return content && { schema: content.schema, example: exampleIn(content.place) };
  }
  const schema = place.at('schema');
  const example = place
    .at('examples')
    .children()
    .find(({ key }) => essenceOf(String(key)) === mediaType);
  return schema.exists || example ? { schema, example: toValue(example?.element) } : undefined;
}

const rankOf = (key: string) =>
  [/^2/, /^3/, /^default$/, /^/].findIndex((pattern) => pattern.test(key));

export class Answer {
  readonly status: number;
  /** `undefined` if the response has no body. */
  readonly shape: Shape | undefined;
  readonly #headers: readonly Header[];
  readonly #mediaType: string;
  readonly #example: unknown;

  /** @param wanted A status that an earlier middleware has set. */
  constructor(
    private readonly api: Api,
    { responses, produces, isSwagger }: Operation,
    request: Request,
    wanted?: number,
  ) {
    const keys = responses
      .map(({ status }) => status)
      .sort((a, b) => rankOf(a) - rankOf(b) || a.localeCompare(b));
    const key =
      wanted === undefined
        ? keys[0]
        : [String(wanted), `${String(wanted)[0]}XX`, 'default'].find((one) => keys.includes(one));
    this.status =
      wanted ?? (/^[2-5](?:\d\d|XX)$/.test(key ?? '') ? Number(key!.replace('XX', '00')) : 200);
    const response = responses.find(({ status }) => status === key);
    this.#headers = response?.headers ?? [];

    const offered = (
      isSwagger
        ? [...produces]
        : (response?.contents ?? []).map(({ mediaType }) => essenceOf(mediaType))
    ).sort((a, b) => Number(isJson(b)) - Number(isJson(a)));
    const chosen =
      (offered.length > 0 && request.accepts(offered)) || (offered[0] ?? 'application/json');
    const body = response && bodyOf(response, chosen, isSwagger);
    this.#mediaType = /^[\w.+-]+\/[\w.+-]+$/.test(chosen) ? chosen : 'application/json';
    this.#example = body?.example;
    this.shape =
      body && this.status !== 204 && this.status !== 304
        ? api.schemas.ofResponse(body.schema)
        : undefined;
  }

  /** The description's example, or else one made from the schema. */
  get sample(): unknown {
    return this.#example === undefined ? this.shape && sampleOf(this.shape) : this.#example;
  }

  /** @param mediaType For bytes that were stored with one. */
  send(response: ServerResponse, body: unknown, mediaType = this.#mediaType): void {
    response.statusCode = this.status;
    for (const header of this.#headers) this.#setHeader(response, header);
    if (body === undefined) return void response.end();
    // Only JSON can be written from a value. What was posted never goes out as a page.
    if (Buffer.isBuffer(body) || (typeof body === 'string' && !isJson(mediaType)))
      send(response.setHeader('Content-Security-Policy', 'sandbox'), mediaType, body);
    else send(response, isJson(mediaType) ? mediaType : 'application/json', JSON.stringify(body));
  }

  #setHeader(response: ServerResponse, { name, place, schema }: Header): void {
    try {
      validateHeaderName(name);
    } catch {
      return;
    }
    if (OWN_HEADERS.test(name) || response.hasHeader(name)) return;
    const value = exampleIn(place) ?? sampleOf(this.api.schemas.ofResponse(schema));
    const text = [value]
      .flat()
      .map((part) => (typeof part === 'string' ? part : JSON.stringify(part)))
      .join(',');
    response.setHeader(name, text.split('"').map(headerText).join('"'));
  }
}
