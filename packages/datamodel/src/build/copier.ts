import { DEFAULT_MAX_REVISITS, Kind } from '@specdom/ast/internal';
import {
  cloneDeep,
  Element,
  type ElementClass,
  entriesOf,
  Extras,
  genericClass,
  isPlainContainer,
  isUnread,
  KeyValuePair,
  kindOf,
  MemberElement,
  type ObjectElement,
  ObjectSlice,
  peekValue,
  PENDING,
  pendingElement,
  quickMember,
  reseedMeta,
} from '../model.js';
import { PLAIN_KEY, type Role, type Slot } from '../role.js';

export const enum CopyMode {
  /** Elements in the input are used as they are. */
  Adopt,
  /**
   * Elements are copied, and get the types of their new places. A value that occurs in two places
   * becomes two elements.
   */
  Refract,
  /** Elements are copied. One that occurs in several places gets one copy, which they share. */
  Clone,
}

/** The copying of one object or array: its copy, and the children to put into that. */
interface Job {
  readonly target: Element;
  readonly shape: object | undefined;
  /** The job that copies the same container with other types for its children, if there is one. */
  readonly other: Job | undefined;
  readonly isRepeat: boolean;
  /** Items, members or entries. `undefined` once the copy is complete. */
  children: readonly unknown[] | undefined;
  readonly isEntries: boolean;
}

/** A user's subclass has its own constructor to run. The classes that a role or a kind gives have none. */
function blankOf(elementClass: ElementClass, kind: Kind, role: Role | undefined): Element {
  if (elementClass === MemberElement) return quickMember(undefined, undefined, 0, undefined);
  const isOwn = elementClass === role?.elementClass || elementClass === genericClass(kind);
  return isOwn ? pendingElement(elementClass, undefined, 0, undefined) : new elementClass();
}

/** An element like `source`, with no meta. The caller must give it its content. */
export function blankLike<T extends Element>(
  source: T,
  elementClass?: ElementClass,
  role = source._role,
): T {
  const copy = blankOf(
    elementClass ?? (source.constructor as ElementClass),
    source._kind,
    role,
  ) as T;
  if (!elementClass && copy.element !== source.element) copy.element = source.element;
  copy._tree = source._tree?.unwrapped();
  copy._node = source._node;
  copy._role = role;
  const extras = source._extras;
  if (extras !== undefined) {
    copy._extras = new Extras();
    copy._extras.range = extras.range;
    copy._extras.source = extras.source;
    copy._extras.tree = extras.tree;
    copy._extras.commentKeeper = extras.commentKeeper;
    copy._extras.literal = extras.literal;
  }
  return copy;
}

/** Turns JavaScript values and elements into elements, without recursion and with cycles intact. */
export class Copier {
  readonly #open: Job[] = [];
  readonly #jobs = new Map<object, Job>();
  /** Actions to run once everything has been copied. */
  readonly #afterwards: (() => void)[] = [];
  #repeats = 0;

  constructor(
    private readonly mode: CopyMode,
    /** An element whose meta is not copied. */
    private readonly bare?: Element,
  ) {}

  /**
   * Copies a value. If `rootClass` can hold the value, the copy has that class instead of its usual
   * one.
   */
  run(
    source: unknown,
    slot?: Slot,
    key?: string,
    parent?: Role,
    rootClass?: ElementClass,
  ): Element {
    const root = this.#begin(source, slot, key, parent, rootClass);
    const open = this.#open;
    while (open.length > 0) {
      const job = open[open.length - 1];
      const copies = job.target._content as Element[];
      if (copies.length < job.children!.length) {
        if (job.isRepeat) this.#repeats++;
        copies.push(this.#child(job, job.children![copies.length]));
      } else {
        job.children = undefined;
        open.pop();
      }
    }
    if (this.#afterwards.length > 0) for (const action of this.#afterwards.splice(0)) action();
    return root;
  }

  #child({ target, isEntries }: Job, child: unknown): Element {
    const role = target._role;
    if (isEntries) {
      const [name, value] = child as [string, unknown];
      const slot = role?.slotAt(name);
      const element = value === undefined ? undefined : this.#begin(value, slot, name, role);
      const member = quickMember(element, undefined, 0, slot?.memberRole);
      member._key = name;
      return member;
    }
    if (target._kind === Kind.Mapping) return this.#member(child as MemberElement, role);
    return this.#begin(child, role?.slotAt(undefined), undefined, role);
  }

  #member(source: MemberElement, parent: Role | undefined): MemberElement {
    const name = this.mode !== CopyMode.Clone && parent ? source._name() : undefined;
    const slot = name === undefined ? undefined : parent!.slotAt(name);
    const copy = blankLike(source);
    if (name !== undefined) copy._role = slot?.memberRole;
    this.#copyMeta(source, copy);

    const key = source._heldKey();
    const { value } = source;
    copy._key = key instanceof Element ? this.#key(key, copy._role?.keyRole) : key;
    copy._content = value && this.#begin(value, slot, name, parent);
    return copy;
  }

