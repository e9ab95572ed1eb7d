import {
  type JsonSchema,
  type Misfit,
  type OneWayFlag,
  Shape,
  type ShapeContext,
} from '@specdom/values/internal';

interface Differences {
  readonly definition?: (id: string) => JsonSchema;
  readonly withheldFlags?: readonly OneWayFlag[];
  readonly forbidsWithheld?: boolean;
}

/** Another context's definitions under the same ids, rewritten or seen in a direction. */
export class View implements ShapeContext {
  readonly withheldFlags: readonly OneWayFlag[];
  readonly forbidsWithheld: boolean;
  readonly #rewrite: (id: string) => JsonSchema;
  readonly #definitions = new Map<string, JsonSchema>();
  readonly #defined = new Map<string, Shape>();

  constructor(
    private readonly base: ShapeContext,
    { definition, withheldFlags = [], forbidsWithheld = true }: Differences,
  ) {
    this.#rewrite = definition ?? ((id) => base.definition(id));
    this.withheldFlags = withheldFlags;
    this.forbidsWithheld = forbidsWithheld;
  }

  definition(id: string): JsonSchema {
    if (!this.#definitions.has(id)) {
      // The original is stored first, so that a rewrite that leads back to its own schema finds it
      // unchanged.
      this.#definitions.set(id, this.base.definition(id));
      this.#definitions.set(id, this.#rewrite(id));
    }
    return this.#definitions.get(id)!;
  }

  defined(id: string): Shape {
    if (!this.#defined.has(id))
      this.#defined.set(id, new Shape(this, [this.definition(id)], { ownId: id }));
    return this.#defined.get(id)!;
  }

  nameOf(id: string): string | undefined {
    return this.base.nameOf(id);
  }

  matches(pattern: string, text: string): boolean {
    return this.base.matches(pattern, text);
  }

  compile(shape: Shape): (value: unknown) => Misfit | undefined {
    return this.base.compile(shape);
  }
}
