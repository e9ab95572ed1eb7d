// The elements that take the place of references.
import { Kind } from '@specdom/ast/internal';
import {
  type ArrayElement,
  type ParseResultElement,
  defaultIdentityManager,
  type Element,
  isArrayElement,
  isObjectElement,
  type MemberElement,
  type ObjectElement,
} from '@specdom/core';
import {
  blankLike,
  hasClass,
  type Interest,
  type MetaSeed,
  peekValue,
  pendingElement,
  type Role,
  type Slot,
} from '@specdom/datamodel/internal';
import { isSchema, rulesOf } from './rules.js';
import { canMerge } from './schema-siblings.js';
import { keepsSiblings, type Occurrence, type Site, type SiteFinder } from './sites.js';

/**
 * The role of a stand-in: that of its target, with meta that says which reference it replaces. Like
 * all meta, that is made at first use. Only `seed` touches the private fields, and it is bound, so
 * that the role works through a Proxy.
 */
class StandInRole implements Role {
  private readonly inner: Role | undefined;
  readonly #site: Site;
  readonly #value: Element;
  #id: string | undefined;
  readonly seed = (): MetaSeed => this.#makeSeed();

  constructor(site: Site, value: Element) {
    this.#site = site;
    this.#value = value;
    this.inner = value._role instanceof StandInRole ? value._role.inner : value._role;
  }

  get elementClass(): Role['elementClass'] {
    return this.inner?.elementClass;
  }

  get shape(): object {
    return this.inner?.shape ?? StandInRole;
  }

  slotAt(key: string | undefined): Slot | undefined {
    return this.inner?.slotAt(key);
  }

  mayHold(interest: Interest): boolean {
    return this.inner?.mayHold(interest) ?? false;
  }

  #makeSeed(): MetaSeed {
    const [site, value] = [this.#site, this.#value];
    const { element, key, parent, origin } = site.occurrence;
    const own = this.inner?.seed();
    // Meta that comes from a key, such as a status code, is taken from the reference's key. A
    // schema keeps the ancestry of the place where it is written.
    const here = site.slot
      ?.roleFor(
        peekValue(value, value._kind),
        typeof key === 'string' ? key : undefined,
        parent?.element._role,
      )
      ?.seed();
    const added =
      value._role === this.inner
        ? value._extras?.meta?.filter((_, name) => name.content !== 'classes')
        : undefined;
    const fields = [
      element.element === 'reusable' ? 'reference' : '$ref',
      ...(keepsSiblings(site) ? [] : (rulesOf(element).overrides ?? [])),
    ];
    return {
      classes: [...new Set([...(own?.classes ?? []), ...(here?.classes ?? [])])].filter(
        (name) => name !== 'reference-element' || !keepsSiblings(site),
      ),
      properties: {
        ...Object.fromEntries(added?.map((item, name) => [String(name.content), item]) ?? []),
        ...(isSchema(value)
          ? { ...here?.properties, ...own?.properties }
          : { ...own?.properties, ...here?.properties }),
        id: (this.#id ??= defaultIdentityManager.generateId()),
        'ref-fields': Object.fromEntries(
          fields.flatMap((name) =>
            (element as ObjectElement).hasKey(name)
              ? [[name, (element as ObjectElement).getValue(name)]]
              : [],
          ),
        ),
        'ref-origin': site.target!.location.document.location ?? origin.document.location ?? '',
        'ref-referencing-element-id': defaultIdentityManager.identify(element).content,
      },
    };
  }
}

/** A new element around the target's own content, so that it costs the same whatever the target's size. */
function sharing(value: Element, site: Site): Element {
  // A user's subclass has its own constructor to run.
  const isOwnClass =
    value._role?.elementClass === value.constructor &&
    value._extras?.range === undefined &&
    value._kind === Kind.Mapping;
  const standIn = isOwnClass
    ? pendingElement(value._role!.elementClass!, value._tree, value._node, undefined)
    : blankLike(value);
  if (isObjectElement(standIn)) standIn._share(value as ObjectElement);
  else standIn._content = value._read();
  standIn._role = new StandInRole(site, value);
  if (value._extras?.attributes) standIn.attributes = value._extras.attributes;
  return standIn;
}

function siblingsOf(site: Site, value: Element): MemberElement[] {
  const owner = site.occurrence.element as ObjectElement;
  if (owner.length === 1) return [];
  if (keepsSiblings(site)) return owner._items().filter((member) => member._name() !== '$ref');
  const isFieldOfTarget = (name: string) =>
    value._role === undefined || value._role.slotAt(name)?.isFixedField === true;
  return (rulesOf(owner).overrides ?? [])
    .filter(isFieldOfTarget)
    .flatMap((name) => owner.getMember(name) ?? []);
}

/** What takes a reference's place, given the value of its target. */
export function standInFor(site: Site, value: Element): Element {
  const standIn = sharing(value, site);
  const siblings = siblingsOf(site, value);
  if (siblings.length === 0) return standIn;
  const owner = site.occurrence.element;

  const isKeyword = isSchema(owner) && rulesOf(owner).anchorFields !== undefined;
  if (isKeyword && !(isObjectElement(value) && canMerge(siblings, value))) {
    const combined = sharing(owner, site) as ObjectElement;
    combined._hold(siblings);
    if (!isArrayElement(combined.get('allOf'))) combined.set('allOf', []);
    // At the end, so that the items that are still to be replaced keep their indexes.
    (combined.get('allOf') as ArrayElement).push(standIn);
    return combined;
  }
  if (value._kind !== Kind.Mapping) return standIn;
  const overriding = new Map(siblings.map((member) => [member._name(), member]));
  const members = (value as ObjectElement)
    ._items()
    .map((member) => overriding.get(member._name()) ?? member);
  (standIn as ObjectElement)._hold([...new Set([...members, ...siblings])]);
  return standIn;
}

/**
 * Replaces some of a graph's references with stand-ins. This changes the documents, so no reference
 * can be located in them afterwards.
 */
export class StandIns {
  /** By referring element. */
  readonly #values = new Map<Element, Element>();

