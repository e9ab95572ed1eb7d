// When a response is judged, how long it is held back, and what happens to one that does not fit.
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Shape } from '@specdom/values/internal';
import { essenceOf, type Next } from '../http.js';
import { ResponseError, sendProblem } from '../problem.js';
import type { Listener, Outlet } from './intercept.js';
import { checkJson, type ResponseJudge } from './judge.js';

/** What happens to a response that does not fit the description, and how much of one is kept to judge it. */
export interface ValidateResponseOptions {
  /** Is told of each response that does not fit. With it, the response is sent as it is. */
  readonly onMisfit?: (error: ResponseError, request: IncomingMessage) => void;
  /** The most bytes that are kept of JSON that is written in pieces. A longer body is not judged. Default: 16 MB. */
  readonly limit?: number;
}

interface Surroundings extends ValidateResponseOptions {
  readonly judge: ResponseJudge;
  /** Whether this package refused the request or answered it by itself. */
  readonly isExempt: () => boolean;
  /** The app's error handlers, if they want the refusals. */
  readonly pass: Next | undefined;
}

const DEFAULT_LIMIT = 16 * 1024 * 1024;

/** One response's way out. */
export class Watch implements Listener {
  readonly #headersBefore: OutgoingHttpHeaders;
  readonly #pieces: Buffer[] = [];
  #size = 0;
  #isHeadJudged = false;
  /** What the body must fit. */
  #shape: Shape | undefined;
  #error: ResponseError | undefined;

  constructor(
    private readonly response: ServerResponse,
    private readonly outlet: Outlet,
    private readonly around: Surroundings,
  ) {
    // A list, such as that of the cookies, grows in place.
    this.#headersBefore = structuredClone({ ...response.getHeaders() });
  }

  write(piece: Buffer, done?: () => void): boolean {
    const { response, outlet } = this;
    const { onMisfit, pass, limit = DEFAULT_LIMIT } = this.around;
    this.#judgeHead(undefined);
    if (this.#error) {
      // The error handlers can run only once the writer has finished, which an event stream never
      // does.
      const isEndless =
        essenceOf(response.getHeader('Content-Type')?.toString()) === 'text/event-stream';
      if (!pass || isEndless) {
        this.#refuse(this.#error, undefined);
        outlet.close();
      }
    } else {
      this.#pieces.push(piece);
      this.#size += piece.length;
      const isJudged = this.#shape !== undefined && this.#size <= limit;
      if (!isJudged) outlet.open();
      if (onMisfit) return outlet.write(piece, done);
      if (!isJudged) return outlet.write(Buffer.concat(this.#pieces.splice(0)), done);
    }
    if (done) process.nextTick(done);
    return true;
  }

  end(piece: Buffer): void {
    const whole = this.#pieces.length === 0 ? piece : Buffer.concat([...this.#pieces, piece]);
    this.outlet.open();
    this.#judgeHead(whole);
    const shape = this.#shape;
    if (shape) this.#noting(() => checkJson(whole, shape));
    if (this.#error) this.#refuse(this.#error, this.around.pass);
    else this.outlet.end(this.around.onMisfit ? piece : whole);
  }

  #judgeHead(whole: Buffer | undefined): void {
    if (this.#isHeadJudged || this.around.isExempt()) return;
    this.#isHeadJudged = true;
    this.#noting(() => (this.#shape = this.around.judge.checkHead(this.response, whole)));
  }

  #noting(check: () => unknown): void {
    try {
      check();
    } catch (error) {
      if (!(error instanceof ResponseError)) throw error;
      if (this.around.onMisfit) this.around.onMisfit(error, this.response.req);
      else this.#error = error;
    }
  }

  /**
   * Replaces the response with a refusal. The headers that the handler set are dropped, but those
   * of CORS stay, so that a script can read the problem.
   */
  #refuse(error: ResponseError, pass: Next | undefined): void {
    const { response } = this;
    const before = this.#headersBefore;
    this.outlet.open();
    for (const name of response.getHeaderNames())
      if (Object.hasOwn(before, name) && name !== 'vary') response.setHeader(name, before[name]!);
      else if (!/^(?:access-control-.*|vary)$/.test(name)) response.removeHeader(name);
    response.statusCode = error.status;
    response.statusMessage = '';
    if (pass) pass(error);
    else sendProblem(response, error);
  }
}
