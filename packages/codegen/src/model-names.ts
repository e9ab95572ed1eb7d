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
  readonly #names: Names;
  /** By `#placeOf`: the identifiers that an earlier naming gave. */
  readonly #reserved = new Map<string, string>();
  readonly #identifiers = new Map<string, string>();

  /**
   * It translates every schema that the named ones lead to, and throws at a `$ref` that fails.
   * @param earlier A naming of some of the same schemas, which keep their identifiers.
   */
  constructor(
    private readonly shapes: Shapes<Place>,
    named: readonly Named[],
    earlier?: ModelNames,
  ) {
    this.#names = earlier ? earlier.#names : new Names();
    if (earlier)
      for (const [id, identifier] of earlier.#identifiers)
        if (!this.#reserved.has(earlier.#placeOf(id)))
          this.#reserved.set(earlier.#placeOf(id), identifier);
    // Names that are identifiers already stay as they are.
    const needsChange = ({ name }: Named) => Names.stemOf(name) !== name;
    for (const { name, id } of sortBy(needsChange, named))
      this.#identifiers.set(id, this.#claim(id) ?? this.take(name));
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
    const { node, isBase, scope } = translator.definitions.get(id)!;
    return isBase && !node.child('oneOf').exists && !node.child('anyOf').exists
      ? translator.define(node, undefined, false, scope)
      : undefined;
  }

  of(id: string, direction?: Direction): string {
    const key = direction ? `${id} ${direction}` : id;
    if (!this.#identifiers.has(key)) {
      const { node, isBase } = this.shapes.translator.definitions.get(id)!;
      const own = node.keys.at(-1) ?? path.parse(node.file).name;
      this.#identifiers.set(
        key,
        direction
          ? this.take(`${this.of(id)} ${direction}`)
          : (this.#claim(id) ?? this.take(`${own}${isBase ? ' base' : ''}`)),
      );
    }
    return this.#identifiers.get(key)!;
  }

  /** An identifier that nothing else has. */
  take(wish: string): string {
    return this.#names.take(wish);
  }

  /** A key for a definition that is the same in every translation of the description. */
  #placeOf(id: string): string {
    const { node, isBase } = this.shapes.translator.definitions.get(id)!;
    return `${isBase} ${node.id}`;
  }

  /** A schema has a definition for each dynamic scope, and only one gets the reserved identifier. */
  #claim(id: string): string | undefined {
    if (this.#reserved.size === 0) return undefined;
    const identifier = this.#reserved.get(this.#placeOf(id));
    this.#reserved.delete(this.#placeOf(id));
    return identifier;
  }
}
