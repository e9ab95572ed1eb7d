// Writes the examples of OpenAPI 2.0 where version 3 has them.
import {
  ArrayElement,
  cloneShallow,
  type Element,
  isArrayElement,
  isStringElement,
  MemberElement,
  ObjectElement,
  refract,
} from '@specdom/core';
import { textAt } from '@specdom/core/internal';
import { gather, objectOf } from '../../members.js';
import type { Job } from '../job.js';
import { type Example, Reader, readSimple } from './example-forms.js';
import { familyOf } from '../family.js';
import { essenceOf } from './media-types.js';

const EXAMPLE_FIELDS = ['example', 'examples', 'x-example', 'x-examples'];
const EXTENSIONS = EXAMPLE_FIELDS.slice(2);

const isReference = (value: Element) => textAt(value, '$ref') !== undefined;

const quoted = (names: readonly string[]) => names.map((name) => JSON.stringify(name)).join(', ');

function keep(job: Job, member: MemberElement, reason: string): void {
  job.warn(member.key, `${JSON.stringify(member._name())} is kept as an extension: ${reason}`);
}

/**
 * Whether a field's examples are written inline. One with a `$ref` cannot be moved, since tools
 * resolve a `$ref` in an extension, but not in an example.
 */
function isWrittenOut(job: Job, member: MemberElement, examples: readonly Example[]): boolean {
  const name = member._name();
  const refers =
    isReference(member.value) ||
    (EXTENSIONS.includes(name) && examples.some(({ value }) => isReference(value)));
  if (!refers || name === 'example') return true;
  keep(job, member, 'an example cannot have its value from a "$ref"');
  return false;
}

/** The `example` or the `examples` of a Media Type, Parameter or Header Object. They exclude each other. */
function exampleMembers(examples: readonly Example[]): MemberElement[] {
  const [first] = examples;
  if (examples.length === 0) return [];
  if (examples.length === 1 && first.name === undefined && !first.isObject)
    return [new MemberElement('example', first.value)];
  const taken = new Set(examples.map(({ name }) => name));
  const named = new Map<string, unknown>();
  let number = 0;
  for (const { name: given, value, isObject } of examples) {
    let name = given;
    while (name === undefined || named.has(name) || (name !== given && taken.has(name)))
      name = `${given ?? 'example'}-${++number}`;
    named.set(name, isObject ? value : { value });
  }
  return [new MemberElement('examples', new ObjectElement(named))];
}

/**
 * Parses an example that is JSON text. Swagger UI reads a body's example as its text, but in
 * OpenAPI 3 that would be a string, which the schema refuses.
 */
