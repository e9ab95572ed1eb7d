import { Kind } from '@specdom/ast/internal';
import { type ArrayElement, type Element, isObjectElement } from '@specdom/core';
import { textAt } from '@specdom/core/internal';
import type { ListType } from '@specdom/core/tables';
import type { Place } from '@specdom/description';
import { type Judge, subjectOf } from './judge.js';

/** A cheap fingerprint of an item. Equal items have the same one, and most other items differ. */
function printOf(item: Element): unknown {
  if (item._kind < Kind.Other) return item.content;
  if (!isObjectElement(item)) return '';
  const name = textAt(item, '$ref') ?? textAt(item, 'name');
  if (name !== undefined) return name;
  const scalars = item._items().filter(({ value }) => value?._kind < Kind.Other);
  return scalars
    .map((member) =>
      member._name() === 'description' ? '' : member._name() + String(member.value.content),
    )
    .sort()
    .join();
}

export function checkList(
  { minItems = 0, isUnique }: ListType,
  list: ArrayElement,
  place: Place,
  judge: Judge,
): void {
  const items = list._items();
  if (items.length < minItems) {
    judge.report(
      place,
      `${subjectOf(place)} must have at least ${minItems === 1 ? 'one item' : `${minItems} items`}`,
      { code: 'invalid-size', constraints: [{ keyword: 'minItems', value: minItems }] },
    );
    judge.flaw(place);
  }
  if (!isUnique || items.length < 2) return;
  const seen = new Map<unknown, number[]>();
  items.forEach((item, index) => {
    const print = printOf(item);
    const alike = seen.get(print);
    const first = alike?.find((other) => items[other].equals(item));
    if (first === undefined) return void (alike?.push(index) ?? seen.set(print, [index]));
    const repeat = place.child(index);
    judge.report(repeat, `${subjectOf(repeat)} repeats item ${first + 1}`, {
      code: 'duplicate-item',
      constraints: [{ keyword: 'uniqueItems', value: [first, index] }],
      related: { place: place.child(first), message: 'The first' },
    });
    judge.flaw(repeat);
  });
}
