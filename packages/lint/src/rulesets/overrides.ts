// Finds the overrides that apply to a file, or to a part of one.
import { isObject } from '../data.js';
import type { Rule } from '../types.js';
import type { Layer, Level, Override } from './model.js';

/** Whether a glob of the ruleset takes in a path or URL. */
export type Matcher = (glob: string, source: string) => boolean;

const segmentsOf = (location: string) => location.split(/[\\/]/);

/** Escapes parentheses, which picomatch would read as a group of a regular expression. */
const withLiteralParentheses = (glob: string) =>
  glob.replace(/(?<![?*+@!\\])\(([^()]*)\)/g, '[(]$1[)]');

function relative(folder: readonly string[], source: string): string[] {
  const names = segmentsOf(source);
  const differing = folder.findIndex((name, at) => name !== names[at]);
  const shared = differing < 0 ? folder.length : differing;
  return [...folder.slice(shared).map(() => '..'), ...names.slice(shared)];
}

/** A glob is relative to the ruleset. One without a slash is for the name of a file in any folder. */
export async function matcherFor(ruleset: string): Promise<Matcher> {
  const { default: picomatch } = await import('picomatch');
  const folder = segmentsOf(ruleset).slice(0, -1);
  const tests = new Map<string, (path: string) => boolean>();
  return (written, source) => {
    const [, marks, glob] = /^(!*)(.*)$/s.exec(written)!;
    // In Spectral these match nothing.
    if (glob === '' || glob.startsWith('./')) return marks.length % 2 === 1;
    if (!tests.has(glob))
      tests.set(
        glob,
        picomatch(withLiteralParentheses(glob), { dot: false, nonegate: true, windows: false }),
      );
    const names = relative(folder, source);
    const isMatch = tests.get(glob)!(glob.includes('/') ? names.join('/') : names.at(-1)!);
    return isMatch !== (marks.length % 2 === 1);
  };
}

/**
 * The overrides that apply to a whole file. If several set a rule's severity, or switch it on or
 * off, only the last counts.
 */
export function layersFor(
  overrides: readonly Override[],
  source: string,
  matches: Matcher,
): Layer[] {
  const fitting = overrides.filter(({ files }) =>
    files.some(({ glob, pointer }) => !pointer && matches(glob, source)),
  );
  return fitting.map((override, at) => {
    const later = new Set(
      fitting.slice(at + 1).flatMap(({ entries }) => entries.map(({ part }) => part.name)),
    );
    const entries = override.entries.filter(
      ({ part }) => isObject(part.value) || !later.has(part.name),
    );
    return { ...override, entries };
  });
}

/** The longest pointer above a finding decides, and of equal ones the last. */
export function severityByPlace(
  overrides: readonly Override[],
  name: string,
  usual: Level,
  matches: Matcher,
): Rule['severityAt'] {
  const places = overrides
    .flatMap(({ files, entries }) => {
      const level = entries.find(({ part }) => part.name === name)?.fields.severity;
      return files.flatMap(({ glob, pointer }) =>
        pointer && level !== undefined ? [{ glob, pointer, level }] : [],
      );
    })
    .reverse()
    .sort((a, b) => b.pointer.length - a.pointer.length);
  if (places.length === 0) return undefined;
  return (source, path) =>
    places.find(
      ({ glob, pointer }) => pointer.every((key, at) => key === path[at]) && matches(glob, source),
    )?.level ?? usual;
}
