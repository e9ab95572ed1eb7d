// JSON Schema 2020-12 §8.2.3.2: a `$dynamicRef` leads to the outermost resource, of those entered on the
// way to it, that has its anchor. A schema is therefore translated once for each scope that it is met in.
import { toValue } from '@specdom/core';
import type { SchemaSource } from './source.js';

/** By anchor name, the schema that the resources entered so far have bound to it. */
export type DynamicScope<Node> = ReadonlyMap<string, Node>;

export const NO_SCOPE: DynamicScope<never> = new Map<string, never>();

/** The scope inside the resources of some schemas, the outermost first. */
export function entering<Node>(
  source: SchemaSource<Node>,
  outer: DynamicScope<Node>,
  schemas: readonly Node[],
): DynamicScope<Node> {
  const anchors = schemas.flatMap((schema) => source.dynamicAnchors(schema));
  return anchors.length === 0 ? outer : new Map([...anchors.toReversed(), ...outer]);
}

/** A scope without what a schema's own resource would bind anyway, so that the schema needs no second translation for that. */
export function scopeFor<Node>(
  source: SchemaSource<Node>,
  scope: DynamicScope<Node>,
  schema: Node,
): DynamicScope<Node> {
  if (scope.size === 0) return scope;
  const kept = new Map(scope);
  for (const [name, own] of source.dynamicAnchors(schema))
    if (kept.has(name) && source.identity(kept.get(name)!) === source.identity(own))
      kept.delete(name);
  return kept;
}

/** The scope counts only if the reference names a `$dynamicAnchor` where it leads by itself. */
export function dynamicTarget<Node>(
  source: SchemaSource<Node>,
  scope: DynamicScope<Node>,
  text: Node,
): Node | undefined {
  const target = source.target(text);
  const name = String(toValue(source.element(text)))
    .split('#')
    .at(1);
  const anchor = target && toValue(source.element(source.child(target, '$dynamicAnchor')));
  return (name !== undefined && anchor === name ? scope.get(name) : undefined) ?? target;
}
