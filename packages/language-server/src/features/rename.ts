// The description's plan for a rename, as text edits. The elements that the server keeps stay as they are.
import { invalidArgument } from '@specdom/ast/internal';
import { type Element, isObjectElement, type ObjectElement } from '@specdom/core';
import type { Place } from '@specdom/description';
import {
  addMapping,
  type Named,
  namedAt,
  type NewText,
  placeBelow,
  planRename,
  type RenamePlan,
} from '@specdom/description/internal';
import { textEdits } from '@specdom/edit/internal';
import { parse } from '@specdom/parser';
import uniqBy from 'ramda/es/uniqBy';
import type { TextEdit } from 'vscode-languageserver-types';
import { type Analysis, type Link, uriOf } from '../analysis.js';
import { type Cursor, elementAt, rangeOfElement, sourceOf } from '../cursor.js';
import { inQuotes } from '../quotes.js';

/** With the URI of its document. */
type Edit = [uri: string, edit: TextEdit];

/** What the name under the cursor belongs to, if that can be renamed. */
export function renameableAt(
  { description, model }: Analysis,
  { place, isOnKey }: Cursor,
  link: Link | undefined,
): Named | undefined {
  const byKey = link ? link.kind === '$ref' || link.span === undefined : isOnKey;
  const named = model && namedAt(model, link?.to ?? place, byKey);
  if (named === undefined) return undefined;
  const { target, field } = named;
  if (field) return !byKey && (link || field.id === place.id) ? named : undefined;
  if (!link && !isOnKey) return undefined;
  // Where the tables say nothing, only a use shows that a key is a name.
  const isName =
    target.parent!.element!._role !== undefined ||
    description!.usesOf(target).some(({ to }) => to?.id === target.id);
  return isName ? named : undefined;
}

/** The plan of one description, if that has the file. Each has elements of its own for it. */
function planIn(analysis: Analysis, { target, field }: Named, name: string): RenamePlan | [] {
  const { model } = analysis;
  const document = analysis.documentAt(uriOf(target));
  if (model === undefined || document === undefined) return [];
  const own = placeBelow(model.links.rootOf(document), target.keys);
  return planRename(model, { target: own, field: field && own.child(field.key) }, name);
}

/** A string or key with a new value, in the quotes that it has. An alias follows its anchor. */
function rewrite(element: Element, value: string): TextEdit[] {
  const first = element._tree!.text[element.startOffset!];
  return first === '*' ? [] : [{ range: rangeOfElement(element), newText: inQuotes(value, first) }];
}

/** A change to the element at a place. */
type Change = readonly [place: Place, apply: (element: Element) => void];

/** Changes that need a layout. They are made in a new parse of each file, and its printer gives the edits. */
async function printed(changes: readonly Change[]): Promise<Edit[]> {
  const edits: Edit[] = [];
  for (const uri of new Set(changes.map(([place]) => uriOf(place)))) {
    const own = changes.filter(([place]) => uriOf(place) === uri);
    const copy = await parse(sourceOf(own[0][0]._origin.document)!.text, { sourceMap: true });
    for (const [place, apply] of own) apply(elementAt(copy.result, place.keys)!);
    edits.push(...textEdits(copy).map((edit): Edit => [uri, edit]));
  }
  return edits;
}

const isOnOneLine = ({ element }: NewText) => element.startLine === element.endLine;

export async function rename(
  analyses: readonly Analysis[],
  named: Named,
  name: string,
): Promise<Edit[]> {
  if (named.field === undefined && !/^[\w.-]+$/.test(name))
    throw invalidArgument('A name may have only letters, digits, ".", "-" and "_"');
  const plans = [...new Set(analyses)].flatMap((analysis) => planIn(analysis, named, name));
  // Aliases and several descriptions lead to one text more than once.
  const texts = uniqBy(
    ({ place, element }) => `${uriOf(place)} ${element.startOffset}`,
    plans.flatMap((plan) => plan.texts),
  );
  const blocks = texts
    .filter((one) => !isOnOneLine(one))
    .map(({ place, text }): Change => [place, (element) => (element.content = text)]);
  const mappings = plans
    .flatMap((plan) => plan.mappings)
    // Where a discriminator can have no mapping, its values follow the name.
    .filter(({ discriminator }) => isObjectElement(discriminator.element))
    .map((one): Change => [
      one.discriminator,
      (element) => addMapping(element as ObjectElement, one),
    ]);
  return [
    ...texts
      .filter(isOnOneLine)
      .flatMap(({ place, element, text }) =>
        rewrite(element, text).map((edit): Edit => [uriOf(place), edit]),
      ),
    ...(await printed([...blocks, ...mappings])),
  ];
}
