import { invalidArgument, withAsyncForm } from '@specdom/ast/internal';
import type { Element, RefractorPlugin, RefractorPluginHooks, Toolbox } from '@specdom/datamodel';
import { setPluginRunner } from '@specdom/datamodel/internal';
import {
  getNodeType,
  mergeAllVisitors,
  visit,
  visitAsync,
  type VisitOptions,
  type Visitor,
} from '@specdom/traverse';
import { createToolbox, toolboxCreatorFor } from './toolbox.js';

declare module '@specdom/datamodel' {
  interface RefractorPluginHooks {
    readonly visitor?: Visitor;
  }
}

export interface DispatchOptions {
  /** Default: the toolbox of the element's specification. */
  readonly toolboxCreator?: () => Toolbox;
  /** `exposeEdits`, true by default, lets a plugin see what the ones before it replaced. */
  readonly visitorOptions?: VisitOptions & { readonly exposeEdits?: boolean };
}

function prepare(
  element: Element,
  plugins: readonly RefractorPlugin[],
  { toolboxCreator, visitorOptions }: DispatchOptions,
) {
  const toolbox = (toolboxCreator ?? toolboxCreatorFor(element) ?? createToolbox)();
  const hooks = plugins.map((plugin, index): RefractorPluginHooks => {
    const made: unknown = typeof plugin === 'function' ? plugin(toolbox) : undefined;
    if (typeof made === 'object' && made !== null) return made;
    throw invalidArgument(
      `Plugin ${index + 1} is not a function from a toolbox to { pre, visitor, post }. ` +
        'A plugin that takes options must be called first: plugins: [refractorPluginX()]',
    );
  });
  const merged = () =>
    mergeAllVisitors(
      hooks.flatMap(({ visitor }) => visitor ?? []),
      { exposeEdits: true, ...visitorOptions },
    );
  return { hooks, merged };
}

export async function dispatchRefractorPluginsAsync<T extends Element>(
  element: T,
  plugins: readonly RefractorPlugin[],
  options: DispatchOptions = {},
): Promise<T> {
  const { hooks, merged } = prepare(element, plugins, options);
  for (const plugin of hooks) await plugin.pre?.();
  const result = await visitAsync(element as Element, merged(), options.visitorOptions);
  for (const plugin of hooks) await plugin.post?.();
  return result as T;
}

/** Runs plugins over an element: every `pre`, then one walk with all their visitors, then every `post`. */
export const dispatchRefractorPlugins = withAsyncForm(
  <T extends Element>(
    element: T,
    plugins: readonly RefractorPlugin[],
    options: DispatchOptions = {},
  ): T => {
    const { hooks, merged } = prepare(element, plugins, options);
    for (const plugin of hooks) plugin.pre?.();
    const result = visit(element as Element, merged(), options.visitorOptions);
    for (const plugin of hooks) plugin.post?.();
    return result as T;
  },
  dispatchRefractorPluginsAsync,
);

setPluginRunner((element, plugins, origin) => {
  const toolboxCreator = toolboxCreatorFor(origin.prototype);
  // A specification's plugins tell its objects from generic ones.
  const visitorOptions = toolboxCreator && { nodeTypeGetter: getNodeType };
  return dispatchRefractorPlugins(element, plugins, { toolboxCreator, visitorOptions });
});
