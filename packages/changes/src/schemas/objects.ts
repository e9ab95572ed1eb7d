// Compares two cases of an object.
import type { Place } from '@specdom/description';
import type { SchemaPart, SchemaShape } from '@specdom/values';
import { both, type Both, effectOf, type Side, sidesOf } from '../law.js';
import { listed, quoted } from '../wording.js';
import { boundDifferences } from './bounds.js';
import { KINDS } from './cases.js';
import { conditionDifferences } from './conditions.js';
import type { Comparer, SchemaDifference, Witness } from './node.js';

const isAllowed = (shape: SchemaShape) => KINDS.some((kind) => shape.allows(kind));

/** A form in OpenAPI 2.0 has no schema. Each of its fields is a parameter. */
function fieldOf(comparer: Comparer, side: Side, name: string): Place | undefined {
  const place = comparer.placeOfCase(side, comparer.node.shapes[side].property(name).alone);
  return place.element?.element === 'parameter' ? place : undefined;
}

function placeOfEntry(comparer: Comparer, side: Side, keyword: string, name: string): Place {
  const shape = comparer.node.shapes[side];
  const holderOf = ({ parts }: SchemaShape, key: string) =>
    parts.find((one) => Object.hasOwn(one[keyword] ?? {}, key));
  // An entry that this side lacks would stand beside its neighbours of the other side.
  const besideNeighbours = () => {
    const other = holderOf(comparer.node.shapes[side === 'old' ? 'new' : 'old'], name);
    const neighbour = Object.keys(other?.[keyword] ?? {}).find((key) => holderOf(shape, key));
    return neighbour === undefined ? undefined : holderOf(shape, neighbour);
  };
  const part = holderOf(shape, name) ?? besideNeighbours();
  const entry = comparer.placeOf(side, shape, keyword, part).at(name);
  return (part && !entry.exists && fieldOf(comparer, side, name)) || entry;
}

function placeOfRequirement(comparer: Comparer, side: Side, name: string): Place {
  const shape = comparer.node.shapes[side];
  const part = shape.parts.find(({ required }) =>
    (required as string[] | undefined)?.includes(name),
  );
  const list = comparer.placeOf(side, shape, 'required', part);
  return (
    list.children().find(({ text }) => text === name) ??
    fieldOf(comparer, side, name)?.child('required') ??
    list.child(name)
  );
}

const lacking = (shape: SchemaShape, name: string): Witness => ({
  shape,
  hints: [{ type: 'object', not: { required: [name] } }],
});

const having = (shape: SchemaShape, name: string): Witness => ({
  shape,
  hints: [{ type: 'object', required: [name] }],
});

/** A property that only the old side has, for this direction. */
function loss(comparer: Comparer, name: string, places: Both<Place>): SchemaDifference {
  const { shapes, flow } = comparer.node;
  const { withheld } = shapes.new.property(name);
  const wasRequired = shapes.old.required.includes(name);
  const wrong = KINDS.filter((type) => !shapes.old.property(name).allows(type));
  const witness: Witness =
    flow === 'sends'
      ? having(shapes.old, name)
      : wasRequired
        ? lacking(shapes.new, name)
        : {
            shape: shapes.new,
            hints: wrong.map((type) => ({
              type: 'object',
              required: [name],
              properties: { [name]: { type } },
            })),
          };
  if (!withheld)
    return {
      code: 'property-removed',
      effect: 'removes',
      text: `no longer ${shapes.new.declares(name) ? 'allows any value of' : 'has'} the property ${quoted(name)}`,
      places,
      witness,
    };
  return {
    code: 'property-withheld',
    // No response had to have an optional property.
    effect: flow === 'receives' && !wasRequired ? 'unknown' : 'removes',
    text: `now has the property ${quoted(name)} as ${withheld}`,
    places,
    witness,
  };
}

/**
 * Joins the removed properties into one change if another schema has taken a component's place,
 * since that is one edit.
 */
function joinLosses({ node: { shapes, differences } }: Comparer): void {
  const losses = differences.filter(({ code }) => code === 'property-removed');
  if (losses.length < 2 || shapes.old.names.every((name) => shapes.new.names.includes(name)))
    return;
  const names = losses.map(({ places }) => JSON.stringify(places.new.key));
  const joined = {
    ...losses[0],
    text: `no longer has the properties ${names.slice(0, -1).join(', ')} and ${names.at(-1)}`,
    witness: { ...losses[0].witness!, hints: losses.flatMap(({ witness }) => witness!.hints!) },
  };
  const others = differences.filter((one) => !losses.includes(one));
  differences.splice(0, differences.length, joined, ...others);
}

/** A server can fill in a property that has a default, but its validator may refuse the request first. */
const effectOfRequiring = ({ node }: Comparer, name: string) =>
  node.flow === 'sends' && node.shapes.new.property(name).get('default') !== undefined
    ? 'unknown'
    : 'narrows';

