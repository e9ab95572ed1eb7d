import { type Element, isObjectElement, type ObjectElement } from '@specdom/core';
import { textAt } from '@specdom/core/internal';
import { specificationOf } from '@specdom/core/internal/tables';
import { adopt, peekValue, type Role } from '@specdom/datamodel/internal';
import { rulesOf } from '../engine/rules.js';

/** For what has no section, and cannot be inlined because it contains itself. */
export const OTHER_SECTION = ['x-bundled'];

interface Section {
  readonly keys: readonly string[];
  readonly role: Role;
}

/** The maps in which a document keeps reusable objects, read from its tables. */
export class Sections {
  readonly #sections: Section[];
  /** The keys of the sections, and of the root's fields whose entries are referred to like theirs. */
  readonly #paths: (readonly string[])[];
  readonly #byType = new Map<unknown, readonly string[] | undefined>();

  constructor(root: Element) {
    const roleAt = (parent: Role | undefined, key: string) => adopt({}, parent, key)._role;
    const version = textAt(root, specificationOf(root)?.definition.version?.field);
    this.#sections = rulesOf(root).sections.flatMap((field): Section[] => {
      const role = roleAt(root._role, field);
      if (role === undefined || field !== 'components')
        return role ? [{ keys: [field], role }] : [];
      return (role.fieldNames?.(version) ?? []).flatMap((name) => {
        const inner = roleAt(role, name);
        return inner ? [{ keys: [field, name], role: inner }] : [];
      });
    });
    const own = (rulesOf(root).ownSections ?? []).map((field) => [field]);
    this.#paths = [...this.#sections.map(({ keys }) => keys), ...own];
  }

  /** The section whose entries have an element's type. */
  for(element: Element): readonly string[] | undefined {
    const typeOf = (role: Role | undefined) => role?.elementClass ?? role?.shape;
    const type = typeOf(element._role);
    if (type === undefined) return undefined;
    if (!this.#byType.has(type)) {
      const fits = ({ role }: Section) =>
        typeOf(
          role.slotAt('name')?.roleFor(peekValue(element, element._kind), 'name', undefined),
        ) === type;
      this.#byType.set(type, this.#sections.find(fits)?.keys);
    }
    return this.#byType.get(type);
  }

  /**
   * How many keys lie between a section's entry and a place: 0 for the entry itself, and -1 outside
   * all sections.
   */
  depthOf(keys: readonly string[]): number {
    const section = this.#paths.find((path) => path.every((key, at) => keys[at] === key));
    return section ? Math.max(-1, keys.length - section.length - 1) : -1;
  }
}

/** The object at these keys, made if it is missing. `undefined` if something else is in the way. */
export function openSection(root: Element, keys: readonly string[]): ObjectElement | undefined {
  let owner: Element | undefined = root;
  for (const key of keys) {
    if (!isObjectElement(owner) || (owner !== root && owner.hasKey('$ref'))) return undefined;
    if ((owner.get(key)?.element ?? 'null') === 'null') owner.set(key, {});
    owner = owner.get(key);
  }
  return isObjectElement(owner) ? owner : undefined;
}
