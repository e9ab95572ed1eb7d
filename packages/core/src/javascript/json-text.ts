import { isElement, toValue } from '@specdom/datamodel';

/** As `JSON.stringify`, but big integers keep their digits, in elements too. */
export function toJsonText(root: unknown, indent?: number): string {
  let hasBigints = false;
  const write = (mark: string) =>
    JSON.stringify(
      root,
      function (this: Record<string, unknown>, key, given: unknown) {
        // By now, the `toJSON` of an element has rounded its numbers.
        const original = this[key];
        const value = isElement(original) ? toValue(original, { bigint: true }) : given;
        hasBigints ||= typeof value === 'bigint';
        return typeof value === 'bigint' ? `${mark}${value}` : value;
      },
      indent,
    );
  const unmarked = write('');
  if (!hasBigints) return unmarked;
  // `JSON.stringify` can write the digits only as a string. So each is given a prefix that occurs
  // nowhere else in the text, and the prefix and quotes are then removed.
  let mark = '#';
  while (unmarked.includes(mark)) mark += mark;
  return write(mark).replace(new RegExp(`"#{${mark.length}}(-?\\d+)"`, 'g'), '$1');
}
