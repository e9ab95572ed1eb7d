import { toRegExp } from '@specdom/core/internal';
import { type CompilerOptions, SchemaCompiler } from './compiler.js';
import { type JsonSchema, toBoundedRegExp } from './keywords.js';
import { holdsBigint } from './large-integers.js';
import type { Misfit } from './misfit.js';
import { type OneWayFlag, Shape, type ShapeContext } from './shape.js';
import type { SchemaSource } from './source.js';
import { SchemaTranslator, type TranslatorOptions } from './translator.js';

/** A request has no `readOnly` properties, a response no `writeOnly` ones, and `either` requires neither. */
export type Direction = 'request' | 'response' | 'either';

export interface ShapesOptions extends TranslatorOptions, CompilerOptions {
  readonly direction?: Direction;
}

const WITHHELD: Readonly<Record<Direction, readonly OneWayFlag[]>> = {
  request: ['readOnly'],
  response: ['writeOnly'],
  either: ['readOnly', 'writeOnly'],
};

/** The shapes of a description's schemas in one direction. They share their translations and their compiled code. */
export class Shapes<Node> implements ShapeContext {
  readonly translator: SchemaTranslator<Node>;
  readonly withheldFlags: readonly OneWayFlag[];
  readonly forbidsWithheld: boolean;
  readonly #definitions = new Map<string, JsonSchema>();
  readonly #defined = new Map<string, Shape>();
  readonly #patterns = new Map<string, { test(text: string): boolean }>();
  #compiler: SchemaCompiler | undefined;
  #bigintCompiler: SchemaCompiler | undefined;

  constructor(
    source: SchemaSource<Node>,
    private readonly options: ShapesOptions = {},
  ) {
    this.translator = new SchemaTranslator(source, options);
    this.withheldFlags = options.direction ? WITHHELD[options.direction] : [];
    this.forbidsWithheld = options.direction !== 'either';
  }

  /**
   * The shape of a schema. A `$ref` that fails in the schema itself throws here, and one in a
   * referenced schema throws when that is needed.
   */
  of(node: Node): Shape {
    const { translator } = this;
    const schema = translator.translate(node);
    // A subtype must know its own name, and may be given without a reference to it.
    const isSubtype = typeof schema === 'object' && schema.allOf !== undefined;
    return new Shape(this, [schema], { ownId: isSubtype ? translator.define(node) : undefined });
  }

  /** Of a schema that others refer to. */
  defined(id: string): Shape {
    let shape = this.#defined.get(id);
    if (shape === undefined)
      this.#defined.set(id, (shape = new Shape(this, [this.definition(id)], { ownId: id })));
    return shape;
  }

  definition(id: string): JsonSchema {
    if (!this.#definitions.has(id)) this.#definitions.set(id, this.translator.definition(id));
    return this.#definitions.get(id)!;
  }

  nameOf(id: string): string | undefined {
    return this.translator.nameOf(id);
  }

  matches(pattern: string, text: string): boolean {
    if (!this.#patterns.has(pattern))
      this.#patterns.set(
        pattern,
        this.options.boundsPatterns ? toBoundedRegExp(pattern) : toRegExp(pattern)!,
      );
    return this.#patterns.get(pattern)!.test(text);
  }

  compile(shape: Shape): (value: unknown) => Misfit | undefined {
    const usual = (this.#compiler ??= new SchemaCompiler(this, this.options)).compile(shape);
    let exact: typeof usual | undefined;
    return (value) => {
      if (!holdsBigint(value)) return usual(value);
      this.#bigintCompiler ??= new SchemaCompiler(this, { ...this.options, takesBigints: true });
      return (exact ??= this.#bigintCompiler.compile(shape))(value);
    };
  }
}
