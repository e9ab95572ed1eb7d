// How a resource that is sent to a collection gets its name.
import { randomBytes, randomInt } from 'node:crypto';
import { NAMING_FIELDS, type Operation } from '@specdom/express/internal';
import { isRecord, sampleOf, type Shape } from '@specdom/values/internal';
import { isDate } from '../dates.js';
import { itemOf } from './shapes.js';
import { presented } from './values.js';

/** Longer URLs are refused by many clients. */
const LONGEST_NAME = 2000;

const isSimple = (value: unknown) =>
  value instanceof Date || ['string', 'number', 'boolean'].includes(typeof value);

const randomNumber = () => randomInt(1, 2 ** 31);

function randomValue(shape: Shape): unknown {
  if (shape.get('format') === 'byte') return randomInt(256);
  const time = new Date(randomInt(Date.now())).toJSON();
  if (isDate(shape)) return presented(time, shape);
  const usual = [randomNumber(), randomBytes(8).toString('hex')];
  return usual.find((one) => shape.fits(one)) ?? sampleOf(shape, { seed: randomNumber() });
}

/** The fields of a body or of a form, as one schema would describe them. */
function fieldsOf({ formFields, bodyTypes }: Operation) {
  const whole = bodyTypes.length > 0 ? itemOf(bodyTypes[0].shape) : undefined;
  const shapes = new Map([
    ...(whole?.propertyNames.map((name) => [name, whole.property(name)] as const) ?? []),
    ...formFields.map(({ name, shape }) => [name, shape] as const),
  ]);
  const required = formFields.filter(({ isRequired }) => isRequired).map(({ name }) => name);
  return { whole, shapes, required: [...(whole?.required ?? []), ...required] };
}

/**
 * Chooses the name of a resource, encoded for a URL. If the data lacks the property that names it,
 * that property is added.
 */
export function named(sent: unknown, operation: Operation): { name: string; data: unknown } {
  const { whole, shapes, required } = fieldsOf(operation);
  const result = (name: unknown, shape: Shape | undefined, data: unknown) => {
    const text = String(
      shape ? presented(name, shape) : name instanceof Date ? name.toJSON() : name,
    );
    const wellFormed = text.slice(0, LONGEST_NAME).replace(/\p{Surrogate}/gu, '\ufffd');
    return { name: encodeURIComponent(wellFormed), data };
  };
  if (isSimple(sent)) return result(sent, whole, sent);
  if (Buffer.isBuffer(sent) || !isRecord(sent ?? {}))
    return result(randomNumber(), undefined, sent);

  const files = operation.formFields.filter(({ isFile }) => isFile).map(({ name }) => name);
  const given = new Map<string, unknown>(Object.entries(sent ?? {}));
  const canName = (name: string) => {
    const shape = shapes.get(name);
    if (given.get(name) !== undefined) return isSimple(given.get(name));
    return (
      shape && !files.includes(name) && !shape.types.has('object') && !shape.types.has('array')
    );
  };
  const known = [...given.keys(), ...shapes.keys()];
  const usual = NAMING_FIELDS.flatMap((key) => known.filter((name) => name.toLowerCase() === key));
  const field = [...usual, ...required].find(canName);
  if (field !== undefined) {
    const value = given.get(field) ?? randomValue(shapes.get(field)!);
    return result(value, shapes.get(field), { ...(sent as object), [field]: value });
  }

  const upload = files.length === 1 ? given.get(files[0]) : undefined;
  const names = isRecord(upload) ? [upload.originalname, upload.filename] : [];
  return result(names.find((one) => one && isSimple(one)) ?? randomNumber(), undefined, sent);
}
