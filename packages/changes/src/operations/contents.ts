// The media types of a body or a response, with their schemas and encodings.
import { toValue } from '@specdom/core';
import type { Content, Header, Parameter, Place } from '@specdom/description';
import type { SchemaShape } from '@specdom/values';
import { both, type Both, effectOf, type Side } from '../law.js';
import { quoted, replacement } from '../wording.js';
import { closenessOf, essenceOf, isForm } from './media-types.js';
import { compareHeaders } from './parameters.js';
import type { Scope } from './scope.js';
import { compareWriting } from './serialisation.js';

/** A request body or a response. */
export interface Holder {
  readonly place: Place;
  readonly contents: readonly Content[];
  readonly fields?: readonly Parameter[];
  /** OpenAPI 2.0's `consumes` or `produces`. */
  readonly list: Place | undefined;
}

/** The content whose media type or range matches a media type most closely. */
const closest = (contents: readonly Content[], mediaType: string) =>
  contents
    .filter((one) => closenessOf(one.mediaType, mediaType) > 0)
    .sort((a, b) => closenessOf(b.mediaType, mediaType) - closenessOf(a.mediaType, mediaType))
    .at(0);

const headersOf = (encoding: Place): Header[] =>
  encoding
    .at('headers')
    .children()
    .map((entry) => {
      const place = entry.follow();
      const [content = place] = place.at('content').children();
      const required = toValue(place.at('required').element) === true;
      return {
        name: String(entry.key),
        required,
        schema: content.at('schema'),
        place,
        element: place.element,
      };
    });

function compareEncodings(
  scope: Scope,
  subject: string,
  holders: Both<Holder>,
  contents: Both<Content>,
  shapes: Both<SchemaShape>,
): void {
  const isInStyles = essenceOf(contents.new.mediaType).endsWith('urlencoded');
  for (const name of shapes.old.propertyNames.filter((one) => shapes.new.declares(one))) {
    const field = `the field ${quoted(name)} of ${subject}`;
    const objects = both(
      (side) =>
        holders[side].fields?.find((one) => one.name === name)?.place ??
        contents[side].place.at('encoding', name),
    );
    if (isInStyles && (objects.old.exists || objects.new.exists))
      compareWriting(
        scope,
        field,
        objects,
        both((side) => shapes[side].property(name)),
        'query',
      );
    if (!isInStyles)
      compareHeaders(
        scope,
        field,
        both((side) => ({ place: objects[side], headers: headersOf(objects[side]) })),
      );
    const places = both((side) => objects[side].at('contentType'));
    const types = both((side) => places[side].text?.split(',').map((type) => type.trim()));
    const lacks = (side: Side, other: Side) =>
      types[side]!.some((type) => !types[other]!.some((range) => closenessOf(range, type) > 0));
    // The default depends on the schema, and may or may not be what was written.
    const effect =
      types.old && types.new ? effectOf(lacks('old', 'new'), lacks('new', 'old')) : 'unknown';
    if (places.old.text === places.new.text || effect === 'none') continue;
    const named = ({ text }: Place) => text && `the contentType ${quoted(text)}`;
    const text = replacement(named(places.old), named(places.new));
    scope.report(field, { code: 'serialisation-changed', effect, text, places });
  }
}

function comparePair(
  scope: Scope,
  subject: string,
  holders: Both<Holder>,
  contents: Both<Content>,
) {
  const { operation, flow, job } = scope;
  // The fields of a form in OpenAPI 2.0 may come from the Path Item.
  const hasFields = Boolean(holders.old.fields?.length || holders.new.fields?.length);
  if (!hasFields && job.edits.areAlike(both((side) => contents[side].place))) return;
  const shapes = both((side) => {
    const { fields = [] } = holders[side];
    return fields.length > 0
      ? job.graph.readerOf(side, flow).ofFields(fields)
      : job.graph.shapeAt(side, flow, contents[side].schema);
  });
  job.graph.use({
    operation,
    flow,
    subject,
    shapes,
    places: both((side) => contents[side].schema),
  });
  if (isForm(contents.new.mediaType)) compareEncodings(scope, subject, holders, contents, shapes);

  const places = both((side) => contents[side].place.at('itemSchema'));
  if (!places.old.exists && !places.new.exists) return;
  const items = both((side) => job.graph.shapeAt(side, flow, places[side]));
  job.graph.use({ operation, flow, subject: `an item of ${subject}`, shapes: items, places });
}

export function compareContents(scope: Scope, subject: string, holders: Both<Holder>): void {
  const { old, new: now } = holders;
  // OpenAPI 2.0 without a list says nothing of the media types.
  const isUnspecific = [old, now].some(({ list }) => list?.children().length === 0);
  const partnerOf = ({ mediaType }: Content) =>
    closest(now.contents, mediaType) ??
    // A response that named only a range may now name a type in it.
    now.contents.find(
      (one) =>
        isUnspecific || (scope.flow === 'receives' && closenessOf(mediaType, one.mediaType) > 0),
    );
  const placeOf = ({ place, list }: Holder, mediaType: string) => {
    // If one side has no schema, the change is reported at the schema, and not at the list of media
    // types.
    if (list?.exists && old.contents.length > 0 && now.contents.length > 0)
      return list.children().find(({ text }) => text === mediaType) ?? list;
    const entry = place.at('content', mediaType);
    return entry.exists || place.at('content').exists ? entry : place;
  };
  const report = ({ mediaType }: Content, effect: 'none' | 'unknown' | 'removes') =>
    scope.report(subject, {
      code: effect === 'removes' ? 'media-type-removed' : 'media-type-added',
      effect,
      text: `${effect === 'removes' ? 'may no longer' : 'may now'} be ${quoted(mediaType)}`,
      places: both((side) => placeOf(holders[side], mediaType)),
    });

  const partners = new Set<Content>();
  for (const content of old.contents) {
    const partner = partnerOf(content);
    if (partner === undefined) {
      report(content, 'removes');
      continue;
    }
    partners.add(partner);
    // A range that takes a type's place still covers that type, but no longer promises it.
    if (scope.flow === 'receives' && !isUnspecific && !closest(old.contents, partner.mediaType))
      report(partner, 'unknown');
    comparePair(scope, subject, holders, { old: content, new: partner });
  }
  for (const content of now.contents.filter((one) => !partners.has(one))) {
    // A type that is now named by itself was judged by the schema of its range.
    const earlier = closest(old.contents, content.mediaType);
    if (earlier) comparePair(scope, subject, holders, { old: earlier, new: content });
    else report(content, 'none');
  }
}
