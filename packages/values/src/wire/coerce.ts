// Gives the texts that were sent the types of their schema.
import type { Shape } from '../schema/shape.js';
import { isRecord, typeOf } from '../schema/types.js';
import { readJson } from './json.js';
import { numberIn } from './numbers.js';
import { Either, Opaque, replaceOpaque, type Sent, Typed } from './sent.js';

/** How far second attempts may nest. Without a bound, a recursive schema would take exponential time to refuse a value. */
const MOST_RETRIES = 3;

/** How often the parts of a value may be read again, on average. That keeps the work linear. */
const REREADS_PER_PART = 32;

/** How many lists may be put around a single value. A list's items may refer to the list. */
const MOST_WRAPS = 3;

const isStructure = (type: string) => type === 'array' || type === 'object';

function mayBe(form: Sent, { types }: Shape): boolean {
  if (typeof form === 'string') return [...types].some((type) => !isStructure(type));
  return types.has(Array.isArray(form) ? 'array' : 'object');
}

class Coercion {
  /**
   * How often one of several readings has been chosen. If that never happened, a second attempt
   * would give the same result.
   */
  #doubts = 0;
  #hasOpaque = false;
  #rereadsLeft = 8 * REREADS_PER_PART;

  read(sent: Sent, shape: Shape, retries: number): unknown {
    this.#rereadsLeft += retries === 0 ? REREADS_PER_PART : -1;
    if (typeof sent === 'string') return this.#fromText(sent, shape, 0);
    if (sent instanceof Typed) return this.#fromTyped(sent.value, shape);
    if (sent instanceof Either) return this.#fromEither(sent.forms, shape, retries);
    return Array.isArray(sent) || isRecord(sent) ? this.#fromStructure(sent, shape, retries) : sent;
  }

  #mayRetry(retries: number): boolean {
    return retries < MOST_RETRIES && this.#rereadsLeft > 0;
  }

  #fits(value: unknown, shape: Shape): boolean {
    return shape.fits(this.#hasOpaque ? replaceOpaque(value, 'standIn') : value);
  }

  /**
   * The first reading that fits. If none does, it is the likeliest, and validation will say what is
   * wrong with that.
   */
  #best(readings: readonly unknown[], shape: Shape): unknown {
    if (readings.length === 1) return readings[0];
    this.#doubts++;
    const at = readings.findIndex((reading) => this.#fits(reading, shape));
    return readings[Math.max(at, 0)];
  }

  #fromText(text: string, shape: Shape, wraps: number): unknown {
    const { types } = shape;
    if (types.size === 0) return text;
    const readings: unknown[] = [];
    const number = types.has('integer') || types.has('number') ? numberIn(text, shape) : undefined;
    // Where a string would do too, it must not lose a leading zero.
    const isPlainNumber = typeof number === 'number' && String(number) === text;
    if (isPlainNumber) readings.push(number);
    if (types.has('boolean') && (text === 'true' || text === 'false'))
      readings.push(text === 'true');
    if (types.has('string')) readings.push(text);
    if (number !== undefined && !isPlainNumber) readings.push(number);
    if (types.has('null') && (text === '' || text === 'null')) readings.push(null);
    if (types.has('array') && wraps < MOST_WRAPS)
      readings.push([this.#fromText(text, shape.item(0), wraps + 1)]);
    const object = types.has('object') ? readJson(text, shape) : undefined;
    if (isRecord(object)) readings.push(object);
    return readings.length === 0 ? text : this.#best(readings, shape);
  }

  /**
   * For a list's schema, a single value that has its types is either the whole list or its only
   * item.
   */
  #fromTyped(value: unknown, shape: Shape): unknown {
    const isOpaque = value instanceof Opaque;
    this.#hasOpaque ||= isOpaque;
    if (!shape.types.has('array')) return value;
    const mayBeWhole = shape.allows(typeOf(isOpaque ? value.standIn : value));
    return this.#best(mayBeWhole ? [value, [value]] : [[value]], shape);
  }

  #fromEither(all: readonly Sent[], shape: Shape, retries: number): unknown {
    const forms = all.filter((form) => mayBe(form, shape));
    const first = this.read(forms[0] ?? all[0], shape, retries);
    if (forms.length < 2) return first;
    this.#doubts++;
    if (!this.#mayRetry(retries) || this.#fits(first, shape)) return first;
    for (const form of forms.slice(1)) {
      const other = this.read(form, shape, retries + 1);
      if (this.#fits(other, shape)) return other;
    }
    return first;
  }

  #fromStructure(sent: Sent[] | Record<string, Sent>, shape: Shape, retries: number): unknown {
    const doubtsBefore = this.#doubts;
    const value = Array.isArray(sent)
      ? sent.map((item, at) => this.read(item, shape.item(at), retries))
      : Object.fromEntries(
          Object.entries(sent).map(([name, part]) => [
            name,
            this.read(part, shape.property(name), retries),
          ]),
        );
    const isSettled =
      this.#doubts === doubtsBefore || !this.#mayRetry(retries) || shape.choices.length === 0;
    if (isSettled || this.#fits(value, shape)) return value;
    // Each part has been read to fit some option, but they must all fit the same one.
    for (const option of shape.alternatives.filter((one) => one.allows(typeOf(value)))) {
      const other = this.#fromStructure(sent, option, retries + 1);
      if (this.#fits(other, option)) return other;
    }
    return value;
  }
}

/**
 * Gives the strings of a value the types that its schema expects. Of several readings, the first
 * that fits is taken. A string that has none stays, for validation to refuse.
 */
export const coerce = (sent: unknown, shape: Shape): unknown =>
  new Coercion().read(sent as Sent, shape, 0);
