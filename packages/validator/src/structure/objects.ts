import type { ObjectElement } from '@specdom/core';
import { FIXED_FIELD, isInVersion, type TableSlot } from '@specdom/core/internal';
import type {
  Case,
  Condition,
  Entries,
  MapType,
  ObjectType,
  ScalarType,
} from '@specdom/core/tables';
import type { Place } from '@specdom/description';
import type { Constraint } from '../constraints.js';
import { listed, nearest, quoted } from '../suggest.js';
import { conditionOf, holds, isInForce } from './conditions.js';
import { type Judge, subjectOf } from './judge.js';
import { leavesKeys } from './prose.js';
import { checkScalar } from './scalars.js';
import { titleOf } from './wording.js';

interface Digest {
  /** The type's own rules are a case that always applies. */
  readonly cases: readonly { rule: Case; conditions: [string, Condition[string]][] }[];
  readonly hasLaterFields: boolean;
}

const digests = new Map<ObjectType, Digest>();

function digestOf(type: ObjectType): Digest {
  let digest = digests.get(type);
  if (digest === undefined) {
    const { fields, forbids, exclusive, oneRequired, narrows } = type;
    const needed = Object.keys(fields).filter((name) => fields[name].required);
    const inProse = needed.filter((name) => fields[name].prose?.includes('presence'));
    const requires = [
      ...needed.filter((name) => !inProse.includes(name)),
      ...(type.requires ?? []),
    ];
    const own: Case[] =
      requires.length > 0 || forbids || exclusive || oneRequired || narrows
        ? [{ when: {}, requires, forbids, exclusive, oneRequired, narrows }]
        : [];
    if (inProse.length > 0) own.push({ when: {}, requires: inProse, isProse: true });
    const cases = [...own, ...(type.cases ?? [])].map((rule) => ({
      rule,
      conditions: Object.entries(rule.when),
    }));
    digests.set(
      type,
      (digest = { cases, hasLaterFields: Object.values(fields).some(({ since }) => since) }),
    );
  }
  return digest;
}

const additional = (name: string): Constraint => ({ keyword: 'additionalProperties', value: name });

function reportKey(
  { keyPattern, keyRule }: Pick<Entries, 'keyPattern' | 'keyRule'>,
  place: Place,
  judge: Judge,
  fields: readonly string[] = [],
): void {
  const key = String(place.key);
  const suggestion =
    nearest(key, fields) ??
    [`/${key}`, key.toUpperCase()].find((candidate) => keyPattern!.test(candidate));
  judge.report(place, `The key ${quoted(key)} must ${keyRule ?? `match ${keyPattern!.source}`}`, {
    code: 'invalid-key',
    constraints: [{ keyword: 'propertyNames', value: key }],
    onKey: true,
    suggestion,
  });
}

function checkCount(
  { minEntries = 0, maxEntries = Infinity }: Pick<MapType, 'minEntries' | 'maxEntries'>,
  count: number,
  place: Place,
  judge: Judge,
): void {
  if (count >= minEntries && count <= maxEntries) return;
  const bound = count < minEntries ? minEntries : maxEntries;
  const amount = `${minEntries === maxEntries ? 'exactly' : count < minEntries ? 'at least' : 'at most'} ${bound === 1 ? 'one entry' : `${bound} entries`}`;
  judge.report(place, `${subjectOf(place)} must have ${amount}`, {
    code: 'invalid-size',
    constraints: [
      { keyword: count < minEntries ? 'minProperties' : 'maxProperties', value: bound },
    ],
  });
}

export function checkEntries(type: MapType, place: Place, judge: Judge): void {
  const members = (place.element as ObjectElement)._items();
  checkCount(type, members.length, place, judge);
  for (const member of type.keyPattern ? members : [])
    if (!type.keyPattern!.test(member._name())) reportKey(type, place.child(member._name()), judge);
}

