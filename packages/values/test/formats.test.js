import { compileSchema } from '@specdom/values';
import { fitsFormat } from '@specdom/values/internal';
import { expect } from 'chai';
import { judges } from './support.js';

/** By format, the values that have it and those that do not. */
const FORMATS = {
  // RFC 3339 §5.6 and Appendix C.
  date: [
    ['2031-01-01', '2032-02-29', '2000-02-29'],
    ['2031-01-00', '2031-01-32', '2100-02-29', '2031-13-01', '12031-01-01', '2031-01-011'],
  ],
  time: [
    ['00:00:00Z', '23:59:60z', '12:00:00.123456+05:30', '12:00:00-23:59'],
    ['24:00:00Z', '12:60:00Z', '12:00:61Z', '12:00:00', '012:00:00Z', '12:00:00Z ', '12:00:00+5'],
  ],
  'date-time': [
    ['2031-04-09T12:00:00Z', '2031-04-09t12:00:00z', '2031-04-09 12:00:00.5+01:00'],
    ['2031-04-09', '2031-04-09_12:00:00Z', '2031-04-31T12:00:00Z', '2031-04-09T25:00:00Z'],
  ],
  // RFC 3986 §3.
  uri: [
    ['https://example.com/a%20b?c=[d]#e', 'urn:isbn:1', 'A+b.c-d:'],
    ['/relative', '1a:b', 'https://example.com/a b', 'a:%2', 'a:%zz', 'a:é'],
  ],
  // RFC 4648 §4.
  byte: [
    ['', 'YQ==', 'YWI=', 'a+/9'],
    ['YQ', 'YWJjZ', 'Y===', '-abc', 'abc_', 'YQ==YQ=='],
  ],
  regex: [
    ['^[a-z]+$', ''],
    ['(', '[b-a]'],
  ],
  duration: [['P1DT2H'], ['1 day']],
  email: [['ada@example.com'], ['ada']],
  hostname: [['example.com'], ['-a.example']],
  ipv4: [['192.0.2.1'], ['192.0.2.256']],
  ipv6: [['2001:db8::1'], ['2001:::1']],
  uuid: [['123e4567-e89b-42d3-a456-426614174000'], ['123e4567']],
  'uri-reference': [['../a#b'], ['a b']],
  'uri-template': [['/bikes/{id}'], ['/bikes/{id']],
  'json-pointer': [['/a~1b'], ['a']],
  'relative-json-pointer': [['1/a'], ['/a']],
  int32: [
    [-2147483648, 2147483647, 'a string', -2147483648n, 2147483647n],
    [-2147483649, 2147483648, 1.5, 2147483648n, -2147483649n],
  ],
  int64: [
    [-(2 ** 63), 2 ** 62, 2147483648],
    [1e19, -1e19, 0.5],
  ],
  colour: [['anything', 2n ** 70n], []],
  constructor: [['anything', 2n ** 70n], []],
};

describe('format', () => {
  for (const [format, [good, bad]] of Object.entries(FORMATS)) {
    it(`judges ${format}`, () => {
      const misfitOf = compileSchema({ format });
      expect([...good, ...bad].filter((value) => !misfitOf(value))).to.deep.equal(good);
      for (const value of bad)
        expect(misfitOf(value)).to.deep.equal({
          pointer: '',
          keyword: 'format',
          message: `must match format "${format}"`,
          params: { format },
        });
    });
    it(`judges a string as ${format} without compiling`, () => {
      const isText = (value) => typeof value === 'string';
      expect(
        [...good, ...bad].filter((value) => isText(value) && fitsFormat(format, value)),
      ).to.deep.equal(good.filter(isText));
    });
  }

  it('knows how many days each month has', () => {
    const misfitOf = compileSchema({ format: 'date' });
    const months = ['01', '02', '03', '04', '05', '06', '07', '08', '09', '10', '11', '12'];
    const lengths = (year) =>
      months.map((month) =>
        [32, 31, 30, 29, 28].find((day) => !misfitOf(`${year}-${month}-${day}`)),
      );
    expect(lengths(2030)).to.deep.equal([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
    expect(lengths(2032)).to.deep.equal([31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
  });

  judges(
    'may have bounds that are included',
    { format: 'date', formatMinimum: '2031-01-02', formatMaximum: '2031-01-03' },
    [
      ['2031-01-01', 'must be >= 2031-01-02'],
      ['2031-01-02'],
      ['2031-01-03'],
      ['2031-01-04', 'must be <= 2031-01-03'],
    ],
  );

  judges(
    'may have bounds that are left out',
    { format: 'time', formatExclusiveMinimum: '08:00:00Z', formatExclusiveMaximum: '09:00:00Z' },
    [['08:00:00Z', 'must be > 08:00:00Z'], ['08:30:00Z'], ['09:00:00Z', 'must be < 09:00:00Z']],
  );

  judges(
    'compares a date-time with its bound as a moment, whatever its offset',
    { format: 'date-time', formatMinimum: '2031-01-01T12:00:00Z' },
    [
      ['2031-01-01T11:00:00-02:00'],
      ['2031-01-01T13:00:00+02:00', 'must be >= 2031-01-01T12:00:00Z'],
    ],
  );
});
