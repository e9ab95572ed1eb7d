import { invalidArgument } from '@specdom/ast/internal';
import type { Element, Toolbox } from '@specdom/datamodel';
import { createToolbox, toolboxCreatorFor } from './toolbox.js';

interface Hooks<Visitor> {
  readonly visitor?: Visitor;
  pre?(): unknown;
  post?(): unknown;
}

/** Plugins that have been given their toolbox. `Visitor` is the kind that the walk takes. */
export class PluginRun<Visitor> {
  readonly #hooks: Hooks<Visitor>[];

  constructor(
    element: Element,
    plugins: readonly ((toolbox: Toolbox) => Hooks<Visitor>)[],
    toolboxCreator = toolboxCreatorFor(element) ?? createToolbox,
  ) {
    const toolbox = toolboxCreator();
    this.#hooks = plugins.map((plugin, index) => {
      const made: unknown = typeof plugin === 'function' ? plugin(toolbox) : undefined;
      if (typeof made === 'object' && made !== null) return made;
      throw invalidArgument(
        `Plugin ${index + 1} is not a function from a toolbox to { pre, visitor, post }. ` +
          'A plugin that takes options must be called first: plugins: [refractorPluginX()]',
      );
    });
  }

  /** Every `pre`, then the walk, then every `post`. */
  around<Result>(walk: (visitors: Visitor[]) => Result): Result {
    for (const hooks of this.#hooks) hooks.pre?.();
    const result = walk(this.#visitors());
    for (const hooks of this.#hooks) hooks.post?.();
    return result;
  }

  async aroundAsync<Result>(walk: (visitors: Visitor[]) => Promise<Result>): Promise<Result> {
    for (const hooks of this.#hooks) await hooks.pre?.();
    const result = await walk(this.#visitors());
    for (const hooks of this.#hooks) await hooks.post?.();
    return result;
  }

  #visitors(): Visitor[] {
    return this.#hooks.flatMap(({ visitor }) => visitor ?? []);
  }
}
