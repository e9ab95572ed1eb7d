import path from 'node:path';
import type { Place } from '@specdom/description';
import type { Shapes } from '@specdom/values/internal';
import sortBy from 'ramda/es/sortBy';
import type { Direction } from './directions.js';
import { Models } from './models.js';
import { Names } from './names.js';

/** A named schema, with the id of its definition. */
export interface Named {
  readonly name: string;
  readonly id: string;
}

/**
 * The identifiers of the models. The description's own schemas get theirs first, so that no name
 * that is made up for a direction, a parent's own part or an operation displaces one.
 */
export class ModelNames {
  readonly #names = new Names();
  readonly #identifiers = new Map<string, string>();

  /** It translates every schema that the named ones lead to, and throws at a `$ref` that fails. */
  constructor(
    private readonly shapes: Shapes<Place>,
    named: readonly Named[],
  ) {
    // Names that are identifiers already stay as they are.
    const needsChange = ({ name }: Named) => Names.stemOf(name) !== name;
    for (const { name, id } of sortBy(needsChange, named))
      this.#identifiers.set(id, this.take(name));
    // The others are named in the order in which the schemas, as they are written, mention them.
    const asWritten = new Models({
      definition: (id) => shapes.definition(id),
      nameOf: (id) => this.of(id),
      modelOf: (id) => this.parentOf(id) ?? id,
    });
    for (const id of shapes.translator.definitions.keys()) {
      shapes.definition(id);
      if (this.parentOf(id) === undefined) asWritten.declare(id);
    }
  }

  /** For the part that children extend of a parent without `oneOf` or `anyOf`: the id of that parent. */
  parentOf(id: string): string | undefined {
    const { translator } = this.shapes;
    const { node, isBase } = translator.definitions.get(id)!;
    return isBase && !node.child('oneOf').exists && !node.child('anyOf').exists
      ? translator.define(node)
      : undefined;
  }

  of(id: string, direction?: Direction): string {
    const key = direction ? `${id} ${direction}` : id;
    if (!this.#identifiers.has(key)) {
      const { node, isBase } = this.shapes.translator.definitions.get(id)!;
      const parent = this.parentOf(id);
      const own = parent ? this.of(parent) : (node.keys.at(-1) ?? path.parse(node.file).name);
      this.#identifiers.set(
        key,
        this.take(direction ? `${this.of(id)} ${direction}` : `${own}${isBase ? ' base' : ''}`),
      );
    }
    return this.#identifiers.get(key)!;
  }

  /** An identifier that nothing else has. */
  take(wish: string): string {
    return this.#names.take(wish);
  }
}
