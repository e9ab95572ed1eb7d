// The response that an operation describes.
import { type ServerResponse, validateHeaderName } from 'node:http';
import { toValue } from '@specdom/core';
import type { Place } from '@specdom/validator/internal';
import type { Shape } from '@specdom/values/internal';
import type { Api } from '../description/api.js';
import type { Operation } from '../description/operation.js';
import { essenceOf, isJson, type Request, send } from '../http.js';
import { headerText } from '../problem.js';
import { sampleOf } from './sample.js';

/** These describe the bytes and the connection, which a description cannot know. */
const OWN_HEADERS =
  /^(?:content-(?:type|length|encoding)|transfer-encoding|connection|trailer|access-control-.*)$/i;

const exampleIn = (holder: Place): unknown => {
  const first = holder.at('examples').children().at(0);
  return toValue(
    holder.at('example').element ?? first?.at('value').element ?? first?.at('dataValue').element,
  );
};

const rankOf = (key: string) =>
  [/^2/, /^3/, /^default$/, /^/].findIndex((pattern) => pattern.test(key));

export class Answer {
  readonly status: number;
  /** `undefined` if the response has no body. */
  readonly shape: Shape | undefined;
  readonly #response: Place;
  readonly #mediaType: string;
  readonly #example: unknown;

  /** @param wanted A status that an earlier middleware has set. */
  constructor(
    private readonly api: Api,
    { place, produces, isSwagger }: Operation,
    request: Request,
    wanted?: number,
  ) {
    const responses = place.at('responses');
    const keys = responses
      .children()
      .map(({ key }) => String(key))
      .sort((a, b) => rankOf(a) - rankOf(b) || a.localeCompare(b));
    const key =
      wanted === undefined
        ? keys[0]
        : [String(wanted), `${String(wanted)[0]}XX`, 'default'].find((one) => keys.includes(one));
    this.status =
      wanted ?? (/^[2-5](?:\d\d|XX)$/.test(key ?? '') ? Number(key!.replace('XX', '00')) : 200);
    this.#response = responses.at(key ?? '');

    const holders = this.#response.at(isSwagger ? 'examples' : 'content').children();
    const offered = (
      isSwagger ? [...produces] : holders.map((holder) => essenceOf(String(holder.key)))
    ).sort((a, b) => Number(isJson(b)) - Number(isJson(a)));
    const chosen =
      (offered.length > 0 && request.accepts(offered)) || (offered[0] ?? 'application/json');
    const holder = holders.find((one) => essenceOf(String(one.key)) === chosen);
    const schema = isSwagger ? this.#response.at('schema') : holder?.at('schema');
    this.#mediaType = /^[\w.+-]+\/[\w.+-]+$/.test(chosen) ? chosen : 'application/json';
    this.#example = holder && (isSwagger ? toValue(holder.element) : exampleIn(holder));
    this.shape =
      (schema?.exists || holder) && this.status !== 204 && this.status !== 304
        ? api.schemas.ofResponse(schema!)
        : undefined;
  }

  /** The description's example, or else one made from the schema. */
  get sample(): unknown {
    return this.#example === undefined ? this.shape && sampleOf(this.shape) : this.#example;
  }

  /** @param mediaType For bytes that were stored with one. */
  send(response: ServerResponse, body: unknown, mediaType = this.#mediaType): void {
    response.statusCode = this.status;
    for (const header of this.#response.at('headers').children()) this.#setHeader(response, header);
    if (body === undefined) return void response.end();
    // Only JSON can be written from a value. What was posted never goes out as a page.
    if (Buffer.isBuffer(body) || (typeof body === 'string' && !isJson(mediaType)))
      send(response.setHeader('Content-Security-Policy', 'sandbox'), mediaType, body);
    else send(response, isJson(mediaType) ? mediaType : 'application/json', JSON.stringify(body));
  }

  #setHeader(response: ServerResponse, header: Place): void {
    const name = String(header.key);
    try {
      validateHeaderName(name);
    } catch {
      return;
    }
    if (OWN_HEADERS.test(name) || response.hasHeader(name)) return;
    const value =
      exampleIn(header) ??
      sampleOf(
        this.api.schemas.ofResponse(
          header.at('type').exists ? header.follow() : header.at('schema'),
        ),
      );
    const text = [value]
      .flat()
      .map((part) => (typeof part === 'string' ? part : JSON.stringify(part)))
      .join(',');
    response.setHeader(name, text.split('"').map(headerText).join('"'));
  }
}