/** @param isListed Whether it is in a `required`. */
function compareProperty(comparer: Comparer, name: string, isListed: Both<boolean>): void {
  const { shapes, flow, differences } = comparer.node;
  const own = both((side) => shapes[side].property(name).alone);
  const isDeclared = both((side) => shapes[side].declares(name));
  if (isListed.old === isListed.new && isDeclared.old === isDeclared.new && comparer.areAlike(own))
    return;
  const isRequired = both((side) => isListed[side] && !own[side].withheld);
  const isPresent = both((side) => isDeclared[side] && !own[side].withheld && isAllowed(own[side]));
  const places = both((side) => placeOfEntry(comparer, side, 'properties', name));
  // A map's schema may go on describing a property that is no longer named.
  const isInMap = !isDeclared.new && !own.new.isSilent && own.new.isTyped && isAllowed(own.new);
  const [source] = sidesOf(flow);

  if (isPresent.old && !isPresent.new && !isInMap)
    return void differences.push(loss(comparer, name, places));
  if (isPresent.new && !isPresent.old && !isRequired.old)
    return void differences.push({
      code: 'property-added',
      effect: isRequired.new ? effectOfRequiring(comparer, name) : 'none',
      text: `has the new ${isRequired.new ? 'required ' : ''}property ${quoted(name)}`,
      places,
      witness: lacking(shapes.old, name),
    });
  if (isRequired.old !== isRequired.new)
    differences.push({
      code: isRequired.new ? 'property-required' : 'property-optional',
      effect: isRequired.new ? effectOfRequiring(comparer, name) : 'widens',
      text: `${isRequired.new ? 'now requires' : 'no longer requires'} ${quoted(name)}`,
      places: both((side) => placeOfRequirement(comparer, side, name)),
      witness: lacking(shapes[source], name),
    });
  if (isPresent.old || isPresent.new) comparer.descend({ kind: 'property', name }, own, places);
}

/** The schemas of the properties that have no name: by pattern, and all others. */
function compareOthers(comparer: Comparer): void {
  const { shapes } = comparer.node;
  const patterns = both(
    (side) =>
      new Map(
        shapes[side]
          .all('patternProperties')
          .flatMap((all) => Object.entries(all as Record<string, SchemaPart>)),
      ),
  );
  const others = both((side) => shapes[side].otherProperties.alone);
  for (const pattern of new Set([...patterns.old.keys(), ...patterns.new.keys()]))
    comparer.descend(
      { kind: 'other', pattern },
      both((side) =>
        patterns[side].has(pattern)
          ? shapes[side].inner(patterns[side].get(pattern)!)
          : others[side],
      ),
      both((side) => placeOfEntry(comparer, side, 'patternProperties', pattern)),
    );
  const places = both((side) => {
    const keyword =
      shapes[side].get('unevaluatedProperties') === undefined
        ? 'additionalProperties'
        : 'unevaluatedProperties';
    return comparer.placeOf(side, shapes[side], keyword);
  });
  comparer.descend({ kind: 'other' }, others, places);
}

/** `dependentRequired`. A dependent schema is a choice, and so is in the cases. */
function compareDependencies(comparer: Comparer): void {
  const { shapes, flow, differences } = comparer.node;
  const pairs = both((side) =>
    shapes[side]
      .all('dependencies')
      .flatMap((all) => Object.entries(all as object))
      .flatMap(([name, others]) =>
        Array.isArray(others) ? (others as string[]).map((other) => [name, other]) : [],
      ),
  );
  const only = (side: Side, other: Side) =>
    pairs[side].filter(([a, b]) => !pairs[other].some(([c, d]) => a === c && b === d));
  const own = { old: only('old', 'new'), new: only('new', 'old') };
  const named = (side: Side, verb: string) =>
    own[side].length > 0
      ? `${verb} ${listed(own[side].map(([name, other]) => `${quoted(other)} beside ${quoted(name)}`))}`
      : [];
  const [source, judge] = sidesOf(flow);
  if (own.old.length + own.new.length > 0)
    differences.push({
      code: 'condition-changed',
      effect: effectOf(own.new.length > 0, own.old.length > 0),
      text: [named('new', 'now requires'), named('old', 'no longer requires')]
        .flat()
        .join(', and '),
      places: both((side) =>
        comparer.placeOf(side, shapes[side], 'dependencies').parent!.child('dependentRequired'),
      ),
      witness: {
        shape: shapes[source],
        hints: own[judge].map(([name, other]) => ({
          type: 'object',
          required: [name],
          not: { required: [other] },
        })),
      },
    });
}

export function compareObjects(comparer: Comparer): void {
  const { shapes, differences } = comparer.node;
  const required = both((side) => new Set(shapes[side].all('required').flat() as string[]));
  const names = [
    shapes.old.propertyNames,
    shapes.new.propertyNames,
    [...required.old],
    [...required.new],
  ];
  for (const name of new Set(names.flat()))
    compareProperty(
      comparer,
      name,
      both((side) => required[side].has(name)),
    );
  joinLosses(comparer);
  compareOthers(comparer);
  compareDependencies(comparer);
  differences.push(
    ...boundDifferences(comparer, shapes, 'object'),
    ...conditionDifferences(comparer, shapes, 'object', 'not'),
    ...conditionDifferences(comparer, shapes, 'object', 'propertyNames'),
  );
}
