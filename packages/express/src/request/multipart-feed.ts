// How a request's body gets into multer's parser, busboy.
import type { IncomingMessage } from 'node:http';
import type { Readable, Writable } from 'node:stream';

/** multer's option `streamHandler`. */
export type Feed = (request: IncomingMessage, parser: Writable) => void;

const piped: Feed = (request, parser) => void request.pipe(parser);

/**
 * Refuses a file that follows the form's closing boundary. busboy skips the first part there, but may
 * start to read a later file and never end it, so that the request would get no answer.
 */
export function refusingLateFiles(feed: Feed = piped): Feed {
  return (request, parser) => {
    parser.on('file', (_name, file: Readable) => {
      // No public member of busboy says that the form has ended.
      if ((parser as { _complete?: boolean })._complete)
        file.destroy(
          Object.assign(new Error('A file follows the closing boundary'), { status: 400 }),
        );
    });
    feed(request, parser);
  };
}
