export interface FileAccess {
  /** The path of the description's entry file. `undefined` if the file being read is the entry. */
  readonly entry: string | undefined;
  readonly isListed?: (path: string) => boolean;
  readonly maxSize: number;
}

/** The networking that Node needs from us, and that a browser does by itself. */
export interface Network {
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  proxyFor(url: URL): Promise<object | undefined>;
  /**
   * Takes a response whose body is still compressed with `coding`, and gives one whose body is
   * decoded.
   */
  decompressed(response: Response, coding: string): Response;
}

/** What differs between Node and a browser. */
export interface Platform {
  /** What relative locations are resolved against: a folder's path or a URL. */
  cwd(): string;
  readFile(path: string, access: FileAccess): Uint8Array;
  /** Whether `readFile` would let a document refer to a file. Absent where there are no files. */
  permits?(file: string, access: FileAccess): boolean;
  /** A path with its symbolic links resolved, as far as it exists. */
  realPath(path: string): string;
  exists(path: string): boolean;
  /** A text that changes when the file does. Absent where there are no files. */
  stampOf?(path: string): string | undefined;
  /** The folders, files and globs that the environment lets documents refer to. */
  allowedPaths(): string[];
  /** A host's IP addresses, where they can be known. */
  readonly lookup: ((hostname: string) => Promise<string[]>) | undefined;
  readonly network: (() => Promise<Network>) | undefined;
  /** Whether `fetch` shows where a redirect leads. */
  readonly seesRedirects: boolean;
}
