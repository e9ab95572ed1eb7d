// Whether a response is one that its operation describes. No message quotes a value, which may be a secret.
import { type ServerResponse, STATUS_CODES } from 'node:http';
import type { Header, Response } from '@specdom/description';
import {
  decodeWire,
  parseExactJson,
  places,
  readParameter,
  type Serialisation,
  type Shape,
} from '@specdom/values/internal';
import type { Operation } from '../description/operation.js';
import type { Schemas } from '../description/schemas.js';
import { isJson } from '../http.js';
import { type MediaType, mostSpecific, parseMediaType } from '../media-types.js';
import { inHeader, ResponseError } from '../problem.js';

interface ExpectedHeader extends Serialisation {
  readonly isRequired: boolean;
  readonly shape: Shape;
}

interface Expected {
  readonly headers: readonly ExpectedHeader[];
  /** `undefined` if any content will do. */
  readonly contents: readonly { mediaType: MediaType; shape: Shape }[] | undefined;
}

/** Node.js adds these itself, after the handler is done. */
const LATE_HEADERS = /^(?:date|connection|keep-alive|content-length|transfer-encoding)$/i;

const inBody = (pointer: string, problem: string) =>
  new ResponseError(`The response's body${pointer && `'s "${pointer}"`} ${problem}`, {
    in: 'body',
    field: pointer,
  });

const inHead = (name: string, problem: string) =>
  new ResponseError(`The response's header "${name}" ${problem}`, inHeader(name));

function checkHeader(response: ServerResponse, header: ExpectedHeader): void {
  const { name, isRequired, shape } = header;
  const sent = response.getHeader(name);
  if (sent === undefined) {
    if (isRequired) throw inHead(name, 'is required');
    return;
  }
  const lines = [sent].flat().map(String);
  // RFC 9110 §5.3: the lines of a header are one list, but each cookie stands alone.
  for (const text of name.toLowerCase() === 'set-cookie' ? lines : [lines.join(',')]) {
    const misfit = shape.misfitOf(decodeWire(header, shape, text));
    if (misfit)
      throw inHead(
        name,
        `${misfit.pointer && `is invalid: "${misfit.pointer}" `}${misfit.message}`,
      );
  }
}

/** Throws a `ResponseError` if the bytes are no JSON of that shape. */
export function checkJson(bytes: Buffer, shape: Shape): void {
  let misfit;
  try {
    misfit = shape.misfitOf(parseExactJson(new TextDecoder().decode(bytes)));
  } catch (error) {
    const { message } = error as Error;
    throw inBody('', error instanceof SyntaxError ? 'is not JSON' : `cannot be judged: ${message}`);
  }
  if (misfit) throw inBody(misfit.pointer, misfit.message);
}

/** Judges the responses of one operation. */
export class ResponseJudge {
  readonly #expected = new Map<Response, Expected>();

  constructor(
    private readonly operation: Operation,
    private readonly schemas: Schemas,
  ) {}

  /**
   * Throws a `ResponseError` for the status, a header or the content type.
   * @param whole The body, if it is all known already.
   * @returns The shape for `checkJson`, if the body is to be judged too.
   */
  checkHead(response: ServerResponse, whole: Buffer | undefined): Shape | undefined {
    const status = response.statusCode;
    const described = this.#describing(status);
    if (described === undefined) return undefined;
    const { headers, contents } = this.#expectedOf(described);
    for (const header of headers) checkHeader(response, header);
    if (contents === undefined || status === 204 || status === 205) return undefined;

    const isHead = response.req.method === 'HEAD';
    const isEmpty = isHead || whole?.length === 0;
    if (contents.length === 0) {
      // Express's `redirect` and `sendStatus` add a few words of their own.
      const isCourtesy =
        (status >= 300 && status < 400) || whole?.toString() === STATUS_CODES[status];
      if (isEmpty || isCourtesy) return undefined;
      throw inBody('', `is not allowed with status ${status}`);
    }
    const written = response.getHeader('Content-Type')?.toString();
    if (written === undefined && isHead) return undefined;
    if (written === undefined && isEmpty) throw inBody('', 'is required');
    const sent = parseMediaType(written ?? 'application/octet-stream');
    const content = mostSpecific(contents, sent, ({ mediaType }) => mediaType);
    if (content === undefined) {
      const allowed = contents.map(({ mediaType }) => mediaType.text).join(', ');
      throw inHead('Content-Type', `must be one of ${allowed}, but is ${written ?? 'missing'}`);
    }
    const isEncoded = (response.getHeader('Content-Encoding') ?? 'identity') !== 'identity';
    const isReadable = isJson(sent.essence) && !isHead && !isEncoded && status !== 206;
    return isReadable ? content.shape : undefined;
  }

  /** `undefined` if there is nothing to hold the response against. */
  #describing(status: number): Response | undefined {
    const { operation } = this;
    // Express makes a 304 or a 206 out of a 200 by itself, if the request asks for one.
    if (status === 304 || operation.responses.length === 0) return undefined;
    const isPart = status === 206 && operation.responseFor(status)?.status !== '206';
    const described = operation.responseFor(isPart ? 200 : status);
    // An undescribed 500 is left alone, since replacing it would hide the cause of the app's
    // failure.
    if (described || status === 500) return described;
    const allowed = operation.responses.map((one) => one.status).join(', ');
    throw new ResponseError(`The response's status must be one of ${allowed}, but is ${status}`, {
      in: 'status',
      field: String(status),
    });
  }

  #expectedOf(described: Response): Expected {
    let expected = this.#expected.get(described);
    if (expected) return expected;
    // OpenAPI 2.0 may describe a body by its examples alone.
    const isOpen = described.contents.length === 0 && described.place.at('examples').exists;
    expected = {
      // Response Object: a header named Content-Type "SHALL be ignored".
      headers: described.headers
        .filter(({ name }) => name.toLowerCase() !== 'content-type')
        .map((header) => this.#expectedHeader(header)),
      contents: isOpen
        ? undefined
        : described.contents.map(({ mediaType, schema }) => ({
            mediaType: parseMediaType(mediaType),
            shape: this.schemas.ofResponse(schema),
          })),
    };
    this.#expected.set(described, expected);
    return expected;
  }

  #expectedHeader({ name, place, required, schema }: Header): ExpectedHeader {
    return {
      ...readParameter(places, place, 'header'),
      name,
      isRequired: required && !LATE_HEADERS.test(name),
      shape: this.schemas.ofResponse(schema),
    };
  }
}
