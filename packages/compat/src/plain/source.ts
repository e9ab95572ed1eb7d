import { type Limits, ParserError, type SourceRange, SourceText } from '@specdom/ast';
import { resolveLimits, treeOfValue } from '@specdom/ast/internal';
import { type Element, ParseResultElement, refract, sourceRangeOf, toValue } from '@specdom/core';
import { toParseResult, toSourceText } from '@specdom/core/internal/reading';
import { scanJson, startsAsContainer } from '@specdom/parser-adapter-json/internal';
import { recover as recoverJson } from '@specdom/parser-adapter-json/internal/recovery';
import { scanYaml, yamlSettings } from '@specdom/parser-adapter-yaml-1-2/internal';
import { recover as recoverYaml } from '@specdom/parser-adapter-yaml-1-2/internal/recovery';
import { childAt } from '@specdom/reference/internal';
import { copyOf } from './data.js';
import { handleOf } from './handles.js';

/**
 * Parses synchronously, since several of the original packages do. It is as lenient as they are:
 * they read JSON as YAML, and so accept trailing commas, and js-yaml accepts strings and brackets
 * that continue with too little indentation.
 */
function parseAtOnce(source: SourceText, options: Partial<Limits>): ParseResultElement {
  const [limits, settings] = [resolveLimits(options), yamlSettings({ ...options, lenient: true })];
  const tree = startsAsContainer(source.text)
    ? (scanJson(source, limits) ?? recoverJson(source, limits))
    : (scanYaml(source, settings) ?? recoverYaml(source, settings));
  const error = tree.issues.find(
    ({ severity, code }) => severity === 'error' && code !== 'json-trailing-comma',
  );
  if (error)
    throw new ParserError(error.message, {
      code: error.code,
      position: source.rangeOf(error.start, error.end),
      uri: source.uri,
    });
  return toParseResult(tree, { sourceMap: true });
}

const sources = new WeakMap<Element, Source>();

/** One document as a plain value. Its elements are made when a position or a verdict needs them. */
export class Source {
  #elements: ParseResultElement | undefined;

  constructor(
    public value: unknown,
    /** A path or URL. Empty if it has none. */
    readonly location = '',
    private readonly text?: SourceText,
    private readonly limits: Partial<Limits> = {},
  ) {}

  static parse(content: string | Uint8Array, location = '', limits: Partial<Limits> = {}): Source {
    const { text, encoding } = toSourceText(content, limits);
    const source = new Source(
      undefined,
      location,
      new SourceText(text, encoding, location || undefined),
      limits,
    );
    source.value = source.#read();
    return source;
  }

  /** The source that a handle was made for. */
  static behind(handle: Element): Source {
    return sources.get(handle)!;
  }

  /** A copy whose value can be changed without changing this one's. */
  copy(): Source {
    const copy = new Source(this.#read(), this.location, this.text, this.limits);
    copy.#elements = this.#elements;
    return copy;
  }

  #read(): unknown {
    if (this.text === undefined) return copyOf(this.value);
    try {
      return JSON.parse(this.text.text);
    } catch {
      return toValue(this.elements.result);
    }
  }

  get elements(): ParseResultElement {
    return (this.#elements ??= this.text
      ? parseAtOnce(this.text, this.limits)
      : elementsOf(this.value));
  }

  /** The document as a handle, which is the form that the reference engine takes. */
  handle(): ParseResultElement {
    const result = asResult(handleOf(this.value));
    sources.set(result, this);
    return result;
  }

  positionOf(keys: readonly string[]): SourceRange | undefined {
    const element =
      this.text &&
      keys.reduce<Element | undefined>(
        (parent, key) => parent && childAt(parent, key),
        this.elements.result,
      );
    return element && sourceRangeOf(element);
  }
}

/** A flat tree is several times quicker than refracting, since no element is made until it is read. */
function elementsOf(value: unknown): ParseResultElement {
  const tree = treeOfValue(value);
  return tree ? toParseResult(tree, {}) : asResult(refract(value));
}

function asResult(root: Element): ParseResultElement {
  root.classes.push('result');
  return new ParseResultElement([root]);
}
