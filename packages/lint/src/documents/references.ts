// The references of a description, among its plain values.
import type { Description, Place } from '@specdom/description';
import { type Container, hasOwn, isContainer, valueAt } from '../data.js';
import { componentsOf } from './circles.js';
import type { File } from './file.js';

export interface Target {
  readonly file: File;
  readonly keys: readonly string[];
  readonly pointer: string;
  readonly value: unknown;
}

export interface Site {
  readonly file: File;
  /** Of the object that has the `$ref`. */
  readonly place: Place;
  readonly target: Target;
}

/** The objects and arrays from a file's root down to a place. */
function lineTo(file: File, keys: readonly string[]): Container[] {
  const line = [file.data];
  for (const key of keys) {
    const last = line.at(-1);
    line.push(hasOwn(last, key) ? last[key] : undefined);
  }
  return line.filter(isContainer);
}

export class References {
  /** By each object whose `$ref` leads somewhere. */
  readonly sites = new Map<Container, Site>();
  /** Those that stay as they are, since they are part of a circle within their file. */
  readonly circular = new Set<Container>();

  constructor(description: Description, files: ReadonlyMap<string, File>) {
    const targets = new Map<Place, Target>();
    const lines = new Map<Container, Container[]>();
    for (const { kind, from, to } of description.followed()) {
      const [file, other] = [files.get(from.file), files.get(to.file)];
      if (kind !== '$ref' || !file || !other) continue;
      if (!targets.has(to)) {
        const { keys, pointer } = to;
        targets.set(to, { file: other, keys, pointer, value: valueAt(other.data, keys) });
      }
      const line = lineTo(file, from.keys);
      this.sites.set(line.at(-1)!, { file, place: from.parent!, target: targets.get(to)! });
      if (file === other) lines.set(line.at(-1)!, line);
    }
    this.#findCircles(lines);
  }

  /** A reference is in a circle if its target leads back to a target that holds the reference. */
  #findCircles(lines: ReadonlyMap<Container, Container[]>): void {
    const targetOf = (holder: Container) => this.sites.get(holder)!.target.value;
    const edges = new Map(
      Array.from(lines.keys(), (holder) => [targetOf(holder), [] as unknown[]]),
    );
    for (const [holder, line] of lines)
      for (const around of line) edges.get(around)?.push(targetOf(holder));
    const components = componentsOf(edges);
    for (const [holder, line] of lines) {
      const component = components.get(targetOf(holder));
      if (line.some((around) => components.get(around) === component)) this.circular.add(holder);
    }
  }
}
