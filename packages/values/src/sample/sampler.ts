// Makes a value from a shape, checks it, and tries again in other ways.
import { Shape } from '../schema/shape.js';
import { isRecord } from '../schema/types.js';
import { sampleArray } from './arrays.js';
import type { Making } from './making.js';
import { sampleNumber } from './numbers.js';
import { apartFromOtherOptions, sampleObject } from './objects.js';
import { optionsToTry, typesToTry, writtenValues } from './preferences.js';
import { Random } from './random.js';
import { sampleString } from './strings.js';

export interface SamplerOptions {
  /** Without one, the value is the plainest. */
  readonly seed?: number;
  /** Leaves out the properties and items that the schema does not demand. */
  readonly requiredOnly?: boolean;
}

/** Below this level, and beyond this count of values, only what is required is made. Schemas may refer to each other without end. */
const FULL_LEVELS = 3;
const FULL_COUNT = 2000;
const DEEPEST = 64;
/** A search for what cannot be found must end. */
const MOST_STEPS = 200_000;
const ATTEMPTS = 16;
/** From this attempt on, an object may get a wrong value to keep it out of other options. */
const LAST_RESORT = 10;

/** How one value is to be made. */
interface Approach {
  readonly random: Random;
  readonly level: number;
  readonly isMinimal: boolean;
  /**
   * Whether each part is checked by itself. That needs a validator for each part, so it is done
   * only after the whole value has failed.
   */
  readonly checksParts: boolean;
  /** A required part that cannot be made is a placeholder of its type. */
  readonly isLenient: boolean;
  /**
   * The shapes of the minimal values that contain this one. A minimal value never needs to contain
   * another of its own shape.
   */
  readonly around: readonly Shape[];
}

const isSameKind = ({ parts }: Shape, other: Shape) =>
  parts.length > 0 &&
  parts.length === other.parts.length &&
  parts.every((part, at) => part === other.parts[at]);

function placeholderOf({ types }: Shape): unknown {
  const placeholders = {
    string: 'string',
    integer: 0,
    number: 0,
    boolean: true,
    array: [],
    object: {},
  };
  return Object.entries(placeholders).find(([type]) => types.has(type))?.[1] ?? null;
}

/**
 * Drops the `false` schemas of a shape. Authors often close an object in one part of an `allOf`,
 * and so forbid by mistake the properties that the other parts declare.
 */
const withoutBans = (shape: Shape): Shape =>
  shape.schemas.includes(false)
    ? new Shape(
        shape.context,
        shape.schemas.filter((schema) => schema !== false),
      )
    : shape;

class Sampler {
  #steps = 0;
  readonly #hopeless = new Set<Shape>();

  /** A value that fits, or `undefined`. */
  checked(shape: Shape, first: Approach): unknown {
    if (this.#hopeless.has(shape)) return undefined;
    let isMade = false;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      // The second attempt is like the first, but mends the parts that do not fit.
      const value = this.unchecked(shape, {
        ...first,
        checksParts: attempt > 0,
        isMinimal: first.isMinimal
          ? attempt % 4 !== 3 || first.level > 2 * FULL_LEVELS
          : attempt % 4 === 2,
        random: attempt < 3 || attempt === LAST_RESORT ? first.random : first.random.varied(),
      });
      if (value === undefined && !isMade && attempt >= 3) return undefined;
      if (value === undefined) continue;
      isMade = true;
      if (shape.fits(value)) return value;
      const apart =
        attempt >= LAST_RESORT && isRecord(value) && apartFromOtherOptions(value, shape);
      if (apart && shape.fits(apart)) return apart;
    }
    this.#hopeless.add(shape);
    return undefined;
  }

  /** A value that most likely fits, or `undefined`. */
  unchecked(shape: Shape, approach: Approach): unknown {
    const { random, level, isMinimal, checksParts } = approach;
    if (++this.#steps > MOST_STEPS || level > DEEPEST || shape.applying.isNever) return undefined;
    const written = random.chance(0.8) ? [] : writtenValues(shape);
    const example = checksParts ? written.find((value) => shape.fits(value)) : written.at(0);
    if (example !== undefined) return structuredClone(example);

    for (const option of optionsToTry(shape, isMinimal, random)) {
      const value = this.unchecked(option, approach);
      if (value !== undefined) return value;
    }
    if (shape.choices.length > 0) return shape.allows('null') ? null : undefined;
    for (const type of typesToTry(shape, random)) {
      const value = this.#ofType(type, shape, approach);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  #ofType(type: string, shape: Shape, approach: Approach): unknown {
    const { random } = approach;
    const listed = shape.listedValues;
    if (listed) {
      const values = random
        .rotated(listed)
        .filter((value) => (value === null) === (type === 'null'));
      const value = values.find((one) => !approach.checksParts || shape.fits(one));
      return type === 'null' ? null : structuredClone(value);
    }
    switch (type) {
      case 'null':
        return null;
      case 'boolean':
        return !random.chance(0.5);
      case 'string':
        return sampleString(shape, random);
      case 'integer':
      case 'number':
        return sampleNumber(shape, type === 'integer', random);
      default:
        if (approach.isMinimal && approach.around.some((outer) => isSameKind(shape, outer)))
          return undefined;
        return (type === 'array' ? sampleArray : sampleObject)(
          shape,
          this.#making(shape, approach),
        );
    }
  }

  #making(whole: Shape, approach: Approach): Making {
    const level = approach.level + 1;
    const around = approach.isMinimal ? [...approach.around, whole] : [];
    const part = (given: Shape, random = approach.random) => {
      const shape = approach.isLenient ? withoutBans(given) : given;
      const isMinimal = approach.isMinimal || level >= FULL_LEVELS || this.#steps > FULL_COUNT;
      const inner = { ...approach, random, level, isMinimal, around };
      const value = approach.checksParts
        ? this.checked(shape, inner)
        : this.unchecked(shape, inner);
      return value === undefined && approach.isLenient && this.#steps <= MOST_STEPS
        ? placeholderOf(shape)
        : value;
    };
    return { random: approach.random, isMinimal: approach.isMinimal, part };
  }
}

/**
 * A value that fits a shape. If none is found, it is the best attempt, which at least has the right
 * structure.
 */
export function sampleOf(
  shape: Shape,
  { seed, requiredOnly = false }: SamplerOptions = {},
): unknown {
  const approach: Approach = {
    random: new Random(seed ?? 0, seed === undefined),
    level: 0,
    isMinimal: requiredOnly,
    checksParts: false,
    isLenient: false,
    around: [],
  };
  const value = new Sampler().checked(shape, approach);
  if (value !== undefined) return value;
  return (
    new Sampler().unchecked(shape, approach) ??
    new Sampler().unchecked(shape, { ...approach, isLenient: true }) ??
    placeholderOf(shape)
  );
}
