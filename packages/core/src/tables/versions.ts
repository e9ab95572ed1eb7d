import type { ErrorCode } from '@specdom/ast';
import { MediaTypes } from './media-types.js';
import type { Marks } from './types.js';

/** How a document says which version of a specification it follows. */
export interface VersionRule {
  /** The root's field that holds the version. */
  readonly field: string;
  /** Its name in earlier drafts. */
  readonly formerField?: string;
  /** The values that this specification covers. */
  readonly accepts: RegExp;
  /** Matches the unknown versions for which this specification is the nearest one. */
  readonly nearest?: RegExp;
}

export interface MediaTypeRule {
  /** Such as `application/vnd.oai.openapi`. The first is the preferred one. */
  readonly bases: readonly string[];
  /** Oldest first. */
  readonly versions: readonly string[];
}

/** The version field of a document's root, as written. */
export interface DeclaredVersion {
  readonly field: string;
  readonly text: string;
  readonly isString: boolean;
}

export function mediaTypesOf({ bases, versions }: MediaTypeRule): MediaTypes {
  return new MediaTypes(
    ...bases.flatMap((base) =>
      versions.flatMap((version) =>
        ['', '+json', '+yaml'].map((suffix) => `${base}${suffix};version=${version}`),
      ),
    ),
  );
}

/** Why a version is not one that the rule covers, if it is not. */
export function versionProblem(
  { accepts }: VersionRule,
  { field, text, isString }: DeclaredVersion,
  title: string,
): { code: ErrorCode; message: string } | undefined {
  if (isString && accepts.test(text)) return undefined;
  const reading = `The document is read as ${title}`;
  const intended = [text, `${text}.0`, `${text}.0.0`].find((candidate) => accepts.test(candidate));
  if (!isString && intended !== undefined) {
    const message = `The version in "${field}" is the number ${text}, but must be a string: write "${intended}", in quotes`;
    return { code: 'unquoted-version', message: `${message}. ${reading}` };
  }
  const advice = intended === undefined ? '' : `: write it in full, as "${intended}"`;
  const message = `Unknown version ${JSON.stringify(text.slice(0, 80))} in "${field}"${advice}`;
  return { code: 'unknown-version', message: `${message}. ${reading}` };
}

/** Whether a document of this version has a field. An unknown version has them all. */
export function isInVersion({ since }: Marks, version: string | undefined): boolean {
  const rank = (text: string) => {
    const [, major = Infinity, minor = 0] = /^(\d+)\.(\d+)/.exec(text) ?? [];
    return Number(major) * 1000 + Number(minor);
  };
  return since === undefined || version === undefined || rank(version) >= rank(since);
}
