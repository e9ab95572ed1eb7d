import { type ServerResponse, STATUS_CODES } from 'node:http';
import { SpecdomError } from '@specdom/ast';
import { send } from './http.js';

export interface Field {
  readonly in: string;
  /** A parameter's or header's name, or the JSON Pointer into the body. */
  readonly field: string;
}

/** Why a request is refused. Express's own error handler knows `status` and `headers`. */
export class RequestError extends SpecdomError {
  override name = 'RequestError';
  /** RFC 9457 */
  readonly problem: Field & {
    readonly title: string;
    readonly status: number;
    readonly detail: string;
  };

  constructor(
    readonly status: number,
    detail: string,
    field: Field,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(detail, { code: 'invalid-request' });
    this.problem = { title: STATUS_CODES[status]!, status, detail, ...field };
  }
}

/** Why a response does not fit the description. */
export class ResponseError extends SpecdomError {
  override name = 'ResponseError';
  readonly status = 500;
  /** RFC 9457 */
  readonly problem: RequestError['problem'];

  constructor(detail: string, field: Field) {
    super(detail, { code: 'invalid-response' });
    this.problem = { title: STATUS_CODES[this.status]!, status: this.status, detail, ...field };
  }
}

export const inHeader = (field: string): Field => ({ in: 'header', field });

/** For a description's text that goes into a header. */
export const headerText = (text: string): string => text.replace(/[^ -~]|["\\]/g, '');

export function sendProblem(
  response: ServerResponse,
  {
    status,
    headers = {},
    problem,
  }: Pick<RequestError, 'status' | 'problem'> & Partial<RequestError>,
): void {
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  send(response, 'application/problem+json', JSON.stringify(problem));
}
