import { SpecdomError } from '@specdom/ast';
import { asSchema, givenIn } from './given/roots.js';
import { givenSource } from './given/source.js';
import { readParameter } from './parameter.js';
import { sampleOf } from './sample/sampler.js';
import type { Misfit } from './schema/misfit.js';
import { Shape } from './schema/shape.js';
import { Shapes } from './schema/shapes.js';
import { decodeWire } from './wire/decode.js';
import { pairsOf } from './wire/pairs.js';

/** Where a schema's references lead, and whether its value is in a request or a response. */
export interface SchemaOptions {
  /** The document that the `$ref`s point into: an element, a plain object or an opened description. A place or a dereferenced element needs none. */
  readonly root?: object;
  /** A request may have no `readOnly` properties, and a response no `writeOnly` ones. */
  readonly direction?: 'request' | 'response';
}

/** A function that gives a value's first misfit with a schema, or `undefined` if it fits. */
export function compileSchema(
  schema: object | boolean,
  { root, direction }: SchemaOptions = {},
): (value: unknown) => Misfit | undefined {
  const shapes = new Shapes(givenSource, { direction, bigint: true });
  return shapes.compile(shapes.of(asSchema(givenIn(schema, root))));
}

/** Which of the values that fit a schema is made as its sample. */
export interface SampleOptions extends SchemaOptions {
  /** Each seed gives a value of its own, always the same. Without one, the value is the plainest, and is made of the schema's examples where they fit. */
  readonly seed?: number;
  /** Leaves out the properties and items that the schema does not demand. */
  readonly requiredOnly?: boolean;
}

/** A value that fits a schema or a `SchemaShape`, as `compileSchema` judges. Throws `no-sample` if it finds none. */
export function sample(
  schema: object | boolean,
  { root, direction, seed, requiredOnly }: SampleOptions = {},
): unknown {
  const shape =
    schema instanceof Shape
      ? schema
      : new Shapes(givenSource, { direction, describes: true, bigint: true }).of(
          asSchema(givenIn(schema, root)),
        );
  const value = sampleOf(shape, { seed, requiredOnly });
  const misfit = shape.misfitOf(value);
  if (misfit === undefined) return value;
  throw new SpecdomError(
    `Found no value that fits the schema: ${misfit.pointer ? `"${misfit.pointer}"` : 'it'} ${misfit.message}`,
    { code: 'no-sample' },
  );
}

/**
 * A parameter's value, with the types of its schema, or `undefined` if it is absent. It is not validated.
 * @param wire Still percent-encoded: the query string, the path's part, the header's value, or the Cookie header.
 */
export function decodeParameter(
  parameter: object,
  wire: string,
  { root }: Pick<SchemaOptions, 'root'> = {},
): unknown {
  const description = readParameter(givenSource, givenIn(parameter, root));
  const shape = new Shapes(givenSource, { bigint: true }).of(asSchema(description.schema));
  return decodeWire(
    description,
    shape,
    ['path', 'header', 'querystring'].includes(description.location)
      ? wire
      : pairsOf(wire, description.location),
  );
}
