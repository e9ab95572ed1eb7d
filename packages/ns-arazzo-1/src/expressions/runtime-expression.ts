import { type ExpressionOptions, Reader, type Span, type Token } from './reader.js';

const SOURCES = [
  ...(['url', 'method', 'statusCode', 'self', 'request', 'response', 'message'] as const),
  ...(['inputs', 'outputs', 'steps', 'workflows', 'sourceDescriptions', 'components'] as const),
];

/** An expression such as `$response.body#/id`, split into its parts. */
export interface RuntimeExpression extends Span {
  readonly type: 'expression';
  /** The word after `$`. */
  readonly source: (typeof SOURCES)[number];
  /** The names after that word: `$steps.a.outputs.b[0]` has `a`, `outputs`, `b` and `0`. */
  readonly names: readonly Token[];
  /** The JSON Pointer after `#`. */
  readonly pointer?: Token;
}

/** A string with runtime expressions in braces. */
export interface Template extends Span {
  readonly type: 'template';
  /** An expression's span leaves out its braces. */
  readonly parts: readonly (RuntimeExpression | ({ readonly type: 'text' } & Token))[];
}

const SOURCE = new RegExp(`\\$(?:${SOURCES.join('|')})(?![\\w-])`, 'y');
const EMBEDDED = new RegExp(`\\{${SOURCE.source}`, 'g');
const IDENTIFIER = /[\w-]+/y;

/**
 * The characters of a header, a name and a pointer. Inside a condition they may not hold white
 * space or an operator's characters, since those end the expression.
 */
const patterns = {
  alone: {
    header: /[\w!#$%&'*+.^`|~-]+/y,
    name: /[^{}]+/y,
    pointer: /(?:\/(?:[^{}~]+|~[01])*)?/y,
  },
  inCondition: {
    header: /[\w#$%*+.^`~-]+/y,
    name: /[^{}\s()=!<>&|]+/y,
    pointer: /(?:\/(?:[^{}~\s()=!<>&|]+|~[01])*)?/y,
  },
};

/** Reads one expression (Arazzo 1.1.0, "Runtime Expressions"), and leaves the reader at its end. */
export function readExpression(reader: Reader, place: keyof typeof patterns): RuntimeExpression {
  const { start, value } = reader.expect(
    SOURCE,
    `one of ${SOURCES.map((name) => `$${name}`).join(', ')}`,
  );
  const source = value.slice(1) as RuntimeExpression['source'];
  const names: Token[] = [];
  const next = (what: string, pattern = IDENTIFIER): string => {
    reader.expect(/\./y, `"." and ${what}`);
    names.push(reader.expect(pattern, what));
    return names[names.length - 1].value;
  };
  const keyword = (...words: string[]) =>
    next(
      words.map((word) => `"${word}"`).join(' or '),
      new RegExp(`(?:${words.join('|')})(?![\\w-])`, 'y'),
    );
  const whole = (pointer?: Token): RuntimeExpression => ({
    type: 'expression',
    source,
    names,
    ...(pointer && { pointer }),
    start,
    end: reader.at,
  });

  switch (source) {
    case 'request':
    case 'response':
    case 'message': {
      const part = keyword('header', 'query', 'path', 'body', 'payload');
      if (part === 'body' || part === 'payload') break;
      next(`a ${part} name`, patterns[place][part === 'header' ? 'header' : 'name']);
      return whole();
    }
    case 'sourceDescriptions':
      next("a source description's name");
      if (!reader.isLax || reader.text[reader.at] === '.')
        next('an operation, a workflow or a field', patterns[place].name);
      return whole();
    case 'inputs':
    case 'outputs':
      next('a name');
      break;
    case 'steps':
    case 'workflows':
    case 'components':
      if (source !== 'components' || reader.isLax) next('an id');
      if (reader.isLax) break;
      keyword(
        ...{
          steps: ['outputs'],
          workflows: ['inputs', 'outputs'],
          components: ['parameters', 'successActions', 'failureActions'],
        }[source],
      );
      next('a name');
      break;
    default:
      return whole();
  }

  // The property and index operators. A dot may also be part of a name; evaluation decides which it
  // is, by the keys that the value has.
  for (
    let opener = reader.text[reader.at];
    opener === '.' || opener === '[';
    opener = reader.text[reader.at]
  ) {
    reader.at++;
    names.push(
      opener === '.'
        ? reader.expect(/[\p{L}\p{N}_$@-]+/uy, 'a name')
        : reader.expect(/\d+/y, 'an index'),
    );
    if (opener === '[') reader.expect(/\]/y, '"]"');
  }
  return whole(reader.take(/#/y) && reader.take(patterns[place].pointer));
}

/** Parses a string that is one runtime expression. Throws an `ExpressionError` if it is not. */
export function parseRuntimeExpression(
  text: string,
  options: ExpressionOptions = {},
): RuntimeExpression {
  const reader = new Reader(text, options);
  const expression = readExpression(reader, 'alone');
  reader.expectEnd(
    text[reader.at - 1] === '#'
      ? 'a JSON Pointer, which starts with "/"'
      : 'the end of the expression',
  );
  return expression;
}

/** Finds the `{$…}` in a string. Other braces, as in a JSON payload, are text. */
export function parseTemplate(text: string, options: ExpressionOptions = {}): Template {
  const reader = new Reader(text, options);
  const parts: Template['parts'][number][] = [];
  while (reader.at < text.length) {
    const start = (EMBEDDED.lastIndex = reader.at);
    const end = EMBEDDED.exec(text)?.index ?? text.length;
    if (end > start) parts.push({ type: 'text', value: text.slice(start, end), start, end });
    if (end === text.length) break;
    reader.at = end + 1;
    parts.push(readExpression(reader, 'alone'));
    reader.expect(/\}/y, '"}"');
  }
  return { type: 'template', parts, start: 0, end: text.length };
}
