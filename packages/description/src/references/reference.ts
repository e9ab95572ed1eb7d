import type { SpecdomError } from '@specdom/core';
import type { Place } from '../place.js';

/** The way in which one part of a description names another. */
export type ReferenceKind =
  /** Also `$dynamicRef`, and Arazzo's `$components.…`. */
  | '$ref'
  /** A discriminator's `mapping` or `defaultMapping`. */
  | 'mapping'
  /** A schema that a discriminator chooses by its name, with no mapping. It comes from the discriminator. */
  | 'subtype'
  | 'security'
  /** A Link's `operationRef` or `operationId`. */
  | 'link'
  | 'tag'
  /** A name in the `servers` of an AsyncAPI 2 channel. */
  | 'server'
  /** These are Arazzo's, in fields and in runtime expressions. */
  | 'source'
  | 'workflow'
  | 'step'
  | 'input'
  | 'output'
  /** The operation or channel that an Arazzo step calls, in its source. */
  | 'operation';

/** Something that names something else. */
export interface Reference {
  readonly kind: ReferenceKind;
  /** The string. With `onKey`, the entry whose key is the name. */
  readonly from: Place;
  readonly onKey?: boolean;
  /** Where the target's name stands in the text, if the reference goes by name and not by URI. */
  readonly span?: { readonly start: number; readonly end: number };
  /** `undefined` if there is no such target. It may be a reference in its turn. */
  readonly to: Place | undefined;
  /** The references that its JSON Pointer passes through. */
  readonly through?: readonly Place[];
  /** Why a URI leads nowhere. */
  readonly failure?: SpecdomError;
}

/** The places that hold a string. A value of another type names nothing. */
export const stringsAt = (...places: Place[]): Place[] =>
  places.filter(({ text }) => text !== undefined);

/** A reference whose whole string, or whole key, is a name. */
export function byName(
  kind: ReferenceKind,
  from: Place,
  to: Place | undefined,
  onKey = false,
): Reference {
  const { length } = onKey ? String(from.key) : from.text!;
  return {
    kind,
    from,
    ...(onKey && { onKey }),
    span: { start: 0, end: length },
    to: to?.exists ? to : undefined,
  };
}

/** Whether its whole string is a URI reference, which depends on where it and its target stand. */
export const isURI = ({ kind, span }: Reference): boolean =>
  span === undefined && (kind === '$ref' || kind === 'mapping' || kind === 'link');

/** The places that it needs: its target, and the references that its pointer passes through. */
export const targetsOf = ({ to, through = [] }: Reference): Place[] => (to ? [to, ...through] : []);
