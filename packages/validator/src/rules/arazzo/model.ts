// What the Arazzo rules look up.
import { ParseError } from '@specdom/reference';
import {
  Document,
  Missing,
  refusal,
  resolveURI,
  specNameOf,
  splitFragment,
} from '@specdom/reference/internal';
import { SpecdomError } from '@specdom/core';
import type { Place } from '@specdom/description';
import { nearest, quoted } from '../../suggest.js';
import type { Report, RuleContext } from '../../types.js';
import { isOpaque, keysAt, operationsOf } from '../shared.js';

const indexes = new WeakMap<object, Map<string, Place>>();

/** The items of a list by one of their fields. The first of a name counts. */
export function byName(list: Place, field: string): Map<string, Place> {
  const { element = list } = list;
  if (!indexes.has(element))
    indexes.set(
      element,
      new Map(
        list
          .children()
          .reverse()
          .flatMap((item) =>
            item.at(field).text === undefined ? [] : [[item.at(field).text!, item]],
          ),
      ),
    );
  return indexes.get(element)!;
}

/** The item of a list that has a name. If there is none, that is reported at `where`. */
export function findNamed(
  { report }: RuleContext,
  list: Place,
  field: string,
  name: string,
  where: Place,
  more: Report = {},
): Place | undefined {
  const items = byName(list, field);
  if (items.has(name)) return items.get(name);
  const noun = {
    stepId: 'step of this workflow',
    workflowId: 'workflow',
    name: 'source description',
  }[field];
  report(where, `No ${noun} is named ${quoted(name)}`, {
    suggestion: nearest(name, items.keys()),
    reliesOn: [list, ...list.children().map((item) => item.at(field))],
    ...more,
  });
  return undefined;
}

/** Calls back for each workflow and, with `step`, for each step. */
export function eachScope(
  { root, afterWalk }: RuleContext,
  check: (owner: Place, workflow: Place) => void | Promise<void>,
): void {
  afterWalk(async () => {
    for (const workflow of root.at('workflows').children())
      for (const owner of [workflow, ...workflow.at('steps').children()])
        await check(owner, workflow);
  });
}

/** What an item of a list stands for: itself, or the component that it names. `onFault` hears why there is none. */
export function reused(
  root: Place,
  item: Place,
  section: string,
  onFault?: RuleContext['report'],
): Place {
  const reference = item.child('reference');
  if (reference.text === undefined) return item.follow();
  const prefix = `$components.${section}.`;
  const components = root.at('components', section);
  const component = components.at(reference.text.slice(prefix.length));
  if (reference.text.startsWith(prefix) && component.exists) return component;
  const suggestion = nearest(
    reference.text,
    keysAt(components).map((name) => prefix + name),
  );
  onFault?.(
    reference,
    reference.text.startsWith(prefix)
      ? `The components have no ${quoted(component.key)} among their ${section}`
      : `The reference must have the form ${prefix}<name>`,
    { suggestion, reliesOn: [components] },
  );
  return reference.child('');
}

export interface Source {
  readonly description: Place;
  readonly name: string;
  /** As it turned out, or else as declared. */
  readonly type: string | undefined;
  /** `undefined` if it was not loaded. */
  readonly root: Place | undefined;
  readonly failure: SpecdomError | undefined;
  /** By id. `undefined` unless all are known. */
  readonly operations: Map<string, Place> | undefined;
}

/** Loads what the references at some places lead to. */
export async function loadThrough(places: () => Place[]): Promise<void> {
  for (;;) {
    const missing = places().flatMap((place) => {
      const { links } = place._origin;
      const last = links.chainFrom(place).at(-1)!;
      const broken = last.exists ? undefined : last.parent;
      const outcome =
        broken?.at('$ref').text === undefined
          ? undefined
          : links.resolve(broken, broken.at('$ref').text!, broken._slot);
      return outcome instanceof Missing && links.options.resolve.external
        ? [[links, outcome] as const]
        : [];
    });
    if (missing.length === 0) return;
    await missing[0][0].documents.load(
      new Map(missing.map(([, { uri, referrer }]) => [uri, referrer])),
    );
  }
}

