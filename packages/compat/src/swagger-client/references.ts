// Replaces the references of a subtree, and of what they lead to. Each is resolved once, so all the
// uses of a target share its parts, and a dense description takes linear time.
import { SpecdomError } from '@specdom/ast';
import { setOwn } from '@specdom/ast/internal';
import { decodeLeniently, resolveURI, splitFragment } from '@specdom/reference/internal';
import { type Data, isData, isRecord, keysTo } from '../plain/data.js';
import { below, type Path, ResolutionError, ROOT } from './errors.js';
import { type Files, type Scope, scopeInside, type Target } from './files.js';
import type { Task } from './task.js';
import { nameOf, type Role, roleOf, type Slot, slotBelow } from './types.js';

export interface ReferenceOptions {
  /** Gives each replaced reference a `$$ref`. */
  readonly allowMetaPatches?: boolean;
  /** Lets the result contain itself. Otherwise a reference that closes a cycle stays, with an absolute URL. */
  readonly useCircularStructures?: boolean;
}

interface Position {
  readonly slot: Slot | undefined;
  readonly scope: Scope;
  readonly path: Path;
  /** Whether this lies in the target of a reference. `path` is then the path of that reference. */
  readonly isBeyond: boolean;
}

const REFERRERS = new Set(['reference', 'schema', 'pathItem']);

function absolute(reference: string, base: string): string {
  const [address, fragment] = splitFragment(reference);
  return (resolveURI(base, address) ?? address) + (reference.includes('#') ? `#${fragment}` : '');
}

export class References {
  /**
   * The `$ref` objects that are left in the result to end a cycle, each with the reference that it
   * replaces.
   */
  readonly cycleEnds = new Map<unknown, Data>();
  /**
   * For each object that has replaced a reference, its target. An object is left out if a `default`
   * stood beside the reference.
   */
  readonly defaultSources = new Map<Data, Data>();
  readonly #open = new Set<unknown>();
  readonly #done = new Set<unknown>();
  readonly #failed = new Set<unknown>();
  /** The copies of targets that were still being resolved are filled in at the end. */
  readonly #fillings: (() => void)[] = [];

  constructor(
    private readonly files: Files,
    private readonly options: ReferenceOptions,
    private readonly errors: ResolutionError[],
  ) {}

