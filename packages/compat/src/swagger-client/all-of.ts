// Swagger UI shows a schema with `allOf` as one schema. Later parts win, and lists are joined.
import { setOwn } from '@specdom/ast/internal';
import { type Data, isData, isRecord, keysTo } from '../plain/data.js';
import { ResolutionError } from './errors.js';
import type { Files } from './files.js';
import type { Task } from './task.js';
import { once, type Typed } from './walk.js';

/**
 * For these keywords, a schema's own value replaces those of its `allOf`, instead of being joined
 * with them.
 */
const OWN_ALONE = ['example', 'examples'];

export class AllOfMerger {
  /**
   * The results of merging, by the two objects merged. Schemas share their parts, and may contain
   * themselves.
   */
  readonly #merged = new Map<Data, Map<Data, Data>>();

  constructor(
    private readonly files: Files,
    private readonly cycleEnds: ReadonlyMap<unknown, unknown>,
    private readonly errors: ResolutionError[],
  ) {}

  leave(typed: Typed): Task | undefined {
    return typed.name === 'schema' && typed.value.allOf !== undefined
      ? this.#flatten(typed)
      : undefined;
  }

  *#flatten({ value: schema, path }: Typed): Task {
    const { allOf, ...own } = schema;
    if (!Array.isArray(allOf) || !allOf.every((part) => this.#isMergeable(part))) {
      const message = Array.isArray(allOf)
        ? 'Elements in allOf must be objects'
        : 'allOf must be an array';
      this.errors.push(
        new ResolutionError(message, { fullPath: [...keysTo(path), 'allOf'] }, 'invalid-value'),
      );
      return;
    }
    let whole: Data = {};
    for (const part of [...allOf, own]) whole = (yield this.#merge(whole, part)) as Data;
    delete schema.allOf;
    for (const key of Object.keys(whole))
      if (key !== '$$ref' && !(OWN_ALONE.includes(key) && Object.hasOwn(own, key)))
        setOwn(schema, key, whole[key]);
  }

  #isMergeable(value: unknown): value is Data {
    return isRecord(value) && !this.cycleEnds.has(value);
  }

  *#merge(earlier: Data, later: Data): Task<Data> {
    const byLater = this.#merged.get(earlier) ?? new Map<Data, Data>();
    const known = byLater.get(later);
    if (known) return known;
    const merged = this.files.made({ ...earlier });
    this.#merged.set(earlier, byLater.set(later, merged));
    for (const key of Object.keys(later)) {
      const [first, second] = [Object.hasOwn(earlier, key) ? earlier[key] : undefined, later[key]];
      if (Array.isArray(first) && Array.isArray(second))
        setOwn(merged, key, joined(key, [...(first as unknown[]), ...(second as unknown[])]));
      else if (this.#isMergeable(first) && this.#isMergeable(second))
        setOwn(merged, key, yield this.#merge(first, second));
      else setOwn(merged, key, second);
    }
    return merged;
  }
}

function joined(key: string, items: unknown[]): unknown[] {
  const isNew = once();
  return key === 'enum' ? items.filter((item) => isData(item) || isNew(item)) : items;
}
