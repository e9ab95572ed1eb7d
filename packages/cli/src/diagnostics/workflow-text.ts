// Text in GitHub's workflow commands. A line break would start another, and `,` and `:` end a property.
import { printable } from '../terminal.js';

export const data = (text: string): string => printable(text).replaceAll('%', '%25');

export const property = (text: string): string =>
  data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