/** The keys that an object may not have. It also judges patterned keys, and the fields of later versions. */
function unknownKeys(
  type: ObjectType,
  hasLaterFields: boolean,
  place: Place,
  judge: Judge,
): string[] | undefined {
  const object = place.element as ObjectElement;
  let unknown: string[] | undefined;
  let count = 0;
  const members = object._items();
  for (let at = 0; at < members.length; at++) {
    const member = members[at];
    // The member's role shows that it is a fixed field, which saves looking up its key.
    if (member._role === FIXED_FIELD && !hasLaterFields) {
      count++;
      continue;
    }
    const name = member._name();
    const slot = object._role!.slotAt(name) as TableSlot | undefined;
    if (slot === undefined) {
      (unknown ??= []).push(name);
    } else if (slot.isFixedField) {
      count++;
      if (slot.declared.since && !isInVersion(slot.declared, judge.version)) {
        judge.report(
          place.child(name),
          `${quoted(name)} needs version ${slot.declared.since}, and the document has ${judge.version}`,
          { code: 'unknown-field', onKey: true, constraints: [additional(name)] },
        );
      }
    } else if (type.extensions === false || !name.startsWith('x-')) {
      count++;
      if (type.entries!.keyPattern?.test(name) === false)
        reportKey(type.entries!, place.child(name), judge, Object.keys(type.fields));
    } else if (!type.isOpen && judge.extensionKeys?.keyPattern!.test(name) === false) {
      reportKey(judge.extensionKeys, place.child(name), judge);
    }
  }
  if (type.minEntries) checkCount(type, count, place, judge);
  return unknown;
}

interface Lack {
  /** Any one of these would do. */
  readonly fields: readonly string[];
  readonly condition: string;
}

/** Reports what a case forbids, and adds what it misses to `lacks`. */
function applyCase(rule: Case, place: Place, judge: Judge, lacks: Lack[], refused: string[]): void {
  const object = place.element as ObjectElement;
  const refuse = (name: string, message: string, other?: string) => {
    if (refused.includes(name)) return;
    refused.push(name);
    judge.report(place.child(name), message, {
      code: 'conflicting-fields',
      constraints: [{ keyword: 'not', value: name }],
      onKey: true,
      related:
        other === undefined ? undefined : { place: place.child(other), message: 'The other' },
    });
    for (const field of [name, other ?? name]) judge.flaw(place.child(field));
  };
  if (rule.requires)
    for (const name of rule.requires)
      if (!object.hasKey(name))
        lacks.push({ fields: [name], condition: conditionOf(rule, place, judge) });
  if (rule.oneRequired)
    for (const fields of rule.oneRequired)
      if (!fields.some((name) => object.hasKey(name)))
        lacks.push({ fields, condition: conditionOf(rule, place, judge) });
  if (rule.exclusive) {
    for (const group of rule.exclusive) {
      if (group.reduce((count, name) => count + Number(object.hasKey(name)), 0) < 2) continue;
      const [first, ...others] = object.keys().filter((name) => group.includes(name));
      for (const name of others)
        refuse(name, `${quoted(name)} and ${quoted(first)} exclude each other`, first);
    }
  }
  // A conflict between two fields says nothing about what either of them would forbid.
  const isInDoubt = refused.length > 0;
  if (rule.forbids && !isInDoubt) {
    const present = rule.forbids.filter((name) => object.hasKey(name));
    if (present.length > 0)
      refuse(
        present[0],
        `${listed(present.map(quoted), 'and')} ${present.length > 1 ? 'are' : 'is'} not allowed${conditionOf(rule, place, judge) || ' here'}`,
      );
  }
  for (const name in rule.narrows) {
    const narrower = rule.narrows[name] as ScalarType;
    const field = object.get(name)?.primitive() === narrower.kind ? place.child(name) : undefined;
    const usual = field?._slot?.types[field.element!._kind] as ScalarType | undefined;
    if (field && usual?.enum?.includes(field.element!.content as string) !== false)
      checkScalar(narrower, field, judge, () => conditionOf(rule, place, judge));
  }
}

