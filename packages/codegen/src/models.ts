import type { JsonSchema, ShapeContext } from '@specdom/values/internal';
import { docComment } from './comments.js';
import { TypeWriter } from './types.js';
import { spelt, type Union, UNKNOWN } from './union.js';

export interface ModelSource {
  definition(id: string): JsonSchema;
  nameOf(id: string): string;
  /** The id of the definition whose model stands for this one. */
  modelOf(id: string): string;
}

/** The declarations of a description's definitions, in one direction or in none. */
export class Models {
  readonly #declarations = new Map<string, string>();
  /** The aliases that are being written. One may contain itself only inside an object or an array. */
  readonly #open = new Set<string>();
  readonly #writer: TypeWriter;

  constructor(
    private readonly source: ModelSource,
    context?: ShapeContext,
  ) {
    this.#writer = new TypeWriter(
      (id, isAlias) => this.#reference(source.modelOf(id), isAlias),
      context,
    );
  }

  declare(id: string): string {
    if (!this.#declarations.has(id)) {
      const schema = this.source.definition(id);
      this.#open.add(id);
      const union = this.#writer.type(schema, { indent: '', isAlias: true });
      this.#open.delete(id);
      const name = this.source.nameOf(id);
      const isInterface =
        union.length === 1 && union[0].startsWith('{\n') && union[0].endsWith('\n}');
      const type = spelt(union).replace(union.length === 1 ? /^\((.*)\)$/s : /^$/, '$1');
      this.#declarations.set(
        id,
        docComment(schema, '') +
          (isInterface ? `export interface ${name} ${type}\n` : `export type ${name} = ${type};\n`),
      );
    }
    return this.#declarations.get(id)!;
  }

  #reference(id: string, isAlias: boolean): Union {
    if (isAlias && this.#open.has(id)) return UNKNOWN;
    if (isAlias) this.declare(id);
    return [this.source.nameOf(id)];
  }
}
