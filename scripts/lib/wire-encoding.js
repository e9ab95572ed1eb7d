// Writes values as a client does, by OpenAPI 3.1.2's Style Examples and Encoding Object. It uses none of the decoder's code.

/** A style has no way to write a value. The message is the reason. */
export class Inexpressible extends Error {}

const DELIMITERS = { spaceDelimited: ' ', pipeDelimited: '|', ssv: ' ', tsv: '\t', pipes: '|' };

const isFile = (value) => value instanceof Blob;
export const isStructure = (value) => typeof value === 'object' && value !== null && !isFile(value);
export const isJsonType = (mediaType) => /^[^;,]*[/+]json\s*(?:;|$)/i.test(mediaType);
const verbatim = (text) => text;

function cannotWrite(reason) {
  throw new Inexpressible(reason);
}

export function jsonText(value) {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return `[${value.map(jsonText)}]`;
  if (!isStructure(value)) return JSON.stringify(value);
  return `{${Object.entries(value).map(([name, part]) => `${jsonText(name)}:${jsonText(part)}`)}}`;
}

function textOf(value) {
  if (value === null) cannotWrite('null');
  if (isStructure(value)) cannotWrite('nesting in a flat style');
  return String(value);
}

function entriesOf(structure) {
  const entries = Object.entries(structure);
  return entries.length > 0 ? entries : cannotWrite('an empty list or object');
}

const styleOf = ({ style, in: location }) =>
  style ?? (location === 'path' || location === 'header' ? 'simple' : 'form');
const explodes = (how) => how.explode ?? ['form', 'cookie'].includes(styleOf(how));

/** Only a comma or a dot can be told from the delimiter, and only by percent-encoding. */
function joined(texts, delimiter, escape) {
  const canEscape = escape !== verbatim && ',.'.includes(delimiter);
  if (!canEscape && texts.some((text) => text.includes(delimiter)))
    cannotWrite('a delimiter in an item');
  if (texts.join(delimiter) === '') cannotWrite('a list of one empty string');
  if (!canEscape) return escape(texts.join(delimiter));
  return texts.map((text) => escape(text).replaceAll(delimiter, '%2E')).join(delimiter);
}

function delimited(value, delimiter, escape) {
  if (!isStructure(value)) return escape(textOf(value));
  const parts = Array.isArray(value)
    ? entriesOf(value).map(([, item]) => item)
    : entriesOf(value).flat();
  return joined(parts.map(textOf), delimiter, escape);
}

/** OpenAPI 2.0 escapes no delimiter, and its lists may nest. */
function collected(value, { collectionFormat, items }) {
  if (!Array.isArray(value)) return textOf(value);
  const texts = entriesOf(value).map(([, item]) => collected(item, items));
  return joined(texts, DELIMITERS[collectionFormat] ?? ',', verbatim);
}

function bracketed(name, value, escape) {
  if (!isStructure(value)) return [[name, isFile(value) ? value : escape(textOf(value))]];
  return entriesOf(value).flatMap(([key, part]) =>
    /^$|[[\]]/.test(key)
      ? cannotWrite('a key that is empty or has brackets')
      : bracketed(`${name}[${key}]`, part, escape),
  );
}

/** Names, not yet escaped, with their escaped values. */
function styledPairs(how, value, escape) {
  const { name, type, collectionFormat, items } = how;
  const each = (key, list, write) =>
    (Array.isArray(list) ? entriesOf(list) : [[0, list]]).map(([, item]) => [
      key,
      isFile(item) ? item : escape(write(item)),
    ]);
  if (collectionFormat === 'multi' || [value].flat().some(isFile))
    return each(name, value, (item) => collected(item, items));
  if (type !== undefined) return [[name, escape(collected(value, how))]];
  const style = styleOf(how);
  if (style === 'deepObject') return bracketed(name, value, escape);
  if (!explodes(how)) return [[name, delimited(value, DELIMITERS[style] ?? ',', escape)]];
  return isStructure(value) && !Array.isArray(value)
    ? entriesOf(value).flatMap(([key, part]) => each(key, part, textOf))
    : each(name, value, textOf);
}

