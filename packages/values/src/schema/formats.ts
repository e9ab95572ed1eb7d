import type { Format } from 'ajv';
import { fullFormats } from 'ajv-formats/dist/formats.js';

const BY_PATTERN = [
  'duration',
  'uri-reference',
  'uri-template',
  'email',
  'hostname',
  'ipv4',
  'ipv6',
  'uuid',
  'json-pointer',
  'relative-json-pointer',
] as const;

export const patternFormats = Object.fromEntries(
  BY_PATTERN.map((name) => [name, fullFormats[name] as RegExp]),
);

// Generated decoders carry this function's text, so it uses nothing outside itself.
/** The formats that a pattern alone does not settle. Dates and times follow RFC 3339 §5.6. */
export function computedFormats() {
  function date(text: string) {
    const [, year, month, day] = (/^(\d{4})-(0[1-9]|1[0-2])-(\d\d)$/.exec(text) ?? []).map(Number);
    const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    return (
      day >= 1 &&
      day <= (month === 2 ? 28 + Number(isLeap) : [4, 6, 9, 11].includes(month) ? 30 : 31)
    );
  }
  const time = (text: string) =>
    /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[-+](?:[01]\d|2[0-3]):[0-5]\d)$/i.test(
      text,
    );
  const integer = (bits: number) => ({
    type: 'number' as const,
    validate: (value: number) =>
      Number.isInteger(value) && value >= -(2 ** bits) && value <= 2 ** bits - 1,
  });
  return {
    date,
    time,
    'date-time': (text: string) =>
      /^.{10}[t ]/i.test(text) && date(text.slice(0, 10)) && time(text.slice(11)),
    uri: (text: string) =>
      /^[a-z][a-z\d+.-]*:[\w!#$%&'()*+,./:;=?@[\]~-]*$/i.test(text) &&
      !/%(?![\da-f]{2})/i.test(text),
    byte: (text: string) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
    regex(text: string) {
      try {
        return Boolean(new RegExp(text));
      } catch {
        return false;
      }
    },
    int32: integer(31),
    int64: integer(63),
  } satisfies Record<string, Format>;
}

let tests: Readonly<Record<string, unknown>> | undefined;

/** Whether a string passes a format. One that is unknown, or is for numbers, passes all. */
export function fitsFormat(format: string, text: string): boolean {
  tests ??= { ...patternFormats, ...computedFormats() };
  const test = Object.hasOwn(tests, format) ? tests[format] : undefined;
  return test instanceof RegExp
    ? test.test(text)
    : typeof test !== 'function' || (test as (text: string) => boolean)(text);
}
