// swagger-client's normalisation: operation ids become identifiers, operations get what they
// inherit, and examples move into their schemas. specdom's normalising plugins are not used, since
// they would need the whole description as elements.
import { compile } from '@specdom/core/json-pointer';
import { parameterIdentity } from '@specdom/ns-openapi-3-0/internal';
import { type Data, isRecord, keysTo, ownValue } from '../plain/data.js';
import type { Files } from './files.js';
import { nameOf, type Role } from './types.js';
import { nearest, once, type Typed, type Visitor } from './walk.js';

const WANTED = new Set(['operation', 'link', 'parameter', 'header']);
const WANTED_TYPES = /^(?:Operation|Link|Parameter|Header)Element$/;
const INTEREST = {
  wants: (type: string) => WANTED_TYPES.test(type),
  memo: new Map<object, boolean>(),
};

/** The root's field that lists, by step, the pointers of what has been changed. */
const RECORD = 'x-normalized';

const pointerOf = ({ path }: Typed) => compile(keysTo(path).map(String));
const listAt = (owner: Data, field: string) =>
  Array.isArray(owner[field]) ? (owner[field] as unknown[]) : undefined;

export class Normaliser implements Visitor {
  readonly #record = new Map<string, Set<string>>();
  /** The operations that have been given a new id, by that id. */
  readonly #renamed = new Map<string, Data[]>();
  readonly #links: Data[] = [];
  /** For each object on the way to the subtree, the one key to descend into. */
  readonly #onward = new Map<Data, string[]>();

  /** @param subtree The keys of the part to normalise, with what encloses it. It must exist. */
  constructor(
    private readonly files: Files,
    private readonly root: Data,
    subtree: readonly string[],
  ) {
    let holder = root;
    for (const key of subtree) {
      this.#onward.set(holder, [key]);
      holder = files.ownChild(holder, key) as Data;
    }
    for (const [step, pointers] of Object.entries(isRecord(root[RECORD]) ? root[RECORD] : {}))
      if (Array.isArray(pointers)) this.#record.set(step, new Set(pointers as string[]));
  }

  enters(value: Data, role: Role, parent: Typed | undefined): boolean {
    for (let at = parent; at; at = at.parent) if (at.value === value) return false;
    return WANTED.has(nameOf(role)!) || role.mayHold(INTEREST);
  }

  keysIn(value: Data): string[] | undefined {
    return this.#onward.get(value);
  }

  enter(typed: Typed): void {
    if (typed.name === 'operation') this.#rename(typed);
    if (typed.name === 'link') this.#links.push(typed.value);
  }

  leave(typed: Typed): void {
    const { name, parent } = typed;
    if (parent === undefined) return this.#finish();
    if (nearest(parent, 'components')) return;
    if (name === 'parameter' || name === 'header') this.#moveExamples(typed, `${name}-examples`);
    if (name === 'operation') {
      this.#inheritSecurity(typed);
      this.#inheritParameters(typed);
    }
  }

  #pointers(step: string): Set<string> {
    return this.#record.get(step) ?? this.#record.set(step, new Set()).get(step)!;
  }

  /** Records that a step is done at a place. It gives false if that was already recorded. */
  #note(step: string, typed: Typed): boolean {
    const pointers = this.#pointers(step);
    return pointers.size < pointers.add(pointerOf(typed)).size;
  }

  #rename(typed: Typed): void {
    const { value: operation, path } = typed;
    const original = operation.operationId;
    if (typeof original !== 'string') return;
    const template = nearest(typed, 'pathItem')?.path.key ?? '';
    const id = (
      original.trim() === '' ? String(path.key).toLowerCase() + template : original
    ).replace(/\W/g, '_');
    if (this.#pointers('operation-ids').has(pointerOf(typed)) || id === original) return;
    this.#note('operation-ids', typed);
    Object.assign(operation, { operationId: id, __originalOperationId: original });
    this.#renamed.set(id, [...(this.#renamed.get(id) ?? []), operation]);
  }

  #inheritSecurity(typed: Typed): void {
    const security = listAt(this.root, 'security');
    this.#pointers('security-requirements');
    if (
      security &&
      typed.value.security === undefined &&
      this.#note('security-requirements', typed)
    )
      typed.value.security = [...security];
  }

  #inheritParameters(typed: Typed): void {
    const inherited = listAt(nearest(typed, 'pathItem')?.value ?? {}, 'parameters');
    if (inherited === undefined || !this.#note('parameters', typed)) return;
    const isNew = once();
    const identityOf = (parameter: unknown) => {
      const [name, location] = ['name', 'in'].map((field) => ownValue(parameter, field));
      return typeof name === 'string' && typeof location === 'string'
        ? parameterIdentity(name, location)
        : parameter;
    };
    typed.value.parameters = [...(listAt(typed.value, 'parameters') ?? []), ...inherited].filter(
      (parameter) => isNew(identityOf(parameter)),
    );
  }

  /** A parameter's or a header's examples override those that its schema has. */
  #moveExamples(typed: Typed, step: string): void {
    const { value: owner } = typed;
    const schema = this.files.ownChild(owner, 'schema');
    if (!isRecord(schema) || (schema.example === undefined && schema.examples === undefined))
      return;
    const values = isRecord(owner.examples)
      ? Object.values(owner.examples).map((example) => ownValue(example, 'value') ?? null)
      : [owner.example].filter((example) => example !== undefined);
    this.#pointers(step);
    if (values.length === 0 || !this.#note(step, typed)) return;
    if (schema.examples !== undefined) schema.examples = values;
    if (schema.example !== undefined) schema.example = values[0];
  }

  #finish(): void {
    const newIds = new Map<unknown, string>();
    for (const [id, operations] of this.#renamed)
      operations.forEach((operation, at) => {
        if (operations.length > 1) operation.operationId = `${id}${at + 1}`;
        if (!newIds.has(operation.__originalOperationId))
          newIds.set(operation.__originalOperationId, operation.operationId as string);
      });
    for (const link of this.#links) {
      const { operationId: original } = link;
      if (newIds.has(original))
        Object.assign(link, { operationId: newIds.get(original), __originalOperationId: original });
    }
    if (this.#record.size > 0)
      this.root[RECORD] = Object.fromEntries(
        Array.from(this.#record, ([step, pointers]) => [step, [...pointers]]),
      );
  }
}
