// The two ways to patch JSON. Neither changes what it is given.
import { JSONPointerError, parse as parsePointer } from '@specdom/core/json-pointer';
import { isRecord, isSameValue } from '@specdom/values/internal';
import { essenceOf, type Request } from '../http.js';
import { RequestError } from '../problem.js';

/** RFC 7396 */
export function mergePatched(target: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch;
  const merged = new Map(Object.entries(isRecord(target) ? target : {}));
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) merged.delete(name);
    else merged.set(name, mergePatched(merged.get(name), value));
  }
  return Object.fromEntries(merged);
}

/** Many APIs take a JSON Patch as plain `application/json`. */
export const hasJsonPatch = ({ method, headers, body }: Request): boolean =>
  Array.isArray(body) &&
  method === 'PATCH' &&
  // ASP.NET lists the media type of a patch for every body, so that alone does not tell.
  (essenceOf(headers['content-type']) === 'application/json-patch+json' ||
    body.every((step) => isRecord(step) && 'op' in step && 'path' in step));

const MOST_STEPS = 1000;
/** A few steps that copy the whole resource into itself would fill any memory. */
const MOST_VALUES = 1_000_000;
const DEEPEST = 200;

function isTooLarge(value: unknown, budget = { left: MOST_VALUES }, depth = 0): boolean {
  if (budget.left-- <= 0 || depth > DEEPEST) return true;
  if (typeof value !== 'object' || value === null) return false;
  return Object.values(value).some((part) => isTooLarge(part, budget, depth + 1));
}

const isIndex = (key: string) => /^(?:0|[1-9]\d*)$/.test(key);

const partOf = (value: unknown, key: string): unknown =>
  (Array.isArray(value) ? isIndex(key) : isRecord(value)) && Object.hasOwn(value as object, key)
    ? Reflect.get(value as object, key)
    : undefined;

type Edit = 'add' | 'replace' | 'remove';

/** `undefined` if there is no such place. */
function edited(target: unknown, keys: readonly string[], edit: Edit, value?: unknown): unknown {
  if (keys.length === 0) return value;
  const [key, ...rest] = keys;
  const old = partOf(target, key);
  if (old === undefined && (rest.length > 0 || edit !== 'add')) return undefined;
  if (rest.length > 0) {
    const part = edited(old, rest, edit, value);
    return part === undefined ? undefined : edited(target, [key], 'replace', part);
  }
  if (isRecord(target))
    return edit === 'remove'
      ? Object.fromEntries(Object.entries(target).filter(([name]) => name !== key))
      : { ...target, [key]: value };
  if (!Array.isArray(target)) return undefined;
  const at = key === '-' ? target.length : isIndex(key) ? Number(key) : Infinity;
  if (at > target.length) return undefined;
  return target.toSpliced(at, Number(edit !== 'add'), ...(edit === 'remove' ? [] : [value]));
}

/** RFC 5789 §2.2: a malformed patch gets 400, and one that the resource's state rules out 409. */
function applyStep(target: unknown, step: unknown, at: number): unknown {
  const refusal = (status: number, member: string, problem: string) =>
    new RequestError(status, `The patch's "/${at}/${member}" ${problem}`, {
      in: 'body',
      field: `/${at}/${member}`,
    });
  const keysOf = (member: string) => {
    const pointer = partOf(step, member);
    try {
      if (typeof pointer === 'string') return parsePointer(pointer);
    } catch (error) {
      if (!(error instanceof JSONPointerError)) throw error;
    }
    throw refusal(400, member, 'must be a JSON Pointer');
  };
  const found = (member: string, value: unknown) => {
    if (value !== undefined) return value;
    const pointer = partOf(step, member) as string;
    throw refusal(409, member, `names "${pointer}", which is no place in the resource`);
  };
  const given = () => {
    if (partOf(step, 'value') === undefined) throw refusal(400, 'value', 'is required');
    return partOf(step, 'value');
  };

  const op = partOf(step, 'op');
  const path = keysOf('path');
  if (op === 'add' || op === 'replace') return found('path', edited(target, path, op, given()));
  if (op === 'remove') return found('path', edited(target, path, op));
  if (op === 'test') {
    if (isSameValue(given(), found('path', path.reduce(partOf, target)))) return target;
    throw refusal(409, 'value', 'differs from that of the resource');
  }
  if (op !== 'move' && op !== 'copy')
    throw refusal(400, 'op', 'must be one of add, remove, replace, move, copy, test');
  const from = keysOf('from');
  const value = found('from', from.reduce(partOf, target));
  if (op === 'move' && from.length < path.length && from.every((key, n) => key === path[n]))
    throw refusal(400, 'path', 'lies inside the value that is moved');
  const rest = op === 'move' ? edited(target, from, 'remove') : target;
  return found('path', edited(rest, path, 'add', value));
}

/** RFC 6902. The patch of json-p3 would lose a key `__proto__`, and make a copy share later changes. */
export function jsonPatched(target: unknown, steps: readonly unknown[]): unknown {
  const refusal = (status: number, detail: string) =>
    new RequestError(status, detail, { in: 'body', field: '' });
  if (steps.length > MOST_STEPS) throw refusal(413, `A patch may have ${MOST_STEPS} steps at most`);
  const result = steps.reduce(applyStep, target);
  if (isTooLarge(result)) throw refusal(422, 'The patch would make the resource too large');
  return result;
}
