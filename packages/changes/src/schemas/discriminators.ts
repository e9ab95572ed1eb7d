import type { SchemaShape } from '@specdom/values';
import { both, type Both, sidesOf } from '../law.js';
import { listed, quoted, replacement } from '../wording.js';
import { type Case, inGroup } from './cases.js';
import type { Comparer } from './node.js';

/** A discriminator decides which schema judges a value, and generated clients choose a class by it. */
export function compareDiscriminators(comparer: Comparer, cases: Both<readonly Case[]>): void {
  const { shapes, differences } = comparer.node;
  const names = both((side) => shapes[side].discriminator);
  if (names.old === names.new) return;
  // Where each option already requires its own values of the property, a new discriminator only says so.
  const isRedundant = (name: string) => {
    const lists = inGroup(cases.old, 'object').map(({ shape }) =>
      shape.required.includes(name) ? shape.property(name).listedValues : undefined,
    );
    return !lists.includes(undefined) && new Set(lists.flat()).size === lists.flat().length;
  };
  const isReplaced = names.old !== undefined && names.new !== undefined;
  const isIdle = names.old === undefined && isRedundant(names.new!);
  const named = (name: string | undefined) => name && `the discriminator ${quoted(name)}`;
  differences.push({
    code: 'discriminator-changed',
    effect: isReplaced ? 'replaces' : isIdle ? 'none' : 'unknown',
    text: replacement(named(names.old), named(names.new)),
    places: both((side) => comparer.placeOf(side, shapes[side], 'discriminator')),
  });
}

/** The values that choose an option, if both sides have the same discriminator. */
export function valuesChoosing({ node: { shapes } }: Comparer, option: SchemaShape): string[] {
  const name = shapes.old.discriminator;
  if (name === undefined || name !== shapes.new.discriminator) return [];
  return (option.discriminatorValues(name) ?? []).filter((one) => option.property(name).fits(one));
}

/** For two options that are otherwise alike: whether the same values choose them. */
export function compareChoosingValues(comparer: Comparer, options: Both<SchemaShape>): void {
  const { shapes, differences, flow } = comparer.node;
  const name = shapes.old.discriminator;
  if (name === undefined || name !== shapes.new.discriminator) return;
  const values = both((side) => options[side].discriminatorValues(name) ?? []);
  const [source, judge] = sidesOf(flow);
  const lost = values.old.filter((value) => !values.new.includes(value));
  // A value that the property's own schema refused is reported as a change of that schema.
  const gained = valuesChoosing(comparer, options.new).filter(
    (value) => !values.old.includes(value) && options.old.property(name).fits(value),
  );
  if (lost.length + gained.length === 0 || values.old.length === 0 || values.new.length === 0)
    return;
  const named = (list: readonly string[]) => listed(list.map(quoted), 'or');
  const unknown = values[source].filter((value) => !values[judge].includes(value));
  differences.push({
    code: 'discriminator-changed',
    effect: lost.length > 0 ? 'removes' : 'widens',
    text: `now has ${named(values.new)} in ${quoted(name)} where it had ${named(lost.length > 0 ? lost : values.old)}`,
    needsProof: lost.length === 0,
    places: both((side) => comparer.placeOf(side, shapes[side], 'discriminator')),
    witness: {
      shape: options[source],
      hints: [{ required: [name], properties: { [name]: { enum: unknown } } }].slice(
        0,
        unknown.length,
      ),
    },
  });
}
