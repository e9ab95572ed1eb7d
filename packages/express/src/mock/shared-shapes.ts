// A part's shape carries the choices of every value around it, which multiply with the depth of a recursive schema.
import { type JsonSchema, Shape } from '@specdom/values/internal';

interface Node {
  readonly next: Map<JsonSchema, Node>;
  shape?: Shape;
}

const roots = new WeakMap<Shape['context'], Node>();

/** The shape of a part's own schemas, without the choices around it. The same schemas give the same object at any depth. */
export function sharedShapeOf({ context, schemas }: Shape): Shape {
  if (!roots.has(context)) roots.set(context, { next: new Map() });
  let node = roots.get(context)!;
  for (const schema of new Set(schemas)) {
    if (!node.next.has(schema)) node.next.set(schema, { next: new Map() });
    node = node.next.get(schema)!;
  }
  return (node.shape ??= new Shape(context, [...new Set(schemas)]));
}