async function indexOperations(root: Place): Promise<Source['operations']> {
  const containers = ['paths', 'webhooks', 'operations', 'channels'].map((field) => root.at(field));
  const items = () => [...containers[0].children(), ...containers[1].children()];
  const reached = () => [...containers, ...items(), ...items().flatMap(operationsOf)];
  await loadThrough(reached);
  if (reached().some(isOpaque)) return undefined;
  const named = [
    ...items().flatMap(operationsOf),
    ...containers[3]
      .children()
      .flatMap((channel) => [channel.at('publish'), channel.at('subscribe')]),
  ];
  return new Map([
    ...named.flatMap((operation) =>
      operation.at('operationId').text === undefined
        ? []
        : [[operation.at('operationId').text!, operation] as const],
    ),
    ...containers[2].children().map((operation) => [String(operation.key), operation] as const),
  ]);
}

async function loadSources(root: Place): Promise<Source[]> {
  const { links, document: entry } = root._origin;
  const descriptions = root.at('sourceDescriptions').children();
  const uris = descriptions.map((description) =>
    description.at('url').text === undefined
      ? undefined
      : resolveURI(entry.base, splitFragment(description.at('url').text!)[0]),
  );
  const wanted = uris.filter(
    (uri) =>
      links.options.resolve.external &&
      uri !== undefined &&
      !refusal(entry, uri) &&
      !links.documents.get(uri),
  );
  await links.documents.load(new Map(wanted.map((uri) => [uri!, entry])));

  const sources: Source[] = [];
  for (const [at, description] of descriptions.entries()) {
    const uri = uris[at];
    // Text without a location is not expected to reach its neighbours.
    const outcome =
      uri === undefined || !links.options.resolve.external || entry.location === undefined
        ? uri && links.documents.get(uri)
        : (refusal(entry, uri) ?? links.documents.get(uri));
    const loaded = outcome instanceof Document ? links.rootOf(outcome) : undefined;
    const kind = /^(?:openapi|asyncapi|arazzo)/.exec(specNameOf(loaded?.element) ?? '')?.[0];
    sources.push({
      description,
      name: description.at('name').text ?? '',
      type: kind ?? description.at('type').text?.replace('workflowsSpec', 'arazzo'),
      root: kind && loaded ? loaded : undefined,
      failure:
        outcome instanceof SpecdomError
          ? outcome
          : loaded && !kind
            ? new ParseError('It is no OpenAPI, AsyncAPI or Arazzo document', {
                code: 'unknown-version',
              })
            : undefined,
      operations: kind && loaded ? await indexOperations(loaded) : undefined,
    });
  }
  return sources;
}

const loading = new WeakMap<Place, Promise<Source[]>>();

export function sourcesOf(root: Place): Promise<Source[]> {
  if (!loading.has(root)) loading.set(root, loadSources(root));
  return loading.get(root)!;
}

/** The source that a name at a place means. If there is none, that is reported. */
export async function findSource(
  context: RuleContext,
  name: string,
  where: Place,
  more: Report = {},
): Promise<Source | undefined> {
  const start = where.text!.indexOf(name, '$sourceDescriptions.'.length);
  const found = findNamed(context, context.root.at('sourceDescriptions'), 'name', name, where, {
    span: { start, end: start + name.length },
    ...more,
  });
  return found && (await sourcesOf(context.root)).find((source) => source.name === name);
}

/** The workflow that a `workflowId` names, here or in a source. A fault is reported. */
export async function findWorkflow(
  context: RuleContext,
  id: Place,
  more: Report = {},
  text = id.text,
): Promise<Place | undefined> {
  if (text === undefined) return undefined;
  if (!text.startsWith('$'))
    return findNamed(context, context.root.at('workflows'), 'workflowId', text, id, more);
  const [, sourceName, name] = /^\$sourceDescriptions\.([^.]+)\.(.+)$/s.exec(text) ?? [];
  if (name === undefined)
    return void context.report(
      id,
      'A workflow of another document is named as $sourceDescriptions.<name>.<workflowId>',
      more,
    );
  const source = await findSource(context, sourceName, id, more);
  if (source?.type !== undefined && source.type !== 'arazzo')
    return void context.report(
      id,
      `${quoted(sourceName)} is no Arazzo document, and so has no workflows`,
      more,
    );
  const start = text.length - name.length;
  return (
    source?.root &&
    findNamed(context, source.root.at('workflows'), 'workflowId', name, id, {
      span: { start, end: text.length },
      ...more,
    })
  );
}
