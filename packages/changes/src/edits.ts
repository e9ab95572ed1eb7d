// Finds where the two texts differ, and what refers to those places. Anything that leads to none of
// them means the same as before.
import { isArrayElement } from '@specdom/core';
import type { Description, DescriptionDocument, Place } from '@specdom/description';
import { diff } from '@specdom/edit';
import { both, type Both, type Side } from './law.js';

/** These fields of the root bear on the meaning of every operation. */
const PERVASIVE = ['openapi', 'swagger', '$self', 'jsonSchemaDialect', 'consumes', 'produces'];

/** A file's name as seen from the entry, which is the same in two checkouts. The entry's own is empty. */
function nameOf(file: string, entry: string): string {
  if (file === entry) return '';
  const [own, from] = [file, entry].map((name) => name.split(/[/\\]/));
  const shared = from.findIndex((part, at) => at === from.length - 1 || part !== own[at]);
  return [from.length - shared, ...own.slice(shared)].join('/');
}

/** An id, and those of the places above it. */
function idsAround(id: string): string[] {
  const ids = [id];
  const root = id.indexOf('#') + 1;
  for (let end = id.lastIndexOf('/'); end >= root; end = id.lastIndexOf('/', end - 1))
    ids.push(id.slice(0, end));
  return ids;
}

/**
 * The place at a path, stopping at the first list. Items shift, so an edit inside a list counts as
 * an edit of the whole list.
 */
const descend = (root: Place, path: readonly string[]) =>
  path.reduce((at, key) => (isArrayElement(at.element) ? at : at.child(key)), root);

/** Whether a schema may be affected by others that it does not refer to, which are its subtypes. */
const isOpenEnded = (schema: Place) => schema.child('discriminator').exists;

/**
 * The target of a `$dynamicRef` depends on the way to it, so an edit anywhere may change it. The
 * versions before OpenAPI 3.1 lack the keyword, which spares them the search.
 */
const hasDynamicReference = (description: Description) =>
  !['openapi-2', 'openapi-3-0'].includes(description.specification!) &&
  description.references().some(({ from }) => from.key === '$dynamicRef');

export class Edits {
  /** Where each side differs from the other. */
  readonly places: Both<Place[]> = { old: [], new: [] };
  /** Ids in the new description: of the edits, and of all places that hold or refer to one. */
  readonly #edited = new Set<string>();
  readonly #affected = new Set<string>();
  readonly #isAllAffected: boolean;

  /** @param mayBeEdited Whether the caller has had the description, whose elements may then differ from its text. */
  constructor(
    private readonly descriptions: Both<Description>,
    mayBeEdited: Both<boolean>,
  ) {
    const files = both(
      (side) =>
        new Map(descriptions[side].documents.map((one) => [this.#nameOf(side, one.file), one])),
    );
    // An unread tree is compared by its text, which is far quicker.
    const contentOf = (side: Side, document: DescriptionDocument) =>
      (mayBeEdited[side] ? undefined : document.original()) ?? document.root.element;
    for (const name of new Set([...files.old.keys(), ...files.new.keys()])) {
      const { old, new: now } = both((side) => files[side].get(name));
      const paths =
        old && now
          ? diff(contentOf('old', old), contentOf('new', now)).map(({ path }) => path)
          : [[]];
      for (const path of paths) {
        if (old) this.places.old.push(descend(old.root, path));
        if (now) this.places.new.push(descend(now.root, path));
      }
    }
    const { file: entry } = descriptions.new.root;
    this.#isAllAffected =
      this.places.new.some(({ file, keys }) => file === entry && PERVASIVE.includes(keys[0])) ||
      hasDynamicReference(descriptions.new) ||
      // The old files may refer to the new entry by its name.
      (entry !== descriptions.old.root.file &&
        descriptions.old.documents.some(({ file }) => file === entry));
    if (!this.#isAllAffected && this.places.old.length + this.places.new.length > 0) this.#spread();
  }

  /**
   * Whether two places are certain to mean the same: they have the same file and pointer, and no
   * edit is in them or in what they lead to.
   */
  areAlike(places: Both<Place>): boolean {
    if (this.#isAllAffected) return false;
    const { id, file, pointer } = places.new;
    return (
      !this.#affected.has(id) &&
      !this.#isInEdit(id) &&
      pointer === places.old.pointer &&
      this.#nameOf('new', file) === this.#nameOf('old', places.old.file)
    );
  }

  #nameOf(side: Side, file: string): string {
    return nameOf(file, this.descriptions[side].root.file);
  }

  #isInEdit(id: string): boolean {
    return idsAround(id).some((around) => this.#edited.has(around));
  }

  #spread(): void {
    const sources = new Map<Place, Place[]>();
    for (const { from, to, through = [] } of this.descriptions.new.followed())
      for (const target of [to, ...through])
        if (sources.get(target)?.push(from) === undefined) sources.set(target, [from]);

    // An edit of `$id` or `$schema` affects everything below its schema.
    for (const { id } of this.places.new) this.#edited.add(id.replace(/\/\$(?:id|schema)$/, ''));
    const pending = [...this.#edited];
    const targetsById = new Map<string, Place[]>();
    for (const target of sources.keys()) {
      const { id } = target;
      targetsById.set(id, [...(targetsById.get(id) ?? []), target]);
      if (this.#isInEdit(id) || isOpenEnded(target)) pending.push(id);
    }
    for (const start of pending)
      for (const id of idsAround(start)) {
        if (this.#affected.has(id)) break;
        this.#affected.add(id);
        for (const target of targetsById.get(id) ?? [])
          for (const from of sources.get(target)!) pending.push(from.id);
      }
  }
}
