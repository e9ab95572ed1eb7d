// A language service on a folder, with the steps that an author takes in an editor.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Entries } from '@specdom/description/internal/entries';
import { LanguageService } from '@specdom/language-server';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { uriOf } from './client.js';

const documentOf = (text) => TextDocument.create('', '', 1, text);

/** @param files Texts by name. They are written to the folder, and one is opened when it is asked about. */
export function workspaceOf(folder, files) {
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  const entries = new Entries([folder]);
  const service = new LanguageService({ findEntries: entries.near, findFiles: entries.matching });
  const nameOf = (uri) => path.basename(fileURLToPath(uri));
  /** The URI of a file, and the position just inside the first `needle` there. */
  function at(name, needle) {
    const [uri, text] = [uriOf(path.join(folder, name)), files[name]];
    if (!text.includes(needle)) throw new Error(`${name} has no ${needle}`);
    service.update(uri, text);
    return [uri, documentOf(text).positionAt(text.indexOf(needle) + 1)];
  }
  /** All the files after a workspace edit. An editor shows no byte-order mark. */
  function after({ changes }) {
    const edited = Object.entries(changes).map(([uri, edits]) => [
      nameOf(uri),
      TextDocument.applyEdits(documentOf(files[nameOf(uri)].replace(/^\ufeff/, '')), edits),
    ]);
    return { ...files, ...Object.fromEntries(edited) };
  }
  return {
    service,
    at,
    after,
    nameOf,
    rename: async (name, needle, to) => after(await service.rename(...at(name, needle), to)),
    /** Each as `file:line`, counted from 1. */
    uses: async (name, needle) =>
      (await service.references(...at(name, needle)))
        .map(({ uri, range }) => `${nameOf(uri)}:${range.start.line + 1}`)
        .sort(),
  };
}

/** The files, with one text in the place of another. */
export const replaced = (files, old, text) =>
  Object.fromEntries(Object.entries(files).map(([name, all]) => [name, all.replaceAll(old, text)]));
