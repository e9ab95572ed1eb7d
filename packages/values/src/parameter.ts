import { isObjectElement, toValue } from '@specdom/core';
import type { SchemaSource } from './schema/source.js';

/** How a value is written, in the terms of OpenAPI 3. */
export interface Serialisation {
  readonly name: string;
  readonly location: string;
  /** `tabDelimited` is ours, for OpenAPI 2's `tsv`. */
  readonly style: string;
  readonly explode: boolean;
  /** The parameter has `content` of this type, instead of a style. */
  readonly mediaType?: string;
  /** OpenAPI 2 has no way to escape a delimiter. */
  readonly collectionFormat?: string;
  /** For OpenAPI 2's arrays of arrays. */
  readonly items?: Serialisation;
  /** Of the fields, where the media type is a form. */
  readonly encodings?: ReadonlyMap<string, FieldEncoding>;
}

/** How a field of a form is written. */
export interface FieldEncoding {
  /** Its style, if it has one. */
  readonly serialisation?: Serialisation;
  /** The media types or ranges that it may have. None if they are not given, or if it has a style. */
  readonly contentTypes: readonly string[];
}

export interface ParameterDescription<Node> extends Serialisation {
  readonly isRequired: boolean;
  readonly allowsEmptyValue: boolean;
  readonly schema: Node;
}

/** A bound on nested `items`, which may refer to themselves. */
const DEEPEST = 5;
const STYLES: Readonly<Record<string, string>> = {
  ssv: 'spaceDelimited',
  tsv: 'tabDelimited',
  pipes: 'pipeDelimited',
};

/**
 * For a Parameter or Header Object of any version, or a reference to one.
 * @param usualLocation For an object without `in`, such as a Header Object.
 */
export function readParameter<Node>(
  source: SchemaSource<Node>,
  start: Node,
  usualLocation = 'query',
  depth = 0,
): ParameterDescription<Node> {
  const node = source.follow(start);
  const field = (name: string) => toValue(source.element(source.child(node, name)));
  const location = (field('in') as string | undefined) ?? usualLocation;
  const content = source.follow(source.child(node, 'content'));
  const mediaTypes = source.element(content);
  const mediaType = isObjectElement(mediaTypes) ? mediaTypes.keys()[0] : undefined;
  const holder = mediaType === undefined ? node : source.follow(source.child(content, mediaType));
  const isOwnSchema =
    field('type') !== undefined && source.element(source.child(node, 'schema')) === undefined;
  const collectionFormat = isOwnSchema
    ? ((field('collectionFormat') as string | undefined) ?? 'csv')
    : undefined;
  const items = source.child(node, 'items');
  const usual = location === 'path' || location === 'header' ? 'simple' : 'form';
  const style =
    (field('style') as string | undefined) ??
    (collectionFormat && Object.hasOwn(STYLES, collectionFormat)
      ? STYLES[collectionFormat]
      : usual);
  return {
    name: (field('name') as string | undefined) ?? '',
    location,
    style,
    explode: collectionFormat
      ? collectionFormat === 'multi'
      : ((field('explode') as boolean | undefined) ?? (style === 'form' || style === 'cookie')),
    mediaType,
    collectionFormat,
    items:
      isOwnSchema &&
      toValue(source.element(source.child(items, 'type'))) === 'array' &&
      depth < DEEPEST
        ? readParameter(source, items, usualLocation, depth + 1)
        : undefined,
    encodings: mediaType === undefined ? undefined : readEncodings(source, holder),
    isRequired: field('required') === true,
    allowsEmptyValue: field('allowEmptyValue') === true,
    schema: isOwnSchema ? node : source.child(holder, 'schema'),
  };
}

/** The Encoding Objects of a Media Type Object, by field. */
export function readEncodings<Node>(
  source: SchemaSource<Node>,
  mediaType: Node,
): Map<string, FieldEncoding> {
  const all = source.follow(source.child(mediaType, 'encoding'));
  const element = source.element(all);
  const read = (name: string): FieldEncoding => {
    const node = source.follow(source.child(all, name));
    const field = (key: string) => toValue(source.element(source.child(node, key)));
    // Encoding Object: where one of these is given, `contentType` "SHALL be ignored".
    if (['style', 'explode', 'allowReserved'].some((key) => field(key) !== undefined))
      return { serialisation: { ...readParameter(source, node), name }, contentTypes: [] };
    const list = field('contentType');
    const contentTypes = typeof list === 'string' ? list.split(',') : [];
    return { contentTypes: contentTypes.map((type) => type.trim()).filter(Boolean) };
  };
  return new Map(isObjectElement(element) ? element.keys().map((name) => [name, read(name)]) : []);
}
