// The texts of a description's files: as they were read, as they are with the edits, and on the disk.
import { SourceText, SpecdomError } from '@specdom/ast';
import { encode, invalidArgument } from '@specdom/ast/internal';
import type { TextEdit } from '@specdom/edit';
// This is not imported from the package's main entry, which would load the JSONPath engine that
// only overlays need.
import { linesOf, patch, print, sourceOf, withoutCommonEnds } from '@specdom/edit/internal';
import { type Document, isFile } from '@specdom/reference/internal';
import { replaceFiles } from '#disk';

/** What the edits make of one file. */
export interface FileChange {
  /** A path or URL. Empty for text that has no location. */
  readonly file: string;
  /** As it was last read, given to `update`, or saved. */
  readonly before: string;
  readonly text: string;
  /** From `before` to `text`. They are in order, and do not overlap. */
  readonly edits: TextEdit[];
}

/**
 * Adds no blank line before a new one-line entry, so that the diff of an edit of many files stays
 * small.
 */
const TIGHT = { _isTight: true };

/**
 * A single edit that turns one text into the other, and leaves out the lines that they share at the
 * start and the end.
 */
function spanningEdit(before: string, after: string): TextEdit {
  const old = linesOf(before);
  const { start, removed, added } = withoutCommonEnds(old, linesOf(after));
  const source = new SourceText(before);
  const positionOf = (line: number) => source.positionAt(old.slice(0, line).join('').length);
  return {
    range: { start: positionOf(start), end: positionOf(start + removed.length) },
    newText: added.join(''),
  };
}

export class Texts {
  /**
   * The text that `save` last wrote for each document. The elements' positions still refer to the
   * text that was read.
   */
  readonly #saved = new WeakMap<Document, string>();
  /** For a document whose text came from `update`: the text of its file on the disk. */
  readonly #onDisk = new WeakMap<Document, SourceText>();

  noteUpdate(earlier: Document | undefined, document: Document): void {
    const source = earlier && (this.#onDisk.get(earlier) ?? sourceOf(earlier.value)?.source);
    if (source)
      this.#onDisk.set(
        document,
        new SourceText(this.#saved.get(earlier) ?? source.text, source.encoding),
      );
  }

  changes(documents: readonly Document[]): FileChange[] {
    return documents.flatMap((document) => {
      const { value, location: file = '' } = document;
      const read = sourceOf(value)?.text;
      if (read === undefined) return [];
      const before = this.#saved.get(document) ?? read;
      const { text, edits } = patch(value, TIGHT);
      if (text === before) return [];
      return { file, before, text, edits: before === read ? edits : [spanningEdit(before, text)] };
    });
  }

  /** Gives the files that it has written. */
  save(documents: readonly Document[]): string[] {
    if (sourceOf(documents[0].value) === undefined)
      throw invalidArgument('The description was opened from an object, so it has no text to save');
    const replacements = documents.flatMap((document) => {
      const source = sourceOf(document.value)?.source;
      if (source === undefined) return [];
      const { text: read, encoding } = this.#onDisk.get(document) ?? source;
      const onDisk = this.#saved.get(document) ?? read;
      const text = print(document.value, TIGHT);
      if (text === onDisk) return [];
      if (!isFile(document.uri)) {
        const reason = `${document.location ?? 'The text'} has changed, but is no local file. No file was saved`;
        throw new SpecdomError(reason, { code: 'file-access' });
      }
      // The editor that gave a text to `update` may have saved that itself.
      const expected = this.#saved.has(document) ? [onDisk] : [onDisk, source.text];
      return { document, text, file: document.location!, bytes: encode(text, encoding), expected };
    });
    if (replacements.length > 0) replaceFiles(replacements);
    for (const { document, text } of replacements) this.#saved.set(document, text);
    return replacements.map(({ file }) => file);
  }
}
