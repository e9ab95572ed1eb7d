import { Kind } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { specificationOf, type TableRole, type TableSlot } from '@specdom/core/internal';
import type { ScalarType } from '@specdom/core/tables';
import type { Place } from '@specdom/description';
import { relativeURI, specNameOf } from '@specdom/reference/internal';
import { describeSlot, titleOf } from '@specdom/validator/internal';
import type { Hover } from 'vscode-languageserver-types';
import { type Analysis, uriOf } from '../analysis.js';
import { type Cursor, keyElementOf, linkAt, rangeOfElement } from '../cursor.js';

const SHOWN_LINES = 15;

/** More backticks than the text has in a row, so that it stays text. */
const fenceFor = (text: string, least: number) =>
  '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
const code = (text: string) =>
  `${fenceFor(text, 1)} ${text.replace(/\s/g, ' ')} ${fenceFor(text, 1)}`;

/** Where a specification's text defines an element's type. */
function specificationLink(element: Element): string | undefined {
  const { name, mediaTypes, dialect } = specificationOf(element)?.definition ?? {};
  const version = mediaTypes?.versions.at(-1);
  const words = titleOf(element).split(' ');
  if (name?.startsWith('json-schema')) return dialect;
  if (name === 'api-design-systems' || name === undefined) return undefined;
  if (element.element.endsWith('Binding'))
    return `https://github.com/asyncapi/bindings/tree/master/${words[0].toLowerCase()}`;
  const anchor =
    words[0] === 'AsyncAPI' ? 'A2SObject' : words[0].toLowerCase() + words.slice(1).join('');
  if (name.startsWith('asyncapi'))
    return `https://www.asyncapi.com/docs/reference/specification/v${version}#${anchor}`;
  const family = name.startsWith('openapi') ? 'oas' : name.split('-')[0];
  return `https://spec.openapis.org/${family}/v${version}.html#${words
    .join('-')
    .toLowerCase()
    .replace(/^arazzo/, 'arazzo-specification')}`;
}

/** Such as `a string`, or `an array, each item a Parameter Object`. */
export function describeField(slot: TableSlot): string {
  if (slot.acceptsAnything) return 'any value';
  const values = slot.types.flatMap((type) => (type as ScalarType | undefined)?.enum ?? []);
  const reference = slot.acceptsReference && !slot.targetSlot ? ', or a reference to one' : '';
  return (
    describeSlot((slot.targetSlot as TableSlot | undefined) ?? slot) +
    reference +
    (values.length > 0 ? `: ${values.join(', ')}` : '')
  );
}

/** The sentence that says what a fixed field is for. */
async function purposeAt({ key, parent, _slot: slot }: Place): Promise<string | undefined> {
  if (!slot?.isFixedField) return undefined;
  // An object without a name is known by the fields that lead to it.
  const path: string[] = [];
  for (let owner = parent; owner; owner = owner.parent) {
    const type = (owner.element?._role as TableRole | undefined)?.shape.type;
    if (type?.kind === 'object' && type.name !== undefined) {
      const { purposeOf } = await import('../purposes/index.js');
      return purposeOf(
        specNameOf(owner.element) ?? '',
        [type.name, ...path].join('/'),
        String(key),
      );
    }
    if (owner._slot?.isFixedField) path.unshift(String(owner.key));
  }
  return undefined;
}

async function aboutField(place: Place): Promise<string[]> {
  const { _slot: slot, key, element } = place;
  if (slot === undefined) return [];
  const isNamed = (one: Element | undefined) =>
    (one?._role as TableRole | undefined)?.shape.type.kind === 'object' &&
    one!.element !== 'reference';
  let definer: Place | undefined = place;
  while (definer && !isNamed(definer.element)) definer = definer.parent;
  const link = definer && specificationLink(definer.element!);
  const inner =
    element && element._kind >= Kind.Sequence && !isNamed(element)
      ? (element._role?.slotAt(element._kind === Kind.Sequence ? undefined : 'name') as
          TableSlot | undefined)
      : undefined;
  const type =
    describeField(slot) +
    (inner && element!.element !== 'reference' ? `; each entry is ${describeField(inner)}` : '');
  const purpose = await purposeAt(place);
  return [
    `${code(String(key).slice(0, 200))}: ${type}${slot.declared.required ? '. Required' : ''}.`,
    ...(purpose ? [purpose] : []),
    ...(link ? [`[${titleOf(definer!.element!)}](${link})`] : []),
  ];
}

function aboutTarget(from: Place, to: Place): string[] {
  const { _tree: tree, startOffset, endOffset, startCharacter } = to.element!;
  if (tree === undefined) return [];
  const lines = tree.text
    .slice(startOffset, Math.min(endOffset!, startOffset! + 2000))
    .trimEnd()
    .split(/\r\n?|\n/);
  const margin =
    tree.format === 'yaml'
      ? startCharacter!
      : tree.source.lineText(to.element!.startLine!).search(/\S/);
  const shown = lines
    .slice(0, SHOWN_LINES)
    .map((line, at) => (at === 0 ? line : line.replace(/^\s*/, (space) => space.slice(margin))));
  const excerpt = shown.join('\n') + (lines.length > SHOWN_LINES ? '\n…' : '');
  const file = uriOf(to) === uriOf(from) ? '' : relativeURI(uriOf(from), uriOf(to));
  return [
    `${titleOf(to.element!)} at ${code(`${file}#${to.pointer}`)}`,
    `${fenceFor(excerpt, 3)}${tree.format}\n${excerpt}\n${fenceFor(excerpt, 3)}`,
  ];
}

export async function hover(analysis: Analysis, cursor: Cursor): Promise<Hover | null> {
  const { place, isOnKey } = cursor;
  const link = linkAt(analysis, cursor);
  const parts = link
    ? aboutTarget(link.from, link.to)
    : isOnKey || place.element!._kind < Kind.Sequence
      ? await aboutField(place)
      : [];
  if (parts.length === 0) return null;
  return {
    contents: { kind: 'markdown', value: parts.join('\n\n') },
    range: rangeOfElement(isOnKey ? keyElementOf(place) : place.element),
  };
}
