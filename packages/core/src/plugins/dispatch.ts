import { withAsyncForm } from '@specdom/ast/internal';
import type { Element, RefractorPlugin, Toolbox } from '@specdom/datamodel';
import { setPluginRunner } from '@specdom/datamodel/internal';
import {
  getNodeType,
  mergeAllVisitors,
  visit,
  visitAsync,
  type VisitOptions,
  type Visitor,
} from '@specdom/traverse';
import { PluginRun } from './hooks.js';
import { toolboxCreatorFor } from './toolbox.js';

declare module '@specdom/datamodel' {
  interface RefractorPluginHooks {
    readonly visitor?: Visitor;
  }
}

/** The toolbox that plugins get, and the options of their walk. */
export interface DispatchOptions {
  /** Default: the toolbox of the element's specification. */
  readonly toolboxCreator?: () => Toolbox;
  /** `exposeEdits`, true by default, lets a plugin see what the ones before it replaced. */
  readonly visitorOptions?: VisitOptions & { readonly exposeEdits?: boolean };
}

const merged = (visitors: Visitor[], { visitorOptions }: DispatchOptions) =>
  mergeAllVisitors(visitors, { exposeEdits: true, ...visitorOptions });

/** Runs plugins over an element in one walk, and waits for those that are asynchronous. */
export async function dispatchRefractorPluginsAsync<T extends Element>(
  element: T,
  plugins: readonly RefractorPlugin[],
  options: DispatchOptions = {},
): Promise<T> {
  return new PluginRun<Visitor>(element, plugins, options.toolboxCreator).aroundAsync(
    (visitors) =>
      visitAsync(
        element as Element,
        merged(visitors, options),
        options.visitorOptions,
      ) as Promise<T>,
  );
}

/** Runs plugins over an element: every `pre`, then one walk with all their visitors, then every `post`. */
export const dispatchRefractorPlugins = withAsyncForm(
  <T extends Element>(
    element: T,
    plugins: readonly RefractorPlugin[],
    options: DispatchOptions = {},
  ): T =>
    new PluginRun<Visitor>(element, plugins, options.toolboxCreator).around(
      (visitors) =>
        visit(element as Element, merged(visitors, options), options.visitorOptions) as T,
    ),
  dispatchRefractorPluginsAsync,
);

setPluginRunner((element, plugins, origin) => {
  const toolboxCreator = toolboxCreatorFor(origin.prototype);
  // With a specification's toolbox, a handler such as `ObjectElement` sees only generic objects.
  const visitorOptions = toolboxCreator && { nodeTypeGetter: getNodeType };
  return dispatchRefractorPlugins(element, plugins, { toolboxCreator, visitorOptions });
});
