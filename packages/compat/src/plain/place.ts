import type { SourceRange } from '@specdom/ast';

/** What errors gain over the originals'. Lines and columns are 1-based, and absent for an object. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

export const placeOf = ({
  uri,
  position,
}: {
  readonly uri?: string;
  readonly position?: SourceRange;
}): Place => ({
  ...(uri && { file: uri }),
  ...(position && { line: position.startLine + 1, column: position.startCharacter + 1 }),
});

/** To end a message. */
export function inWords({ file, line, column }: Place): string {
  const parts = [file, line && `line ${line}, column ${column}`].filter(Boolean);
  return parts.length === 0 ? '' : ` (${parts.join(', ')})`;
}
