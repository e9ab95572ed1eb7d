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

/**
 * Removes from a scope the anchors that a schema's own resource would bind anyway, so that they do
 * not cause a second translation of it.
 */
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

/**
 * The target of a `$dynamicRef`. The scope is used only if the reference's static target has a
 * `$dynamicAnchor` of that name.
 */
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
