// Parse results whose root has a known type, and the check that makes the type true.
import { ParserError } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import {
  Element,
  type ElementClass,
  type ElementTypes,
  type ParseResultElement,
  sourceRangeOf,
} from '@specdom/datamodel';
import { type Specification, specificationOf } from '../tables/specification.js';
import type { ParseOptions, Source } from './input.js';

/** A parse result whose `api` and `result` have the types of a known specification. */
export interface TypedParseResult<
  Api extends Element | undefined,
  Result extends Element | undefined = Element | undefined,
> extends ParseResultElement {
  readonly api: Api;
  readonly result: Result;
}

/**
 * The type of a specification's documents, if it has declared its types in `ElementTypes`.
 * It is found by its key or, where its table gives it another element name, by its `specType`.
 */
export type RootOf<Name, Root extends string> = string extends Name
  ? Element
  : Name extends keyof ElementTypes
    ? ElementTypes[Name] extends Record<`${Root}Element`, infer Api extends Element>
      ? Api
      : OrElement<
          Extract<ElementTypes[Name][keyof ElementTypes[Name]], Element & { specType: Root }>
        >
    : Element;

type OrElement<Found extends Element> = [Found] extends [never] ? Element : Found;

export type ExpectedClasses = ElementClass | readonly ElementClass[];

export interface ExpectOption<Classes = unknown> {
  /** The class of the root, or several to choose from. Any other document is an error. */
  readonly expect: Classes & ExpectedClasses;
}

type InstanceOf<Classes> = Classes extends readonly (infer Class)[]
  ? InstanceOf<Class>
  : Classes extends new (...args: never) => infer Instance
    ? Extract<Instance, Element>
    : never;

/** A root of a generic class may or may not follow a specification. */
type ApiOf<Root> = Root extends { readonly specName: string } ? Root : Root | undefined;

/** Options of type `any` match this overload too, and get an untyped result. */
export type ExpectedResult<Classes> = ExpectedClasses extends Classes
  ? ParseResultElement
  : TypedParseResult<ApiOf<InstanceOf<Classes>>, InstanceOf<Classes>>;

/** The root of each specification in a union. */
type RootOfEach<Given> =
  Given extends Specification<infer Name, infer Root> ? RootOf<Name, Root> : Element;

/** The root that each adapter in a union is marked with. */
type ApiOfEach<Given> = Given extends { readonly _mark?: infer Marked }
  ? OrElement<Extract<Marked[keyof Marked], Element>>
  : Element;

/**
 * A `parse` whose `api` is typed by the option `expect`, by the option `namespace`, or else by the
 * adapter that it is called on. So all adapters share this type, and a union of them can be called.
 *
 * Each overload has the same one type parameter. That lets any function that gives a
 * `ParseResultElement` stand for it, and types that function's parameters.
 */
export interface TypedParse<Options = ParseOptions> {
  <Given>(source: Source, options: Options & ExpectOption<Given>): Promise<ExpectedResult<Given>>;
  <Given>(
    source: Source,
    options: Options & { readonly namespace: Given & Specification },
  ): Promise<ResultWith<RootOfEach<Given>>>;
  <Given>(
    this: Given,
    source: Source,
    options?: Options & { readonly namespace?: undefined },
  ): Promise<ResultWith<ApiOfEach<Given>>>;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it matches the other overloads
  <_Given>(source: Source, options?: Options): Promise<ParseResultElement>;
}

/** `api` is undefined where the root is of the wrong kind, such as a list. */
type ResultWith<Api extends Element> = Element extends Api
  ? ParseResultElement
  : TypedParseResult<Api | undefined>;

const isElementClass = (value: unknown): value is ElementClass =>
  typeof value === 'function' && (value === Element || value.prototype instanceof Element);

function describe(root: Element | undefined): string {
  if (root === undefined) return 'empty';
  return specificationOf(root)?.definition.title ?? `a generic ${root.element}`;
}

/** Gives the result back if its root is what the option `expect` asks for, and throws otherwise. */
export function checkExpected(result: ParseResultElement, options: object): ParseResultElement {
  const { expect } = options as Partial<ExpectOption>;
  if (expect === undefined) return result;
  const classes: unknown[] = [expect].flat();
  if (classes.length === 0 || !classes.every(isElementClass))
    throw invalidArgument('The option expect takes an element class, or an array of them');

  const { api, result: root, errors } = result;
  const fits = (Class: ElementClass) =>
    (specificationOf(Class.prototype) ? api : root) instanceof Class;
  if (classes.some(fits)) return result;

  // If the document has a syntax error, that explains the wrong root better than the root's class
  // does.
  const error = errors.first;
  const found = error ? `has an error: ${error.content}` : `is ${describe(root)}`;
  const names = classes.map(({ name }) => name).join(' or ');
  const place = error ?? root;
  throw new ParserError(`Expected ${names}, but the document ${found}`, {
    code: 'unexpected-document',
    position: place && sourceRangeOf(place),
  });
}
