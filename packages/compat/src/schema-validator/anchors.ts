// Besides JSON Pointers, the original package follows references to an `$anchor`, and
// `$dynamicRef`s. This finds their targets.
import { compile } from '@specdom/core/json-pointer';
import {
  anchorsOf,
  decodeLeniently,
  fragmentFor,
  resolveURI,
  rulesNamed,
  splitFragment,
  uriOfId,
} from '@specdom/reference/internal';
import { type Data, isData, keysTo, type Spot } from '../plain/data.js';
import { idOf, textsOf } from '../plain/ids.js';

/** The original package heeds the anchors of both these dialects, whichever a document declares. */
const DIALECTS = ['json-schema-2020-12', 'json-schema-draft-07'].map(rulesNamed);

/** A document, or a part of one that has an `$id`. */
interface Resource {
  readonly uri: string;
  /** The number of keys from the document's root to the resource. */
  readonly depth: number;
  /** The keys from the resource to each of its anchors. */
  readonly anchors: Map<string, string[]>;
}

export interface AnchorReference {
  readonly holder: Data;
  readonly field: '$ref' | '$dynamicRef';
  /** The same reference with a JSON Pointer. `undefined` if there is no such anchor. */
  readonly byPointer: string | undefined;
}

export class Anchors {
  /** A message for each id or anchor that is declared twice. */
  readonly repeats: string[] = [];
  readonly #resources = new Map<string, Resource>();
  readonly #seen = new Map<Data, Resource>();
  readonly #uses: [holder: Data, field: AnchorReference['field'], Resource][] = [];

  /** @param documents By URI. One that lies inside another comes before it. */
  constructor(documents: Iterable<readonly [string, unknown]>) {
    for (const [uri, root] of documents) {
      if (!isData(root)) continue;
      this.#search(root, uri);
      this.#resources.set(uri, this.#seen.get(root)!);
    }
  }

  references(): AnchorReference[] {
    return this.#uses.map(([holder, field, { uri }]) => {
      const [address, name] = splitFragment(unescaped(holder[field] as string));
      const resource = this.#resources.get(address ? (resolveURI(uri, address) ?? address) : uri);
      const keys = resource?.anchors.get(decodeLeniently(name));
      const byPointer = name.startsWith('/')
        ? `${address}#${name}`
        : keys && address + fragmentFor(keys);
      return { holder, field, byPointer };
    });
  }

  #search(root: Data, uri: string): void {
    const stack: [Spot, Resource][] = [
      [
        { value: root, key: '', parent: undefined },
        { uri, depth: 0, anchors: new Map() },
      ],
    ];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [spot, outer] = top;
      const { value } = spot;
      if (this.#seen.has(value)) continue;
      const resource = this.#resourceAt(spot, outer);
      this.#seen.set(value, resource);
      this.#noteAnchors(spot, resource);
      for (const field of ['$ref', '$dynamicRef'] as const)
        if (typeof value[field] === 'string' && /#[^/]|^%23/.test(value[field]))
          this.#uses.push([value, field, resource]);
      for (const key of Object.keys(value).reverse()) {
        const child = value[key];
        if (isData(child)) stack.push([{ value: child, key, parent: spot }, resource]);
      }
    }
  }

  #resourceAt(spot: Spot, outer: Resource): Resource {
    const address = idOf(spot.value, ['$id']);
    const uri = uriOfId(address, outer.uri);
    if (!uri) return outer;
    const resource = { uri, depth: keysTo(spot).length, anchors: new Map() };
    if (this.#resources.has(uri)) this.#noteRepeat('$id', address, spot);
    else this.#resources.set(uri, resource);
    return resource;
  }

  #noteAnchors(spot: Spot, { anchors, depth }: Resource): void {
    const textOf = textsOf(spot.value);
    for (const name of new Set(DIALECTS.flatMap((rules) => anchorsOf(textOf, rules)))) {
      if (anchors.has(name)) this.#noteRepeat('anchor', name, spot);
      else anchors.set(name, keysTo(spot).slice(depth));
    }
  }

  #noteRepeat(kind: string, name: string, spot: Spot): void {
    this.repeats.push(
      `The ${kind} ${JSON.stringify(name)} is declared again at #${compile(keysTo(spot))}`,
    );
  }
}

/** Some generators percent-encode a whole reference, with its `#`. */
const unescaped = (reference: string) =>
  reference.startsWith('%23') ? decodeLeniently(reference) : reference;
