// Makes a whole value that one side accepts and the other refuses, and checks it with both.
import { SpecdomError } from '@specdom/core';
import { sample, type SchemaPart, type SchemaShape } from '@specdom/values';
import { type Both, type Flow, sidesOf } from '../law.js';
import type { Edge, Step, Witness } from './node.js';

/** First the plainest value, with only what is required, and then varied ones. */
const TRIES = [{ requiredOnly: true }, {}, ...[1, 2, 3, 4, 5, 6].map((seed) => ({ seed }))];
const WRONG_VALUES = [0, 'string', null];

/** How many values are tried at each level. Without a limit they would multiply. */
const BREADTH = 3;

function* take<Item>(items: Iterable<Item>, count: number): Generator<Item> {
  let left = count;
  for (const item of items) {
    yield item;
    if (--left === 0) return;
  }
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * Options of a choice seldom require what tells them apart, so a value may fit one that was not meant.
 * These are wrong values for the properties that only the other options declare.
 */
function wrongValuesFor(own: SchemaShape, wholes: Both<SchemaShape>): [string, unknown][] {
  return [wholes.old, wholes.new].flatMap((whole) => {
    const options = whole.choices.flatMap((choice) => choice.options);
    return [...new Set(options.flatMap((one) => one.propertyNames))]
      .filter((name) => !own.declares(name))
      .flatMap((name): [string, unknown][] => {
        const shape = options.find((one) => one.declares(name))!.property(name);
        const wrong = shape.withheld ? undefined : WRONG_VALUES.find((one) => !shape.fits(one));
        return wrong === undefined ? [] : [[name, wrong]];
      });
  });
}

function* samplesOf(shape: SchemaShape): Generator<unknown> {
  for (const options of TRIES)
    try {
      yield sample(shape, options);
    } catch (error) {
      // The search is slow, and another seed would not find a value either.
      if (error instanceof SpecdomError && error.code === 'no-sample') return;
      throw error;
    }
}

/** Makes the values of one case. */
class Maker {
  /** @param wholes The schemas that it is a case of. */
  constructor(
    private readonly shape: SchemaShape,
    private readonly wholes: Both<SchemaShape>,
  ) {}

  *samples(hint: SchemaPart): Generator<unknown> {
    let isFound = false;
    for (const value of samplesOf(this.shape.and([hint]))) {
      isFound = true;
      yield value;
    }
    const wrong = isFound ? [] : wrongValuesFor(this.shape, this.wholes);
    if (wrong.length === 0) return;
    const properties = Object.fromEntries(wrong.map(([name, value]) => [name, { const: value }]));
    yield* samplesOf(this.shape.and([hint, { required: Object.keys(properties), properties }]));
  }

  *candidates({ values = [], hints = [], samplesOf: others = [], alter = (one) => one }: Witness) {
    const streams = hints.map((hint) => this.samples(hint));
    // The plainest value of each hint comes before the varied ones of any.
    for (const stream of streams) {
      const first = stream.next();
      if (!first.done) yield alter(first.value);
    }
    yield* values;
    for (const other of others) yield* samplesOf(other);
    for (const stream of streams) for (const value of stream) yield alter(value);
  }

  /** Values that have a given part. */
  *around(part: unknown, step: Step): Generator<unknown> {
    if (step.kind === 'item') {
      for (const items of this.samples({ type: 'array', minItems: step.index + 1 }))
        yield (items as unknown[]).with(step.index, part);
      return;
    }
    const names =
      step.kind === 'property'
        ? [step.name]
        : step.pattern === undefined
          ? ['other', 'x-other'].filter((name) => !this.shape.declares(name))
          : take(samplesOf(this.shape.inner({ type: 'string', pattern: step.pattern })), 2);
    for (const name of names)
      for (const object of this.samples({ type: 'object' }))
        yield { ...(object as object), [name as string]: part };
  }

  /** The value as it is, and then kept out of the other options. */
  *variants(value: unknown): Generator<unknown> {
    yield value;
    const wrong = isObject(value) ? wrongValuesFor(this.shape, this.wholes) : [];
    const lacking = wrong.filter(([name]) => !Object.hasOwn(value as object, name));
    if (lacking.length > 0) yield { ...(value as object), ...Object.fromEntries(lacking) };
  }
}

/**
 * @param root The schemas of a whole body, parameter or header.
 * @param path From there to the node that has the difference.
 */
export function exampleFor(
  witness: Witness,
  root: Both<SchemaShape>,
  path: readonly Edge[],
  flow: Flow,
): { example: unknown } | undefined {
  const [source, judge] = sidesOf(flow);
  const shapesAt = (depth: number) => (depth === 0 ? root : path[depth - 1].shapes);

  /** The values that show the difference, for the node at one depth of the path. */
  function* valuesAt(depth: number): Generator<unknown> {
    const edge = path.at(depth);
    const shapes = shapesAt(depth);
    const isCase = depth > 0 && path[depth - 1].step === undefined;
    const own = isCase ? shapes[source] : (edge?.shapes[source] ?? witness.shape);
    const maker = new Maker(own, isCase ? shapesAt(depth - 1) : shapes);
    for (const part of edge ? take(valuesAt(depth + 1), BREADTH) : maker.candidates(witness))
      for (const value of edge?.step ? take(maker.around(part, edge.step), BREADTH) : [part])
        // The difference itself must be the cause, and not a wrong value that a variant adds.
        for (const variant of isCase && shapes[judge].fits(value) ? [] : maker.variants(value))
          if (!shapes[judge].fits(variant) && shapes[source].fits(variant)) {
            yield variant;
            break;
          }
  }
  for (const example of valuesAt(0)) return { example };
  return undefined;
}
