import { defaultLimits, LimitError, SpecdomError } from '@specdom/ast';
import type { Element, ObjectElement } from '@specdom/datamodel';
import { type PathKey, toJsonPointer, toNormalizedPath } from '@specdom/traverse/internal';
import type { JSONPathEnvironment, JSONPathNode, JSONPathQuery, JSONValue } from 'json-p3';
import { skipUnread } from './descent.js';
import { compileExactly, ExactViews } from './filter-numbers.js';
import { patternTest } from './i-regexp.js';
import { jsonP3 } from './json-p3.js';
import { type PathSteps, queryOfSteps, textOfSteps } from './path-steps.js';

/** An element that a JSONPath selects, with its place in three notations. */
export interface JsonPathMatch {
  readonly element: Element;
  /** The keys and indexes from the root. */
  readonly keys: readonly PathKey[];
  readonly pointer: string;
  /** The normalised path (RFC 9535 §2.7). */
  readonly path: string;
}

/** How deep a JSONPath looks, and whether it looks through references. */
export interface JsonPathOptions {
  /** How deep `..` descends before it fails, as it does on a cycle. */
  readonly maxDepth?: number;
  /**
   * Gives the element to search in place of a given one, such as the target of a reference. It must
   * give the same answer each time. With this option, each step searches an element only once, so
   * `..` ends on a cycle.
   */
  readonly follow?: (element: Element) => Element;
}

function createEnvironment(maxDepth: number): JSONPathEnvironment {
  const environment = new jsonP3.JSONPathEnvironment({ maxRecursionDepth: maxDepth + 2 });
  // The package's own functions refuse some sound patterns, and do not always anchor `match`.
  const { LogicalType: returnType, ValueType } = jsonP3.FunctionExpressionType;
  const argTypes = [ValueType, ValueType];
  environment.functionRegister
    .set('match', { argTypes, returnType, call: patternTest('whole') })
    .set('search', { argTypes, returnType, call: patternTest('part') });
  return environment;
}

/** Evaluates a path one segment at a time, and searches no value twice within a segment. */
function selectOnce({ segments }: JSONPathQuery, root: JSONValue): JSONPathNode[] {
  const [everyChild] = jsonP3.compile('$.*').segments;
  let nodes = [new jsonP3.JSONPathNode(root, [], root)];
  for (const segment of segments) {
    const parents = new Map<unknown, JSONPathNode>();
    const add = (node: JSONPathNode) => {
      if (typeof node.value === 'object' && !parents.has(node.value)) parents.set(node.value, node);
    };
    nodes.forEach(add);
    if (segment.toString().startsWith('..'))
      for (const parent of parents.values()) everyChild.resolve([parent]).forEach(add);
    nodes = [...parents.values()].flatMap((parent) =>
      segment.selectors.flatMap((selector) => selector.resolve(parent)),
    );
  }
  return nodes;
}

/** What a JSONPath (RFC 9535) selects, with where each element stands. */
export function query(
  root: Element,
  path: string,
  { maxDepth = defaultLimits.maxDepth, follow }: JsonPathOptions = {},
): JsonPathMatch[] {
  const environment = createEnvironment(maxDepth);
  try {
    const compiled = compileExactly(environment, path);
    const shown = (element: Element | undefined) => (element && follow ? follow(element) : element);
    const views = new ExactViews((parent, key) => shown((parent as ObjectElement).get(key)));
    const value = views.of(shown(root)) as JSONValue;
    if (!follow) skipUnread(compiled, root, views, maxDepth);
    const nodes = follow ? selectOnce(compiled, value) : compiled.lazyQuery(value);
    return Array.from(nodes, ({ location: keys }) => ({
      element: keys.reduce(
        (parent: Element, key) => (shown(parent) as ObjectElement).get(key)!,
        root,
      ),
      keys,
      get pointer() {
        return toJsonPointer(keys);
      },
      get path() {
        return toNormalizedPath(keys);
      },
    }));
  } catch (cause) {
    if (cause instanceof jsonP3.JSONPathRecursionLimitError || cause instanceof RangeError) {
      const reason = `The JSONPath meets a cycle, or nesting beyond the depth limit of ${maxDepth} (option maxDepth)`;
      throw new LimitError(reason, { code: 'depth-limit', cause });
    }
    if (!(cause instanceof jsonP3.JSONPathError)) throw cause;
    const problem = cause.message.replace(/ \('.*':\d+\)$/s, '');
    const reason = `Invalid JSONPath ${JSON.stringify(path)} at character ${cause.token.index + 1}: ${problem}`;
    throw new SpecdomError(reason, { code: 'invalid-json-path', cause });
  }
}

/** The elements that a JSONPath selects. They are the tree's own, with their positions. */
export function evaluate(root: Element, path: string, options?: JsonPathOptions): Element[];
/** With the path first, as in ApiDOM, a malformed path selects nothing. */
export function evaluate(path: string | PathSteps, root: Element): Element[];
export function evaluate(
  first: Element | string | PathSteps,
  second: Element | string,
  options?: JsonPathOptions,
): Element[] {
  if (typeof first !== 'string' && !Array.isArray(first))
    return query(first as Element, second as string, options).map(({ element }) => element);
  try {
    return evaluate(second as Element, typeof first === 'string' ? first : queryOfSteps(first));
  } catch (error) {
    if (error instanceof SpecdomError && error.code === 'invalid-json-path') return [];
    throw error;
  }
}

/** Each path with the elements that it selects. A malformed path selects nothing. */
export function evaluateMulti(
  paths: readonly (string | PathSteps)[],
  root: Element,
): [path: string, elements: Element[]][] {
  return paths.map((path) => [
    typeof path === 'string' ? path : textOfSteps(path),
    evaluate(path, root),
  ]);
}
