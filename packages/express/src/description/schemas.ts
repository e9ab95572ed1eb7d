import type { Place } from '@specdom/description';
import {
  type Misfit,
  places,
  SchemaCompiler,
  SchemaTranslator,
  Shape,
} from '@specdom/values/internal';

export interface RequestSchema {
  readonly shape: Shape;
  readonly misfitOf: (value: unknown) => Misfit | undefined;
}

/** A description's schemas. Each is compiled when a request first needs it. */
export class Schemas {
  readonly #compiler = new SchemaCompiler(places, { direction: 'request' });
  readonly #requests = new SchemaTranslator(places, { direction: 'request' });
  readonly #responses = new SchemaTranslator(places, { direction: 'response', describes: true });

  ofRequest(schema: Place): RequestSchema {
    let misfitOf: RequestSchema['misfitOf'] | undefined;
    return {
      shape: Shape.of(this.#requests, schema),
      misfitOf: (value) => (misfitOf ??= this.#compiler.compile(schema))(value),
    };
  }

  ofResponse(schema: Place): Shape {
    return Shape.of(this.#responses, schema);
  }
}
