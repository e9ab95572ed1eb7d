import type { Operation, Place } from '@specdom/description';
import { both, type Both, effectOf, type Side } from '../law.js';
import { compareContents } from './contents.js';
import type { Scope } from './scope.js';

/** In OpenAPI 2.0, the list of media types that is in force for an operation. It need not exist. */
export function mediaTypeListOf(
  { job }: Scope,
  side: Side,
  { place }: Operation,
  field: 'consumes' | 'produces',
): Place | undefined {
  const { specification, root } = job.descriptions[side];
  if (specification !== 'openapi-2') return undefined;
  return place.at(field).exists ? place.at(field) : root.at(field);
}

export function compareBodies(scope: Scope, operations: Both<Operation>): void {
  const subject = 'the request body';
  const bodies = both((side) => operations[side].body);
  const places = both((side) => bodies[side]?.place ?? operations[side].place.at('requestBody'));
  const { old, new: now } = bodies;
  if (old && !now)
    scope.report(subject, { code: 'body-removed', effect: 'removes', text: 'is removed', places });
  if (now && !old)
    scope.report(subject, {
      code: 'body-added',
      effect: now.required ? 'narrows' : 'none',
      text: now.required ? 'is new, and required' : 'is new',
      places,
    });
  if (!old || !now) return;
  // In OpenAPI 2.0 a form is required by its fields, whose own changes are reported.
  if (old.required !== now.required && !(old.fields.length > 0 && now.fields.length > 0))
    scope.report(subject, {
      code: now.required ? 'body-required' : 'body-optional',
      effect: effectOf(now.required, old.required),
      text: now.required ? 'is now required' : 'is no longer required',
      places: both((side) => places[side].at('required')),
    });
  compareContents(
    scope,
    subject,
    both((side) => ({
      ...bodies[side]!,
      list: mediaTypeListOf(scope, side, operations[side], 'consumes'),
    })),
  );
}
