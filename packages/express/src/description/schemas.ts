import type { Place } from '@specdom/description';
import { type Misfit, places, type Shape, Shapes } from '@specdom/values/internal';

export interface RequestSchema {
  readonly shape: Shape;
  readonly misfitOf: (value: unknown) => Misfit | undefined;
}

/** A description's schemas. Each is compiled when a request first needs it. */
export class Schemas {
  readonly #requests = new Shapes(places, { direction: 'request', bigint: true });
  readonly #responses = new Shapes(places, {
    direction: 'response',
    describes: true,
    bigint: true,
  });

  ofRequest(schema: Place): RequestSchema {
    const shape = this.#requests.of(schema);
    return { shape, misfitOf: (value) => shape.misfitOf(value) };
  }

  ofResponse(schema: Place): Shape {
    return this.#responses.of(schema);
  }
}