function decoded(example: Example): Example {
  const { value } = example;
  // A long number would lose digits.
  if (!isStringElement(value) || !/^\s*[[{]/.test(value.content) || /\d{16}/.test(value.content))
    return example;
  try {
    return { ...example, value: refract(JSON.parse(value.content)) };
  } catch {
    return example;
  }
}

/** The examples of a body parameter or a response. */
export class ContentExamples {
  /** The fields whose examples are carried over. */
  readonly fields: string[] = [];
  readonly #examples: Example[] = [];
  readonly #mayBeText = new Set<Example>();

  /** @param isClosed Whether the media types are all that it may have. */
  constructor(job: Job, owner: ObjectElement, mediaTypes: readonly string[], isClosed: boolean) {
    const schema = owner.get('schema');
    const reader = new Reader(job, schema, mediaTypes);
    const isString = familyOf(job, schema).some((one) => one.getValue('type') === 'string');
    const essences = mediaTypes.map(essenceOf);
    for (const name of EXAMPLE_FIELDS.filter((field) => owner.hasKey(field))) {
      const member = owner.getMember(name)!;
      const examples = reader.read(member);
      const strays = examples
        .flatMap(({ mediaType }) => mediaType ?? [])
        .filter((type) => isClosed && !essences.includes(essenceOf(type)));
      if (strays.length > 0) keep(job, member, `the request is never ${quoted(strays)}`);
      if (strays.length > 0 || !isWrittenOut(job, member, examples)) {
        if (!EXTENSIONS.includes(name) && !owner.hasKey(`x-${name}`)) asExtension(owner, member);
        if (strays.length === 0) continue;
      } else this.fields.push(name);
      for (const example of examples) {
        this.#examples.push(example);
        if (EXTENSIONS.includes(name) && !isString) this.#mayBeText.add(example);
      }
    }
  }

  /** The media types that examples are given for. */
  get mediaTypes(): string[] {
    return this.#examples.flatMap(({ mediaType }) => mediaType ?? []);
  }

  /** Whether an example names no media type, and so takes those of its operation. */
  get hasGeneral(): boolean {
    return this.#examples.some(({ mediaType }) => mediaType === undefined);
  }

  /** The Media Type Objects, each with the schema and its own examples. */
  contentFor(types: readonly string[], members: readonly MemberElement[]): ObjectElement {
    const schema = members.filter((member) => member._name() === 'schema');
    const isFor = (type: string, { mediaType = type }: Example) =>
      types.includes(mediaType) ? mediaType === type : essenceOf(mediaType) === essenceOf(type);
    const mediaTypeOf = (type: string) => {
      const isJson = /[/+]json$/.test(essenceOf(type));
      const examples = this.#examples
        .filter((example) => isFor(type, example))
        .map((example) => (isJson && this.#mayBeText.has(example) ? decoded(example) : example));
      return objectOf([...schema, ...exampleMembers(examples)]);
    };
    return new ObjectElement(new Map(types.map((type) => [type, mediaTypeOf(type)])));
  }
}

/** Renames a member to an extension. It is copied first, since other objects may share it. */
function asExtension(owner: ObjectElement, member: MemberElement): void {
  const renamed = Object.assign(cloneShallow(member), { key: `x-${member._name()}` });
  owner.content = owner.content.map((one) => (one === member ? renamed : one));
}

/** The extensions of a parameter, a header or a schema that can be carried over, with their examples. */
function extensionsOf(
  job: Job,
  owner: ObjectElement,
  read: (member: MemberElement) => Example[],
): Map<MemberElement, Example[]> {
  const found = EXTENSIONS.flatMap((name) => owner.getMember(name) ?? []).map(
    (member) => [member, read(member)] as const,
  );
  return new Map(found.filter(([member, examples]) => isWrittenOut(job, member, examples)));
}

/** Puts a member in the place of the first of some. */
function replace(
  owner: ObjectElement,
  old: readonly MemberElement[],
  member?: MemberElement,
): void {
  const names = old.map((one) => one._name());
  if (names.length > 0) gather(owner, names, member?._name() ?? '', () => member?.value);
}

/** For a parameter outside the body, or a header, while it still has its type. */
export function convertSimpleExamples(job: Job, owner: ObjectElement): void {
  const found = extensionsOf(job, owner, (member) => readSimple(job, owner, member));
  const present = ['example', 'examples'].find((field) => owner.hasKey(field));
  if (present) for (const member of found.keys()) keep(job, member, `there is an "${present}"`);
  else replace(owner, [...found.keys()], ...exampleMembers([...found.values()].flat()));
}

/** For a schema, and for a form's field that has become one. A schema has one example in 3.0, and a list later. */
export function convertSchemaExamples(job: Job, schema: ObjectElement, isField = false): void {
  if (!EXTENSIONS.some((name) => schema.hasKey(name))) return;
  const found = extensionsOf(job, schema, (member) =>
    isField ? readSimple(job, schema, member) : new Reader(job, schema).read(member),
  );
  const valueOf = ({ value, isObject }: Example) =>
    isObject ? (value as ObjectElement).get('value') : value;
  for (const [member, examples] of found) {
    const values = examples.flatMap((example) => valueOf(example) ?? []);
    const list = schema.get('examples');
    const fitsAlone = values.length === 1 && !schema.hasKey('example');
    if (values.length < examples.length) {
      keep(job, member, 'the example of a schema has no "externalValue"');
    } else if (job.isLast && values.length > 0 && !fitsAlone) {
      keep(job, member, 'a schema has one example in OpenAPI 3.0');
      if (!schema.hasKey('example')) schema.set('example', values[0]);
    } else if (list && !isArrayElement(list)) {
      keep(job, member, 'there is an "examples"');
    } else {
      const names = examples.flatMap(({ name }) => name ?? []);
      if (names.length > 0 || examples.some(({ isObject }) => isObject))
        job.warn(
          member.key,
          `The examples of a schema have no names or summaries: only the values of ${quoted(names.length > 0 ? names : [member._name()])} are kept`,
        );
      if (values.length === 0) replace(schema, [member]);
      else if (fitsAlone) replace(schema, [member], new MemberElement('example', values[0]));
      else {
        const all = new ArrayElement([...(list ?? []), ...values]);
        schema.remove('examples');
        replace(schema, [member], new MemberElement('examples', all));
      }
    }
  }
}
