// Helpers for a job that cannot work with a broken description, and so fails at its start.
import { Kind } from '@specdom/ast/internal';
import { SpecdomError } from '@specdom/core';
import type { Peek } from '@specdom/datamodel/internal';
import { checkSyntax } from '@specdom/reference/internal';
import { Description } from './description.js';
import { openDescription, type OpenOptions } from './open.js';
import type { Reference } from './references/reference.js';

/** Opens a description, unless it is open already, and throws if it is empty or a file has a syntax error. */
export async function openWellFormed(
  input: string | URL | Uint8Array | object,
  options?: OpenOptions,
): Promise<Description> {
  const description = input instanceof Description ? input : await openDescription(input, options);
  for (const { result, file } of description.documents) checkSyntax(result, file);
  const { exists, file } = description.root;
  if (!exists)
    throw new SpecdomError('The document is empty', { code: 'empty-document', uri: file });
  return description;
}

const CONTAINERS: readonly Peek[] = [Kind.Mapping, Kind.Sequence].map((kind) => ({
  kind,
  has: () => false,
  text: () => undefined,
}));

/** Whether a `$ref` stands for an object or a list of the specification, and not for prose or an extension's data. */
export const standsForStructure = ({ from }: Reference): boolean =>
  CONTAINERS.some((peek) => from.parent?._slot?.roleFor(peek, undefined, undefined) !== undefined);
