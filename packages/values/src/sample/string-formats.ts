// Strings in the formats of JSON Schema, of the OpenAPI format registry, and of widely used descriptions.
// Hosts and addresses are those that RFC 2606, RFC 5737 and RFC 3849 keep for documentation.
import type { Random } from './random.js';

type Maker = (random: Random) => string;

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const drawn = (random: Random, alphabet: string, length: number) =>
  Array.from({ length }, () => alphabet[random.integer(0, alphabet.length - 1)]).join('');
const hex = (random: Random, length: number) => drawn(random, '0123456789abcdef', length);

export const word = (random: Random, plain = 'string'): string =>
  random.isPlain ? plain : drawn(random, LETTERS, random.integer(1, 10));

const moment = (random: Random) =>
  new Date(Date.UTC(2030, 0, random.integer(1, 365), 12, 0, random.integer(0, 86_399)));
const dateTime: Maker = (random) => moment(random).toISOString().replace('.000', '');
const path: Maker = (random) => (random.isPlain ? '' : `/${word(random)}`);
const ipv4: Maker = (random) => `192.0.2.${random.integer(1, 254)}`;
const base64: Maker = (random) => btoa(word(random));

/** The names of each are in small letters, without punctuation. */
const MAKERS: readonly (readonly [RegExp, Maker])[] = [
  [/^(?:full)?date$/, (random) => dateTime(random).slice(0, 10)],
  [/^time$/, (random) => dateTime(random).slice(11)],
  [/^(?:timelocal|partialtime)$/, (random) => dateTime(random).slice(11, -1)],
  [/^datetimelocal$/, (random) => dateTime(random).slice(0, -1)],
  [/^(?:(?:google)?datetime|timestamp|iso8601|rfc3339)$/, dateTime],
  [/^(?:httpdate|datetimerfc(?:1123|7231|2822))$/, (random) => moment(random).toUTCString()],
  [/^duration$/, (random) => `PT${random.integer(1, 99)}H`],
  [/^googleduration$/, (random) => `${random.integer(1, 99)}s`],
  [/^(?:idn)?email$/, (random) => `${word(random, 'user')}@example.com`],
  [/^(?:idn)?hostname$/, (random) => `${random.isPlain ? '' : `${word(random)}.`}example.com`],
  [/^ip(?:v4|address)?$/, ipv4],
  [/^ipv6$/, (random) => `2001:db8::${random.integer(1, 9999)}`],
  [/^(?:ipv4)?cidr$/, (random) => `${ipv4(random)}/32`],
  [/^(?:[iu]r[il](?:ref(?:erence)?|template)?)$/, (random) => `https://example.com${path(random)}`],
  [
    /^(?:uuid4?|guid)$/,
    (random) =>
      `${hex(random, 8)}-${hex(random, 4)}-4${hex(random, 3)}-8${hex(random, 3)}-${hex(random, 12)}`,
  ],
  [/^(?:byte|base64)$/, base64],
  [/^base64url$/, (random) => base64(random).replaceAll('=', '')],
  [/^jsonpointer$/, (random) => `/${word(random)}`],
  [/^relativejsonpointer$/, (random) => `0/${word(random)}`],
  [/^(?:u?int(?:8|16|32|64|eger)?|unixtime)$/, (random) => String(random.integer(0, 127))],
  [/^(?:decimal(?:128)?|double|float|number)$/, (random) => `${random.integer(0, 999)}.5`],
  [/^phone(?:number)?$/, (random) => `+120255501${drawn(random, '0123456789', 2)}`],
  [/^(?:mediarange|mediatype|mimetype)$/, () => 'text/plain'],
  [/^(?:json|applicationjson)$/, () => '{}'],
  [/^char$/, (random) => drawn(random, LETTERS, 1)],
];

/** @param format A `format`, a `contentEncoding` or a `contentMediaType`. */
export function formatted(format: string, random: Random): string | undefined {
  const name = format.toLowerCase().replace(/[^a-z\d]/g, '');
  return MAKERS.find(([names]) => names.test(name))?.[1](random);
}
