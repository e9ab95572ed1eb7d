// One run of the validator over a description. The other features ask that description.
import { SpecdomError } from '@specdom/core';
import type { Place, Reference } from '@specdom/description';
import { ReadonlyDescription, type Model, toRange } from '@specdom/description/internal';
import { Document, INLINE, toURI } from '@specdom/reference/internal';
import type { Diagnostic, ValidateOptions } from '@specdom/validator';
import { inspect } from '@specdom/validator/internal';

/** A reference that is written out, and leads somewhere. */
export type Link = Reference & { readonly to: Place };

export const isLink = (reference: Reference): reference is Link =>
  reference.to !== undefined && reference.kind !== 'subtype';

export const uriOf = ({ _origin }: Place): string => _origin.document.uri;

export const uriOfFile = (file: string): string => (file === '' ? INLINE : toURI(file));

export class Analysis {
  /** `undefined` if the entry cannot be read. */
  root: Place | undefined;
  diagnostics: readonly Diagnostic[] = [];
  /** `undefined` unless the entry names a specification. It finds its references when it is first asked for one. */
  description: ReadonlyDescription | undefined;

  /** @param file The entry's location, if it has one. */
  static async of(
    text: string | undefined,
    file: string,
    options: ValidateOptions,
  ): Promise<Analysis> {
    const analysis = new Analysis();
    try {
      // The line feed keeps a first word from being taken for a path.
      const input = text === undefined ? file : /[\r\n]/.test(text) ? text : `${text}\n`;
      const { root, diagnostics, description } = await inspect(input, {
        ...options,
        resolve: { ...options.resolve, baseURI: file },
      });
      Object.assign(analysis, { root, diagnostics });
      if (root.element?._role !== undefined) analysis.description = description;
      // The rule set may be one that has no need of an Arazzo document's sources.
      await analysis.model?.loadSources();
    } catch (error) {
      if (!(error instanceof SpecdomError)) throw error;
      analysis.diagnostics = [
        {
          file,
          code: error.code,
          severity: 'error',
          message: error.reason,
          pointer: '',
          range: toRange(error.position),
        },
      ];
    }
    return analysis;
  }

  get isDescription(): boolean {
    return this.description !== undefined;
  }

  get model(): Model | undefined {
    return this.description && ReadonlyDescription._modelOf(this.description);
  }

  /** Any new or changed file may be the one that a reference lacks. */
  get isIncomplete(): boolean {
    return this.diagnostics.some(({ code }) =>
      /^(?:unresolved-reference|arazzo-source-unavailable|file-access)$/.test(code),
    );
  }

  get links(): Link[] {
    return this.description?.references().filter(isLink) ?? [];
  }

  documentAt(uri: string): Document | undefined {
    const document = this.root?._origin.links.documents.get(uri);
    return document instanceof Document ? document : undefined;
  }
}
