// The reference engine's options, for documents that are plain values.
import type { Limits } from '@specdom/ast';
import {
  File,
  mergeOptions,
  type Options,
  options as usual,
  type ResolverPlugin,
  url,
} from '@specdom/reference';
import { loadFile, toLocation, toURI } from '@specdom/reference/internal';
import { Source } from './source.js';

/** Gives text, bytes, or a value that needs no parsing. */
export type Read = (file: File, options: Options) => Promise<unknown>;
export type Parse = (content: unknown, file: File) => Source | Promise<Source>;

const isText = (content: unknown): content is string | Uint8Array =>
  typeof content === 'string' || ArrayBuffer.isView(content);

export const parseData = (content: unknown, { uri }: File, limits?: Partial<Limits>): Source =>
  isText(content) ? Source.parse(content, toLocation(uri), limits) : new Source(content, uri);

export function loadingWith(
  canRead: (file: File) => boolean,
  read: Read,
  parse: Parse = parseData,
): Options {
  const contents = new WeakMap<File, unknown>();
  const resolver: ResolverPlugin = {
    name: 'plugin',
    canRead,
    read: async (file, options) => (contents.set(file, await read(file, options)), ''),
  };
  const parser = {
    name: 'plain',
    canParse: () => true,
    parse: async (file: File) => (await parse(contents.get(file), file)).handle(),
  };
  return mergeOptions(usual, { parse: { parsers: [parser] }, resolve: { resolvers: [resolver] } });
}

/** The default base for the relative references of an object. */
export const workingFolder = (): string => url.cwd();

export function absolute(location: string): string {
  const uri = toURI(location);
  return uri.startsWith('file:') ? toLocation(uri) : uri;
}

export async function loadSource(location: string, options: Options): Promise<Source> {
  return Source.behind(await loadFile(new File({ uri: absolute(location) }), options));
}

export function readSource(location: string): Promise<Source> {
  const [files] = usual.resolve.resolvers;
  return loadSource(
    location,
    loadingWith(
      (file) => files.canRead(file, usual) === true,
      async (file) => files.read(file, usual),
    ),
  );
}
