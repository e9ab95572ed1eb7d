import type { Description } from '@specdom/description';
import { type Container, hasOwn, isObject } from '../data.js';
import type { DocumentInventory, Format, Path, ReferenceGraph } from '../types.js';
import { File } from './file.js';
import { References } from './references.js';
import { Resolution } from './resolution.js';

/** Where a path of the resolved document is written. */
export interface Location {
  readonly document: File;
  /** The path in that file, as far as it exists. */
  readonly path: string[];
  /** The remaining keys, which the file lacks. */
  readonly missing: string[];
}

export class Inventory implements DocumentInventory {
  readonly document: File;
  /** By path or URL, the entry first. */
  readonly files: ReadonlyMap<string, File>;
  #references: References | undefined;
  #resolution: Resolution | undefined;
  #graph: ReferenceGraph | undefined;

  constructor(readonly description: Description) {
    this.files = new Map(description.documents.map((one) => [one.file, new File(one)]));
    [this.document] = this.files.values();
  }

  get source(): string | null {
    return this.document.source;
  }

  get formats(): ReadonlySet<Format> | null {
    return this.document.formats ?? null;
  }

  get unresolved(): unknown {
    return this.document.data;
  }

  get references(): References {
    return (this.#references ??= new References(this.description, this.files));
  }

  get resolution(): Resolution {
    return (this.#resolution ??= new Resolution(this.unresolved, this.references));
  }

  get resolved(): unknown {
    return this.resolution.root;
  }

  get referencedDocuments(): Record<string, File> {
    return Object.fromEntries([...this.files].slice(1));
  }

  get graph(): ReferenceGraph {
    if (this.#graph) return this.#graph;
    const nameOf = (file: File) => file.source ?? 'root';
    const nodes = new Map<string, { refMap: Record<string, string> }>(
      Array.from(this.files.values(), (file) => [nameOf(file), { refMap: {} }]),
    );
    for (const [holder, { file, place, target }] of this.references.sites) {
      const name = nameOf(target.file) + (target.pointer && `#${target.pointer}`);
      // What only refers to itself counts as unused.
      const isWithin = file === target.file && `${place.pointer}/`.startsWith(`${target.pointer}/`);
      if (!isWithin && !nodes.has(name)) nodes.set(name, { refMap: {} });
      if (this.resolution.replaced.has(holder))
        nodes.get(nameOf(file))!.refMap[`#${place.pointer.replaceAll('%', '%25')}`] =
          file === target.file ? `#${target.pointer}` : name;
    }
    return (this.#graph = {
      nodes: Object.fromEntries(nodes),
      overallOrder: () => [...nodes.keys()],
      hasNode: (name) => nodes.has(name),
      getNodeData: (name) => nodes.get(name) ?? { refMap: {} },
    });
  }

  /** @param start The file that the path starts in. */
  locate(path: Readonly<Path>, isResolved: boolean, start = this.document): Location {
    let hasJumped = false;
    // Past one reference, Spectral points at the next that is left in a circle, and not at its `$ref`.
    const isCut = (holder: Container, key: string | number) =>
      hasJumped &&
      key === '$ref' &&
      this.references.sites.has(holder) &&
      !this.resolution.replaced.has(holder);
    let [document, keys, value] = [start, [] as string[], start.data];
    for (let at = 0; ;) {
      const hasNext = at < path.length;
      const site =
        isResolved &&
        isObject(value) &&
        this.resolution.replaced.has(value) &&
        this.references.sites.get(value);
      // A path that ends at a reference with fields beside it means the reference. It means the
      // target only if it goes on into that.
      if (
        site &&
        (Object.keys(value as object).length === 1 ||
          (hasNext && this.#leadsInto(site.target.value, path[at])))
      ) {
        [document, keys, value] = [site.target.file, [...site.target.keys], site.target.value];
        hasJumped = true;
      } else if (hasNext && hasOwn(value, path[at]) && !isCut(value, path[at])) {
        keys.push(String(path[at]));
        value = value[path[at++]];
      } else return { document, path: keys, missing: path.slice(at).map(String) };
    }
  }

  findAssociatedItemForPath(path: Path, resolved: boolean) {
    const { document, path: keys, missing } = this.locate(path, resolved);
    return { document, path: keys, missingPropertyPath: [...keys, ...missing] };
  }

  #leadsInto(target: unknown, key: string | number): boolean {
    return hasOwn(target, key) || (isObject(target) && this.resolution.replaced.has(target));
  }
}
