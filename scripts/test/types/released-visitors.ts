// Compiled, never run: visitors that the released types accept, and so every later one must.
import {
  dispatchRefractorPlugins,
  type Element,
  mergeAllVisitors,
  type RefractorPlugin,
  visit,
  visitAsync,
  type Visitor,
} from 'specdom/core';
import { InfoElement, refract, refractorPluginNormalizeServers } from 'specdom/ns-openapi-3-1';
import { parse } from 'specdom/parser';
import { openApiYaml3_1 } from 'specdom/parser/adapters';
import {
  mergeVisitors,
  traverse,
  traverseAsync,
  type TraverseOptions,
  type VisitOptions,
} from 'specdom/traverse';

declare const root: Element;

class Collector {
  InfoElement(): void {}
  stringElement(): void {}
  Operation(): void {}

  run(): void {
    mergeAllVisitors([this]);
    dispatchRefractorPlugins(root, [() => ({ visitor: this })]);
  }
}
const plugin = () => ({ visitor: new Collector() });

mergeAllVisitors([new Collector()]);
mergeAllVisitors([{ TagElement: (tag) => tag.name }, new Collector()]);
mergeVisitors([new Collector(), { TagElement: ({ node }) => node.name }]);
dispatchRefractorPlugins(root, [plugin]);
refract({}, { plugins: [() => ({ visitor: { TagElement() {} } }), plugin] });
InfoElement.refract({}, { plugins: [plugin] });
void parse('', { refractorOpts: { plugins: [plugin] } });
void openApiYaml3_1.parse('', { refractorOpts: { plugins: [plugin] } });

const plugins = [refractorPluginNormalizeServers()];
declare const anyPlugin: RefractorPlugin;
plugins.push(anyPlugin, plugin, ({ predicates }) => ({
  visitor: { InfoElement: (info) => predicates.isElement(info.title) },
}));
refract({}, { plugins });
export const visitorOf = (hooks: ReturnType<(typeof plugins)[0]>): Visitor | undefined =>
  hooks.visitor;

type Handler = () => void;

export function byAnyKey<Key extends string>(visitor: Record<Key, Handler>): void {
  visit(root, visitor);
  void visitAsync(root, visitor);
  traverse(root, visitor);
  void traverseAsync(root, visitor);
  visit(root, { ...visitor, leave() {} });
  visit(root, { enter: visitor });
  mergeAllVisitors([visitor]);
  mergeVisitors([visitor]);
  dispatchRefractorPlugins(root, [() => ({ visitor })]);
  refract({}, { plugins: [() => ({ visitor })] });
}

export function byKnownKey<Key extends 'InfoElement' | 'TagElement'>(
  key: Key,
  all: Record<Key, Handler>,
  some: Partial<Record<Key, Handler>>,
  picked: Pick<Visitor, Key>,
): void {
  visit(root, { [key]() {} });
  visit(root, all);
  traverse(root, some);
  visit(root, picked);
  mergeAllVisitors([all, some, picked]);
}

export function byName<Name extends string>(visitor: Record<`${Name}Element`, Handler>): Element {
  return visit(root, visitor);
}

export function withState<State extends object>(state: State): RefractorPlugin {
  visit(root, { ...state, InfoElement() {} });
  return () => ({ visitor: { ...state, InfoElement() {} } });
}

export const childrenOfInfo = (options: VisitOptions | TraverseOptions) =>
  options.keyMap?.['InfoElement'];
