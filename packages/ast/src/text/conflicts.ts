import type { TreeBuilder } from '../tree/builder.js';

const MARKER = /^(?:<{7}(?: [^\r\n]*)?|\|{7}(?: [^\r\n]*)?|={7}|>{7}(?: [^\r\n]*)?)\r?$/gm;

/**
 * Blanks out each merge conflict's markers, and all its sides but the first that has content. They
 * become line feeds, so that offsets stay the same.
 */
export function withoutConflicts(text: string, builder: TreeBuilder): string {
  if (!text.includes('<<<<<<<') && !text.includes('>>>>>>>')) return text;
  const hidden: [start: number, end: number][] = [];
  let isOpen = false;
  let hasContent = false;
  for (const { 0: marker, index: start } of text.matchAll(MARKER)) {
    const end = start + marker.trimEnd().length;
    const last = hidden.at(-1);
    if (!isOpen || marker[0] === '<') {
      const code = builder.format === 'json' ? 'json-syntax' : 'yaml-syntax';
      builder.report(
        'error',
        code,
        'Expected an entry, but found the marker of a merge conflict: keep one side, and remove the markers',
        start,
        end,
      );
      hidden.push([start, end]);
      hasContent = false;
    } else if (hasContent) {
      last![1] = end;
    } else {
      hasContent = /\S/.test(text.slice(last![1], start));
      hidden.push([start, end]);
    }
    isOpen = marker[0] !== '>';
  }
  return (
    hidden
      .map(
        ([start, end], at) =>
          text.slice(hidden[at - 1]?.[1] ?? 0, start) + '\n'.repeat(end - start),
      )
      .join('') + text.slice(hidden.at(-1)?.[1] ?? 0)
  );
}
