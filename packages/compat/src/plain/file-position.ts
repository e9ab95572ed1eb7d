import type { SourceRange } from '@specdom/ast';

/** Where an error is. The original libraries' errors lack these fields. Lines and columns are 1-based, and absent if the input was an object. */
export interface FilePosition {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

export const filePositionOf = ({
  uri,
  position,
}: {
  readonly uri?: string;
  readonly position?: SourceRange;
}): FilePosition => ({
  ...(uri && { file: uri }),
  ...(position && { line: position.startLine + 1, column: position.startCharacter + 1 }),
});

/** The position in brackets, for the end of a message. */
export function inWords({ file, line, column }: FilePosition): string {
  const parts = [file, line && `line ${line}, column ${column}`].filter(Boolean);
  return parts.length === 0 ? '' : ` (${parts.join(', ')})`;
}
