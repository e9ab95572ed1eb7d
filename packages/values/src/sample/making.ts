import type { Shape } from '../schema/shape.js';
import type { Random } from './random.js';

/** What the maker of an object or an array is given. */
export interface Making {
  readonly random: Random;
  /** Only what the schema demands is made. */
  readonly isMinimal: boolean;
  /** A value for a part, or `undefined` if none is found. */
  readonly part: (shape: Shape, random?: Random) => unknown;
}
