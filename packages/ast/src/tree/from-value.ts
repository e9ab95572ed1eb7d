import { defaultLimits } from '../limits.js';
import { SourceText } from '../text/source-text.js';
import { TreeBuilder } from './builder.js';
import { Field, Flag, Kind, Style } from './layout.js';
import { SyntaxTree } from './syntax-tree.js';

type Data = Record<string, unknown>;

/** Bounds that stop the count for a cyclic value, and for one whose shared parts multiply. */
const [DEEPEST, MOST_NODES] = [200, 4_000_000];

/**
 * Adds the number of a value's nodes to `before`. Gives `Infinity` unless the value is plain JSON
 * data within the bounds.
 */
function countNodes(value: unknown, depth: number, before: number): number {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return before + 1;
  if (typeof value !== 'object')
    return Number.isFinite(value) && !Object.is(value, -0) ? before + 1 : Infinity;
  if (depth > DEEPEST || before > MOST_NODES) return Infinity;
  let count = before + 1;
  if ('toJSON' in value) return Infinity;
  if (Array.isArray(value)) {
    if (Object.getPrototypeOf(value) !== Array.prototype) return Infinity;
    for (const item of value) count = countNodes(item, depth + 1, count);
  } else {
    if ((Object.getPrototypeOf(value) ?? Object.prototype) !== Object.prototype) return Infinity;
    for (const key in value) count = countNodes((value as Data)[key], depth + 1, count + 1);
  }
  return count;
}

function scalarKind(value: unknown): Kind {
  if (typeof value === 'number') return Kind.Number;
  return typeof value === 'boolean' ? Kind.Boolean : Kind.Null;
}

/**
 * The tree of a JavaScript value, with no text behind it, so that elements can be made on demand.
 * `undefined` unless the value is plain JSON data of a bounded size, with at least `leastNodes` keys and values.
 */
export function treeOfValue(root: unknown, leastNodes = 0): SyntaxTree | undefined {
  // Counting first is quicker than growing the arrays.
  const count = countNodes(root, 0, 0);
  if (count === Infinity || count < leastNodes) return undefined;
  const builder = new TreeBuilder(new SourceText(''), 'json', defaultLimits);
  builder.nodes = new Int32Array(count * Field.Size);
  const stored = new Array<string>(count);
  let storedCount = 0;

  function addScalar(kind: Kind, text: string): void {
    stored[storedCount] = text;
    builder.add(kind | Flag.Stored, 0, 0, storedCount++);
  }

  function add(value: unknown): void {
    if (typeof value === 'string') return addScalar(Kind.String, value);
    if (typeof value !== 'object' || value === null)
      return addScalar(scalarKind(value), String(value));
    const isList = Array.isArray(value);
    const node = builder.open((isList ? Kind.Sequence : Kind.Mapping) | Style.Flow, 0);
    if (isList) {
      for (const item of value) add(item);
    } else {
      for (const key in value) {
        addScalar(Kind.String, key);
        add((value as Data)[key]);
      }
    }
    builder.close(node, 0);
  }

  builder.startDocument();
  add(root);
  // Not `finish`: an object has no duplicate key to look for.
  return new SyntaxTree(
    { ...builder, stored, nodes: builder.nodes.subarray(0, builder.length) },
    false,
  );
}
