// A value as XML, by the XML Objects of its schema.
import { isRecord, type Shape } from '@specdom/values/internal';
import { plainText } from './plain-text.js';

interface Xml {
  readonly name?: unknown;
  readonly prefix?: unknown;
  readonly namespace?: unknown;
  readonly attribute?: unknown;
  readonly wrapped?: unknown;
  /** Since OpenAPI 3.2. */
  readonly nodeType?: unknown;
}

const xmlOf = (shape: Shape): Xml =>
  Object.assign({}, ...shape.all('xml').filter(isRecord).reverse()) as Xml;

/** XML 1.0 §2.2 has no way to write most control characters. */
const escaped = (value: unknown) =>
  plainText(value)
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** §2.3: a posted key may hold anything, and a name may not. */
const legalName = (text: string) =>
  text
    .replace(
      /[^\w.\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u3001-\ud7ff-]/g,
      '_',
    )
    .replace(/^(?=[\d.-]|$)/, '_');

const ownNameOf = ({ name }: Xml, fallback: string) => (typeof name === 'string' ? name : fallback);

const nameOf = (xml: Xml, fallback: string) =>
  `${typeof xml.prefix === 'string' ? `${legalName(xml.prefix)}:` : ''}${legalName(ownNameOf(xml, fallback))}`;

const namespaceOf = ({ namespace, prefix }: Xml): [string, unknown][] =>
  typeof namespace === 'string'
    ? [[typeof prefix === 'string' ? `xmlns:${legalName(prefix)}` : 'xmlns', namespace]]
    : [];

const isAttribute = ({ attribute, nodeType }: Xml) =>
  attribute === true || nodeType === 'attribute';

function element(name: string, attributes: [string, unknown][], content: string): string {
  const written = Array.from(new Map(attributes), ([key, value]) => ` ${key}="${escaped(value)}"`);
  return `<${name}${written.join('')}>${content}</${name}>`;
}

function nodesOf(value: unknown, given: Shape, fallback: string, isRoot = false): string {
  const shape = given.narrowedTo(value);
  const xml = xmlOf(shape);
  const name = nameOf(xml, fallback);
  if (Array.isArray(value)) {
    const isWrapped = isRoot || xml.wrapped === true || xml.nodeType === 'element';
    const itemName = (at: number) =>
      isRoot
        ? componentNameOf(shape.item(at), 'item')
        : isWrapped
          ? ownNameOf(xml, fallback)
          : fallback;
    const items = value.map((item, at) => nodesOf(item, shape.item(at), itemName(at))).join('');
    return isWrapped ? element(name, namespaceOf(xml), items) : items;
  }
  if (!isRecord(value)) {
    const text = value === null ? '' : escaped(value);
    const isText = !isRoot && (xml.nodeType === 'text' || xml.nodeType === 'cdata');
    return isText ? text : element(name, namespaceOf(xml), text);
  }
  const attributes = namespaceOf(xml);
  let content = '';
  for (const [key, part] of Object.entries(value)) {
    const own = xmlOf(shape.property(key));
    if (!isAttribute(own)) content += nodesOf(part, shape.property(key), key);
    else if (part !== null)
      attributes.push(...(own.prefix ? namespaceOf(own) : []), [nameOf(own, key), part]);
  }
  return xml.nodeType === 'none' && !isRoot ? content : element(name, attributes, content);
}

const componentNameOf = ({ applying, context }: Shape, fallback: string) =>
  applying.ids.map((id) => context.nameOf(id)).find(Boolean) ?? fallback;

export const toXml = (value: unknown, shape: Shape): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${nodesOf(value, shape, componentNameOf(shape, 'response'), true)}`;
