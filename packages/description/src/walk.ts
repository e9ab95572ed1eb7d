// A read-only walk of one file or fragment, whose handlers get places.
import { BREAK } from '@specdom/ast';
import { findHandler, Kind } from '@specdom/ast/internal';
import type { Element, MemberElement } from '@specdom/core';
import type { TableSlot } from '@specdom/core/internal';
import { baseTypeNameOf, isUnread, type Role, typeNameOf } from '@specdom/datamodel/internal';
import { Place } from './place.js';
import { Repeats, type Subtree, subtreeAt } from './repeats.js';
import type { PlaceVisitor } from './visitor.js';

export type Call = (element: Element, place: Place) => unknown;

interface Plan {
  readonly enter: readonly Call[];
  readonly leave: readonly Call[];
  readonly byVisitor: readonly (readonly [enter?: Call, leave?: Call])[];
}

interface Frame {
  readonly place: Place;
  readonly plan: Plan;
  /**
   * The role and `isObject` are copied here, because elements have many classes, which makes their
   * fields slow to read.
   */
  readonly role: Role | undefined;
  readonly isObject: boolean;
  readonly items: readonly Element[];
  readonly wasUnread: boolean;
  readonly subtree: Subtree | undefined;
  /** What `countEffects` gave before the subtree was entered. */
  readonly effects: number | undefined;
  next: number;
}

export interface WalkOptions {
  /** Which values are walked: those that the tables type, all but the user's own data, or all. */
  readonly scope: 'typed' | 'outside-literals' | 'everywhere';
  /** Called first for each object. It gives the place to go on with, or `undefined` to leave it out. */
  readonly admit?: (place: Place) => Place | undefined;
  /** False leaves an element out, with all below it. `slot` is what the tables expect there. */
  readonly mayMatter?: (element: Element, slot: TableSlot | undefined) => boolean;
  /** Whether an object goes to the handlers of generic objects, whatever its type. */
  readonly countsAsGeneric?: (place: Place) => boolean;
  /**
   * Called when the walk leaves a subtree that was unread before, and had no effects. Returning true makes it unread
   * again, which saves the garbage collector from moving its elements. A later read then makes new
   * elements.
   */
  readonly mayDrop?: (place: Place) => boolean;
  /**
   * How often `admit` and the handlers have done something that they would have to do again for a
   * copy of the element, or have looked outside it. If the count stays the same throughout a typed
   * subtree, the walk leaves out the later ones that are written and typed alike.
   */
  readonly countEffects?: () => number;
  /** Whether a handler can end the walk by returning `BREAK`. */
  readonly isStoppable?: boolean;
  /** Gives what is called in place of a handler. `visitor` is an index. */
  readonly intercept?: (handler: Call, visitor: number, isLeaving: boolean) => Call;
}

export class Walk {
  /** The place whose handlers are running. */
  current: Place | undefined;
  #isStopped = false;
  readonly #plans = new Map<string, Plan>();
  /** The containers met so far. A tree that was built in code may share them, or contain itself. */
  readonly #seen = new Set<unknown>();
  readonly #uneventful = new Repeats();

  constructor(
    private readonly visitors: readonly PlaceVisitor[],
    private readonly options: WalkOptions,
  ) {}

  run(start: Place): void {
    const { countEffects, mayDrop, mayMatter, scope } = this.options;
    const frames: Frame[] = [];
    if (!this.#isStopped) this.#enter(start, frames);
    while (frames.length > 0 && !this.#isStopped) {
      const frame = frames[frames.length - 1];
      const { place, items } = frame;
      if (frame.next >= items.length) {
        frames.pop();
        this.#call(frame.plan.leave, place);
        if (!frame.wasUnread || frame.effects !== countEffects?.()) continue;
        if (frame.subtree) this.#uneventful.add(frame.subtree);
        if (mayDrop?.(place)) place.element!._forget();
        continue;
      }
      const index = frame.next++;
      const member = frame.isObject ? (items[index] as MemberElement) : undefined;
      const element = member ? member.value : items[index];
      if (element === undefined) continue;
      const name = member?._name();
      const own = frame.role?.slotAt(name) as TableSlot | undefined;
      if (mayMatter?.(element, own) === false) continue;
      const slot = place._slotBelow(own, element);
      // A fragment is walked when a reference leads to it.
      if (scope !== 'typed' || (own !== undefined && slot === own))
        this.#enter(new Place(element, place, name ?? index, slot, place._origin), frames);
    }
    this.current = undefined;
  }

  /**
   * Like `run`, but it also visits what an earlier run has visited, since overlapping fragments may
   * be expected to have different types.
   */
  runApart(start: Place): void {
    this.#seen.clear();
    this.run(start);
  }

  /** Calls one visitor's handler for one place, as a walk would. It is not intercepted. */
  meet(place: Place, visitor: number, isLeaving: boolean): void {
    const element = place.element!;
    this.#call(
      [this.#planFor(element, element.element).byVisitor[visitor][Number(isLeaving)]!],
      place,
    );
    this.current = undefined;
  }

  #enter(given: Place, frames: Frame[]): void {
    const { admit, countEffects, countsAsGeneric, scope } = this.options;
    if (given.element === undefined) return;
    const { _kind: kind, _role: role } = given.element;
    const isTyped = role !== undefined;
    if (scope === 'outside-literals' && !isTyped && given._slot?.isLiteral) return;
    const isContainer = kind >= Kind.Sequence && (isTyped || scope !== 'typed');
    const wasUnread = isContainer && isUnread(given.element);
    if (isContainer && !wasUnread && this.#seen.size === this.#seen.add(given.element._read()).size)
      return;
    const subtree = wasUnread && isTyped && countEffects ? subtreeAt(given) : undefined;
    if (subtree && this.#uneventful.has(subtree)) return;
    const effects = countEffects?.();
    const isObject = kind === Kind.Mapping;
    const place = isObject && admit ? admit(given) : given;
    if (place === undefined) return;

    const element = place.element!;
    const plan = this.#planFor(
      element,
      isObject && countsAsGeneric?.(place) ? 'object' : element.element,
    );
    this.#call(plan.enter, place);
    if (!isContainer) return this.#call(plan.leave, place);
    const items = element._read() as Element[];
    frames.push({
      place,
      plan,
      role: element._role,
      isObject,
      items,
      wasUnread,
      subtree,
      effects,
      next: 0,
    });
  }

  #call(handlers: readonly Call[], place: Place): void {
    this.current = place;
    for (let at = 0; at < handlers.length && !this.#isStopped; at++)
      if (handlers[at](place.element!, place) === BREAK)
        this.#isStopped = this.options.isStoppable === true;
  }

  #planFor(element: Element, name: string): Plan {
    let plan = this.#plans.get(name);
    if (plan === undefined) {
      const types = [typeNameOf(name), element._otherType ?? [], baseTypeNameOf(element)].flat();
      const { intercept = (handler) => handler } = this.options;
      const byVisitor = this.visitors.map((visitor) => {
        const handler = (isLeaving: boolean) =>
          findHandler(visitor, types, isLeaving)?.bind(visitor) as Call | undefined;
        return [handler(false), handler(true)] as const;
      });
      const handlers = (isLeaving: boolean) =>
        byVisitor.flatMap((pair, visitor) => {
          const handler = pair[Number(isLeaving)];
          return handler ? intercept(handler, visitor, isLeaving) : [];
        });
      this.#plans.set(name, (plan = { enter: handlers(false), leave: handlers(true), byVisitor }));
    }
    return plan;
  }
}
