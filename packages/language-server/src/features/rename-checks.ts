// The reasons to refuse a rename that only the whole workspace shows.
import { isParseResultElement, SpecdomError } from '@specdom/core';
import type { Model, Renaming } from '@specdom/description/internal';
import {
  type Document,
  isFile,
  resolveURI,
  splitFragment,
  toLocation,
} from '@specdom/reference/internal';
import { uriOf } from '../analysis.js';
import type { View } from '../view.js';

export const refusal = (reason: string, cause?: unknown): SpecdomError =>
  new SpecdomError(`Nothing was renamed. ${reason}`, { code: 'invalid-change', cause });

export const unreadable = (uri: string, error: SpecdomError): SpecdomError =>
  refusal(`${toLocation(uri)} may use the name, but cannot be read: ${error.reason}`, error);

/** A syntax error may hide a use, and makes any edit of its file a guess. */
export function syntaxRefusal({
  value,
  location = 'The text',
}: Document): SpecdomError | undefined {
  const error = isParseResultElement(value) ? value.errors.first : undefined;
  const line = (error?.startLine ?? 0) + 1;
  return (
    error &&
    refusal(
      `${location} has a syntax error in line ${line}, which may hide a use: ${error.content}`,
    )
  );
}

const isAbsence = (error: unknown): boolean =>
  error instanceof Error &&
  (/^(?:ENOENT|ENOTDIR)$/.test(String((error as SpecdomError).code)) || isAbsence(error.cause));

/** Throws unless each local JSON or YAML file of a description could be read. One that does not exist uses nothing. */
export function checkReadable({ files, exploration, links }: Model): void {
  for (const file of files) {
    const error = isFile(file.uri) || file === files[0] ? syntaxRefusal(file) : undefined;
    if (error) throw error;
  }
  for (const [{ owner, reference }] of exploration.failed) {
    const uri = resolveURI(owner._base(), splitFragment(reference)[0]) ?? '';
    const outcome = isFile(uri) && /\.(?:json|ya?ml)$/i.test(uri) && links.documents.get(uri);
    if (outcome instanceof SpecdomError && !isAbsence(outcome)) throw unreadable(uri, outcome);
  }
}

/**
 * Refuses the rename if a use also refers to something else. A tag or a security scheme in a shared
 * file is a different one for each description that has the file.
 */
export function checkOneMeaning({ name, places }: Renaming, views: Iterable<View>): void {
  const renamed = new Set(places.map(({ id }) => id));
  for (const { description } of views) {
    for (const { from, to, span, onKey } of description?.references() ?? []) {
      if (!span || !to || !renamed.has(from.id) || renamed.has(to.id)) continue;
      const text = onKey ? String(from.key) : from.text!;
      // A string with several names has a reference for each.
      if (text !== name) continue;
      const where = `${toLocation(uriOf(from))}#${from.pointer}`;
      throw refusal(
        `${JSON.stringify(name)} at ${where} also means ${to.file}#${to.pointer}, which would keep its name`,
      );
    }
  }
}
