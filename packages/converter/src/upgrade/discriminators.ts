// Without a mapping, a discriminator chooses by name among its alternatives and the schemas that
// extend its own. An upgrade may change both the names and what extends what.
import { type Element, isObjectElement, type ObjectElement } from '@specdom/core';
import { textAt } from '@specdom/core/internal';
import type { Place } from '@specdom/description';
import { addMapping, rebased } from '@specdom/description/internal';
import { objectAt } from '../members.js';
import { familyOf } from './family.js';
import type { Job } from './job.js';

function keepChoice(discriminator: ObjectElement, value: string, target: string): void {
  if (textAt(discriminator.get('mapping'), value) === undefined)
    addMapping(discriminator, { value, target });
}

const subtypesOf = (job: Job) => job.references.filter(({ kind }) => kind === 'subtype');

/**
 * Gives a function that maps the old name of a renamed schema in each discriminator that chose it
 * by that name.
 */
export function nameKeeper(job: Job, root: Element) {
  const choosers = new Map<Element | undefined, ObjectElement[]>();
  for (const { from, to } of subtypesOf(job))
    choosers.set(to!.element, [
      ...(choosers.get(to!.element) ?? []),
      from.parent!.element as ObjectElement,
    ]);
  return (schema: Element | undefined, old: string, name: string): void => {
    for (const owner of [...familyOf(job, schema), ...(choosers.get(schema) ?? [])]) {
      const [discriminator, place] = [objectAt(owner, 'discriminator'), job.placeOf(owner)];
      const target = rebased(`#/components/schemas/${name}`, job.placeOf(root), place);
      if (discriminator) keepChoice(discriminator, old, target);
    }
  };
}

/**
 * Runs an edit of schemas, and adds a mapping for each subtype that no longer extends its
 * discriminator's schema.
 */
export function keepingSubtypes(job: Job, edit: () => void): void {
  const isImplied = ({ from, to }: { from: Place; to?: Place }) =>
    familyOf(job, to!.element).some((one) => one.get('discriminator') === from.element);
  const implied = subtypesOf(job).filter(isImplied);
  edit();
  for (const { from, to } of implied.filter((one) => !isImplied(one))) {
    const target = rebased(`#${to!.pointer}`, to!, from);
    if (isObjectElement(from.element)) keepChoice(from.element, String(to!.key), target);
  }
}
