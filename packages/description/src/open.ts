import { invalidArgument } from '@specdom/ast/internal';
import { typedCopy } from '@specdom/parser/internal';
import { mergeOptions, options as defaults, Reference, ReferenceSet } from '@specdom/reference';
import { Documents, toURI } from '@specdom/reference/internal';
import { Description } from './description.js';
import { entryOf, type LoadOptions, readEntry, toReferenceOptions } from './entry.js';
import { Links } from './links.js';
import { Model } from './model.js';

/** How `openDescription` gets its documents, and which references it follows. */
export interface OpenOptions extends LoadOptions {
  /** Documents that are at hand, by path or URL: parse results, roots or plain objects. They are copied. */
  readonly documents?: Readonly<Record<string, object>>;
  /**
   * Also follows a `$ref` in the user's own data, such as an example, as generic JSON Reference
   * tools do.
   */
  readonly followsData?: boolean;
  /** Leaves unread the documents that an Arazzo description names as its sources. */
  readonly skipsSources?: boolean;
}

function givenDocuments({ documents = {}, resolve }: OpenOptions): ReferenceSet {
  const base = resolve?.baseURI ? toURI(resolve.baseURI) : undefined;
  const refs = Object.entries(documents).map(
    ([location, document]) =>
      new Reference({ uri: toURI(location, base), value: typedCopy(document), depth: 1 }),
  );
  return new ReferenceSet({ refs });
}

/** Opens a path or URL, text or bytes, an object or an element, with all that it refers to. It throws only if the entry cannot be read. */
export async function openDescription(
  input: string | URL | Uint8Array | object,
  given: OpenOptions = {},
): Promise<Description> {
  const options = mergeOptions(defaults, toReferenceOptions(given));
  const documents = new Documents(
    await readEntry(input, options),
    options,
    givenDocuments(given),
    true,
  );
  const model = new Model(new Links(documents, options), given.followsData, given.skipsSources);
  await model.load();
  return new Description(model);
}

/** `openDescription` for a parse result, a root or a plain object. It reads no file: give the others as `documents`. */
export function openDescriptionSync(input: object, given: OpenOptions = {}): Description {
  if (typeof input !== 'object' || input instanceof URL || ArrayBuffer.isView(input))
    throw invalidArgument('Reading a file or a text takes openDescription, which is asynchronous');
  const options = mergeOptions(defaults, toReferenceOptions(given));
  const documents = new Documents(entryOf(input, options), options, givenDocuments(given), true);
  const model = new Model(new Links(documents, options), given.followsData);
  model.noteEdits();
  return new Description(model.current());
}
