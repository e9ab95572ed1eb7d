import { SpecdomError } from '@specdom/core';
import type { Diagnostic } from '@specdom/description';

/** A description has errors that make its meaning unclear, so it cannot be compared. */
export class InvalidDescriptionError extends SpecdomError {
  override name = 'InvalidDescriptionError';

  /** @param diagnostics The errors of each side. */
  constructor(readonly diagnostics: Readonly<Record<'old' | 'new', readonly Diagnostic[]>>) {
    const side = diagnostics.old.length > 0 ? 'old' : 'new';
    const [{ message, file, range }, ...others] = diagnostics[side];
    const place = `${file ? `${file}, ` : ''}line ${range.start.line + 1}`;
    const more = others.length > 0 ? `, and ${others.length} more` : '';
    super(`The ${side} description has errors: ${message} (${place})${more}`, {
      code: 'invalid-description',
    });
  }
}
