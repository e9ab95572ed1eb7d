// Tells a description, also a broken one, from the other JSON and YAML files of a project.
import { nearest } from '@specdom/ast/internal';
import { isObjectElement, type ObjectElement, type ParseResultElement } from '@specdom/core';
import { specificationOf } from '@specdom/core/internal';

/** `$schema` is not among them: configuration files have it too. */
export const VERSION_FIELDS: readonly string[] = [
  'openapi',
  'swagger',
  'asyncapi',
  'arazzo',
  'overlay',
];
/** Where the specifications keep their content. */
const SECTIONS = [
  ...['paths', 'webhooks', 'components', 'definitions', 'channels', 'operations'],
  ...['workflows', 'sourceDescriptions', 'actions', 'servers', 'basePath'],
];
const ANY_FIELD = `(?:${VERSION_FIELDS.join('|')})`;
const MAY_BE_ENTRY = new RegExp(`(?:${ANY_FIELD}|\\binfo)["']?\\s*:`);
/** Where a root's key stands: at the start of a line, or first in the text, perhaps after a brace. */
const ROOT_KEY = String.raw`(?:^[\s{]*|[\r\n])["']?`;
const VERSION_IN_TEXT = new RegExp(
  String.raw`${ROOT_KEY}${ANY_FIELD}["']?[ \t]*:?[ \t]*["']?\d\.\d`,
);
const DIALECT = String.raw`(?:https?:\/\/)?(?:www\.)?json-schema\.org\/`;
const DIALECT_IN_TEXT = new RegExp(String.raw`${ROOT_KEY}\$schema["']?\s*:?\s*["']?${DIALECT}`);

/**
 * A quick test of the text. If it is false, the file is not an entry, and need not be parsed for
 * `isEntry`.
 */
export const mayBeEntry = (text: string): boolean => MAY_BE_ENTRY.test(text);

/**
 * The root's version field, if its value is a known version. The root's type is not enough, since
 * the parser also types a root such as `swagger: true`.
 */
function fieldWithKnownVersion(root: ObjectElement): string | undefined {
  const rule = specificationOf(root)?.definition.version;
  if (rule === undefined) return undefined;
  const version = (root.get(rule.field) ?? root.get(rule.formerField ?? rule.field))?.content;
  return typeof version === 'string' && rule.accepts.test(version) ? rule.field : undefined;
}

/** The less a field looks like a version, the more the rest must look like a description. */
function isVersionField(key: string, root: ObjectElement): boolean {
  const value = root.get(key)?.content;
  const info = root.get('info');
  const hasInfo = isObjectElement(info) && (info.hasKey('title') || info.hasKey('version'));
  const hasSection = SECTIONS.some((name) => root.hasKey(name));
  const isVersion =
    typeof value === 'number' || (typeof value === 'string' && /^v?\d/i.test(value));
  if (!VERSION_FIELDS.includes(key))
    return isVersion && hasInfo && nearest(key, VERSION_FIELDS) !== undefined;
  if (isVersion) return info !== undefined || hasSection || root.length === 1;
  const isTextOrEmpty = typeof value === 'string' || value === null || value === undefined;
  return hasInfo && (isTextOrEmpty || hasSection);
}

/** A syntax error or a limit may keep the version field out of the tree. */
const isBroken = (result: ParseResultElement | undefined) => !result?.errors.isEmpty;

/**
 * Whether a document is meant as the entry of an API description, even if its version or syntax is wrong.
 * @param result `undefined` if the text could not be parsed.
 */
export function isEntry(result: ParseResultElement | undefined, text: string): boolean {
  const root = result?.result;
  if (isBroken(result) && VERSION_IN_TEXT.test(text)) return true;
  if (!isObjectElement(root)) return false;
  if (VERSION_FIELDS.includes(fieldWithKnownVersion(root) ?? '')) return true;
  const keys = root.hasKey('info') ? root.keys() : VERSION_FIELDS.filter((one) => root.hasKey(one));
  return keys.some((key) => isVersionField(key, root));
}

/** Whether a document can be judged on its own: an entry, a JSON Schema that says so, or a design system. */
export function isDescription(result: ParseResultElement | undefined, text: string): boolean {
  const root = isObjectElement(result?.result) ? result.result : undefined;
  if (isEntry(result, text) || (root && fieldWithKnownVersion(root))) return true;
  const dialect = root?.get('$schema')?.content;
  return (
    (typeof dialect === 'string' && new RegExp(`^${DIALECT}`).test(dialect)) ||
    (isBroken(result) && DIALECT_IN_TEXT.test(text))
  );
}
