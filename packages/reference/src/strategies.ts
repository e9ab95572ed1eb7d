// Each named strategy is the one engine, for the documents of one specification.
import { type Element, isRefElement, type ParseResultElement, some } from '@specdom/core';
import { callable } from '@specdom/core/internal';
import { addSourceDescriptions } from './arazzo/source-descriptions.js';
import { bundleFile } from './bundle/bundle.js';
import { dereferenceFile } from './dereference/dereference.js';
import { dereferenceRefElements, linkRefElements } from './dereference/ref-elements.js';
import { checkSyntax, Documents } from './engine/documents.js';
import { settleFailures } from './engine/failures.js';
import { Graph } from './engine/graph.js';
import { specNameOf } from './engine/rules.js';
import { ResolveError } from './errors.js';
import type { File } from './file.js';
import { type Options, optionsFor } from './options.js';
import { BundleStrategy, DereferenceStrategy, ResolveStrategy } from './plugin-classes.js';
import { Reference, ReferenceSet } from './reference-set.js';

const withEntry = ({ uri, parseResult }: File) =>
  new ReferenceSet({ refs: [new Reference({ uri, value: parseResult! })] });

async function resolveFile(file: File, options: Options): Promise<ReferenceSet> {
  const documents = new Documents(file, options, withEntry(file));
  const { root, location } = documents.entry;
  checkSyntax(file.parseResult!, location);
  const graph = new Graph(documents, options, {
    kinds: ['ref', 'mapping', 'dynamicRef', 'operationRef', 'externalValue'],
  });
  if (root) graph.finder.walk(graph.startOccurrence(root));
  await graph.link();
  // The job is to find documents, so the entry's references to itself are not judged.
  settleFailures(
    graph.sites.filter(
      ({ occurrence, reference }) =>
        occurrence.origin.document !== documents.entry || !reference.startsWith('#'),
    ),
    ResolveError,
  );
  return documents.refSet;
}

async function dereferenceWithSources(
  file: File,
  options: Options,
  name: string,
): Promise<ParseResultElement> {
  const strategyOpts = optionsFor(name, options.dereference.strategyOpts);
  const result = await dereferenceFile(file, options, strategyOpts);
  const inner = { ...options, dereference: { ...options.dereference, refSet: null } };
  await addSourceDescriptions(file, options, strategyOpts, (source) =>
    dereferenceFile(source, inner, { ...strategyOpts, parseResult: undefined }),
  );
  return result;
}

function strategies(
  name: string,
  accepts: (root: Element | undefined, file: File) => boolean,
  forRefElements = false,
) {
  const takes = (file: File) => accepts(file.parseResult?.result, file);

  class Resolve extends ResolveStrategy {
    constructor() {
      super({ name });
    }

    canResolve(file: File): boolean {
      return takes(file);
    }

    async resolve(file: File, options: Options): Promise<ReferenceSet> {
      return forRefElements
        ? (await linkRefElements(file, options, withEntry(file)))[1].refSet
        : resolveFile(file, options);
    }
  }

  class Dereference extends DereferenceStrategy {
    constructor() {
      super({ name });
    }

    canDereference(file: File): boolean {
      return takes(file);
    }

    dereference(file: File, options: Options): Promise<ParseResultElement> {
      return forRefElements
        ? dereferenceRefElements(file, options)
        : dereferenceWithSources(file, options, name);
    }
  }

  class Bundle extends BundleStrategy {
    constructor() {
      super({ name });
    }

    canBundle(file: File): boolean {
      return takes(file);
    }

    bundle(file: File, options: Options): Promise<ParseResultElement> {
      return bundleFile(file, options);
    }
  }

  return [
    callable<new () => ResolveStrategy>(Resolve),
    callable<new () => DereferenceStrategy>(Dereference),
    callable<new () => BundleStrategy>(Bundle),
  ] as const;
}

const SPECIFICATIONS = /^(?:openapi|asyncapi|arazzo|json-schema)-/;
const forSpecification = (name: string, prefix = name) =>
  strategies(name, (root) => specNameOf(root)?.startsWith(prefix) === true);

/** What came from JSON or YAML text has no Ref Elements, and so stays unread. */
const hasRefElements = (root: Element | undefined, { mediaType }: File) =>
  mediaType.startsWith('application/vnd.apidom') ||
  (root !== undefined && !specNameOf(root) && !root._tree && some(root, isRefElement));

export const [OpenApi2ResolveStrategy, OpenApi2DereferenceStrategy, OpenApi2BundleStrategy] =
  forSpecification('openapi-2');
export const [OpenApi3_0ResolveStrategy, OpenApi3_0DereferenceStrategy, OpenApi3_0BundleStrategy] =
  forSpecification('openapi-3-0');
export const [OpenApi3_1ResolveStrategy, OpenApi3_1DereferenceStrategy, OpenApi3_1BundleStrategy] =
  forSpecification('openapi-3-1');
export const [OpenApi3_2ResolveStrategy, OpenApi3_2DereferenceStrategy, OpenApi3_2BundleStrategy] =
  forSpecification('openapi-3-2');
export const [AsyncApi2ResolveStrategy, AsyncApi2DereferenceStrategy, AsyncApi2BundleStrategy] =
  forSpecification('asyncapi-2');
export const [AsyncApi3ResolveStrategy, AsyncApi3DereferenceStrategy, AsyncApi3BundleStrategy] =
  forSpecification('asyncapi-3');
export const [Arazzo1ResolveStrategy, Arazzo1DereferenceStrategy, Arazzo1BundleStrategy] =
  forSpecification('arazzo-1');
export const [JsonSchemaResolveStrategy, JsonSchemaDereferenceStrategy, JsonSchemaBundleStrategy] =
  forSpecification('json-schema');
export const [ApiDOMResolveStrategy, ApiDOMDereferenceStrategy] = strategies(
  'apidom',
  hasRefElements,
  true,
);
/** For plain JSON or YAML with `$ref`s, and for a specification of your own. */
export const [GenericResolveStrategy, GenericDereferenceStrategy, GenericBundleStrategy] =
  strategies('generic', (root) => !SPECIFICATIONS.test(specNameOf(root) ?? ''));
