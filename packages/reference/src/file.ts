import { decode } from '@specdom/ast';
import type { ParseResultElement } from '@specdom/core';
import { getExtension } from './url.js';

export interface FileOptions {
  readonly uri: string;
  readonly mediaType?: string;
  readonly data?: Uint8Array | string;
  readonly parseResult?: ParseResultElement;
  readonly entry?: string;
}

/** What plugins are given: a document on its way from a location to elements. */
export class File {
  /** A path or a URL. A resolver that follows a redirect sets it to where it arrived. */
  uri: string;
  /** `text/plain` unless the user named one. */
  mediaType: string;
  data: Uint8Array | string | undefined;
  parseResult: ParseResultElement | undefined;
  /**
   * The entry of the description that refers to this file. `undefined` if the user, and not a
   * document, asked for it.
   */
  readonly entry: string | undefined;

  constructor({ uri, mediaType = 'text/plain', data, parseResult, entry }: FileOptions) {
    this.uri = uri;
    this.mediaType = mediaType;
    this.data = data;
    this.parseResult = parseResult;
    this.entry = entry;
  }

  get extension(): string {
    return getExtension(this.uri);
  }

  toString(): string {
    return typeof this.data === 'object' ? decode(this.data).text : (this.data ?? '');
  }
}
