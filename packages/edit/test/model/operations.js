// What a user can do to a tree. Each operation gets a world, a collection in it, and random choices.
import { createNamespace } from '@specdom/core';
import { AsyncApi2Element } from '@specdom/ns-asyncapi-2';
import { OpenApi3_0Element } from '@specdom/ns-openapi-3-0';
import openApi, { OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { isObject } from './worlds.js';

const ROOTS = [OpenApi3_1Element, OpenApi3_0Element, AsyncApi2Element];
const NAMESPACES = [undefined, createNamespace(openApi)];

export const choose = (items, pick) => items[pick % items.length];
const keyOf = (member) => member.key.toValue();

/** A new item that fits a collection. minim takes the first of two equal keys, so `fresh` is new. */
export const itemFor = ({ library }, target, { fresh, value }) =>
  isObject(target) ? new library.MemberElement(fresh, value) : library.refract(value);

/** A key or index that the collection has, if it has any. */
const placeIn = (target, pick) =>
  isObject(target) ? (choose(target.keys(), pick) ?? 'absent') : pick % (target.length || 1);

const loops = {
  'for…of': (_, target, each) => {
    for (const item of target) each(item);
  },
  'content.forEach': (_, target, each) => target.content.forEach((item) => each(item)),
  ...Object.fromEntries(
    ['forEach', 'map', 'filter', 'reject', 'compactMap'].map((method) => [
      method,
      (_, target, each) => target[method]((...args) => void each(args[isObject(target) ? 2 : 0])),
    ]),
  ),
  reduce: (_, target, each) =>
    target.reduce((memo, ...args) => (each(args[isObject(target) ? 2 : 0]), memo), 0),
  visitor: (world, target, each) => isObject(target) && world.visitMembers(target, each),
};

/** They change a collection. */
export const edits = {
  set: (_, target, { pick, value }) => void target.set(placeIn(target, pick), value),
  add: (_, target, { fresh, value }) =>
    void (isObject(target) ? target.set(fresh, value) : target.push(value)),
  grow(world, target, { fresh, pick }) {
    for (let at = 0; at < 5 + (pick % 25); at++)
      target.push(itemFor(world, target, { fresh: `${fresh}-${at}`, value: at }));
  },
  remove: (_, target, { pick }) => target.length > 0 && target.remove(placeIn(target, pick)),
  shift: (_, target) => target.shift(),
  unshift: (world, target, choices) => target.unshift(itemFor(world, target, choices)),
  rename(_, target, { pick, fresh }) {
    if (isObject(target) && target.length > 0) target.getIndex(pick % target.length).key = fresh;
  },
  respell(_, target, { pick, fresh }) {
    if (isObject(target)) target.getKey(placeIn(target, pick))?.set(fresh);
  },
  rewriteString(_, target, { pick, fresh }) {
    const value = target.get(placeIn(target, pick));
    if (value?.primitive() === 'string') value.content = fresh;
  },
  assignContent: (_, target) => void (target.content = target.content.toReversed()),
  storeFilter({ library }, target, { pick }) {
    const place = placeIn(target, pick);
    const object = target.get(place);
    if (!isObject(object)) return;
    const kept = object.filter((value) => value.primitive() !== 'number');
    // minim has no way to store a slice but through a constructor.
    target.set(
      place,
      Array.isArray(kept) ? kept : new library.ObjectElement(kept.elements).clone(),
    );
  },
  editInLoop(world, target, choices) {
    const met = [];
    choose(Object.values(loops), choices.pick)(world, target, (item) => {
      met.push(item.toValue());
      const turn = (met.length + choices.other) % 4;
      const fresh = `${choices.fresh}-${met.length}`;
      if (turn === 0 && met.length < 40) target.push(itemFor(world, target, { fresh, value: 0 }));
      if (turn === 1) target.remove(isObject(target) ? keyOf(item) : 0);
      if (turn === 2 && choices.other % 3 === 0) target.remove(placeIn(target, choices.other));
    });
    return met;
  },
  traverseInPlace: (world, target, { pick }) =>
    void world.mapNumbers(target, (number) => [null, 'none', undefined][(number + pick) % 3], true),
};

/** They change an array that `content` gave earlier, which may no longer be its owner's. */
export const heldEdits = {
  assign: (items, item, at) => void (items[at] = item),
  push: (items, item) => items.push(item),
  splice: (items, item, at) => items.splice(at, 1, item),
  pop: (items) => items.pop(),
  reverse: (items) => void items.reverse(),
  truncate: (items, _, at) => (items.length = at),
};

export const readings = {
  hold: (world, target) => void world.held.push({ items: target.content, owner: target }),
  lookUpAll: (_, target, { names }) =>
    isObject(target) && names.map((name) => [target.hasKey(name), target.getValue(name)]),
  ends: (_, target) => [target.length, target.first, target.last],
  find: (_, target) => target.findByElement('number'),
  includes: (_, target, { value }) => !isObject(target) && target.includes(value),
  freeze: (_, target) => void target.freeze(),
  'Object.freeze': (_, target) => void Object.freeze(target),
};

/** They give a new root. */
export const copies = {
  clone: ({ root }) => root.clone(),
  cloneShallow: (world) => world.cloneShallow(world.root),
  refract: (world, { pick }) => world.refractAs(choose(ROOTS, pick)),
  reopen: (world, { pick }) => world.reopen(choose(NAMESPACES, pick)),
  visit: (world, { pick }) =>
    world.mapNumbers(world.root, (number) => [null, 'none', undefined][(number + pick) % 3]),
};
