// JSON Schema 2019-09 §8.2.4.1: a `$ref` applies its target beside the other keywords, and overrides none.
import { Kind } from '@specdom/ast/internal';
import type { MemberElement, ObjectElement } from '@specdom/core';

/** These keywords are only annotations, so one beside the `$ref` may override the target's. */
const ANNOTATIONS =
  /^(?:title|summary|description|default|examples?|deprecated|readOnly|writeOnly|externalDocs|xml|\$comment|\$schema|\$id|\$anchor|x-.*)$/;

const APPLICATORS = ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else', 'dependentSchemas'];

/** For a keyword, the ones beside it that change its meaning. */
const LOOKS_AT: Readonly<Record<string, readonly string[]>> = {
  additionalProperties: ['properties', 'patternProperties'],
  additionalItems: ['items'],
  items: ['prefixItems'],
  then: ['if'],
  else: ['if'],
  minContains: ['contains'],
  maxContains: ['contains'],
};

/**
 * Like `LOOKS_AT`, but these keywords already take account of a `$ref` beside them, so they stop a
 * merge only when they are in the target.
 */
const LOOKS_THROUGH: Readonly<Record<string, readonly string[]>> = {
  unevaluatedProperties: [
    'properties',
    'patternProperties',
    'additionalProperties',
    ...APPLICATORS,
  ],
  unevaluatedItems: ['items', 'prefixItems', 'contains', ...APPLICATORS],
};

/** Whether merging a `$ref`'s siblings into its target gives a schema that means the same. */
export function canMerge(siblings: readonly MemberElement[], target: ObjectElement): boolean {
  const names = siblings.map((member) => member._name());
  const clashes = ({ value }: MemberElement, at: number) => {
    const other = target.get(names[at]);
    return (
      other !== undefined &&
      !ANNOTATIONS.test(names[at]) &&
      !(value._kind < Kind.Other && value.content === other.content)
    );
  };
  const targetLooks = Object.entries({ ...LOOKS_AT, ...LOOKS_THROUGH }).some(
    ([name, seen]) => target.hasKey(name) && seen.some((other) => names.includes(other)),
  );
  const siblingLooks = Object.entries(LOOKS_AT).some(
    ([name, seen]) => names.includes(name) && seen.some((other) => target.hasKey(other)),
  );
  return !siblings.some(clashes) && !targetLooks && !siblingLooks;
}
