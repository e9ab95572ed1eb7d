// Reads a ruleset in YAML or JSON.
import { type Element, SpecdomError, toValue } from '@specdom/core';
import type { LoadOptions } from '@specdom/description';
import { parse } from '@specdom/parser';
import { File, options as usual, readFile, type ResolverPlugin } from '@specdom/reference';
import { Part, rangeOf, RulesetError } from './mistakes.js';

/** Spectral takes a ruleset that has these. */
const TOLERATED: readonly unknown[] = ['json-comment', 'json-trailing-comma'];

async function treeOf(bytes: Uint8Array): Promise<Element | undefined> {
  const { result, errors } = await parse(bytes, { sourceMap: true, lenient: true });
  const error = [...errors].find(({ code }) => !TOLERATED.includes(toValue(code)));
  if (error) throw new RulesetError(String(toValue(error)), { position: rangeOf(error) });
  return result;
}

/**
 * @param entry The ruleset that the user has named, if the access rules apply to this one.
 * @returns Its `origin` is where a redirect has led.
 */
export async function readText(
  location: string,
  entry: string | undefined,
  { resolve }: Pick<LoadOptions, 'resolve'>,
): Promise<Part> {
  // `readFile` treats its location as the user's own choice, which no access rule restricts. So the
  // resolvers are given a file with an `entry` instead.
  const file = new File({ uri: location, entry });
  const restricted = (resolver: ResolverPlugin) =>
    Object.assign(Object.create(resolver) as ResolverPlugin, {
      read(...[, options]: Parameters<ResolverPlugin['read']>) {
        return resolver.read.call(this, file, options);
      },
    });
  const resolvers = (resolve?.resolvers ?? usual.resolve.resolvers).map(restricted);
  const bytes = await readFile(location, { resolve: { ...resolve, resolvers } });
  const { uri } = file;
  try {
    const tree = await treeOf(bytes);
    return new Part(tree && toValue(tree), { uri, tree });
  } catch (cause) {
    if (!(cause instanceof SpecdomError)) throw cause;
    throw new RulesetError(cause.reason, { uri, position: cause.position, cause });
  }
}
