// The rule behind every level: the new description must accept all that a client could send, and
// may not let it receive anything that it could not before.
import type { Place } from '@specdom/description';
import type { ChangeCode } from './codes.js';
import type { Level } from './types.js';

export type Side = 'old' | 'new';
export type Both<Value> = Readonly<Record<Side, Value>>;

export const both = <Value>(of: (side: Side) => Value): Both<Value> => ({
  old: of('old'),
  new: of('new'),
});

/** What a client does with a value. It sends requests and receives responses; callbacks and webhooks turn that round. */
export type Flow = 'sends' | 'receives';

export const reversed = (flow: Flow): Flow => (flow === 'sends' ? 'receives' : 'sends');

/**
 * The two sides in order: the one whose values must all be allowed, and the one that has to allow
 * them.
 */
export const sidesOf = (flow: Flow): readonly [source: Side, judge: Side] =>
  flow === 'sends' ? ['old', 'new'] : ['new', 'old'];

/**
 * What an edit does to the values that are allowed. `replaces` both narrows and widens them.
 * `removes` takes away something that a client may send or read.
 */
export type Effect = 'narrows' | 'widens' | 'replaces' | 'removes' | 'unknown' | 'none';

export function effectOf(narrows: boolean, widens: boolean): Effect {
  if (narrows) return widens ? 'replaces' : 'narrows';
  return widens ? 'widens' : 'none';
}

export function levelOf(effect: Effect, flow: Flow): Level {
  if (effect === 'unknown') return 'risky';
  const harmless = flow === 'sends' ? 'widens' : 'narrows';
  return effect === 'none' || effect === harmless ? 'safe' : 'breaking';
}

/** One way in which the two sides differ. */
export interface Difference {
  readonly code: ChangeCode;
  readonly effect: Effect;
  /** The rest of a sentence about a subject, such as `is now required`. It is the same wherever the edit is met. */
  readonly text: string;
  /** One of them need not exist. */
  readonly places: Both<Place>;
}
