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
}

export interface ParameterDescription<Node> extends Serialisation {
  readonly isRequired: boolean;
  readonly allowsEmptyValue: boolean;
  readonly schema: Node;
}

/** Items may refer to themselves. */
const DEEPEST = 5;
const STYLES: Readonly<Record<string, string>> = {
  ssv: 'spaceDelimited',
  tsv: 'tabDelimited',
  pipes: 'pipeDelimited',
};

/** For a Parameter or Header Object of any version, or a reference to one. */
export function readParameter<Node>(
  source: SchemaSource<Node>,
  start: Node,
  depth = 0,
): ParameterDescription<Node> {
  const node = source.follow(start);
  const field = (name: string) => toValue(source.element(source.child(node, name)));
  const location = (field('in') as string | undefined) ?? 'query';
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
        ? readParameter(source, items, depth + 1)
        : undefined,
    isRequired: field('required') === true,
    allowsEmptyValue: field('allowEmptyValue') === true,
    schema: isOwnSchema ? node : source.child(holder, 'schema'),
  };
}
