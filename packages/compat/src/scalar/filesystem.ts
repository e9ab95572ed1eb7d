// Scalar's "filesystem": a list of documents, each with a unique name.
import { SpecdomError } from '@specdom/ast';
import { ParseError } from '@specdom/reference';
import {
  type Document,
  looksLikeText,
  NotFound,
  relativeURI,
  resolveURI,
  splitFragment,
  toLocation,
  toURI,
} from '@specdom/reference/internal';
import { engineOptions, entryOf, forLoad, type Plugin } from '../json-magic/plugins.js';
import { type Data, isRecord } from '../plain/data.js';
import { Description, sourceOf } from '../plain/description.js';
import { workingFolder } from '../plain/loading.js';
import { refuseOptions } from '../plain/refused-options.js';
import { Source } from '../plain/source.js';
import { type ErrorObject, referenceError, type ThrowOnError, unlessThrown } from './errors.js';

export interface FilesystemEntry {
  isEntrypoint: boolean;
  specification: Data;
  filename: string | null;
  dir: string;
  /** The other documents that this one refers to. */
  references: string[];
}

/** The documents of a description, one entry for each file. */
export type Filesystem = FilesystemEntry[];
export type Input = string | object | Filesystem;

/** What `load` gives: every file, the entry's value, and what went wrong. */
export interface LoadResult {
  filesystem: Filesystem;
  specification: Data | null;
  errors: ErrorObject[];
}

/** Where `load` found each entry. Its value may have been changed since, so its text is not kept. */
const locations = new WeakMap<object, string>();

export const isFilesystem = (input: unknown): input is Filesystem =>
  Array.isArray(input) && input.some((entry) => isRecord(entry) && entry.isEntrypoint === true);

/**
 * The documents other than the entry, by URI. The original package names a file by the text of a
 * reference to it, which need not be its path from the entry. So if no reference leads to that
 * path, the file is registered at the URI that the reference with that text leads to.
 */
function byURI(
  files: Filesystem,
  entry: FilesystemEntry,
  base: string,
): Map<string, FilesystemEntry> {
  const others = files.filter((file) => file !== entry);
  const found = new Map(
    others.map((file) => [
      (locations.has(entry) ? locations.get(file) : undefined) ??
        resolveURI(base, file.filename ?? '') ??
        base,
      file,
    ]),
  );
  const reached = new Set([entry]);
  const missing: [name: string, uri: string][] = [];

  function follow(start: FilesystemEntry, startURI: string): void {
    reached.add(start);
    const pending = [[start, startURI] as const];
    for (const [{ references }, from] of pending)
      for (const name of Array.isArray(references) ? references : []) {
        const uri = resolveURI(from, name) ?? from;
        const file = found.get(uri);
        if (!file) missing.push([name, uri]);
        else if (!reached.has(file)) {
          reached.add(file);
          pending.push([file, uri]);
        }
      }
  }

  follow(entry, base);
  for (const [name, uri] of missing) {
    const file = others.find((other) => other.filename === name && !reached.has(other));
    if (!file || found.has(uri)) continue;
    found.set(uri, file);
    follow(file, uri);
  }
  return found;
}

/** The entry, and the other documents by URI. */
export function sourcesIn(input: Input): [Source, Map<string, Source>] {
  if (!isFilesystem(input))
    return [
      typeof input === 'string' ? Source.parse(input) : new Source(input),
      new Map<string, Source>(),
    ];
  const entry = input.find(({ isEntrypoint }) => isEntrypoint)!;
  const base = toURI(locations.get(entry) || entry.filename || workingFolder());
  const others = Array.from(
    byURI(input, entry, base),
    ([uri, { specification }]) => [uri, new Source(specification, toLocation(uri))] as const,
  );
  return [new Source(entry.specification, toLocation(base)), new Map(others)];
}

export interface LoadOptions extends ThrowOnError {
  readonly plugins?: readonly Plugin[];
  /** The entry's name in the result. */
  readonly filename?: string;
}

/**
 * Turns a failure to read the entry into an error of the result, as for any other missing document.
 */
function entryError(input: string | object, error: SpecdomError): ErrorObject {
  const isUnread =
    typeof input === 'string' &&
    !looksLikeText(input) &&
    error.code !== 'no-plugin' &&
    !(error instanceof ParseError);
  return { code: isUnread ? 'EXTERNAL_REFERENCE_NOT_FOUND' : 'NO_CONTENT', message: error.message };
}

/**
 * As in the original, a file is named by the text of the first reference to it. Where that could
 * also mean another file, it is named by its path from the entry.
 */
function fileNames(entry: Document, references: Map<Document, Set<string>>): Map<string, string> {
  const uris = new Set(Array.from(references.keys(), ({ uri }) => uri));
  const firstTexts = new Map<string, string>();
  const meanings = new Map<string, Set<string>>();
  for (const [{ uri: from }, texts] of references)
    for (const text of texts) {
      const uri = resolveURI(from, text) ?? from;
      if (!firstTexts.has(uri)) firstTexts.set(uri, text);
      meanings.set(text, (meanings.get(text) ?? new Set<string>()).add(uri));
    }
  const isClear = (text: string, uri: string) => {
    const fromEntry = resolveURI(entry.uri, text) ?? entry.uri;
    return meanings.get(text)!.size === 1 && (fromEntry === uri || !uris.has(fromEntry));
  };
  return new Map(
    Array.from(uris, (uri) => {
      const text = firstTexts.get(uri);
      return [uri, text && isClear(text, uri) ? text : relativeURI(entry.uri, uri)];
    }),
  );
}

/** Reads a document and all that it refers to, through the plugins. */
export async function load(input: string | object, options: LoadOptions = {}): Promise<LoadResult> {
  const { plugins: given = [], filename = null, throwOnError, ...unsupported } = options;
  refuseOptions(unsupported);
  const plugins = given.map(forLoad);
  const source = await entryOf(input, plugins).catch((error: unknown) => {
    if (error instanceof SpecdomError) return error;
    throw error;
  });
  const unread = (error: ErrorObject) => ({
    filesystem: [],
    specification: null,
    errors: unlessThrown([error], { throwOnError }),
  });
  if (source instanceof SpecdomError) return unread(entryError(input, source));
  if (source.value === undefined || source.value === null)
    return unread({ code: 'NO_CONTENT', message: 'No content found: the document is empty' });

  const description = new Description(source, engineOptions(plugins));
  await description.load();
  const names = new Map<Document, Set<string>>(
    Array.from(description.documents, (document) => [document, new Set()]),
  );
  const errors: ErrorObject[] = [];
  for (const site of description.sites.values()) {
    if (site.reference.startsWith('#')) continue;
    names.get(site.document)!.add(splitFragment(site.reference)[0]);
    const target = description.targetOf(site);
    // As in the original package, a reference that no plugin takes is no error here: `dereference`
    // reports it.
    if (
      target instanceof SpecdomError &&
      !(target instanceof NotFound) &&
      target.code !== 'no-plugin'
    )
      errors.push(referenceError(site, target));
  }
  const filenames = fileNames(description.entry, names);
  const filesystem = Array.from(names, ([document, references]) => {
    const isEntrypoint = document === description.entry;
    const file = {
      isEntrypoint,
      specification: sourceOf(document).value as Data,
      filename: isEntrypoint ? filename : filenames.get(document.uri)!,
      dir: './',
      references: [...references],
    };
    locations.set(file, isEntrypoint ? source.location : document.uri);
    return file;
  });
  return {
    specification: source.value as Data,
    filesystem,
    errors: unlessThrown(errors, { throwOnError }),
  };
}
