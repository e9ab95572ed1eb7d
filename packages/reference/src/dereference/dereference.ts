import { SpecdomError } from '@specdom/ast';
import {
  defaultIdentityManager,
  type Element,
  type ParseResultElement,
  RefElement,
  refract,
} from '@specdom/core';
import { Homes } from '../bundle/homes.js';
import { forgetIdentifiers } from '../bundle/resources.js';
import { findCycles } from '../engine/cycles.js';
import { checkSyntax, copyOf, Documents } from '../engine/documents.js';
import { errorAt, settleFailures } from '../engine/failures.js';
import { Graph } from '../engine/graph.js';
import { noteAllOfChildren, prepareAdditions } from '../engine/links.js';
import { isSchema } from '../engine/rules.js';
import { isByName, type Site, type SiteKind } from '../engine/sites.js';
import { replaceRoot, StandIns } from '../engine/stand-ins.js';
import { DereferenceError, MaximumDereferenceDepthError } from '../errors.js';
import { File } from '../file.js';
import type { Options, StrategyOptions } from '../options.js';
import { fragmentFor } from '../uri.js';

/** The references that must stay for the result to be a tree, where the options ask for one. */
function cutsOf(graph: Graph, root: Element): Set<Site> {
  const { circular, maxDepth, refSet } = graph.options.dereference;
  if (circular === 'ignore' && maxDepth === Infinity && !refSet) return new Set();
  const { cuts, deepest } = findCycles(graph, [root], () => true);
  if (deepest.site && deepest.depth > maxDepth) {
    const cause = new SpecdomError(
      `References nest more than ${maxDepth} deep (option dereference.maxDepth)`,
      { code: 'hop-limit' },
    );
    throw errorAt(deepest.site, cause, MaximumDereferenceDepthError, 'Cannot dereference');
  }
  const [first] = cuts;
  if (first && refSet) refSet.circular = true;
  if (first && circular === 'error') {
    throw errorAt(
      first,
      new SpecdomError('It is circular', { code: 'circular-reference' }),
      DereferenceError,
      'Cannot dereference',
    );
  }
  return circular === 'ignore' ? new Set() : cuts;
}

function refElementFor({ text, target, occurrence }: Site): RefElement {
  return new RefElement(defaultIdentityManager.identify(target!.element).content, {
    type: isSchema(occurrence.element)
      ? 'json-schema'
      : occurrence.element.element
          .replace('pathItem', 'path-item')
          .replace('channelItem', 'channel-item'),
    uri: target!.location.document.location ?? '',
    $ref: text.content,
  });
}

/** Has the references that remain point into the document, adding their targets to it as a bundle would. */
function pointInside(
  graph: Graph,
  sites: readonly Site[],
  root: Element,
  standIns: StandIns,
): void {
  const places = new Homes(graph, root).house(
    sites.map(({ target }) => target!),
    root,
    (element) => standIns.valueOf(element),
  );
  for (const site of sites) site.text.content = fragmentFor(places.get(site.target!)!);
}

/** Replaces each reference with its target. `file.parseResult` is changed. */
export async function dereferenceFile(
  file: File,
  options: Options,
  strategyOpts: StrategyOptions,
): Promise<ParseResultElement> {
  const { circular, refSet, immutable, dereferenceOpts } = options.dereference;
  const {
    parseResult: whole,
    dereferenceDiscriminatorMapping,
    circularReplacer = options.dereference.circularReplacer,
  } = strategyOpts;
  const result = file.parseResult!;
  const own = new Documents(file, options, refSet);
  const { root, location } = own.entry;
  const isPart =
    whole !== undefined && root !== undefined && root.element !== whole.result?.element;
  const documents = isPart
    ? new Documents(
        new File({ uri: file.uri, parseResult: copyOf(whole, immutable) }),
        options,
        refSet,
      )
    : own;
  if (!dereferenceOpts.continueOnError) checkSyntax(result, location);
  if (root === undefined) return result;

  const followsMappings = dereferenceDiscriminatorMapping === true || circular === 'reference';
  const kinds: SiteKind[] = [
    'ref',
    'operationRef',
    'externalValue',
    ...(followsMappings ? ['mapping' as const] : []),
  ];
  const graph = new Graph(documents, options, { kinds });
  graph.finder.walk(graph.startOccurrence(root));
  await graph.link();
  const finishAdditions = prepareAdditions(graph);
  const annotations = settleFailures(graph.sites, DereferenceError, dereferenceOpts);

  const cuts = cutsOf(graph, root);
  // Under an `$id`, a pointer from the root would mean something else.
  if (circular === 'reference' && cuts.size > 0)
    forgetIdentifiers(
      graph.finder.schemas.map(({ element }) => element).filter((schema) => schema !== root),
    );
  const standIns = new StandIns(graph.finder, (site) => !cuts.has(site));
  if (circular === 'replace')
    for (const site of cuts)
      standIns.prescribe(site, refract(circularReplacer(refElementFor(site))));
  standIns.replaceAll();

  const newRoot = standIns.valueOf(root);
  finishAdditions((element) => standIns.valueOf(element));
  if (dereferenceDiscriminatorMapping) noteAllOfChildren(newRoot);
  if (circular === 'reference') {
    const mappings = graph.sites.filter(
      (site) => site.kind === 'mapping' && site.target && !isByName(site),
    );
    pointInside(graph, [...cuts, ...mappings], newRoot, standIns);
  }
  replaceRoot(result, root, newRoot);
  for (const annotation of annotations) result.push(annotation);
  return result;
}
