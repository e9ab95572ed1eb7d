/** A value in a block: what follows the dash or colon, and the lines below that. */
export interface BlockValue {
  readonly head: string;
  readonly body: string;
  /** The body's first line may follow the dash. */
  readonly isCompact?: boolean;
  /** Of a block scalar that is indented as the one before it: the content, which is all that need change if the head is the same. */
  readonly lines?: string;
}

export function afterIndicator({ head, body, isCompact }: BlockValue, comment: string): string {
  return isCompact && head === '' && comment === '' && !/^\s*#/.test(body)
    ? ` ${body.replace(/^ +/, '')}`
    : `${head && ` ${head}`}${comment}\n${body}`;
}
