// Differences as the actions of an Overlay 1.1: https://spec.openapis.org/overlay/v1.1.0
import { SpecdomError } from '@specdom/ast';
import { invalidArgument, Kind } from '@specdom/ast/internal';
import { type Element, refract } from '@specdom/core';
import { toNormalizedPath } from '@specdom/core/internal';
import { Overlay1Element } from '@specdom/ns-overlay-1';
import { itemsOf, membersByName } from '../same.js';
import { kindOf, unwrapped, valueIn } from './data.js';
import { diff, type Difference } from './diff.js';

type Action = { target: string; update: unknown } | { target: string; remove: true };

/** The differences at one place, and those below it. An item may be added where another changes. */
class Changes {
  readonly own: Difference[] = [];
  readonly below = new Map<string, Changes>();

  add(difference: Difference): void {
    const { own } = difference.path.reduce((outer: Changes, key) => {
      if (!outer.below.has(key)) outer.below.set(key, new Changes());
      return outer.below.get(key)!;
    }, this);
    own.push(difference);
  }

  get isDeleted(): boolean {
    return this.own.some(({ type }) => type === 'delete');
  }

  /** An update merges, and so cannot make a value one of another kind. */
  get changesKind(): boolean {
    return this.own.some(
      ({ type, before, after }) => type === 'update' && kindOf(before) !== kindOf(after),
    );
  }
}

/** RFC 9535 §2.3.1.1 cannot write half of a surrogate pair, and json-p3 refuses the escapes up to `\u001f`. */
const canBeNamed = (key: string) => !/\p{Surrogate}|[^\b\t\n\f\r -\u{10ffff}]/u.test(key);

const selectorOf = (key: string) =>
  /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : toNormalizedPath([key]).slice('$'.length);

function addForObject(actions: Action[], target: string, changes: Changes, pair: Element[]): void {
  const entries = [...changes.below];
  const isNamed = (one: Changes) => one.isDeleted || one.changesKind || one.below.size > 0;
  if (entries.some(([key, one]) => isNamed(one) && !canBeNamed(key))) {
    actions.push({ target: `${target}.*`, remove: true });
    if (membersByName(pair[1]).size > 0) actions.push({ target, update: pair[1] });
    return;
  }
  const update = new Map<string, Element>();
  for (const [key, one] of entries) {
    if (one.isDeleted || one.changesKind)
      actions.push({ target: target + selectorOf(key), remove: true });
    if (one.own[0]?.after) update.set(key, one.own[0].after);
  }
  if (update.size > 0) actions.push({ target, update });
  for (const [key, one] of entries.filter(([, { own }]) => own.length === 0)) {
    const inner = pair.map((object) => valueIn(object, key) as Element);
    addActions(actions, target + selectorOf(key), one, inner);
  }
}

/** An action can only append to a list. So from the first item that is put in, the rest is written again. */
function addForList(actions: Action[], target: string, changes: Changes, pair: Element[]): void {
  const [before, after] = pair.map(itemsOf);
  const deleted: number[] = [];
  let index = 0;
  for (; index < before.length; index++) {
    const one = changes.below.get(String(index));
    if (one === undefined) continue;
    const item = after[index - deleted.length];
    const isAdded = one.own.some(({ type }) => type === 'add');
    // Other tools take `update: null` for no update.
    if (isAdded || one.changesKind || one.own[0]?.after?._kind === Kind.Null) break;
    if (one.isDeleted) deleted.push(index);
    else if (one.own.length > 0) actions.push({ target: `${target}[${index}]`, update: item });
    else addActions(actions, `${target}[${index}]`, one, [before[index], item]);
  }
  if (index < before.length) actions.push({ target: `${target}[${index}:]`, remove: true });
  for (const at of deleted.toReversed()) actions.push({ target: `${target}[${at}]`, remove: true });
  const rest = after.slice(index - deleted.length);
  if (rest.length > 0) actions.push({ target, update: rest });
}

/** @param pair The old collection and the new one, which are of one kind. */
function addActions(actions: Action[], target: string, changes: Changes, pair: Element[]): void {
  (kindOf(pair[0]) === Kind.Sequence ? addForList : addForObject)(actions, target, changes, pair);
}

function rootOf(document: object): Element {
  if (typeof document !== 'object' || document === null)
    throw invalidArgument('Expected a parse result, its root or an object: parse text first');
  const root = unwrapped(document);
  if (root === undefined)
    throw new SpecdomError('The document is empty', { code: 'empty-document' });
  return refract(root);
}

/** An Overlay 1.1 that makes one document of another. They may be parse results, roots or plain objects. */
export function overlayOf(older: object, newer: object): Overlay1Element {
  const pair = [older, newer].map(rootOf);
  const [from, to] = pair.map(kindOf);
  if (from !== to || from === Kind.Other)
    throw new SpecdomError(
      'An overlay cannot replace the root: both documents must be objects, or both arrays',
      { code: 'invalid-change' },
    );
  const changes = new Changes();
  for (const difference of diff(pair[0], pair[1])) changes.add(difference);
  const actions: Action[] = [];
  addActions(actions, '$', changes, pair);
  // An overlay must have an action.
  if (actions.length === 0) actions.push({ target: '$', update: from === Kind.Mapping ? {} : [] });
  return Overlay1Element.refract({
    overlay: '1.1.0',
    info: { title: 'Changes', version: '1.0.0' },
    actions,
  });
}
