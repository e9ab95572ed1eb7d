// Regular expressions that guess a format or specification from text. `detect` does not use them.
import type { Format } from '@specdom/ast/internal';
import type { VersionRule } from '../tables/versions.js';

/** RFC 8259 §3: how each kind of value starts. */
const JSON_VALUE =
  /^\s*(?:(?<object>\{)|(?<array>\[)|(?:(?<string>"(?:[^"\\\n]|\\.)*")|(?<number>-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)|(?<true>true)|(?<false>false)|(?<null>null))\s*$)/;

/** Any text that is not blank is a YAML document, if only a scalar or a broken one. */
const YAML_VALUE = /\S/;

/** An escape, a class, the opening of a capturing group, an anchor or a dot. */
const PATTERN_TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\((?!\?)|\(\?<\w+>|[$.^]/g;

/**
 * One character of a version: anything but white space, a quote, or the comma of a flow mapping.
 */
const INSIDE = `[^\\s"',]`;

/** Rewrites a pattern for a whole value as one for the same value in a longer text. */
function embedded({ source }: RegExp): string {
  const replacements: Record<string, string> = {
    '^': `(?<!${INSIDE})`,
    $: `(?!${INSIDE})`,
    '.': INSIDE,
  };
  return source.replace(PATTERN_TOKEN, (token) =>
    token.startsWith('(') ? '(?:' : (replacements[token] ?? token),
  );
}

function versionPattern({ field, accepts }: VersionRule, group: string): string {
  // The version in a dialect's URI is the name of its draft, which is the last folder.
  const value =
    field === '$schema'
      ? `(?:${INSIDE}*/(?=${INSIDE}*/))?(?<${group}>[^\\s"',/]+)(?:/${INSIDE}*)?`
      : `(?<${group}>${INSIDE}+)`;
  return `(?=${INSIDE}*?(?:${embedded(accepts)}))${value}`;
}

/**
 * A pattern that guesses from a text whether it has this format. With a version rule, it looks for
 * the version field, and captures its value in the group `version_json`. For YAML there is also
 * `version_yaml`, and the groups `YAML` and `JSON` tell which style was found.
 */
export function detectionRegExpFor(format: Format, rule: VersionRule | undefined): RegExp {
  if (rule === undefined) return format === 'json' ? JSON_VALUE : YAML_VALUE;
  const names = [rule.field, rule.formerField ?? []].flat();
  const field = `(?:${names.map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')})`;
  const flags = rule.accepts.flags.replace(/[^iu]/g, '');
  const json = `"${field}"\\s*:\\s*"${versionPattern(rule, 'version_json')}"`;
  if (format === 'json') return new RegExp(json, flags);

  const key = `^\\ufeff?(?:${field}|"${field}"|'${field}')`;
  const yaml = `${key}[ \\t]*:\\s*["']?${versionPattern(rule, 'version_yaml')}["']?(?=\\s|$)`;
  return new RegExp(`(?<YAML>${yaml})|(?<JSON>${json})`, `${flags}m`);
}