  /** What takes the place of a value. */
  *resolveAll(value: unknown, slot: Slot | undefined, scope: Scope): Task<unknown> {
    const resolved = yield this.#resolve(value, { slot, scope, path: ROOT, isBeyond: false });
    for (const fill of this.#fillings) fill();
    return resolved;
  }

  *#resolve(value: unknown, outer: Position): Task<unknown> {
    if (!isData(value) || this.#open.has(value)) return value;
    const role = roleOf(value, outer.slot);
    const name = nameOf(role);
    const at = name === 'schema' ? { ...outer, scope: scopeInside(value, outer.scope) } : outer;
    const isReference = typeof value.$ref === 'string' && REFERRERS.has(name!);
    if (role === undefined || (this.#done.has(value) && !isReference)) return value;

    this.#open.add(value);
    let result: unknown = value;
    const target = isReference ? yield this.#follow(value, name!, at) : undefined;
    if (name === 'example') yield this.#addExternalValue(value, at);
    if (name !== 'reference' && !this.cycleEnds.has(target))
      yield this.#resolveParts(value, role, at);
    if (target !== undefined) result = this.#joined(value, name!, target, at);
    this.#open.delete(value);
    this.#done.add(value).add(result);
    return result;
  }

  *#resolveParts(holder: Data, role: Role, at: Position): Task {
    for (const key of Object.keys(holder)) {
      const slot = isData(holder[key]) ? slotBelow(holder, role, key) : undefined;
      if (slot === undefined || roleOf(holder[key], slot, key) === undefined) continue;
      const part = this.files.ownChild(holder, key);
      if (this.#done.has(part) && (this.cycleEnds.has(part) || this.#failed.has(part))) continue;
      const path = at.isBeyond ? at.path : below(at.path, holder, key);
      setOwn(holder, key, yield this.#resolve(part, { ...at, slot, path }));
    }
  }

  /** The resolved target, or `undefined` if the reference fails. */
  *#follow(referrer: Data, name: string, at: Position): Task<unknown> {
    const $ref = referrer.$ref as string;
    const slot = at.slot!.targetSlot ?? at.slot;
    const target = (yield this.files.locate($ref, at.scope, slot)) as Target | SpecdomError;
    const fail = (reason: string, cause?: unknown) => {
      const pointer = name === 'schema' ? {} : { pointer: decodeLeniently(splitFragment($ref)[1]) };
      const fields = {
        name: name === 'schema' ? 'SchemaRefError' : 'JSONRefError',
        $ref,
        ...pointer,
        cause,
      };
      this.#fail(referrer, reason, '$ref', at, fields);
    };
    if (target instanceof SpecdomError) return void fail(target.reason, target);
    if (target.value === referrer) {
      // Each reference that leads into the loop gets an error of its own.
      this.#failed.delete(referrer);
      return void fail('The reference leads to itself');
    }
    if (!this.#open.has(target.value))
      return yield this.#resolve(target.value, {
        slot,
        scope: target.scope,
        path: at.path,
        isBeyond: true,
      });
    if (this.options.useCircularStructures) return target.value;
    const end = this.files.made({ $ref: absolute($ref, at.scope.base) });
    this.cycleEnds.set(end, referrer);
    return end;
  }

  /**
   * A copy of the target, merged with those siblings of the reference that are not to be ignored.
   */
  #joined(referrer: Data, name: string, target: unknown, at: Position): unknown {
    const isCycleEnd = this.cycleEnds.has(target);
    // A `$ref` that ends a cycle replaces a whole chain of references as it is. The exception is a
    // Reference Object earlier in the chain, which still adds its `summary` and `description`.
    const isPassedOn = name !== 'reference' || this.cycleEnds.get(target) === referrer;
    if (!isRecord(target) || (isCycleEnd && isPassedOn && !this.#failed.has(target))) return target;
    const joined = this.files.made<Data>({});
    const fill = () => {
      const role = roleOf(target, at.slot!.targetSlot ?? at.slot);
      const counts = (key: string) =>
        name !== 'reference' ||
        (/^(?:summary|description)$/.test(key) && role?.slotAt(key)?.isFixedField);
      for (const key of Object.keys(target)) setOwn(joined, key, target[key]);
      for (const key of Object.keys(referrer).filter(counts)) setOwn(joined, key, referrer[key]);
      if (name !== 'reference') delete joined.$ref;
      if (this.options.allowMetaPatches)
        joined.$$ref ??= absolute(referrer.$ref as string, at.scope.base);
    };
    if (this.#open.has(target)) this.#fillings.push(fill);
    else fill();
    if (name === 'reference' || !Object.hasOwn(referrer, 'default'))
      this.defaultSources.set(joined, target);
    if (this.#failed.has(target)) this.#failed.add(joined);
    if (isCycleEnd && name === 'reference') this.cycleEnds.set(joined, referrer);
    return joined;
  }

  *#addExternalValue(example: Data, at: Position): Task {
    const { externalValue } = example;
    if (typeof externalValue !== 'string') return;
    const fail = (reason: string, cause?: unknown) =>
      this.#fail(example, reason, 'externalValue', at, {
        name: 'JSONRefError',
        externalValue,
        cause,
      });
    if (Object.hasOwn(example, 'value'))
      return fail('An example may have "value" or "externalValue", but not both');
    const target = (yield this.files.locate(splitFragment(externalValue)[0], at.scope)) as
      Target | SpecdomError;
    if (target instanceof SpecdomError) fail(target.reason, target);
    else example.value = target.value;
  }

  #fail(holder: Data, reason: string, field: string, at: Position, fields: object): void {
    if (this.#failed.has(holder)) return;
    this.#failed.add(holder);
    const fullPath = [...keysTo(at.path), field];
    this.errors.push(
      new ResolutionError(`Could not resolve reference: ${reason}`, {
        ...fields,
        baseDoc: at.scope.uri,
        fullPath,
      }),
    );
  }
}
