// One run of the validator over a description. The other features ask that description.
import { SpecdomError } from '@specdom/core';
import type { Place, Reference } from '@specdom/description';
import { ReadonlyDescription, type Model, toRange } from '@specdom/description/internal';
import { Document, INLINE, toURI } from '@specdom/reference/internal';
import type { Diagnostic } from '@specdom/validator';
import type { Explored } from '@specdom/validator/internal';

/** A reference that is written out, and leads somewhere. */
export type Link = Reference & { readonly to: Place };

export const isLink = (reference: Reference): reference is Link =>
  reference.to !== undefined && reference.kind !== 'subtype';

export const uriOf = ({ _origin }: Place): string => _origin.document.uri;

export const uriOfFile = (file: string): string => (file === '' ? INLINE : toURI(file));

export class Analysis {
  /** `undefined` if the entry cannot be read. */
  root: Place | undefined;
  /** `undefined` unless the entry names a specification. It finds its references when it is first asked for one. */
  description: ReadonlyDescription | undefined;
  /**
   * Runs the remaining rules, which the other features do not wait for. It gives `undefined` if a
   * file changes meanwhile.
   */
  diagnostics: () => Promise<readonly Diagnostic[] | undefined> = () => Promise.resolve([]);

  /** @param file The entry's location, if it has one. */
  static async of(explore: () => Promise<Explored>, file: string): Promise<Analysis> {
    const analysis = new Analysis();
    const failure = (error: unknown): Diagnostic[] => {
      if (!(error instanceof SpecdomError)) throw error;
      const { code, reason: message, position } = error;
      return [{ file, code, severity: 'error', message, pointer: '', range: toRange(position) }];
    };
    try {
      const { root, description, diagnostics } = await explore();
      analysis.root = root;
      analysis.diagnostics = () => diagnostics().catch(failure);
      if (root.element?._role !== undefined) analysis.description = description;
    } catch (error) {
      const found = failure(error);
      analysis.diagnostics = () => Promise.resolve(found);
    }
    return analysis;
  }

  get isDescription(): boolean {
    return this.description !== undefined;
  }

  get model(): Model | undefined {
    return this.description && ReadonlyDescription._modelOf(this.description);
  }

  /** Whether a change of a file, or its being made or deleted, can change the result. */
  dependsOn(uri: string): boolean {
    return this.root?._origin.links.documents.answers.has(uri) ?? true;
  }

  get links(): Link[] {
    return this.description?.references().filter(isLink) ?? [];
  }

  documentAt(uri: string): Document | undefined {
    const document = this.root?._origin.links.documents.get(uri);
    return document instanceof Document ? document : undefined;
  }
}
