// One response of an operation, in the media type that suits a request.
import { randomInt } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Operation } from '../description/operation.js';
import type { Schemas } from '../description/schemas.js';
import { essenceOf, isJson, type Request, send } from '../http.js';
import { negotiate, parseMediaType } from '../media-types.js';
import { inHeader, RequestError } from '../problem.js';
import { type Body, bodyOf, placeholderFor } from './bodies.js';
import type { File } from './content.js';
import { dataOf, type Example, fittingExample } from './examples.js';
import { newSampleOf, usualSampleOf } from './fitting.js';
import { type Circumstances, setHeaders } from './headers.js';
import { type Offer, offersOf } from './offers.js';
import type { Outcome } from './outcomes.js';
import type { Preference, Preferences } from './preferences.js';

/** What the store has to say in an answer. */
export interface Reply extends Pick<Circumstances, 'location' | 'modified'> {
  /** With neither this nor a file, the answer is the sample. */
  readonly value?: unknown;
  readonly file?: File;
}

/** RFC 9110 §15: these have no content, whatever is described. */
const EMPTY = new Set([204, 205, 304]);

const isUsable = ({ name, value, text }: Example) =>
  name !== undefined && (value !== undefined || text !== undefined);

export class Answer {
  readonly status: number;
  /** Those that the client accepts, or all if it accepts none. */
  readonly offers: readonly Offer[];
  /** `undefined` if the response has no body. */
  readonly offer: Offer | undefined;
  readonly #isAcceptable: boolean;
  readonly #named: Example | undefined;

  /** Throws 404 if the response lacks a preferred example. */
  constructor(
    private readonly schemas: Schemas,
    private readonly operation: Operation,
    private readonly request: Request,
    private readonly outcome: Outcome,
    private readonly preferences: Preferences = {},
  ) {
    this.status = outcome.status;
    const all = EMPTY.has(this.status) ? [] : offersOf(outcome.response, operation, schemas);
    const withBody = all.filter((offer) => !operation.isSwagger || offer.isDescribed);
    const acceptable = all.filter((offer) => this.#best([offer]));
    this.offers = acceptable.length > 0 ? acceptable : all;
    this.#isAcceptable = withBody.length === 0 || acceptable.length > 0;

    const { example } = preferences;
    const namedIn = ({ examples }: Offer) =>
      examples.find((one) => isUsable(one) && one.name === example?.value);
    const choices = this.offers.filter((one) => (example ? namedIn(one) : withBody.includes(one)));
    this.offer = this.#best(choices) ?? choices.at(0);
    this.#named = example && this.offer && namedIn(this.offer);
    if (example && !this.#named) throw this.#lacking(example);
  }

  /** Whether there is a body, and the client accepts it. */
  get isWelcome(): boolean {
    return this.offer !== undefined && this.#isAcceptable;
  }

  /** Throws 406. RFC 9110 §12.5.1 lets an error disregard `Accept`, since it says more than a 406 would. */
  checkAccept(): void {
    if (this.#isAcceptable || this.status >= 400) return;
    const types = this.offers.map(({ type }) => type.text).join(', ');
    throw new RequestError(406, `Accept must allow one of ${types}`, inHeader('Accept'), {
      Vary: 'Accept',
    });
  }

  /** The first example that fits, or else a value made from the schema. */
  get sample(): unknown {
    const { offer } = this;
    if (offer === undefined) return undefined;
    const written = offer.examples
      .map((one) => this.#writtenOut(one))
      .find((one) => one !== undefined);
    if (written !== undefined) return written;
    const example = fittingExample(offer.examples, offer.shape);
    if (example !== undefined) return example;
    const sample = usualSampleOf(offer.shape);
    const isUnknown = offer.shape.types.size === 0 && typeof sample !== 'string';
    const isBare = offer.isFile
      ? isUnknown || sample === 'string'
      : isUnknown && this.#type.startsWith('text/');
    return isBare && !this.#isJson ? placeholderFor(this.#type) : sample;
  }

  /** A preferred example or a dynamic value takes the place of the reply's body. */
  send(response: ServerResponse, reply: Reply = {}): void {
    const preferred = this.#preferred;
    const { file, value } = preferred === undefined ? reply : { value: preferred, file: undefined };
    const body = file
      ? this.#bodyOfFile(file)
      : this.#bodyOf(value === undefined ? this.sample : value);
    response.statusCode = this.status;
    setHeaders(response, this.outcome.response?.headers ?? [], this.schemas, {
      ...reply,
      request: this.request,
      status: this.status,
      body: body?.content ?? '',
      fileName: file?.name,
    });
    if (body === undefined) return void response.end();
    const { mediaType, content } = body;
    // What a client has posted must never run as a page in a browser.
    if (!isJson(essenceOf(mediaType)) || file)
      response.setHeader('Content-Security-Policy', 'sandbox');
    // A string is sent in UTF-8, whatever the description says.
    const isText = typeof content === 'string';
    send(response, isText ? mediaType.replace(/\s*;\s*charset=[^;]*/gi, '') : mediaType, content);
  }

  #best(offers: readonly Offer[]): Offer | undefined {
    return negotiate(this.request.headers.accept, offers, ({ type }) => type);
  }

  get #type(): string {
    return this.offer?.concreteType(this.request.headers.accept) ?? 'application/json';
  }

  get #isJson(): boolean {
    return isJson(essenceOf(this.#type));
  }

  /** Outside JSON, an example that is a text has been serialised already. */
  #writtenOut({ value, text }: Example): string | undefined {
    return this.#isJson ? undefined : (text ?? (typeof value === 'string' ? value : undefined));
  }

  get #preferred(): unknown {
    const { offer, preferences } = this;
    if (offer === undefined) return undefined;
    if (this.#named) return this.#writtenOut(this.#named) ?? dataOf(this.#named, offer.shape);
    return preferences.dynamic?.value === 'true' && !offer.isFile
      ? newSampleOf(offer.shape, randomInt(2 ** 31))
      : undefined;
  }

  #bodyOf(value: unknown): Body | undefined {
    if (value === undefined) return undefined;
    return bodyOf(value, this.#type, this.offer?.shape);
  }

  /**
   * The body for a stored file. It has the file's own media type if the response allows that, and
   * otherwise one that is meant for files, which JSON is not.
   */
  #bodyOfFile({ bytes, mediaType }: File): Body {
    const { accept } = this.request.headers;
    const isOffered =
      this.offers.some((offer) => offer.covers(mediaType)) &&
      negotiate(accept, [mediaType], parseMediaType) !== undefined;
    const forFiles = this.offers.filter(({ type }) => !isJson(type.essence));
    const other = this.#best(forFiles.filter((one) => one.isFile)) ?? this.#best(forFiles);
    return {
      content: bytes,
      mediaType: isOffered || !other ? mediaType : other.concreteType(accept),
    };
  }

  #lacking({ value, field }: Preference): RequestError {
    const namesIn = (offers: readonly Offer[]) => [
      ...new Set(
        offers.flatMap(({ examples }) => examples.filter(isUsable).map(({ name }) => name)),
      ),
    ];
    const other = this.operation.responses.find(
      (response) =>
        response !== this.outcome.response &&
        namesIn(offersOf(response, this.operation, this.schemas)).includes(value),
    );
    const known = namesIn(this.offers).map((name) => `"${name}"`);
    const hint = other ? `. Add code=${other.status} for that of another response` : '';
    return new RequestError(
      404,
      `The response ${this.status} has no example "${value}": it has ${known.join(', ') || 'none with a name'}${hint}`,
      field,
    );
  }
}
