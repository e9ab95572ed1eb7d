export interface FileAccess {
  /** The path of the document where the work began. `undefined` if that is the file itself. */
  readonly entry: string | undefined;
  readonly isListed?: (path: string) => boolean;
  readonly maxSize: number;
}

/** What differs between Node and a browser. */
export interface Platform {
  /** What relative locations are resolved against: a folder's path or a URL. */
  cwd(): string;
  readFile(path: string, access: FileAccess): Uint8Array;
  /** A path with its symbolic links resolved, as far as it exists. */
  realPath(path: string): string;
  exists(path: string): boolean;
  /** The folders, files and globs that the environment lets documents refer to. */
  allowedPaths(): string[];
  /** A host's IP addresses, where they can be known. */
  readonly lookup: ((hostname: string) => Promise<string[]>) | undefined;
  /** Whether `fetch` shows where a redirect leads. */
  readonly seesRedirects: boolean;
}
