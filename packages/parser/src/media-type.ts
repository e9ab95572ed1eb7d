interface MediaType {
  /** The type and subtype, in small letters. */
  readonly essence: string;
  readonly version: string | undefined;
}

/** The text between two semicolons. One in a quoted string separates nothing. */
const PART = /(?:[^;"]|"(?:[^"\\]|\\.)*"?)+/g;

/** RFC 9110 §8.3.1. Parameters other than `version`, such as `charset`, do not choose an adapter. */
export function parseMediaType(mediaType: string): MediaType {
  const [essence = '', ...parameters] = (mediaType.match(PART) ?? []).map((part) => part.trim());
  const version = parameters
    .map((parameter) => /^version\s*=\s*"?([^"]*)"?$/i.exec(parameter)?.[1])
    .find(Boolean);
  return { essence: essence.toLowerCase(), version };
}

/** Without a version, `wanted` stands for every version. */
export function offers(offered: readonly string[], wanted: string): boolean {
  const { essence, version } = parseMediaType(wanted);
  return offered
    .map(parseMediaType)
    .some((type) => type.essence === essence && (version ?? type.version) === type.version);
}
