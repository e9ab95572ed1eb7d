// A bundle while it is made. It reads and writes values by their keys, and spells each reference so
// that it is right under the `$id`s around it.
import { setOwn } from '@specdom/ast/internal';
import { fragmentFor, identifierFieldsOf, referenceById } from '@specdom/reference/internal';
import { type Data, valueAt } from './data.js';
import { idFieldsOf, idOf, type Resource, resourcesAlong, textsOf } from './ids.js';

export type Keys = readonly string[];

/** A reference at `from` that is to lead to `to`. */
export interface Link {
  readonly from: Keys;
  readonly to: Keys;
}

export const startsWith = (keys: Keys, start: Keys): boolean =>
  start.every((key, at) => keys[at] === key);

/** In an example or a constant, a field called `id` is the user's data. */
const isInLiteral = (keys: Keys) =>
  keys.some(
    (key, at) =>
      /^(?:const|default|enum|examples?)$/.test(key) &&
      !/^(?:properties|definitions|\$defs|schemas|responses)$/.test(keys[at - 1]),
  );

/**
 * A reference to some keys of a resource, by that resource's id. It must not depend on the bundle's
 * location, since a bundle may be saved anywhere.
 */
function referenceInto(resource: Resource, from: Resource, to: Keys): string | undefined {
  const fragment = fragmentFor(to.slice(resource.keys.length)).slice(1);
  if (!resource.hasId) return undefined;
  if (resource.isAbsolute) return resource.uri + (fragment && `#${fragment}`);
  const text = referenceById(from.uri, resource.uri, fragment);
  return from.isAbsolute || text.startsWith('../') ? undefined : text;
}

export class Output {
  readonly #entryFields: readonly string[];
  readonly #fields: readonly string[];
  /** The objects from other documents that have an id or an anchor. */
  readonly #identified = new Map<unknown, Keys>();

  constructor(
    public root: unknown,
    private readonly location: string,
  ) {
    this.#entryFields = idFieldsOf(root);
    // A validator heeds `$id` even where the root declares no dialect.
    this.#fields = this.#entryFields.length > 0 ? this.#entryFields : ['$id'];
  }

  at(keys: Keys): unknown {
    return valueAt(this.root, keys);
  }

  put(keys: Keys, value: unknown): void {
    if (keys.length === 0) this.root = value;
    else setOwn(this.at(keys.slice(0, -1)) as Data, keys[keys.length - 1], value);
  }

  /**
   * Notes an object that comes from another document. A second copy of an object loses its id and
   * anchors, since those must be unique.
   */
  noteMoved(value: Data, keys: Keys, isRepeated: boolean): void {
    if (this.#identifiersOf(value).length === 0 || isInLiteral(keys)) return;
    if (isRepeated) this.#forget(value);
    else this.#identified.set(value, keys);
  }

  /**
   * Notes an object that was made by merging a reference's siblings with its target. If an id is
   * among the siblings, it is used instead of the target's.
   */
  noteMerged(merged: Data, reference: Data, keys: Keys, isRepeated: boolean): void {
    if (this.#identified.delete(reference)) this.#identified.set(merged, keys);
    else if (idOf(reference, this.#fields) === '') this.noteMoved(merged, keys, isRepeated);
  }

  /** Whether a URI is the id of a resource around some keys. */
  isIdAround(keys: Keys, uri: string | undefined): boolean {
    return this.#resources(keys).some((resource) => resource.hasId && resource.uri === uri);
  }

  /** Whether a link can be written, if need be by removing the ids of moved schemas. */
  canLink(link: Link): boolean {
    const own = this.#resources(link.from).filter(
      ({ value, keys }) => keys.length === 0 || !this.#identified.has(value),
    );
    return this.#reference(link.to, own) !== undefined;
  }

  /** Writes the references, once all values are in place. */
  write(links: readonly Link[]): void {
    this.#forgetRepeatedIds();
    // This is repeated, because removing an id for one link may break another that relied on it.
    for (let count = 0; count !== this.#identified.size;) {
      count = this.#identified.size;
      for (const link of links) this.#makeWayFor(link);
    }
    for (const { from, to } of links) {
      const around = this.#resources(from);
      const $ref =
        this.#reference(to, around) ??
        referenceById(around.at(-1)!.uri, around[0].uri, fragmentFor(to).slice(1));
      this.put(from, { ...(this.at(from) as Data), $ref });
    }
  }

  #resources(keys: Keys): Resource[] {
    return resourcesAlong(this.root, this.location, keys, this.#fields).filter(
      (resource) =>
        this.#entryFields.length > 0 ||
        resource.keys.length === 0 ||
        this.#identified.has(resource.value),
    );
  }

  /**
   * The text of a reference to some keys. It is a plain pointer if they lie in the innermost
   * resource around the reference, and otherwise starts with the id of the root or of the target's
   * resource.
   */
  #reference(to: Keys, around: readonly Resource[]): string | undefined {
    const own = around.at(-1)!;
    if (startsWith(to, own.keys)) return fragmentFor(to.slice(own.keys.length));
    return referenceInto(around[0], own, to) ?? referenceInto(this.#resources(to).at(-1)!, own, to);
  }

  /** Removes the id of a moved schema if it keeps a link from being written. */
  #makeWayFor({ from, to }: Link): void {
    const around = this.#resources(from);
    const { value, keys } = around.at(-1)!;
    if (keys.length === 0 || !this.#identified.has(value)) return;
    // If the entry names no dialect, some readers heed ids and some do not. So the id is always
    // removed then: a pointer from the root works for both.
    if (this.#entryFields.length === 0 || this.#reference(to, around) === undefined)
      this.#forget(value as Data);
  }

  /**
   * JSON Schema 2020-12 §9.1.2: a URI identifies one schema. But files in two folders may have the
   * same relative id, so the repeats are removed.
   */
  #forgetRepeatedIds(): void {
    const taken = new Set<string>();
    for (const [value, keys] of this.#identified) {
      const around = this.#resources(keys);
      const own = around.pop()!;
      if (own.value !== value || keys.length === 0) continue;
      if (taken.has(own.uri) || around.some(({ uri, hasId }) => hasId && uri === own.uri))
        this.#forget(value as Data);
      taken.add(own.uri);
    }
  }

  #forget(schema: Data): void {
    this.#identified.delete(schema);
    for (const field of this.#identifiersOf(schema)) delete schema[field];
  }

  #identifiersOf(schema: Data): string[] {
    return this.#fields.flatMap((field) => identifierFieldsOf(textsOf(schema), field));
  }
}
