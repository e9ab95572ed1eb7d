// Bundles in Scalar's way: each other document goes under `x-ext`, keyed by a hash of its location.
import { createHash } from 'node:crypto';
import { SpecdomError } from '@specdom/ast';
import { hidePasswords, invalidArgument, setOwn } from '@specdom/ast/internal';
import { type Document, fragmentFor, Missing, relativeURI } from '@specdom/reference/internal';
import { type Data, isData, isRecord, keysTo, ownValue } from '../plain/data.js';
import {
  Description,
  positionOfSite,
  type Site,
  sourceOf,
  type Target,
} from '../plain/description.js';
import { absolute } from '../plain/loading.js';
import { inWords } from '../plain/file-position.js';
import { refuseOptions } from '../plain/refused-options.js';
import { Source } from '../plain/source.js';
import { engineOptions, entryOf, type Plugin } from './plugins.js';

/**
 * Callbacks for each reference to another document. Each is given the object that has the `$ref`.
 */
export interface Hooks {
  onResolveStart?(node: Data): void;
  onResolveSuccess?(node: Data): void;
  onResolveError?(node: Data): void;
}

/** The plugins that load documents for `bundle`, and how much of those it takes. */
export interface BundleOptions {
  readonly plugins?: readonly (Plugin | (Hooks & { readonly type: 'lifecycle' }))[];
  /** Takes only the parts of a document that are referred to. */
  readonly treeShake?: boolean;
  /** Follows only the references that lie at most this many levels down. */
  readonly depth?: number;
  /**
   * The location that an object's relative references are resolved against. Default: the working
   * directory.
   */
  readonly origin?: string;
  /** Lists each hash with its location, under `x-ext-urls`. */
  readonly urlMap?: boolean;
  readonly hooks?: Hooks;
}

function childOf(owner: Data, key: string, isList = false): Data {
  if (!isData(ownValue(owner, key))) setOwn(owner, key, isList ? [] : {});
  return owner[key] as Data;
}

/**
 * The references in some values. The caller may add further values to the set while it iterates.
 */
function* sitesIn(values: Set<unknown>, { sites }: Description): Generator<Site> {
  for (const value of values) {
    if (!isData(value)) continue;
    if (sites.has(value)) yield sites.get(value)!;
    for (const child of Object.values(value)) if (isData(child)) values.add(child);
  }
}

/**
 * Bundles an object in place. A reference that fails stays as it is, and `onFailure` gets a message
 * about it.
 */
export async function bundleReporting(
  input: object | string,
  options: BundleOptions,
  onFailure: (message: string) => void,
): Promise<Data> {
  const {
    plugins = [],
    treeShake,
    depth = Infinity,
    origin,
    urlMap,
    hooks: own,
    ...others
  } = options;
  refuseOptions(others);
  const hooks = [own, ...plugins] as (Hooks | undefined)[];
  for (const listener of hooks) {
    const { onBeforeNodeProcess, onAfterNodeProcess } = (listener ?? {}) as Data;
    refuseOptions({ onBeforeNodeProcess, onAfterNodeProcess }, 'hooks.');
  }
  const source =
    origin && isData(input) ? new Source(input, absolute(origin)) : await entryOf(input, plugins);
  const root = source.value;
  if (!isRecord(root)) throw invalidArgument('Only an object can be bundled');
  const description = new Description(source, engineOptions(plugins));
  const { entry } = description;
  const isWanted = ({ spot }: Site) => depth === Infinity || keysTo(spot).length <= depth;
  await description.load(isWanted);

  const tell = (name: keyof Hooks, { spot }: Site) =>
    hooks.forEach((listener) => listener?.[name]?.(spot.value));
  const nameOf = ({ uri }: Document) => relativeURI(entry.uri, uri);
  const hashOf = (document: Document) =>
    createHash('sha256').update(nameOf(document)).digest('hex').slice(0, 12);
  const reached = new Set<unknown>([root]);
  const pointers: [Site, Target][] = [];
  const staysInside = (site: Site) => site.document === entry && site.reference.startsWith('#');
  for (const site of [...description.sites.values()].every(staysInside)
    ? []
    : sitesIn(reached, description)) {
    const leaves = !site.reference.startsWith('#');
    if (staysInside(site) || (leaves && !isWanted(site))) continue;
    if (leaves) tell('onResolveStart', site);
    const target = description.targetOf(site);
    const fails = target instanceof SpecdomError || target instanceof Missing;
    if (leaves) tell(fails ? 'onResolveError' : 'onResolveSuccess', site);
    if (fails)
      onFailure(
        `Failed to resolve ${hidePasswords(site.reference)}${target instanceof Missing ? '' : `: ${target.message}`}${inWords(positionOfSite(site))}`,
      );
    else reached.add(treeShake ? target.value : sourceOf(target.document).value);
    if (!fails) pointers.push([site, target]);
  }

  for (const [{ spot }, { document, keys }] of pointers) {
    const home = document === entry ? [] : ['x-ext', hashOf(document)];
    spot.value.$ref = fragmentFor([...home, ...keys]);
    if (document === entry) continue;
    if (urlMap) childOf(root, 'x-ext-urls')[home[1]] = nameOf(document);
    // The objects on the way to the target are created, unless a larger part has already brought
    // them.
    const way = [home[1], ...(treeShake ? keys : [])];
    let [owner, value] = [childOf(root, home[0]), sourceOf(document).value];
    for (const [at, key] of way.slice(0, -1).entries())
      [owner, value] = [childOf(owner, key, Array.isArray(value)), ownValue(value, way[at + 1])];
    setOwn(owner, way[way.length - 1], value);
  }
  return root;
}

/**
 * Copies into a document all the documents that it refers to. If one cannot be loaded, a warning is
 * printed on the console.
 */
export const bundle = (input: object | string, options: BundleOptions = {}): Promise<Data> =>
  bundleReporting(input, options, (message) => console.warn(message));
