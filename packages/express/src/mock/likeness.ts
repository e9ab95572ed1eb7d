// No description says which schemas are those of one resource, so the names of their properties must tell.
import { isRecord, type Shape } from '@specdom/values/internal';

export const namesIn = (value: unknown): string[] => (isRecord(value) ? Object.keys(value) : []);

/** The part of some names that a schema declares, from 0 to 1. */
export const shareOf = (names: readonly string[], shape: Shape): number =>
  names.filter((name) => shape.declares(name)).length / (names.length || 1);

/** An object that may hold anything, or a map. */
export const isFreeForm = (shape: Shape): boolean =>
  shape.propertyNames.length === 0 && shape.allows('object');

/** Whether each declares most of the other's properties. */
export const areAlike = (a: Shape, b: Shape): boolean =>
  shareOf(a.propertyNames, b) > 0.5 && shareOf(b.propertyNames, a) > 0.5;

/** Where a response holds its list: itself, or a property such as `data`. */
export function listIn(shape: Shape | undefined): { property?: string; items: Shape } | undefined {
  if (shape === undefined || shape.types.has('array')) return shape && { items: shape.items };
  const property = shape.propertyNames.find(
    (name) =>
      shape.property(name).types.has('array') && shape.property(name).items.types.has('object'),
  );
  return property === undefined ? undefined : { property, items: shape.property(property).items };
}

/** The property, such as `data`, in which a response holds a resource with some names, if it has none of them itself. */
export function envelopeIn(shape: Shape, names: readonly string[]): string | undefined {
  if (shareOf(names, shape) > 0 || shape.declares('id')) return undefined;
  const shares = shape.propertyNames.map((name) => shareOf(names, shape.property(name)));
  const best = shares.reduce((a, b) => Math.max(a, b), 0);
  return best >= 0.5 ? shape.propertyNames[shares.indexOf(best)] : undefined;
}

/** The schema of the resource itself, inside any envelope. */
export function resourceIn(shape: Shape, names: readonly string[]): Shape {
  const envelope = envelopeIn(shape, names);
  return envelope === undefined ? shape : shape.property(envelope);
}

/** Whether a schema is like one by which a resource with some names is read. */
export const isLikeSome = (
  shape: Shape,
  models: readonly Shape[],
  names: readonly string[],
): boolean => models.some((model) => areAlike(resourceIn(model, names), shape));

/** What a request has put in an envelope, such as `{ pet: { … } }`, for a schema that has none. */
export function unwrapped(data: unknown, shape: Shape): unknown {
  if (!isRecord(data)) return data;
  const parts = Object.entries(data).filter(([, part]) => isRecord(part));
  const [name, inner] = parts.length === 1 ? parts[0] : [];
  const rest = Object.entries(data).filter(([key]) => key !== name);
  // The one other property may be the name that the mock has given.
  const isEnvelope =
    name !== undefined &&
    rest.length <= 1 &&
    !shape.declares(name) &&
    shareOf(namesIn(inner), shape) > 0.5;
  return isEnvelope ? { ...(inner as object), ...Object.fromEntries(rest) } : data;
}
