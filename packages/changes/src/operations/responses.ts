import type { Operation, Place, Response } from '@specdom/description';
import { both, type Both, type Side } from '../law.js';
import { match } from '../matching.js';
import { mediaTypeListOf } from './bodies.js';
import { compareContents } from './contents.js';
import { compareHeaders } from './parameters.js';
import type { Scope } from './scope.js';

const keyOf = ({ status }: Response) => status.toUpperCase();
const isSuccess = ({ status }: Response) => status.startsWith('2');

/** The response for the range of a status, such as `4XX`. */
const rangeOf = ({ status }: Response, responses: readonly Response[]) =>
  responses.find((one) => keyOf(one) === `${status[0]}XX`);

/** A failure that has no response of its own falls to the default one. */
const defaultFor = ({ status }: Response, responses: readonly Response[]) =>
  /^[45]/.test(status) ? responses.find((one) => one.status === 'default') : undefined;

export function compareResponses(scope: Scope, operations: Both<Operation>): void {
  const all = both((side) => operations[side].responses);
  const { pairs, removed, added } = match(all, keyOf);
  const placesOf = ({ status }: Response) =>
    both((side) => operations[side].place.at('responses', status));

  for (const old of removed) {
    const range = rangeOf(old, all.new) ?? defaultFor(old, all.new);
    if (range) pairs.push({ old, new: range });
    else
      scope.report(`the response ${old.status}`, {
        code: 'response-removed',
        effect: 'removes',
        text: 'is removed',
        places: placesOf(old),
      });
  }
  for (const now of added.filter((one) => !pairs.some((pair) => pair.new === one))) {
    const range = rangeOf(now, all.old);
    // Authors often list a failure with only a description, and do not mean that it has no body.
    const earlier = range ?? (now.contents.length > 0 ? defaultFor(now, all.old) : undefined);
    if (earlier) pairs.push({ old: earlier, new: now });
    // A client must be ready for any failure, but may know only the successes that were described.
    const isUnexpected =
      scope.flow === 'receives' && isSuccess(now) && all.old.some(isSuccess) && !range;
    scope.report(`the response ${now.status}`, {
      code: 'response-added',
      effect: isUnexpected ? 'unknown' : 'none',
      text: 'is new',
      places: placesOf(now),
    });
  }
  for (const responses of pairs) {
    const { edits } = scope.job;
    const isAlike = (placeOf: (side: Side) => Place) => edits.areAlike(both(placeOf));
    if (
      isAlike((side) => responses[side].place) &&
      isAlike((side) => operations[side].place.at('produces'))
    )
      continue;
    compareHeaders(scope, `the response ${responses.new.status}`, responses);
    // RFC 9110, 15.3.5: such a response "cannot contain content".
    if (responses.old.status === '204' && responses.new.status === '204') continue;
    compareContents(
      scope,
      `the response ${responses.new.status}`,
      both((side) => ({
        ...responses[side],
        list: mediaTypeListOf(scope, side, operations[side], 'produces'),
      })),
    );
  }
}
