import {
  Kind,
  type NodeProperty,
  taggedKind,
  type TreeBuilder,
  YAML_TAG_PREFIX,
} from '@specdom/ast/internal';
import { giveUp } from '../scanner/cursor.js';

/** The prefixes of one document, by their handles (§6.8.2). */
export class TagHandles {
  readonly #declared = new Map<string, string>();

  declare(handle: string, prefix: string): void {
    this.#declared.set(handle, prefix);
  }

  /** §6.9.1: the full name of a tag as it is written. */
  resolve(written: string): string {
    if (written === '!') return written;
    const verbatim = /^!<(.{3,})>$/.exec(written);
    if (verbatim) return verbatim[1];
    const [, handle, suffix] = /^(!(?:[\w-]*!)?)([^!<]+)$/.exec(written) ?? giveUp();
    const standard = handle === '!!' ? YAML_TAG_PREFIX : handle === '!' ? handle : undefined;
    const prefix = this.#declared.get(handle) ?? standard ?? giveUp();
    try {
      return prefix + decodeURIComponent(suffix);
    } catch {
      return giveUp();
    }
  }
}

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
