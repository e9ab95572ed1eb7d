import { type ErrorCode, sourceRangeOf, SpecdomError } from '@specdom/core';
import { Missing, toLocation } from '@specdom/reference/internal';
import type { Place } from './place.js';

/** An error at a place: with its position, or else its pointer. */
export function errorAt(
  place: Place,
  reason: string,
  code: ErrorCode,
  cause?: unknown,
): SpecdomError {
  const position = sourceRangeOf(place.element);
  return new SpecdomError(position ? reason : `${reason}, at "${place.pointer}"`, {
    code,
    cause,
    uri: place.file,
    position,
  });
}

/** Why the reference whose string stands at `from` leads nowhere. */
export function failureAt(from: Place, outcome: SpecdomError | Missing): SpecdomError {
  const start = `Cannot resolve ${JSON.stringify(from.text)}`;
  if (outcome instanceof Missing)
    return errorAt(
      from,
      `${start}: ${toLocation(outcome.uri)} is not loaded`,
      'unresolved-reference',
    );
  // An error in the other file names its own place.
  const reason = outcome.position ? outcome.message : outcome.reason;
  return errorAt(from, `${start}: ${reason}`, 'unresolved-reference', outcome);
}

export const circleAt = (from: Place): SpecdomError =>
  errorAt(
    from,
    `${JSON.stringify(from.text)} leads only to references, and back to itself`,
    'circular-reference',
  );

/** The error that explains why the chain of references from a place reaches no target. */
export function failureOfChain(start: Place): SpecdomError {
  const { links } = start._origin;
  const chain = links.chainFrom(start);
  const last = chain[chain.length - 2];
  const from = last.child('$ref');
  const outcome = links.resolve(last, from.text!, links.slotFor(last));
  if (outcome instanceof SpecdomError || outcome instanceof Missing)
    return failureAt(from, outcome);
  const { maxHops } = links.options.resolve;
  return chain.length > maxHops
    ? errorAt(from, `A chain has more than ${maxHops} references (option maxHops)`, 'hop-limit')
    : circleAt(from);
}
