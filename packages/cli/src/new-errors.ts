// A filter or an overlay does as it is told, and that may leave a description invalid.
import type { Description } from '@specdom/description';
import { toURI } from '@specdom/reference/internal';
import type { Diagnostic } from '@specdom/validator';
import { type AccessFlags, accessOptions } from './access.js';
import { displayName, report } from './report.js';

/** The texts of a description's files by their location, the entry's first. */
export type Texts = ReadonlyMap<string, string>;

/** No other file is read. */
async function errorsIn(texts: Texts, flags: AccessFlags): Promise<Diagnostic[]> {
  const byURI = new Map([...texts].map(([file, text]) => [toURI(file), text]));
  const resolver = {
    name: 'edited',
    canRead: ({ uri }: { uri: string }) => byURI.has(toURI(uri)),
    read: ({ uri }: { uri: string }) => byURI.get(toURI(uri))!,
  };
  const [[baseURI, entry]] = byURI;
  const { parse, resolve } = accessOptions(flags);
  const { validate } = await import('@specdom/validator');
  const { diagnostics } = await validate(new TextEncoder().encode(entry), {
    parse,
    resolve: { ...resolve, baseURI, resolvers: [resolver] },
  });
  // The edit has itself warned of a `$ref` that lost its target.
  return diagnostics.filter(
    ({ severity, code, pointer }) =>
      severity === 'error' && !(code.endsWith('-reference') && pointer.endsWith('/$ref')),
  );
}

/** Indexes shift when items are removed. */
const keyOf = ({ file, code, pointer, message }: Diagnostic) =>
  `${file} ${code} ${`${pointer} ${message}`.replace(/\/\d+\b/g, '/')}`;

/** Warns of each error that the texts have after an edit, and had not before. */
export async function warnOfNewErrors(
  before: Texts,
  after: Texts,
  flags: AccessFlags,
): Promise<void> {
  const errors = await errorsIn(after, flags);
  if (errors.length === 0) return;
  const known = new Map<string, number>();
  for (const key of (await errorsIn(before, flags)).map(keyOf))
    known.set(key, (known.get(key) ?? 0) + 1);
  const isNew = (key: string) => known.set(key, (known.get(key) ?? 0) - 1).get(key)! < 0;
  report(
    errors
      .filter((error) => isNew(keyOf(error)))
      .map(({ file, pointer, message }) => ({
        file: displayName(file),
        severity: 'warning',
        code: 'invalid-result',
        message: `The result is invalid at ${JSON.stringify(pointer)}: ${message}`,
      })),
  );
}

/** Runs an edit of all files, and warns of the errors that it brings. */
export async function watchingErrors(
  description: Description,
  flags: AccessFlags,
  edit: () => void | Promise<void>,
): Promise<void> {
  const texts = () =>
    description.documents.map(
      ({ file, root }) => [file, root.element?._tree?.source.text ?? ''] as const,
    );
  const read = texts();
  await edit();
  const changes = description.changes().map(({ file, text }) => [file, text] as const);
  const before = new Map([...read, ...texts()]);
  if (changes.length > 0) await warnOfNewErrors(before, new Map([...before, ...changes]), flags);
}
