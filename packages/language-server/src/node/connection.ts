// The parts of the base protocol that the library leaves to a server: its life cycle, and cancellation.
import {
  type Connection,
  createConnection,
  type DataCallback,
  type Disposable,
  ErrorCodes,
  LSPErrorCodes,
  Message,
  type RequestMessage,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';

type Id = RequestMessage['id'];
type Failure = NonNullable<ResponseMessage['error']>;

/** How long the end of the process waits for answers that are under way. */
const LAST_ANSWERS_MS = 1000;

/** Sends one answer to each request, and drops a result that comes after a cancellation. */
class Writer extends StreamMessageWriter {
  /** The method of each request that has no answer yet. */
  readonly waiting = new Map<Id, string>();
  #unwritten = 0;

  get isIdle(): boolean {
    return this.waiting.size === 0 && this.#unwritten === 0;
  }

  override async write(message: Message): Promise<void> {
    if (Message.isResponse(message) && message.id !== null && !this.waiting.delete(message.id))
      return;
    this.#unwritten++;
    await super.write(message).finally(() => this.#unwritten--);
  }

  fail(id: Id, error: Failure): void {
    const response: ResponseMessage = { jsonrpc: '2.0', id, error };
    this.write(response).catch(() => undefined);
  }
}

/** Passes on the messages that the server's state admits (LSP 3.17, "Server lifecycle"). */
class Reader extends StreamMessageReader {
  readonly #writer: Writer;
  readonly #inbox: Message[] = [];
  #state: 'new' | 'running' | 'shut down' = 'new';
  #hasEnded = false;
  #turn: NodeJS.Immediate | undefined;
  #deliver: DataCallback = () => undefined;

  constructor(writer: Writer) {
    super(process.stdin);
    this.#writer = writer;
    process.stdin.on('end', () => this.fireClose());
  }

  override listen(deliver: DataCallback): Disposable {
    this.#deliver = deliver;
    return super.listen((message) => {
      if (this.#admits(message)) this.#inbox.push(message);
      this.#deliverWhenAllIsRead();
    });
  }

  /** What came before the end of the input is still answered. */
  protected override fireClose(): void {
    this.#hasEnded = true;
    this.#deliverWhenAllIsRead();
  }

  /**
   * Delivers messages only once all pending input is read. The library reads one message a turn,
   * and work on a request must not start while its cancellation is still unread.
   */
  #deliverWhenAllIsRead(): void {
    clearImmediate(this.#turn);
    this.#turn = setImmediate(() => {
      this.#turn = setImmediate(() => {
        for (const message of this.#inbox.splice(0)) this.#deliver(message);
        if (this.#hasEnded) this.#exit();
      });
    });
  }

  #admits(message: Message): boolean {
    if (Message.isRequest(message)) {
      const { id, method } = message;
      const refusal = this.#refusalOf(method);
      this.#writer.waiting.set(id, method);
      if (refusal) this.#writer.fail(id, refusal);
      else if (method === 'initialize') this.#state = 'running';
      else if (method === 'shutdown') this.#state = 'shut down';
      return refusal === undefined;
    }
    if (!Message.isNotification(message)) return true;
    if (message.method === 'exit') {
      this.#hasEnded = true;
      return false;
    }
    if (message.method !== '$/cancelRequest') return this.#state === 'running';
    const { id = null } = (message.params ?? {}) as { id?: Id };
    const method = this.#writer.waiting.get(id);
    if (method === undefined || method === 'initialize' || method === 'shutdown') return false;
    this.#writer.fail(id, {
      code: LSPErrorCodes.RequestCancelled,
      message: 'The request was cancelled',
    });
    return true;
  }

  #refusalOf(method: string): Failure | undefined {
    if (this.#state === 'shut down')
      return { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down' };
    if (this.#state === 'new' && method !== 'initialize')
      return { code: ErrorCodes.ServerNotInitialized, message: 'Send "initialize" first' };
    if (this.#state === 'running' && method === 'initialize')
      return { code: ErrorCodes.InvalidRequest, message: 'The server is initialized already' };
    return undefined;
  }

  #exit(): void {
    const status = this.#state === 'shut down' ? 0 : 1;
    setTimeout(() => process.exit(status), LAST_ANSWERS_MS);
    setInterval(() => this.#writer.isIdle && process.exit(status), 1);
  }
}

/** A connection on standard input and output. */
export function connect(): Connection {
  const writer = new Writer(process.stdout);
  return createConnection(new Reader(writer), writer, {
    messageStrategy: {
      handleMessage: (message, next) =>
        Message.isRequest(message) && !writer.waiting.has(message.id) ? undefined : next(message),
    },
  });
}