/**
 * Reports unknown and missing fields. A misspelt key causes one of each, which are reported as one
 * mistake.
 */
function reportFields(
  type: ObjectType,
  place: Place,
  judge: Judge,
  unknown: readonly string[],
  found: readonly Lack[],
): void {
  const object = place.element as ObjectElement;
  const isUsable = (name: string) =>
    !type.fields[name]?.isWithdrawn && isInVersion(type.fields[name] ?? {}, judge.version);
  const absent = [
    ...Object.keys(type.fields).filter((name) => !object.hasKey(name) && isUsable(name)),
    ...(place._slot?.acceptsReference ? ['$ref'] : []),
  ];
  const nameOf = ({ fields }: Lack) => listed(fields.filter(isUsable).map(quoted), 'or');
  const required = ({ fields }: Lack): Constraint => ({
    keyword: 'required',
    value: fields.find(isUsable) ?? fields[0],
  });
  let lacks = [...new Map(found.map((lack) => [nameOf(lack), lack])).values()];
  for (const { fields } of lacks) for (const name of fields) judge.flaw(place.child(name));

  for (const name of unknown) {
    const needed = nearest(
      name,
      lacks.flatMap(({ fields }) => fields.filter(isUsable)),
    );
    const suggestion = needed ?? nearest(name, absent);
    if (type.isOpen && needed === undefined) continue;
    if (suggestion) judge.flaw(suggestion === '$ref' ? place : place.child(suggestion));
    lacks =
      suggestion === '$ref' ? [] : lacks.filter(({ fields }) => !fields.includes(suggestion!));
    const isOnlySuspect = suggestion === undefined && unknown.length === 1 && lacks.length > 0;
    const told = isOnlySuspect ? lacks.splice(0) : [];
    const also = isOnlySuspect ? `, which lacks ${listed(told.map(nameOf), 'and')}` : '';
    judge.report(
      place.child(name),
      `Unknown field ${quoted(name)} in the ${titleOf(type)}${also}`,
      {
        code: 'unknown-field',
        onKey: true,
        suggestion,
        constraints: [...told.map(required), additional(name)],
      },
    );
  }
  if (lacks.length === 0) return;
  const expected = place._slot?.targetSlot ? ': only a reference may stand here' : '';
  const message = `The ${titleOf(type)} needs ${listed(
    lacks.map((lack) => nameOf(lack) + lack.condition),
    'and',
  )}${expected}`;
  judge.report(place, message, { code: 'missing-field', constraints: lacks.map(required) });
  if (object.isEmpty) judge.flaw(place);
}

export function checkObject(type: ObjectType, place: Place, judge: Judge): void {
  const object = place.element as ObjectElement;
  const { cases, hasLaterFields } = digestOf(type);
  let unknown = unknownKeys(type, hasLaterFields, place, judge);
  // The unknown keys are ignored here. Otherwise a missing field would be reported as a misspelt
  // key, and be dropped together with that report.
  if (unknown && !judge.includesProse && leavesKeys(place)) unknown = undefined;
  const constraints = place._slot?.constraints;
  let lacks: Lack[] | undefined;
  let refused: string[] | undefined;
  for (let index = 0; index < cases.length; index++) {
    const { rule, conditions } = cases[index];
    let applies = !rule.isProse || judge.includesProse;
    for (let at = 0; applies && at < conditions.length; at++)
      applies = holds(object, conditions[at][0], conditions[at][1]);
    if (applies && rule.whenOwner) judge.looksOutside?.();
    if (applies && isInForce(rule, place, judge.version))
      applyCase(rule, place, judge, (lacks ??= []), (refused ??= []));
  }
  if (constraints && constraints.inVersions?.test(judge.version ?? '') !== false)
    applyCase({ when: {}, ...constraints }, place, judge, (lacks ??= []), refused ?? []);
  if (lacks?.length || (unknown && !type.isOpen))
    reportFields(type, place, judge, unknown ?? [], lacks ?? []);
}
