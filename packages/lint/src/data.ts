// Rules see plain values, since their functions are written for those.
import type { Path } from './types.js';

export type Container = Record<string, unknown>;

/** An object or an array. */
export const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null;

export const isObject = (value: unknown): value is Container =>
  isContainer(value) && !Array.isArray(value);

export const hasOwn = (value: unknown, key: string | number): value is Container =>
  isContainer(value) && Object.hasOwn(value, key);

/** Only own values count, so that `constructor` is a key like any other. */
export const valueAt = (root: unknown, path: Readonly<Path>): unknown =>
  path.reduce((value: unknown, key) => (hasOwn(value, key) ? value[key] : undefined), root);

export const referenceIn = (value: unknown): string | undefined =>
  isObject(value) && typeof value.$ref === 'string' ? value.$ref : undefined;

/** The items of a list. Any other value has none. */
export const itemsOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
