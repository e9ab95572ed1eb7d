import { YAML_TAG_PREFIX } from '@specdom/ast/internal';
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
