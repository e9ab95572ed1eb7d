import { type Element, isObjectElement, type ObjectElement } from '@specdom/core';
import { itemsIn } from '@specdom/core/internal';
import type { Job } from './job.js';

/** A schema and all that it extends. It goes by elements, since places do not follow the edits of a step. */
export function familyOf(job: Job, schema: Element | undefined): ObjectElement[] {
  const family = new Set(schema ? [job.follow(schema)] : []);
  for (const member of family)
    if (isObjectElement(member))
      for (const parent of itemsIn(member, 'allOf')) family.add(job.follow(parent));
  return [...family].filter(isObjectElement);
}
