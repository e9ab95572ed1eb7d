// OpenAPI 2.0 has examples only in schemas and responses, so descriptions use extensions for the rest.
// No specification says what those hold: these are the forms that Swagger UI, Redoc and Stoplight read.
import {
  type Element,
  isArrayElement,
  isObjectElement,
  MemberElement,
  type ObjectElement,
} from '@specdom/core';
import { objectAt } from '../../members.js';
import type { Job } from '../job.js';
import { familyOf } from '../family.js';
import { isMediaType } from './media-types.js';

export interface Example {
  readonly value: Element;
  readonly name?: string;
  /** Whether the value is an Example Object already. */
  readonly isObject?: boolean;
  /** Without one, it is for all. */
  readonly mediaType?: string;
}

function isExampleObject(value: Element): boolean {
  return (
    isObjectElement(value) &&
    value.hasKey('value') !== value.hasKey('externalValue') &&
    value.keys().every((key) => /^(?:(?:summary|description|value|externalValue)$|x-)/.test(key))
  );
}

/**
 * Whether a list or a map that could be several examples is more likely one value of the schema.
 */
function isOneValue(job: Job, value: Element, schema: Element | undefined): boolean {
  const family = familyOf(job, schema);
  if (isArrayElement(value))
    return (
      family.some((one) => one.getValue('type') === 'array') && !value.content.some(isArrayElement)
    );
  if (!isObjectElement(value)) return true;
  const isProperty = (key: string) =>
    family.some((one) => objectAt(one, 'properties')?.hasKey(key));
  return !value.isEmpty && value.keys().every(isProperty);
}

/** Reads the examples of one object. */
export class Reader {
  /** @param mediaTypes Those that the object has, which may be spelt in any way. */
  constructor(
    private readonly job: Job,
    private readonly schema: Element | undefined,
    private readonly mediaTypes: readonly string[] = [],
  ) {}

  read(member: MemberElement): Example[] {
    const { value } = member;
    const keys = isObjectElement(value) ? value.keys() : [];
    const isByType = keys.length > 0 && keys.every(this.#isMediaType);
    const isSingle = member._name().endsWith('example');
    if (!isByType && (isSingle || this.#fitsSchema(value))) return [{ value }];
    if (isArrayElement(value)) return value.map((item) => this.#named(item));
    return (value as ObjectElement).content.flatMap((entry) => {
      const key = entry._name();
      if (!this.#isMediaType(key)) return this.#named(entry.value, key);
      const inner = member._name() === 'x-examples' ? (objectAt(entry.value)?.content ?? []) : [];
      return inner.length > 0 && inner.every((one) => this.#named(one.value).isObject)
        ? inner.map((one) => ({ ...this.#named(one.value, one._name()), mediaType: key }))
        : { value: entry.value, mediaType: key };
    });
  }

  readonly #isMediaType = (key: string) => isMediaType(key) || this.mediaTypes.includes(key);

  #named(value: Element, name?: string): Example {
    return { value, name, isObject: isExampleObject(value) && !this.#fitsSchema(value) };
  }

  #fitsSchema(value: Element): boolean {
    return isOneValue(this.job, value, this.schema);
  }
}

/**
 * Reads the examples of a parameter outside the body, or of a header. Such a value is never an
 * object and has no media type, so the keys of a map are taken as names.
 */
export function readSimple(job: Job, owner: ObjectElement, member: MemberElement): Example[] {
  const asMany = new MemberElement('x-examples', member.value);
  const examples = new Reader(job, owner).read(isObjectElement(member.value) ? asMany : member);
  return examples.length === 1
    ? examples
    : examples.map((one) => ({ ...one, name: one.name ?? one.mediaType }));
}