const pairTexts = (pairs, escape = encodeURIComponent) =>
  pairs.map(([name, text]) => `${escape(name)}=${text}`);

/** In a path or a header. */
function styledText(how, value, escape) {
  const style = styleOf(how);
  if (how.type !== undefined) return escape(collected(value, how));
  if (style === 'matrix') return `;${pairTexts(styledPairs(how, value, escape)).join(';')}`;
  const start = style === 'label' ? '.' : '';
  const delimiter = explodes(how) ? start || ',' : ',';
  if (!explodes(how) || !isStructure(value) || Array.isArray(value))
    return start + delimited(value, delimiter, escape);
  const part = (text) => (text === '' ? '' : joined([text], delimiter, escape));
  const pairs = entriesOf(value).map(([name, one]) => `${part(name)}=${part(textOf(one))}`);
  return start + pairs.join(delimiter);
}

function fieldPairs(name, value, encoding, escape) {
  if (['style', 'explode', 'allowReserved', 'type'].some((key) => encoding[key] !== undefined))
    return styledPairs({ ...encoding, name, in: 'query' }, value, escape);
  const isJson = isJsonType(encoding.contentType ?? '');
  const write = (item) => escape(isJson || isStructure(item) ? jsonText(item) : textOf(item));
  if (!Array.isArray(value)) return [[name, isFile(value) ? value : write(value)]];
  if (isJson && !value.some(isFile)) return [[name, write(value)]];
  if (value.some(Array.isArray)) cannotWrite('nesting in a flat style');
  return entriesOf(value).map(([, item]) => [name, isFile(item) ? item : write(item)]);
}

/** @param encodings By field: Encoding Objects, or OpenAPI 2.0's `formData` parameters. */
function formPairs(form, encodings = {}, escape) {
  if (!isStructure(form) || Array.isArray(form)) cannotWrite('a form that is no object');
  return entriesOf(form).flatMap(([name, value]) =>
    fieldPairs(name, value, Object.hasOwn(encodings, name) ? encodings[name] : {}, escape),
  );
}

export const encodeUrlencoded = (form, encodings) =>
  pairTexts(formPairs(form, encodings, encodeURIComponent)).join('&');

/** A `Blob` in the form is sent as a file. */
export function encodeMultipart(form, encodings) {
  const data = new FormData();
  for (const [name, value] of formPairs(form, encodings, verbatim)) {
    if (typeof value === 'string' && /\r(?!\n)|(?<!\r)\n/.test(value))
      cannotWrite('a line break, which FormData changes');
    data.append(name, value);
  }
  return data;
}

function contentText({ content }, value) {
  const [[mediaType, { encoding }]] = Object.entries(content);
  if (/urlencoded/.test(mediaType)) return encodeUrlencoded(value, encoding);
  return isJsonType(mediaType) ? jsonText(value) : textOf(value);
}

const hasLooseSpace = (value) =>
  isStructure(value) ? Object.entries(value).flat().some(hasLooseSpace) : /^\s|\s$/.test(value);

/** What `decodeParameter` takes: a query string, a path's part, a header's value or a Cookie header. */
export function encodeParameter(parameter, value) {
  const { name, in: location, style, content } = parameter;
  const escape = location === 'header' || style === 'cookie' ? verbatim : encodeURIComponent;
  if (location === 'querystring') {
    const text = contentText(parameter, value);
    return /urlencoded/.test(Object.keys(content)[0]) ? text : escape(text);
  }
  const text = content && escape(contentText(parameter, value));
  if (location === 'query' || location === 'cookie') {
    const pairs = content ? [[name, text]] : styledPairs(parameter, value, escape);
    return pairTexts(pairs, escape).join(location === 'query' ? '&' : '; ');
  }
  const wire = text ?? styledText(parameter, value, escape);
  if (location === 'path' && wire === '') cannotWrite('an empty part of a path');
  if (location === 'header' && (/[^ -~]/.test(wire) || hasLooseSpace(text ?? value)))
    cannotWrite('a character that a header cannot hold');
  return wire;
}
