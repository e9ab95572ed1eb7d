import { Kind, toJsonNumber } from '@specdom/ast/internal';
import { type Element, type NumberElement, toValue } from '@specdom/datamodel';
import { type Level, Output, type OutputOptions } from './output.js';

export type JsonReplacer =
  ((this: unknown, key: string, value: unknown) => unknown) | readonly (string | number)[];

class JsonOutput extends Output {
  readonly #breaks: string[] = [];

  constructor(
    private readonly gap: string,
    options: OutputOptions,
  ) {
    super(options);
  }

  protected scalar(element: Element): void {
    const { content } = element;
    if (element._kind !== Kind.Number || content === undefined)
      return this.write(JSON.stringify(content ?? null));
    const { literal } = element as NumberElement;
    this.write(
      toJsonNumber(literal) ??
        this.fail('not-json', `is ${literal}, for which JSON has no number`, element),
    );
  }

  protected open({ keys }: Level): void {
    this.write(keys ? '{' : '[');
  }

  protected entry({ keys, index }: Level): void {
    const key = keys ? JSON.stringify(keys[index]) + (this.gap ? ': ' : ':') : '';
    this.write((index > 0 ? ',' : '') + this.#lineBreak() + key);
  }

  protected close({ keys, values }: Level): void {
    this.write((values.length > 0 ? this.#lineBreak() : '') + (keys ? '}' : ']'));
  }

  #lineBreak(): string {
    const depth = this.levels.length;
    return this.gap && (this.#breaks[depth] ??= `\n${this.gap.repeat(depth)}`);
  }
}

/**
 * As `JSON.stringify`, but keys keep their order and numbers their digits. With a `replacer`, which
 * works on JavaScript values, they do so only as far as JavaScript does.
 */
export function toJSON(
  element: Element,
  replacer?: JsonReplacer | null,
  space?: string | number,
  options: OutputOptions = {},
): string {
  if (replacer) return JSON.stringify(toValue(element), replacer as string[], space);
  const gap =
    typeof space === 'number'
      ? ' '.repeat(Math.max(0, Math.min(space, 10)))
      : (space ?? '').slice(0, 10);
  return new JsonOutput(gap, options).run(element);
}
