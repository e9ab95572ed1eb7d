// Whether a value is still written as it was.
import type { Place } from '@specdom/description';
import { type SchemaShape, type Writing, writingOf } from '@specdom/values';
import { both, type Both, effectOf } from '../law.js';
import { quoted, replacement } from '../wording.js';
import { essenceOf } from './media-types.js';
import type { Scope } from './scope.js';

const AS_PAIRS = new Set(['form', 'spaceDelimited', 'pipeDelimited', 'tabDelimited', 'deepObject']);

/**
 * A key that is the same for two serialisations that give the same text for a type (OpenAPI 3.1.2,
 * Style Examples).
 */
function formOf({ style, explode, mediaType }: Writing, type: string): string {
  if (mediaType !== undefined) return essenceOf(mediaType);
  if (type === 'scalar') return AS_PAIRS.has(style) ? 'form' : style;
  if (style === 'deepObject' || (style === 'simple' && type === 'array')) return style;
  return explode && AS_PAIRS.has(style) ? 'exploded' : `${style} ${explode}`;
}

const described = ({ style, explode, mediaType }: Writing) =>
  mediaType === undefined
    ? `the style ${quoted(style)} with explode ${explode}`
    : `the content ${quoted(mediaType)}`;

function typesOf(shape: SchemaShape): string[] {
  const types = [...shape.types].filter((type) => type !== 'null');
  return types.length === 0
    ? ['scalar', 'array', 'object']
    : types.map((type) => (type === 'array' || type === 'object' ? type : 'scalar'));
}

/** @param objects Parameter, Header or Encoding Objects. They need not exist. */
export function compareWriting(
  scope: Scope,
  subject: string,
  objects: Both<Place>,
  shapes: Both<SchemaShape>,
  location: string,
): void {
  const code = 'serialisation-changed';
  const writings = both((side) =>
    writingOf(objects[side], location === 'header' ? 'header' : 'query'),
  );
  const placesOf = (...fields: string[]) =>
    both(
      (side) =>
        fields.map((field) => objects[side].at(field)).find(({ exists }) => exists) ??
        objects[side].at(fields[0]),
    );
  const types = typesOf(shapes.old).filter((type) => typesOf(shapes.new).includes(type));
  if (types.some((type) => formOf(writings.old, type) !== formOf(writings.new, type)))
    scope.report(subject, {
      code,
      effect: 'replaces',
      text: replacement(described(writings.old), described(writings.new)),
      places: placesOf('style', 'explode', 'collectionFormat', 'content'),
    });
  for (const flag of location === 'query' ? (['allowEmptyValue', 'allowReserved'] as const) : []) {
    const [before, after] = [writings.old[flag], writings.new[flag]];
    if (before !== after)
      scope.report(subject, {
        code,
        effect: effectOf(before, after),
        text: `${after ? 'now has' : 'no longer has'} ${flag}`,
        places: placesOf(flag),
      });
  }
}
