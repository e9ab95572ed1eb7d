// From an argument of `changes` to what `compare` takes, and from its places back to names and texts.
import fs from 'node:fs';
import path from 'node:path';
import { decode, SourceText } from '@specdom/ast';
import type { LoadOptions } from '@specdom/description';
import { mergeOptions, options as defaults, type ResolverPlugin } from '@specdom/reference';
import { toLocation, toURI } from '@specdom/reference/internal';
import { type AccessFlags, accessOptions, descriptionAt } from '../access.js';
import { gitError } from '../git/objects.js';
import { nameIn, reading, resolverFor } from '../git/resolver.js';
import { Revision } from '../git/revision.js';
import { displayName } from '../report.js';

/** `REVISION:PATH`, unless that is a file, a URL or a Windows path. Braces may hold a colon, as in `main@{10:30}`. */
export function splitRevision(argument: string): [revision: string, file: string] | undefined {
  const drive = process.platform === 'win32' ? /^[a-z]:/i : /^[a-z]:[\\/]/i;
  if (
    drive.test(argument) ||
    /^[a-z][\w+.-]*:\/\/|^\.{0,2}[\\/]/i.test(argument) ||
    fs.existsSync(argument)
  )
    return undefined;
  const [, revision, file] = /^((?:[^:{]|\{[^}]*\})+):([^]+)$/.exec(argument) ?? [];
  return file === undefined ? undefined : [revision, file];
}

/** One of the two descriptions. Close it after use. */
export class Side {
  input!: string | Uint8Array;
  options!: LoadOptions;
  #revision: Revision | undefined;
  /** By location. Only those that are shown become a `SourceText`. */
  readonly #contents = new Map<string, string | Uint8Array | SourceText>();

  async open(argument: string, flags: AccessFlags): Promise<void> {
    const split = splitRevision(argument);
    const { input, options } = split
      ? await reading(argument, () => this.#inRevision(...split, flags))
      : await descriptionAt(argument, flags);
    const { baseURI, resolvers = defaults.resolve.resolvers } = options.resolve!;
    if (baseURI) this.#contents.set(toLocation(toURI(baseURI)), input);
    this.input = input;
    this.options = mergeOptions(options, {
      resolve: { resolvers: resolvers.map((one) => this.#keepingTexts(one)) },
    });
  }

  /** With its revision, if it has one. */
  nameOf(file: string): string {
    return (this.#revision && nameIn(this.#revision, file)) ?? displayName(file);
  }

  sourceOf(file: string): SourceText | undefined {
    const content = this.#contents.get(file);
    if (content === undefined || content instanceof SourceText) return content;
    const source = new SourceText(typeof content === 'string' ? content : decode(content).text);
    this.#contents.set(file, source);
    return source;
  }

  close(): void {
    this.#revision?.close();
  }

  async #inRevision(
    name: string,
    written: string,
    flags: AccessFlags,
  ): ReturnType<typeof descriptionAt> {
    const revision = (this.#revision = new Revision(name));
    const maxSize = flags.maxSize!;
    // As in git, a path starts at the root unless it starts with `./` or `../`.
    const fromHere = path.join(fs.realpathSync.native('.'), written);
    const baseURI = /^\.\.?[\\/]/.test(written) ? fromHere : path.join(revision.root, written);
    const { real, entry } = await revision.find(baseURI);
    if (!revision.stepsTo(real)) throw gitError('it lies outside the repository');
    if (entry === undefined) {
      const advice = (await revision.find(fromHere)).entry
        ? `. A path starts at the root of the repository: did you mean ${name}:./${written}?`
        : '';
      throw gitError(`the revision has no such file${advice}`);
    }
    const resolver = await resolverFor(revision, baseURI, { allow: flags.allow, maxSize });
    const resolvers = [resolver, ...defaults.resolve.resolvers];
    return {
      input: await revision.read(entry, maxSize),
      options: mergeOptions(accessOptions(flags), { resolve: { baseURI, resolvers } }),
    };
  }

  /**
   * Wraps a resolver to keep each text that it reads. A code frame needs the text that was
   * compared, which a second reading may not give.
   */
  #keepingTexts(resolver: ResolverPlugin): ResolverPlugin {
    const contents = this.#contents;
    const keeper = Object.create(resolver) as ResolverPlugin;
    keeper.read = async function (file, options) {
      const content = await resolver.read.call(this, file, options);
      contents.set(toLocation(toURI(file.uri)), content);
      return content;
    };
    return keeper;
  }
}

export type Sides = Readonly<Record<'old' | 'new', Side>>;
