import { SpecdomError } from '@specdom/ast';
import {
  defaultIdentityManager,
  type Element,
  type ParseResultElement,
  RefElement,
  refract,
} from '@specdom/core';
import { textInEntry } from '../bundle/staying.js';
import { findCycles } from '../engine/cycles.js';
import { checkSyntax, copyOf, Documents } from '../engine/documents.js';
import { errorAt, settleFailures } from '../engine/failures.js';
import { Graph } from '../engine/graph.js';
import { noteAllOfChildren, prepareAdditions } from '../engine/links.js';
import { isSchema } from '../engine/rules.js';
import { type Site, type SiteKind } from '../engine/sites.js';
import { replaceRoot, StandIns } from '../engine/stand-ins.js';
import { DereferenceError, MaximumDereferenceDepthError } from '../errors.js';
import { File } from '../file.js';
import type { Options, StrategyOptions } from '../options.js';
import { isDemanded, Remainder } from './remainder.js';

type Circular = Options['dereference']['circular'];

/** The references that must stay for the result to be a tree, where the options ask for one. */
function cutsOf(
  graph: Graph,
  root: Element,
  circular: Circular,
  isWanted: (site: Site) => boolean,
): Set<Site> {
  const { maxDepth, refSet } = graph.options.dereference;
  if (circular === 'ignore' && maxDepth === Infinity && !refSet) return new Set();
  // The targets of the references that stay are written too.
  const others = graph.sites.filter(
    (site) => circular === 'reference' && (site.kind === 'mapping' || !isWanted(site)),
  );
  const roots = [root, ...others.flatMap(({ target }) => target?.element ?? [])];
  const { cuts, deepest } = findCycles(graph, roots, isWanted);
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

/**
 * Rewrites the URLs of documentation and examples that come from other files, so that they lead to
 * the same place from the entry.
 */
function rebaseURLs({ sites, documents: { entry } }: Graph): void {
  for (const site of sites)
    if (
      (site.kind === 'url' || site.kind === 'externalValue') &&
      site.occurrence.origin.document !== entry
    )
      site.text.content = textInEntry(site, entry, entry.base);
}

/** Replaces each reference with its target. `file.parseResult` is changed. */
export async function dereferenceFile(
  file: File,
  options: Options,
  strategyOpts: StrategyOptions,
): Promise<ParseResultElement> {
  const { refSet, immutable, dereferenceOpts } = options.dereference;
  const { asDocument = false } = dereferenceOpts;
  const circular = asDocument ? 'reference' : options.dereference.circular;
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
    ...(asDocument ? [] : (['operationRef', 'externalValue'] as const)),
    ...(followsMappings ? ['mapping' as const] : []),
  ];
  const graph = new Graph(documents, options, { kinds });
  graph.finder.walk(graph.startOccurrence(root));
  await graph.link();
  const finishAdditions = asDocument ? undefined : prepareAdditions(graph);
  const annotations = settleFailures(graph.sites, DereferenceError, dereferenceOpts);

  const isWanted = (site: Site) => !(asDocument && isDemanded(site));
  const cuts = cutsOf(graph, root, circular, isWanted);
  const isInlined = (site: Site) => isWanted(site) && !cuts.has(site);
  const remainder = circular === 'reference' ? new Remainder(graph, root, isInlined) : undefined;
  const standIns = new StandIns(graph.finder, isInlined);
  if (circular === 'replace')
    for (const site of cuts)
      standIns.prescribe(site, refract(circularReplacer(refElementFor(site))));
  standIns.replaceAll();

  const newRoot = standIns.valueOf(root);
  finishAdditions?.((element) => standIns.valueOf(element));
  if (dereferenceDiscriminatorMapping) noteAllOfChildren(newRoot);
  if (remainder) annotations.push(...remainder.finish(newRoot, standIns));
  else rebaseURLs(graph);
  replaceRoot(result, root, newRoot);
  for (const annotation of annotations) result.push(annotation);
  return result;
}
