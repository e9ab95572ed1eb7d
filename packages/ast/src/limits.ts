import { invalidArgument, LimitError } from './errors.js';
import type { SourceRange } from './text/source-text.js';

/** Bounds on what a parser takes, so that a hostile document cannot use up the memory or the stack. */
export interface Limits {
  /** The largest document, in bytes or, for text, in UTF-16 units. */
  readonly maxSize: number;
  /** The deepest nesting of objects and arrays. */
  readonly maxDepth: number;
  /** How many keys and values YAML aliases may add to a document. */
  readonly maxAliasExpansion: number;
}

/** The limits that hold where the options name no others. */
export const defaultLimits: Limits = Object.freeze({
  maxSize: 256 * 1024 * 1024,
  maxDepth: 1000,
  maxAliasExpansion: 1_000_000,
});

export function resolveLimits(options: Partial<Limits>): Limits {
  const limit = (name: keyof Limits): number => {
    const value = options[name] ?? defaultLimits[name];
    if (typeof value === 'number' && value >= 0) return value;
    throw invalidArgument(`The option ${name} must be a number that is not negative`);
  };
  return {
    maxSize: limit('maxSize'),
    maxDepth: limit('maxDepth'),
    maxAliasExpansion: limit('maxAliasExpansion'),
  };
}

export function sizeLimitError(subject: string, max: number, position?: SourceRange): LimitError {
  const reason = `${subject} is larger than the size limit of ${max} (option maxSize)`;
  return new LimitError(reason, { code: 'size-limit', position });
}

export function depthLimitError(max: number, position?: SourceRange): LimitError {
  const reason = `Nesting is deeper than the depth limit of ${max} levels (option maxDepth)`;
  return new LimitError(reason, { code: 'depth-limit', position });
}
