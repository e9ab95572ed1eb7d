// body-parser rounds an integer beyond 2^53, so such a body is parsed again once its schema is known.
import type { IncomingMessage } from 'node:http';
import type { Handler } from '@specdom/express';
import { type JsonOptions, parseJsonBody, type Request } from '@specdom/express/internal';
import { mayHoldLargeInteger, type Shape } from '@specdom/values/internal';
import bodyParser from 'body-parser';

const rounded = new WeakMap<IncomingMessage, { text: string; options: JsonOptions }>();

/** body-parser's JSON reader, which also keeps a text that it may have rounded. */
export function jsonReader(options: bodyParser.OptionsJson): Handler {
  return bodyParser.json({
    ...options,
    verify(request, response, bytes, charset) {
      if (options.verify) options.verify(request, response, bytes, charset);
      // RFC 8259 §8.1 allows only UTF-8.
      const text = charset === 'utf-8' ? new TextDecoder().decode(bytes) : '';
      if (mayHoldLargeInteger(text)) rounded.set(request, { text, options });
    },
  });
}

/** The body with its large integers as bigints, or `undefined` if it has none. */
export function exactBodyOf(request: Request, shape: Shape): unknown {
  const kept = rounded.get(request);
  return kept && parseJsonBody(kept.text, shape, kept.options).value;
}
