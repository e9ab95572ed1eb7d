// The one walk that all rules share. It goes where the tables type a value, and through references.
import { findHandler, Kind } from '@specdom/ast/internal';
import type { Element, MemberElement } from '@specdom/core';
import type { TableSlot } from '@specdom/core/internal';
import { baseTypeNameOf, isUnread, typeNameOf } from '@specdom/datamodel/internal';
import { Place } from './place.js';
import type { PlaceVisitor } from './visitor.js';

type Call = (element: Element, place: Place) => unknown;

interface Plan {
  readonly enter: readonly Call[];
  readonly leave: readonly Call[];
}

interface Frame {
  readonly place: Place;
  readonly items: readonly Element[];
  readonly wasUnread: boolean;
  next: number;
}

export class Walk {
  /** The place whose handlers are running. */
  current: Place | undefined;
  readonly #plans = new Map<string, Plan>();
  /** What was built in code may be shared, or contain itself. */
  readonly #seen = new Set<unknown>();

  constructor(
    private readonly visitors: readonly PlaceVisitor[],
    /** Called first for each object. False keeps the rules and the walk out of it. */
    private readonly admits: (place: Place) => boolean,
    private readonly inOwnDialect: (place: Place) => Place | undefined,
  ) {}

  run(start: Place): void {
    const frames: Frame[] = [];
    this.#enter(start, frames);
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      const { place, items } = frame;
      const container = place.element!;
      if (frame.next === items.length) {
        frames.pop();
        this.#call(this.#planFor(container).leave, place);
        // The garbage collector takes young elements for free, and would have to move them if they stayed.
        if (frame.wasUnread) container._forget();
        continue;
      }
      const index = frame.next++;
      const member = container._kind === Kind.Mapping ? (items[index] as MemberElement) : undefined;
      const name = member?._name();
      const slot = container._role?.slotAt(name) as TableSlot | undefined;
      const element = member ? member.value : items[index];
      if (slot && element)
        this.#enter(new Place(element, place, name ?? index, slot, place._origin), frames);
    }
    this.current = undefined;
  }

  #enter(given: Place, frames: Frame[]): void {
    const place = given.element!._kind === Kind.Mapping ? this.inOwnDialect(given) : given;
    const element = place?.element;
    if (place === undefined || element === undefined) return;
    const wasUnread = isUnread(element);
    const isContainer = element._kind >= Kind.Sequence && element._role !== undefined;
    if (isContainer && !wasUnread && this.#seen.size === this.#seen.add(element._read()).size)
      return;
    if (element._kind === Kind.Mapping && !this.admits(place)) return;

    const plan = this.#planFor(element);
    this.#call(plan.enter, place);
    if (isContainer)
      frames.push({ place, items: element._read() as Element[], wasUnread, next: 0 });
    else this.#call(plan.leave, place);
  }

  #call(handlers: readonly Call[], place: Place): void {
    this.current = place;
    for (let at = 0; at < handlers.length; at++) handlers[at](place.element!, place);
  }

  #planFor(element: Element): Plan {
    let plan = this.#plans.get(element.element);
    if (plan === undefined) {
      const types = [typeNameOf(element.element), baseTypeNameOf(element)];
      const handlers = (isLeaving: boolean) =>
        this.visitors.flatMap(
          (visitor) =>
            (findHandler(visitor, types, isLeaving)?.bind(visitor) as Call | undefined) ?? [],
        );
      this.#plans.set(element.element, (plan = { enter: handlers(false), leave: handlers(true) }));
    }
    return plan;
  }
}
