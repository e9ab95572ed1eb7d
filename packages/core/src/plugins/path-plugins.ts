// Plugins as SpecLynx ApiDOM has them: their handlers get a Path.
import { withAsyncForm } from '@specdom/ast/internal';
import type { Element, ElementClass, RefractorPluginHooks, Toolbox } from '@specdom/datamodel';
import {
  mergeVisitors,
  type MergeVisitorsOptions,
  Path,
  type PathVisitor,
  traverse,
  traverseAsync,
  type TraverseOptions,
} from '@specdom/traverse';
import { PluginRun } from './hooks.js';
import { toolboxCreatorFor } from './toolbox.js';

/** What a plugin returns whose visitor is given paths, as in `traverse`. */
export interface PathPluginHooks<Root = Element> extends Omit<RefractorPluginHooks, 'visitor'> {
  readonly visitor?: PathVisitor<Root>;
}

/** A refractor plugin whose visitor is one for `traverse`. */
export type PathPlugin<Root = Element> = (toolbox: Toolbox) => PathPluginHooks<Root>;

/**
 * A plugin that works in either kind of walk, as those of specdom do. TypeScript disregards `Hooks`
 * when it compares overloads. So this passes for a `PathPlugin`, and a list that starts with such
 * plugins still takes any `RefractorPlugin`.
 */
export interface UniversalPlugin {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it matches the other overload
  <_Hooks>(toolbox: Toolbox): RefractorPluginHooks;
  <Hooks>(toolbox: Toolbox): Hooks & RefractorPluginHooks;
}

/**
 * Declares that a plugin works in both kinds of walk. Its handlers must pass their first argument
 * through `elementOf`.
 */
export const universal = (plugin: (toolbox: Toolbox) => object): UniversalPlugin => plugin;

export const elementOf = (subject: Element | Path): Element =>
  subject instanceof Path ? subject.node : subject;

/** The toolbox that plugins with path visitors get, and the options of their walk. */
export interface PathDispatchOptions {
  /** Default: the toolbox of the element's specification. */
  readonly toolboxCreator?: () => Toolbox;
  /** `exposeEdits`, true by default, lets a plugin see what the ones before it replaced. */
  readonly visitorOptions?: MergeVisitorsOptions & TraverseOptions;
  readonly traverseOptions?: TraverseOptions;
}

function walkArguments(
  visitors: PathVisitor[],
  { visitorOptions, traverseOptions }: PathDispatchOptions,
) {
  const merged = mergeVisitors(visitors, { exposeEdits: true, ...visitorOptions });
  return [merged, { ...visitorOptions, ...traverseOptions }] as const;
}

/** Runs plugins with path visitors over an element in one walk, and waits for those that are asynchronous. */
export async function dispatchPathPluginsAsync<T extends Element>(
  element: T,
  plugins: readonly PathPlugin[],
  options: PathDispatchOptions = {},
): Promise<T> {
  return new PluginRun(element, plugins, options.toolboxCreator).aroundAsync(
    (visitors) =>
      traverseAsync(element as Element, ...walkArguments(visitors, options)) as Promise<T>,
  );
}

/** Runs plugins over an element: every `pre`, then one `traverse` with all their visitors, then every `post`. */
export const dispatchPathPlugins = withAsyncForm(
  <T extends Element>(
    element: T,
    plugins: readonly PathPlugin[],
    options: PathDispatchOptions = {},
  ): T =>
    new PluginRun(element, plugins, options.toolboxCreator).around(
      (visitors) => traverse(element as Element, ...walkArguments(visitors, options)) as T,
    ),
  dispatchPathPluginsAsync,
);

/** The plugins, with path visitors, that run when a value is made into elements. */
export interface PathRefractOptions<Root = Element> {
  /** Run in one `traverse` over the new element. */
  readonly plugins?: readonly PathPlugin<Root>[];
}

/**
 * A function such as `refractInfo`. It also accepts a number in place of options, so that it can be
 * a callback of `map`.
 */
export type Refractor<T extends Element> = (
  value: unknown,
  options?: PathRefractOptions<T> | number,
) => T;

/**
 * Makes a function that works like the class's `refract`, but whose plugins' handlers get a Path.
 */
export function refractorOf<T extends Element>(
  elementClass: ElementClass<T> & { refract(value: unknown): Element },
): Refractor<T> {
  return (value, options) => {
    const element = elementClass.refract(value) as T;
    const { plugins = [] } = typeof options === 'object' ? options : {};
    if (plugins.length === 0) return element;
    const toolboxCreator = toolboxCreatorFor(elementClass.prototype);
    return dispatchPathPlugins(element, plugins as PathPlugin[], { toolboxCreator });
  };
}
