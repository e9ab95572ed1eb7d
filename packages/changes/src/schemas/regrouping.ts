// One object may be split into several options, or several merged into one, and still mean the same.
import type { SchemaPart, SchemaShape } from '@specdom/values';
import { both, type Both, type Side } from '../law.js';
import { textOf } from '../wording.js';
import { casesOf, groupOf } from './cases.js';

interface Shaped {
  readonly shape: SchemaShape;
}

/** Two options, each cut down to what it shares with the other. */
export interface Piece<Option> {
  readonly options: Both<Option>;
  readonly shapes: Both<SchemaShape>;
}

/** A way in which options divide the values of a property among themselves. */
interface Division {
  readonly sharesOf: (property: SchemaShape) => readonly unknown[] | undefined;
  readonly limitedTo: (shares: readonly unknown[]) => SchemaPart;
}

const BY_VALUE: Division = {
  sharesOf(property) {
    const lists = casesOf(property).map(({ shape, kinds }) => {
      if (kinds.join() === 'null') return [null];
      return shape.listedValues ?? (kinds.join() === 'boolean' ? [true, false] : undefined);
    });
    return lists.includes(undefined) ? undefined : lists.flat();
  },
  limitedTo: (values) => ({ enum: values }),
};

const BY_TYPE: Division = {
  sharesOf: (property) => casesOf(property).flatMap(({ kinds }) => kinds.map(groupOf)),
  limitedTo: (type) => ({ type }),
};

function piecesBy<Option extends Shaped>(
  options: Both<readonly Option[]>,
  name: string,
  { sharesOf, limitedTo }: Division,
): Piece<Option>[] {
  const owners = both(() => new Map<string, { option: Option; share: unknown }>());
  for (const side of ['old', 'new'] as const)
    for (const option of options[side].filter(({ shape }) => shape.declares(name)))
      for (const share of sharesOf(option.shape.property(name).alone) ?? []) {
        // A property that two options may have in common does not tell them apart.
        if ((owners[side].get(textOf(share))?.option ?? option) !== option) return [];
        owners[side].set(textOf(share), { option, share });
      }

  const meetings: { pair: Both<Option>; shares: unknown[] }[] = [];
  for (const [text, { option: old, share }] of owners.old) {
    const now = owners.new.get(text)?.option;
    const known = meetings.find(({ pair }) => pair.old === old && pair.new === now);
    if (known) known.shares.push(share);
    else if (now) meetings.push({ pair: { old, new: now }, shares: [share] });
  }
  const meetingsOf = (side: Side, option: Option) =>
    meetings.filter(({ pair }) => pair[side] === option);
  const isCut = (side: Side, pair: Both<Option>) => meetingsOf(side, pair[side]).length > 1;
  return meetings
    .filter(({ pair }) => isCut('old', pair) || isCut('new', pair))
    .map(({ pair, shares }) => ({
      options: pair,
      shapes: both((side) => {
        const own = pair[side];
        if (!isCut(side, pair)) return own.shape;
        // The first piece keeps what the other side lacks, so that this is reported once.
        const isFirst = meetingsOf(side, own)[0].pair === pair;
        const rest = [...(isFirst ? owners[side] : [])]
          .filter(([text]) => !owners[side === 'old' ? 'new' : 'old'].has(text))
          .flatMap(([, { option, share }]) => (option === own ? [share] : []));
        return own.shape.and([{ properties: { [name]: limitedTo([...shares, ...rest]) } }]);
      }),
    }));
}

/** The pieces of the options that the other side has split or merged by the value or the type of one property. */
export function piecesOf<Option extends Shaped>(options: Both<readonly Option[]>): Piece<Option>[] {
  const shared = [...new Set(options.old.flatMap(({ shape }) => shape.propertyNames))].filter(
    (name) => options.new.some(({ shape }) => shape.declares(name)),
  );
  for (const division of [BY_VALUE, BY_TYPE])
    for (const name of shared) {
      const pieces = piecesBy(options, name, division);
      if (pieces.length > 0) return pieces;
    }
  return [];
}

/**
 * Gives the new shape the old one's properties that have only moved, and so are not removed.
 * @param heirs The new options that the old one was split into.
 */
export function withMovedProperties(
  shapes: Both<SchemaShape>,
  heirs: readonly SchemaShape[],
): Both<SchemaShape> {
  const moved = shapes.old.propertyNames
    .filter((name) => !shapes.new.declares(name))
    .flatMap((name) => {
      const heir = heirs.find((one) => one.declares(name));
      return heir?.property(name).schemas.map((one) => ({ properties: { [name]: one } })) ?? [];
    });
  return moved.length > 0 ? { old: shapes.old, new: shapes.new.and(moved) } : shapes;
}
