import { Char } from '../text/char.js';
import { Field, Flag, Kind, Style } from './layout.js';
import type { SyntaxTree } from './syntax-tree.js';

/** Up to this many keys, comparing fingerprints is quicker than decoding keys into a set. */
const SMALL_MAPPING = 48;
const fingerprints = new Int32Array(SMALL_MAPPING);

/** Reports each repeated key, and flags the merge keys of YAML. */
export function checkKeys(tree: SyntaxTree, onDuplicate: (key: number) => void): void {
  const { nodes } = tree;
  for (let node = 0; node < nodes.length; node += Field.Size) {
    if ((nodes[node] & Flag.KindMask) === Kind.Mapping && !keysAreOrdinary(tree, node)) {
      checkDecodedKeys(tree, node, onDuplicate);
    }
  }
}

/** True if the keys certainly differ and none is `<<`. Allocates nothing. */
function keysAreOrdinary(tree: SyntaxTree, mapping: number): boolean {
  const { nodes, text } = tree;
  const stop = nodes[mapping + Field.Link];
  let count = 0;
  for (let key = mapping + Field.Size; key < stop; key = tree.next(key + Field.Size)) {
    const info = nodes[key];
    let start = nodes[key + Field.Start];
    let end = nodes[key + Field.End];
    if (
      info === (Kind.String | Style.DoubleQuoted) ||
      info === (Kind.String | Style.SingleQuoted)
    ) {
      start++;
      end--;
    } else if (info !== Kind.String) return false;
    if (count === SMALL_MAPPING || start === end) return false;

    const first = text.charCodeAt(start);
    if (first === Char.Less) return false;
    const middle = text.charCodeAt((start + end) >>> 1);
    const fingerprint =
      (end - start) ^ (first << 8) ^ (middle << 16) ^ (text.charCodeAt(end - 1) << 23);
    for (let i = 0; i < count; i++) if (fingerprints[i] === fingerprint) return false;
    fingerprints[count++] = fingerprint;
  }
  return true;
}

function checkDecodedKeys(tree: SyntaxTree, mapping: number, onDuplicate: (key: number) => void) {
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
