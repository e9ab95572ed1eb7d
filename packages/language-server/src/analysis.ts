// One run of the validator over a description, with the references that it met.
import { type Element, SpecdomError } from '@specdom/core';
import { Document, INLINE, toURI } from '@specdom/reference/internal';
import type { Diagnostic, Rule, ValidateOptions } from '@specdom/validator';
import { inspect, Place, reused, targetOf, toRange } from '@specdom/validator/internal';

export interface Link {
  /** A string or, with `isKey`, the entry whose key names the target. */
  readonly from: Place;
  readonly to: Place;
  readonly isKey?: boolean;
}

export const uriOf = ({ _origin }: Place): string => _origin.document.uri;

export const uriOfFile = (file: string): string => (file === '' ? INLINE : toURI(file));

export class Analysis {
  /** `undefined` if the entry cannot be read. */
  root: Place | undefined;
  diagnostics: readonly Diagnostic[] = [];
  /** Every `$ref` where the specification has one, failed ones too. */
  readonly references: Place[] = [];
  readonly #links: Link[] = [];
  /** The validator does not look into these. */
  #extensions: Place[] = [];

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
      const customRules = { ...options.customRules, 'language-server': analysis.#collector };
      const { root, diagnostics } = await inspect(input, {
        ...options,
        customRules,
        resolve: { ...options.resolve, baseURI: file },
      });
      Object.assign(analysis, { root, diagnostics });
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
    return this.root?.element?._role !== undefined;
  }

  /** Any new or changed file may be the one that a reference lacks. */
  get isIncomplete(): boolean {
    return this.diagnostics.some(({ code }) =>
      /^(?:unresolved-reference|arazzo-source-unavailable|file-access)$/.test(code),
    );
  }

  get links(): readonly Link[] {
    const seen = new Set<Element | undefined>();
    for (const place of this.#extensions) {
      if (seen.size === seen.add(place.element).size) continue;
      const from = place.child('$ref');
      const to =
        from.text === undefined
          ? undefined
          : place._origin.links.resolve(place, from.text, undefined);
      if (to instanceof Place) this.#links.push({ from, to });
      else for (const child of place.children()) this.#extensions.push(child);
    }
    this.#extensions = [];
    return this.#links;
  }

  documentAt(uri: string): Document | undefined {
    const document = this.root?._origin.links.documents.get(uri);
    return document instanceof Document ? document : undefined;
  }

  readonly #collector: Rule = (context) => {
    const { root, onReference, afterWalk } = context;
    const link = (from: Place, to: Place | undefined, isKey?: boolean) =>
      void (from.exists && to?.exists && this.#links.push({ from, to, isKey }));
    onReference(link);
    return {
      StringElement: (_, place) => place.key === '$ref' && this.references.push(place),
      'ObjectElement|ArrayElement': (element, place) =>
        element._role === undefined && !place._slot?.isLiteral && this.#extensions.push(place),
      SecurityRequirementElement(_, requirement) {
        const schemes = root.at('swagger').exists
          ? root.at('securityDefinitions')
          : root.at('components', 'securitySchemes');
        for (const entry of requirement.children()) link(entry, schemes.at(entry.key), true);
      },
      ReusableElement: (_, item) =>
        link(
          item.at('reference'),
          reused(root, item, item.at('reference').text?.split('.')[1] ?? ''),
        ),
      StepElement: (_, step) =>
        afterWalk(async () => {
          const target = await targetOf({ ...context, report: () => undefined }, step);
          for (const field of ['operationId', 'operationPath', 'channelPath', 'workflowId'])
            link(step.at(field), target);
        }),
    };
  };
}
