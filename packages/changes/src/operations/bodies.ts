import type { Operation } from '@specdom/description';
import { both, type Both, effectOf, type Side } from '../law.js';
import { compareContents } from './contents.js';
import type { Scope } from './scope.js';

/** Whether a description of OpenAPI 2.0 leaves the media types of an operation open. */
export function lacksList(
  { job }: Scope,
  side: Side,
  { place }: Operation,
  field: 'consumes' | 'produces',
): boolean {
  const { specification, root } = job.descriptions[side];
  const list = place.at(field).exists ? place.at(field) : root.at(field);
  return specification === 'openapi-2' && list.children().length === 0;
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
      isUnspecific: lacksList(scope, side, operations[side], 'consumes'),
    })),
  );
}
