import { Kind } from '@specdom/ast/internal';
import { type Element, type NumberElement, refract } from '@specdom/datamodel';
import { Anchors } from './anchors.js';
import { type Level, Output, type OutputOptions } from './output.js';
import { blockString, inlineString, yamlNumber } from './yaml-scalars.js';

/** How `toYAML` writes a document. */
export interface YamlOptions extends OutputOptions {
  /** Starts the text with `%YAML 1.2` and `---`. Default: false. */
  readonly directive?: boolean;
  /** Writes a shared object or array once, and aliases in its other places. Default: false. */
  readonly anchors?: boolean;
}

/** YAML 1.2.2 §7.4.2: a key without `?` has at most 1024 characters. */
const LONGEST_IMPLICIT_KEY = 1000;

class YamlOutput extends Output {
  readonly #indents: string[] = [];
  /** Whether the line so far ends in `-`, after which a collection's first entry may follow. */
  #isAfterDash = false;

  protected scalar(element: Element): void {
    this.endLine(this.#spell(element));
  }

  protected open({ keys, values }: Level): void {
    if (values.length === 0) this.endLine(keys ? '{}' : '[]');
    else if (this.levels.length > 0 && !this.#isAfterDash) this.write('\n');
  }

  protected entry({ keys, index }: Level): void {
    const indent = this.#indent(this.levels.length - 1);
    const lead = this.#isAfterDash ? ' ' : indent;
    const key = keys && inlineString(keys[index]);
    if (key === undefined) this.write(`${lead}-`);
    else
      this.write(
        key.length > LONGEST_IMPLICIT_KEY ? `${lead}? ${key}\n${indent}:` : `${lead}${key}:`,
      );
    this.#isAfterDash = key === undefined;
  }

  protected close(): void {
    // A block collection ends where its indentation does.
  }

  #spell(element: Element): string {
    const { content } = element;
    if (typeof content === 'string') {
      const depth = this.levels.length;
      // Readers disagree on an indentation indicator at the root.
      const mayBeBlock = depth > 0 || !/^\s/.test(content);
      return (
        (mayBeBlock && blockString(content, this.#indent(Math.max(depth, 1)))) ||
        inlineString(content)
      );
    }
    if (element._kind !== Kind.Number || content === undefined)
      return JSON.stringify(content ?? null);
    return yamlNumber((element as NumberElement).literal, element._textTree !== undefined);
  }

  protected endLine(text: string): void {
    this.write(`${this.levels.length > 0 ? ' ' : ''}${text}\n`);
    this.#isAfterDash = false;
  }

  #indent(depth: number): string {
    return (this.#indents[depth] ??= '  '.repeat(depth));
  }
}

class AnchoredOutput extends YamlOutput {
  constructor(
    private readonly anchors: Anchors,
    options: OutputOptions,
  ) {
    super(options);
  }

  protected override alias(element: Element): boolean {
    const name = this.anchors.nameOf(element);
    if (name !== undefined) this.endLine(`*${name}`);
    return name !== undefined;
  }

  protected override open(level: Level): void {
    const parent = this.levels.at(-1);
    const name =
      level.values.length > 0
        ? this.anchors.define(level.element, parent?.keys?.[parent.index])
        : undefined;
    // The anchor ends its line, because on the line of the first key it would belong to that key.
    if (name !== undefined) this.endLine(`&${name}`);
    else super.open(level);
  }
}

/** Block-style YAML that readers of YAML 1.1 and 1.2 understand alike. */
export function toYAML(element: Element, options: YamlOptions = {}): string {
  const root = refract(element);
  const output = options.anchors
    ? new AnchoredOutput(new Anchors(root), options)
    : new YamlOutput(options);
  return (options.directive ? '%YAML 1.2\n---\n' : '') + output.run(root);
}
