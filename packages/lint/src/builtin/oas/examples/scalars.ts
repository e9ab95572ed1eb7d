// The keywords for numbers and strings. Each function gives the first that a value breaks, as a message.
import { fullFormats } from 'ajv-formats/dist/formats.js';
import type { Container } from '../../../data.js';

type FormatTest = RegExp | ((value: never) => boolean);

/** Spectral takes a time without an offset. */
const FORMATS = new Map<unknown, unknown>([
  ...Object.entries(fullFormats).filter(([name]) => !name.startsWith('iso-')),
  ['time', fullFormats['iso-time']],
  ['date-time', fullFormats['iso-date-time']],
]);

function formatFault({ format }: Container, value: string | number): string | undefined {
  const entry = FORMATS.get(format) as FormatTest | true | undefined;
  if (entry === undefined || entry === true) return undefined;
  const { type = 'string', validate = entry } = entry as { type?: string; validate?: FormatTest };
  const fits =
    typeof value !== type ||
    (validate instanceof RegExp ? validate.test(value as string) : validate(value as never));
  return fits ? undefined : `must have the format ${String(format)}`;
}

export function numberFault(schema: Container, value: number): string | undefined {
  const { maximum, minimum, multipleOf } = schema as Record<string, number>;
  // In draft 4 an exclusive bound is a flag on the inclusive one.
  const [below, above] = [
    schema.exclusiveMaximum === true ? maximum : schema.exclusiveMaximum,
    schema.exclusiveMinimum === true ? minimum : schema.exclusiveMinimum,
  ];
  if (value > maximum) return `must be at most ${maximum}`;
  if (value < minimum) return `must be at least ${minimum}`;
  if (typeof below === 'number' && value >= below) return `must be less than ${below}`;
  if (typeof above === 'number' && value <= above) return `must be more than ${above}`;
  if (multipleOf && !Number.isInteger(value / multipleOf))
    return `must be a multiple of ${multipleOf}`;
  return formatFault(schema, value);
}

export function stringFault(schema: Container, value: string): string | undefined {
  const { maxLength, minLength } = schema as Record<string, number | undefined>;
  const length = (maxLength ?? minLength) === undefined ? 0 : Array.from(value).length;
  if (length > maxLength!) return `must have at most ${maxLength} characters`;
  if (length < minLength!) return `must have at least ${minLength} characters`;
  if (typeof schema.pattern === 'string' && !new RegExp(schema.pattern).test(value))
    return `must match the pattern ${schema.pattern}`;
  return formatFault(schema, value);
}
