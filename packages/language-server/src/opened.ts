// Descriptions that one request opens for itself. Unlike those of the analyses, they may be edited.
import { type Description, openDescription, type Place } from '@specdom/description';
import { type Model, ReadonlyDescription } from '@specdom/description/internal';
import { Document, INLINE, toLocation } from '@specdom/reference/internal';
import { isLink, type Link } from './analysis.js';
import type { View } from './view.js';
import { asInput, type Workspace } from './workspace.js';

export class Opened implements View {
  constructor(readonly description: Description) {}

  get root(): Place {
    return this.description.root;
  }

  get model(): Model {
    return ReadonlyDescription._modelOf(this.description);
  }

  get links(): Link[] {
    return this.description.references().filter(isLink);
  }

  documentAt(uri: string): Document | undefined {
    const document = this.model.links.documents.get(uri);
    return document instanceof Document ? document : undefined;
  }
}

interface Opening {
  /** For a file that the user has not asked about, which is no reason to fetch anything. */
  readonly isOffline?: boolean;
  /** A document that the file may refer to by an `$id` in it. */
  readonly beside?: Document;
}

/** Reads a buffer or a file as it is now, with all that it refers to. It need not name a specification. */
export async function openOwn(
  workspace: Workspace,
  uri: string,
  { isOffline, beside }: Opening = {},
): Promise<Opened> {
  const { resolve = {}, parse, lenient } = await workspace.optionsFor(uri);
  const own = workspace.documentUri(uri);
  const file = own === INLINE ? '' : toLocation(own);
  const resolvers = resolve.resolvers?.filter(({ name }) => !isOffline || !name.startsWith('http'));
  const description = await openDescription(asInput(workspace.textOf(uri)) ?? file, {
    parse,
    lenient,
    resolve: { ...resolve, resolvers, baseURI: file },
    documents: beside?.location === undefined ? {} : { [beside.uri]: beside.value },
  });
  return new Opened(description);
}
