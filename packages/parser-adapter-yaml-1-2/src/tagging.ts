// What a tag does to its node, whichever reader has found it.
import { Kind, type NodeProperty, taggedKind, type TreeBuilder } from '@specdom/ast/internal';

const KNOWN_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq|merge))$/;

/** Puts a tag on the next node. */
export function addTag(builder: TreeBuilder, written: NodeProperty, resolved: string): void {
  builder.tags.set(builder.length, written);
  if (KNOWN_TAG.test(resolved)) return;
  const message = `The tag ${written.name} has no meaning in JSON, and is ignored`;
  builder.report('warning', 'yaml-tag', message, written.start, written.end);
}

/** A scalar that does not fit its tag is an error, and stays a string. */
export function kindByTag(
  builder: TreeBuilder,
  { name, start, end }: NodeProperty,
  resolved: string,
  text: string,
): Kind {
  const kind = taggedKind(resolved, text);
  if (kind === undefined)
    builder.report('error', 'yaml-tag', `The value does not fit its tag ${name}`, start, end);
  return kind ?? Kind.String;
}