  #key(source: Element, role: Role | undefined): Element {
    // A key that has no element yet will get its role from its member, so a key that already has an
    // element must get the same role.
    const keyRole = role ?? (source._role?.isKey ? PLAIN_KEY : undefined);
    return keyRole && source._kind === Kind.String
      ? this.#copyElement(source, keyRole)
      : this.#begin(source);
  }

  #begin(
    input: unknown,
    slot?: Slot,
    key?: string,
    parent?: Role,
    rootClass?: ElementClass,
  ): Element {
    const source = withoutWrapper(input);
    const isElement = source instanceof Element;
    if (isElement && this.mode === CopyMode.Adopt) return source;
    const kind = kindOf(source);
    if (kind === Kind.Member) return this.#member(source as MemberElement, undefined);

    const role =
      this.mode === CopyMode.Clone
        ? undefined
        : slot?.roleFor(peekValue(source, kind), key, parent);
    const fits = rootClass?.prototype._kind === kind && (role !== undefined || slot === undefined);
    const elementClass = fits ? rootClass : role?.elementClass;
    const reusable = kind >= Kind.Other && this.#reusable(source as object, role);
    if (reusable) return reusable;
    if (isElement) return this.#copyElement(source, role, elementClass);

    const target = fits
      ? new rootClass()
      : pendingElement(elementClass ?? genericClass(kind), undefined, 0, role);
    target._role = role;
    if (kind < Kind.Sequence) target._content = target._toContent(source);
    else if (source instanceof ObjectSlice) this.#fill(source, target, source.elements, false);
    else if (kind === Kind.Mapping)
      this.#fill(source as object, target, entriesOf(source as object), true);
    else this.#fill(source as object, target, Array.from(source as Iterable<unknown>), false);
    return target;
  }

  /**
   * An earlier copy to use again. That of an ancestor is always used, which keeps a cycle a cycle.
   * Others are used when cloning, or once too much has been copied repeatedly.
   */
  #reusable(source: object, role: Role | undefined): Element | undefined {
    const shares = this.mode === CopyMode.Clone || this.#repeats > DEFAULT_MAX_REVISITS / 4;
    const shape = (role ?? (source instanceof Element ? source._role : undefined))?.shape;
    for (let job = this.#jobs.get(source); job; job = job.other) {
      if (job.children !== undefined || (shares && job.shape === shape)) return job.target;
    }
    return undefined;
  }

  #copyElement(source: Element, role: Role | undefined, elementClass?: ElementClass): Element {
    const keepsClass = elementClass === undefined || source instanceof elementClass;
    const copy = blankLike(source, keepsClass ? undefined : elementClass, role);
    // An element keeps its old type where the new role gives it none. So if the role changes,
    // unread children must first be made with the old role.
    const isRetyped = source._role !== undefined && copy._role!.shape !== source._role.shape;
    const content = isUnread(source) && !isRetyped ? PENDING : source._read();
    if (Array.isArray(content)) {
      this.#fill(source, copy, content, false);
    } else {
      if (source._kind >= Kind.Other) this.#remember(source, copy, undefined, false);
      if (content instanceof KeyValuePair) copy._content = content.clone();
      else copy._content = content instanceof Element ? this.#begin(content) : content;
    }
    this.#copyMeta(source, copy);
    return copy;
  }

  #copyMeta(source: Element, copy: Element): void {
    const { meta, attributes } = source._extras ?? {};
    if (attributes) copy._extras!.attributes = this.#properties(attributes);
    if (!meta || source === this.bare) return;
    copy._extras!.meta = this.#properties(meta);
    if (copy._role !== source._role) this.#afterwards.push(() => reseedMeta(copy, source._role));
  }

  /**
   * Copies meta or attributes. They are copied in `Adopt` mode too, so that no two elements share
   * them.
   */
  #properties(source: ObjectElement): ObjectElement {
    return this.mode === CopyMode.Adopt
      ? cloneDeep(source)
      : (this.#begin(source) as ObjectElement);
  }

  #fill(source: object, target: Element, children: readonly unknown[], isEntries: boolean): void {
    target._content = [];
    this.#open.push(this.#remember(source, target, children, isEntries));
  }

  #remember(source: object, target: Element, children: Job['children'], isEntries: boolean): Job {
    const earlier = this.#jobs.get(source);
    const shape = target._role?.shape;
    let other = earlier;
    // Keep one job for each shape, so that the chain stays short.
    for (let job = earlier; job; job = job.other)
      if (job.shape === shape) other = without(earlier, job);
    const job = { target, shape, other, isRepeat: earlier !== undefined, children, isEntries };
    this.#jobs.set(source, job);
    return job;
  }
}

function without(chain: Job | undefined, unwanted: Job): Job | undefined {
  if (chain === undefined || chain === unwanted) return chain?.other;
  return { ...chain, other: without(chain.other, unwanted) };
}

/** Replaces a Date, a URL or any other object that has `toJSON` with the result of that method. */
function withoutWrapper(value: unknown): unknown {
  if (!isPlainContainer(value)) return value;
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' ? (toJSON.call(value) as unknown) : value;
}
