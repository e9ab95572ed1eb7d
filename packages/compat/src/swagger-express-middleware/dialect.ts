// The ways in which swagger-express-middleware departs from the specification when it reads an
// operation.
import { SpecdomError } from '@specdom/ast';
import { type Operation, type Parameter, parseMediaType, valueAt } from '@specdom/express/internal';
import { decodeWire, type Misfit, type Shape } from '@specdom/values/internal';
import { isDate } from './dates.js';

const hasBytes = (shape: Shape): boolean =>
  shape.types.has('array') ? hasBytes(shape.items) : shape.get('format') === 'byte';

/** `format: byte` is an integer from 0 to 255, and not base 64. */
function withByteNumbers(shape: Shape): Record<string, unknown> {
  const keywords = Object.assign({}, ...shape.parts) as Record<string, unknown>;
  if (shape.types.has('array')) return { ...keywords, items: withByteNumbers(shape.items) };
  delete keywords.format;
  return { ...keywords, type: 'integer', allOf: [{ minimum: 0, maximum: 255 }] };
}

/** `minimum` and `maximum` may be dates. */
function dateMisfit({ name, schema }: Parameter, value: unknown): Misfit | undefined {
  const bounds = [
    ['minimum', 'exclusiveMinimum', 1],
    ['maximum', 'exclusiveMaximum', -1],
  ] as const;
  for (const [keyword, exclusive, sign] of bounds) {
    const bound = valueAt(schema.at(keyword)) as string | undefined;
    if (bound === undefined) continue;
    const time = new Date(bound).getTime();
    if (Number.isNaN(time)) {
      const message = `The ${keyword} of the parameter "${name}" is no date: ${bound}`;
      throw Object.assign(new SpecdomError(message, { code: 'invalid-argument' }), { status: 500 });
    }
    const room = sign * (new Date(value as string).getTime() - time);
    const isExclusive = valueAt(schema.at(exclusive)) === true;
    const relation = `${sign > 0 ? '>' : '<'}${isExclusive ? '' : '='}`;
    if (room < 0 || (room === 0 && isExclusive))
      return { pointer: '', message: `must be ${relation} ${bound}` } as Misfit;
  }
  return undefined;
}

/** A default may be written as it would be sent, such as `a,b` for a list. */
function defaultOf(parameter: Parameter, shape: Shape): unknown {
  const written = valueAt(parameter.schema.at('default'));
  if (typeof written !== 'string') return written;
  // A `Date` in a description that was given as an object has become a text with a time.
  if (shape.get('format') === 'date') return written.slice(0, 10);
  return decodeWire({ ...parameter, location: 'header' }, shape, written);
}

const isBlank = (value: unknown) => value === '' || (Array.isArray(value) && value.join() === '');

/** An integer may have a plus sign, or be hexadecimal. */
function withLooseIntegers(value: unknown, shape: Shape): unknown {
  if (Array.isArray(value)) return value.map((item) => withLooseIntegers(item, shape.items));
  const isLoose = typeof value === 'string' && /^(?:\+\d{1,15}|0x[\da-f]{1,13})$/i.test(value);
  return isLoose && shape.types.has('integer') ? Number(value) : value;
}

function adapted(parameter: Parameter): Parameter {
  if (parameter.isFile) return parameter;
  const shape = hasBytes(parameter.shape)
    ? parameter.shape.otherProperties.and([withByteNumbers(parameter.shape)])
    : parameter.shape;
  const fallback = defaultOf(parameter, shape);
  return {
    ...parameter,
    shape,
    misfitOf: (value) =>
      shape.misfitOf(value) ?? (isDate(shape) ? dateMisfit(parameter, value) : undefined),
    adjust(value) {
      if (value === undefined) return parameter.isRequired ? value : structuredClone(fallback);
      return isBlank(value) ? structuredClone(fallback ?? '') : withLooseIntegers(value, shape);
    },
  };
}

/** `json` stands for `application/json`. */
const inFull = (type: string) => parseMediaType(type.includes('/') ? type : `application/${type}`);

const known = new WeakMap<Operation, Operation>();

/**
 * The operation as the original package reads it. That package knows only OpenAPI 2.0, so an
 * operation of a later version stays as it is.
 */
export function inDialect(operation: Operation): Operation {
  if (!operation.isSwagger) return operation;
  if (!known.has(operation)) {
    const { parameters, formFields, bodyTypes, security, described } = operation;
    const changes: Partial<Operation> = {
      parameters: parameters.map(adapted),
      formFields: formFields.map(adapted),
      bodyTypes: bodyTypes.map((one) => ({ ...one, mediaType: inFull(one.mediaType.text) })),
      successTypes: described.produces.map(inFull),
      // OAuth 2 is left to the app: a token may come in the query, or from a session.
      security: security.map((schemes) => schemes.filter(({ type }) => type !== 'oauth2')),
    };
    known.set(operation, Object.assign(Object.create(operation) as Operation, changes));
  }
  return known.get(operation)!;
}
