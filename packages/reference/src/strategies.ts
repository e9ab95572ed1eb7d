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

/**
 * Whether a tree has Ref Elements. One that was parsed from JSON or YAML text has none, so it is
 * not searched and stays unread.
 */
const hasRefElements = (root: Element | undefined, { mediaType }: File) =>
  mediaType.startsWith('application/vnd.apidom') ||
  (root !== undefined && !specNameOf(root) && !root._textTree && some(root, isRefElement));

export const [
  /** Lets `resolve` load the files behind the references of OpenAPI 2.0 documents. */
  OpenApi2ResolveStrategy,
  /** Lets `dereference` replace the references of OpenAPI 2.0 documents. */
  OpenApi2DereferenceStrategy,
  /** Lets `bundle` join the files of OpenAPI 2.0 documents. */
  OpenApi2BundleStrategy,
] = forSpecification('openapi-2');
export const [
  /** Lets `resolve` load the files behind the references of OpenAPI 3.0 documents. */
  OpenApi3_0ResolveStrategy,
  /** Lets `dereference` replace the references of OpenAPI 3.0 documents. */
  OpenApi3_0DereferenceStrategy,
  /** Lets `bundle` join the files of OpenAPI 3.0 documents. */
  OpenApi3_0BundleStrategy,
] = forSpecification('openapi-3-0');
export const [
  /** Lets `resolve` load the files behind the references of OpenAPI 3.1 documents. */
  OpenApi3_1ResolveStrategy,
  /** Lets `dereference` replace the references of OpenAPI 3.1 documents. */
  OpenApi3_1DereferenceStrategy,
  /** Lets `bundle` join the files of OpenAPI 3.1 documents. */
  OpenApi3_1BundleStrategy,
] = forSpecification('openapi-3-1');
export const [
  /** Lets `resolve` load the files behind the references of OpenAPI 3.2 documents. */
  OpenApi3_2ResolveStrategy,
  /** Lets `dereference` replace the references of OpenAPI 3.2 documents. */
  OpenApi3_2DereferenceStrategy,
  /** Lets `bundle` join the files of OpenAPI 3.2 documents. */
  OpenApi3_2BundleStrategy,
] = forSpecification('openapi-3-2');
export const [
  /** Lets `resolve` load the files behind the references of AsyncAPI 2 documents. */
  AsyncApi2ResolveStrategy,
  /** Lets `dereference` replace the references of AsyncAPI 2 documents. */
  AsyncApi2DereferenceStrategy,
  /** Lets `bundle` join the files of AsyncAPI 2 documents. */
  AsyncApi2BundleStrategy,
] = forSpecification('asyncapi-2');
export const [
  /** Lets `resolve` load the files behind the references of AsyncAPI 3 documents. */
  AsyncApi3ResolveStrategy,
  /** Lets `dereference` replace the references of AsyncAPI 3 documents. */
  AsyncApi3DereferenceStrategy,
  /** Lets `bundle` join the files of AsyncAPI 3 documents. */
  AsyncApi3BundleStrategy,
] = forSpecification('asyncapi-3');
export const [
  /** Lets `resolve` load the files behind the references of Arazzo 1 documents. */
  Arazzo1ResolveStrategy,
  /** Lets `dereference` replace the references of Arazzo 1 documents. */
  Arazzo1DereferenceStrategy,
  /** Lets `bundle` join the files of Arazzo 1 documents. */
  Arazzo1BundleStrategy,
] = forSpecification('arazzo-1');
export const [
  /** Lets `resolve` load the files behind the references of JSON Schema documents. */
  JsonSchemaResolveStrategy,
  /** Lets `dereference` replace the references of JSON Schema documents. */
  JsonSchemaDereferenceStrategy,
  /** Lets `bundle` join the files of JSON Schema documents. */
  JsonSchemaBundleStrategy,
] = forSpecification('json-schema');
export const [
  /** Lets `resolve` load the files behind the references of trees with Refract's Ref Elements. */
  ApiDOMResolveStrategy,
  /** Lets `dereference` replace the references of trees with Refract's Ref Elements. */
  ApiDOMDereferenceStrategy,
] = strategies('apidom', hasRefElements, true);
export const [
  /** Lets `resolve` load the files behind the references of plain JSON or YAML, or a specification of your own. */
  GenericResolveStrategy,
  /** Lets `dereference` replace the references of plain JSON or YAML, or a specification of your own. */
  GenericDereferenceStrategy,
  /** Lets `bundle` join the files of plain JSON or YAML, or a specification of your own. */
  GenericBundleStrategy,
] = strategies('generic', (root) => !SPECIFICATIONS.test(specNameOf(root) ?? ''));
