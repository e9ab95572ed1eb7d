import { Char } from '../text/char.js';
import { Field, Flag, Kind, QUOTES, Style } from './layout.js';
import type { SyntaxTree } from './syntax-tree.js';

// A hash table of the keys of one mapping. Each mapping gets a new number, its turn, and an entry
// counts only if `owners` has that number. So the table never has to be cleared.
const TABLE_SIZE = 4096;
const hashes = new Int32Array(TABLE_SIZE);
const owners = new Int32Array(TABLE_SIZE);
let turn = 0;

/** After this many probes of the table, which may then be full, the keys are decoded into a set. */
const MOST_PROBES = TABLE_SIZE;

/** True if the keys certainly differ and none is `<<`. Allocates nothing. */
export function keysAreOrdinary(nodes: Int32Array, text: string, mapping: number): boolean {
  const stop = nodes[mapping + Field.Link];
  const owner = (turn = (turn % 2 ** 29) + 1);
  let probes = 0;
  for (let key = mapping + Field.Size; key < stop;) {
    const quotes = QUOTES[nodes[key]];
    const start = nodes[key + Field.Start] + quotes;
    const length = nodes[key + Field.End] - quotes - start;
    if (quotes < 0 || length === 0 || text.charCodeAt(start) === Char.Less) return false;

    let hash = length;
    for (let at = start; at < start + length; at++) hash = (hash * 31 + text.charCodeAt(at)) | 0;
    let entry = hash;
    let isTaken: boolean;
    do {
      entry = (entry + 1) & (TABLE_SIZE - 1);
      isTaken = owners[entry] === owner;
      if (++probes > MOST_PROBES || (hashes[entry] === hash && isTaken)) return false;
    } while (isTaken);
    owners[entry] = owner;
    hashes[entry] = hash;

    const value = key + Field.Size;
    key =
      (nodes[value] & Flag.KindMask) >= Kind.Sequence
        ? nodes[value + Field.Link]
        : value + Field.Size;
  }
  return true;
}

/** Reports each repeated key of a mapping, and flags the merge keys of YAML. */
export function checkKeys(
  tree: SyntaxTree,
  mapping: number,
  onDuplicate: (key: number) => void,
): void {
  const seen = new Set<string>();
  const stop = tree.next(mapping);
  for (let key = mapping + Field.Size; key < stop; key = tree.next(tree.next(key))) {
    const name = tree.keyText(key);
    if (name === '<<' && isMergeKey(tree, key)) {
      tree.nodes[key] |= Flag.Merge;
      tree.nodes[mapping] |= Flag.Merge;
    } else if (seen.has(name)) onDuplicate(key);
    else seen.add(name);
  }
}

/** https://yaml.org/type/merge.html: a plain `<<` with a mapping, or a sequence of mappings. */
function isMergeKey(tree: SyntaxTree, key: number): boolean {
  if (tree.format !== 'yaml' || tree.style(key) !== Style.Plain) return false;
  if (tree.tags.has(key) && !tree.tags.get(key)!.name.endsWith('merge')) return false;
  return tree.mergeSources(key).every((source) => tree.kind(source) === Kind.Mapping);
}