  constructor(
    private readonly finder: SiteFinder,
    private readonly isInlined: (site: Site) => boolean,
  ) {}

  prescribe(site: Site, replacement: Element): void {
    this.#values.set(site.occurrence.element, replacement);
  }

  /** The element that takes the place of a reference. Any other element is returned as it is. */
  valueOf(element: Element): Element {
    const chain: Site[] = [];
    let last = element;
    while (!this.#values.has(last)) {
      const site = this.finder.siteOf.get(last);
      if (!site?.target || !this.isInlined(site)) break;
      chain.push(site);
      last = site.target.element;
    }
    let value = this.#values.get(last) ?? last;
    for (let site = chain.pop(); site; site = chain.pop())
      this.#values.set(site.occurrence.element, (value = standInFor(site, value)));
    return value;
  }

  replaceAll(): void {
    for (const site of this.finder.siteOf.values()) this.#replace(site.occurrence);
    for (const occurrence of this.finder.otherOccurrences) this.#replace(occurrence);
  }

  #replace({ element, parent, key }: Occurrence): void {
    const value = this.valueOf(element);
    if (value === element || parent === undefined) return;
    if (typeof key === 'number') {
      (parent.element._read() as Element[])[key] = value;
      return;
    }
    const member = (parent.element as ObjectElement).getMember(key!)!;
    // Of members with one key, the last counts.
    if (member.value === element) member.value = value;
  }
}

/** For a root that was itself a reference. */
export function replaceRoot(result: ParseResultElement, root: Element, replacement: Element): void {
  if (replacement === root) return;
  for (const name of ['api', 'result'])
    if (hasClass(name, root) && !hasClass(name, replacement)) replacement.classes.push(name);
  result.content = result.content.map((item) => (item === root ? replacement : item));
}
