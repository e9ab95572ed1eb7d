import type { Shape } from '@specdom/values/internal';

const FORMATS: Readonly<Record<string, string>> = {
  date: '2030-01-01',
  time: '12:00:00Z',
  'date-time': '2030-01-01T12:00:00Z',
  duration: 'PT1H',
  email: 'user@example.com',
  hostname: 'example.com',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  uri: 'https://example.com',
  uuid: '00000000-0000-4000-8000-000000000000',
  byte: 'c3RyaW5n',
  'json-pointer': '/string',
};

/** Below this level, only what is required. Schemas may refer to each other without end. */
const FULL_LEVELS = 3;
const DEEPEST = 12;
const MOST_VALUES = 5000;

function sampleNumber(shape: Shape, isInteger: boolean): number {
  const bound = (keyword: string) => shape.get(keyword) as number | undefined;
  const [above, below] = [bound('exclusiveMinimum'), bound('exclusiveMaximum')];
  const [low, high] = [
    bound('minimum') ?? above ?? -Infinity,
    bound('maximum') ?? below ?? Infinity,
  ];
  const step = bound('multipleOf') ?? (isInteger || high - low > 1 ? 1 : (high - low) / 2 || 1);
  const steps = Math.min(
    Math.max(0, above === undefined ? Math.ceil(low / step) : Math.floor(above / step) + 1),
    below === undefined ? Math.floor(high / step) : Math.ceil(below / step) - 1,
  );
  return steps * step + 0;
}

/** A value for a schema: its example or default, or else the plainest that fits. A `pattern` is not heeded. */
export function sampleOf(given: Shape, level = 0, budget = { left: MOST_VALUES }): unknown {
  const option = given.alternatives.find(({ types }) => types.size !== 1 || !types.has('null'));
  if (option) return sampleOf(option, level, budget);
  const shape = given;
  const first = (keyword: string) =>
    [shape.get(keyword)].flat(Number(Array.isArray(shape.get(keyword))))[0];
  const written = [
    shape.get('example'),
    Array.isArray(shape.get('examples')) ? first('examples') : undefined,
    shape.get('default'),
    shape.get('const'),
    first('enum'),
  ].find((value) => value !== undefined);
  if (written !== undefined) return structuredClone(written);
  if (level > DEEPEST || budget.left-- < 0) return null;
  const count = (keyword: string, otherwise: number) =>
    Math.min((shape.get(keyword) as number | undefined) ?? otherwise, 1000);
  const type =
    [...shape.types].find((one) => one !== 'null') ?? (shape.types.has('null') ? 'null' : 'object');
  switch (type) {
    case 'object': {
      const names = new Set([
        ...(level < FULL_LEVELS ? shape.propertyNames : []),
        ...shape.required,
      ]);
      return Object.fromEntries(
        [...names]
          .filter((name) => !shape.property(name).withheld)
          .map((name) => [name, sampleOf(shape.property(name), level + 1, budget)]),
      );
    }
    case 'array':
      return Array.from(
        {
          length: Math.min(
            Math.max(count('minItems', 0), Number(level < FULL_LEVELS)),
            count('maxItems', 1000),
          ),
        },
        () => sampleOf(shape.items, level + 1, budget),
      );
    case 'string':
      return Object.hasOwn(FORMATS, shape.get('format') as string)
        ? FORMATS[shape.get('format') as string]
        : 'string'.padEnd(count('minLength', 0), 'g').slice(0, count('maxLength', 1000));
    default:
      return type === 'null' ? null : type === 'boolean' || sampleNumber(shape, type === 'integer');
  }
}
