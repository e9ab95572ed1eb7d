import { SpecdomError } from '@specdom/ast';
import {
  cloneDeep,
  type Element,
  includesClasses,
  isObjectElement,
  isParseResultElement,
  type ObjectElement,
  ParseResultElement,
  sourceRangeOf,
} from '@specdom/core';
import { objectsIn, textAt } from '@specdom/core/internal';
import { createAnnotation } from '@specdom/core/internal/reading';
import { Document, refusal } from '../engine/documents.js';
import { specNameOf } from '../engine/rules.js';
import { File } from '../file.js';
import { checkSignal, loadFile } from '../load.js';
import type { Options, SourceDescriptionOptions } from '../options.js';
import { INLINE, isFile, resolveURI, splitFragment, toLocation, toURI } from '../uri.js';

const isSource = (item: Element) => includesClasses(['source-description'], item);

/** Loads an Arazzo document's source descriptions, and theirs. A failure is an annotation on that source alone. */
class SourceLoader {
  #count = 0;

  constructor(
    private readonly entry: string,
    private readonly options: Options,
    private readonly settings: SourceDescriptionOptions,
    /** Run on each source once it is parsed. */
    private readonly treat: (file: File) => Promise<unknown>,
  ) {}

  /** @param ancestors The URIs of the documents that led here, this one last. */
  async addTo(result: ParseResultElement, ancestors: readonly string[]): Promise<void> {
    const { root } = new Document(ancestors[ancestors.length - 1], result, 0);
    if (specNameOf(root) !== 'arazzo-1' || !isObjectElement(root)) return;
    const { sourceDescriptions: wanted } = this.settings;
    // A list of names selects only among the entry's own sources. The sources of a selected one are
    // all loaded.
    const isWanted = (source: Element) =>
      !Array.isArray(wanted) || ancestors.length > 1 || wanted.includes(textAt(source, 'name'));
    const sources = objectsIn(root, 'sourceDescriptions').filter(isWanted);
    const loaded = await Promise.all(
      sources.map((source) => this.#load(source, result, ancestors)),
    );
    sources.forEach((source, at) => source.setMetaProperty('parseResult', loaded[at]));
    result.content = [...result.reject(isSource), ...loaded];
  }

  async #load(
    source: ObjectElement,
    parent: ParseResultElement,
    ancestors: readonly string[],
  ): Promise<ParseResultElement> {
    const from = new Document(ancestors[ancestors.length - 1], parent, 0);
    const name = textAt(source, 'name') ?? '';
    const uri = resolveURI(from.base, splitFragment(textAt(source, 'url') ?? '')[0]);
    const note = (severity: 'error' | 'warning', code: SpecdomError['code'], message: string) =>
      createAnnotation(
        severity,
        code,
        `Source description "${name}": ${message}`,
        sourceRangeOf(source.get('url') ?? source),
        source._textTree?.source,
      );

    let result = new ParseResultElement();
    try {
      if (uri === undefined || !source.hasKey('url'))
        throw new SpecdomError('It has no usable url', { code: 'unresolved-reference' });
      if (ancestors.includes(uri))
        result.push(
          note(
            'warning',
            'circular-reference',
            'It leads back to a document that refers to it, and is skipped',
          ),
        );
      else result = await this.#read(source, uri, from, ancestors);
    } catch (error) {
      checkSignal(this.options);
      if (!(error instanceof SpecdomError)) throw error;
      result.push(note('error', error.code, error.message));
    }

    const kind = /^(?:openapi|asyncapi|arazzo)/.exec(specNameOf(result.api) ?? '')?.[0];
    const declared = textAt(source, 'type')?.replace('workflowsSpec', 'arazzo');
    if (result.result && kind === undefined)
      result.push(
        note(
          'warning',
          'unresolved-reference',
          'It is not an OpenAPI, AsyncAPI or Arazzo document',
        ),
      );
    else if (kind && declared && kind !== declared)
      result.push(
        note(
          'warning',
          'unresolved-reference',
          `Its type is "${declared}", but it is an ${kind} document`,
        ),
      );
    if (!isSource(result)) result.classes.push('source-description');
    result.meta.set({
      name,
      type: kind ?? declared ?? 'unknown',
      ...(uri && { retrievalURI: toLocation(uri) }),
    });
    return result;
  }

  async #read(
    source: ObjectElement,
    uri: string,
    from: Document,
    ancestors: readonly string[],
  ): Promise<ParseResultElement> {
    const { sourceDescriptionsMaxDepth: maxDepth = Infinity } = this.settings;
    const { maxFiles } = this.options.resolve;
    if (ancestors.length > maxDepth)
      throw new SpecdomError(
        `It lies deeper than ${maxDepth} (option sourceDescriptionsMaxDepth)`,
        { code: 'hop-limit' },
      );
    if (++this.#count > maxFiles)
      throw new SpecdomError(`There are more than ${maxFiles} sources (option maxFiles)`, {
        code: 'file-limit',
      });
    const refused = refusal(from, uri);
    const earlier = source.meta.get('parseResult');
    const isParsed = isParseResultElement(earlier) && earlier.result !== undefined;
    if (refused && !isParsed) throw refused;

    const file = new File({ uri: isFile(uri) ? toLocation(uri) : uri, entry: this.entry });
    const result = isParsed
      ? (file.parseResult = cloneDeep(earlier))
      : await loadFile(file, this.options);
    await this.treat(file);
    await this.addTo(result, [...ancestors, uri]);
    return result;
  }
}

/** Appends the source descriptions that the options ask for to a file's parse result. */
export async function addSourceDescriptions(
  file: File,
  options: Options,
  settings: SourceDescriptionOptions,
  treat: (file: File) => Promise<unknown> = () => Promise.resolve(),
): Promise<void> {
  if (!settings.sourceDescriptions) return;
  await new SourceLoader(file.uri, options, settings, treat).addTo(file.parseResult!, [
    file.uri === '' ? INLINE : toURI(file.uri),
  ]);
}
