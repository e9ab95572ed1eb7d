// Gives something a new name, with all that uses the old one. A refused rename changes nothing.
// For a schema that is a whole file, the component is added first, since the plan needs its uses.
// It is removed again if the rename is refused.
import { invalidArgument } from '@specdom/ast/internal';
import { isObjectElement, isStringElement, type ObjectElement, StringElement } from '@specdom/core';
import { addMapping } from '@specdom/reference/internal';
import { errorAt } from '../failures.js';
import type { Model } from '../model.js';
import type { Place } from '../place.js';
import { additionsOf } from '../schemas.js';
import { componentFor } from './file-component.js';
import { type Named, nameFieldOf, namedAt, findNamed } from './names.js';
import { type NewText, planRename, type RenamePlan } from './rename-plan.js';

function subjectOf(model: Model, place: Place, what: Place | string): Named {
  const own = nameFieldOf(place.follow())?.text;
  // An object may have both a name in a field and a key. The one that the user spelt is renamed.
  const byKey =
    typeof what === 'string' && (what.includes('#') || (what !== own && !what.endsWith(`/${own}`)));
  const named = namedAt(model, place, byKey);
  if (named && model.files.includes(named.target._origin.document)) return named;
  const reason = named
    ? 'That file is no part of the description'
    : place.keys.length > 0
      ? 'Only a component, an entry of a shared file, an operation, a tag, a channel, a server, a message, a workflow, a step, an input, an output or a source can be renamed'
      : 'Of whole files, only a schema or what a component refers to can be renamed';
  throw invalidArgument(`Cannot rename ${place.file}#${place.pointer}. ${reason}`);
}

/** Looks up the string or the key, and gives a function that writes its new text. */
function writerOf({ place, onKey, text }: NewText): () => void {
  const member = onKey
    ? (place.parent!.element as ObjectElement).getMember(String(place.key))
    : undefined;
  const element = member ? member.key : place.element;
  // YAML reads a key such as `404` as a number.
  if (member && !isStringElement(element)) return () => void (member.key = new StringElement(text));
  return () => void (element!.content = text);
}

export function applyPlan({ texts, mappings }: RenamePlan): void {
  for (const { discriminator, value } of mappings) {
    if (isObjectElement(discriminator.element)) continue;
    const reason = `${JSON.stringify(value)} is a value of this discriminator, which has no mapping in this version to keep it by`;
    throw errorAt(discriminator, reason, 'invalid-change');
  }
  // All are looked up first, since a new key changes the way to what is below it.
  for (const write of texts.map(writerOf)) write();
  for (const mapping of mappings)
    addMapping(mapping.discriminator.element as ObjectElement, mapping);
}

export function rename(model: Model, what: Place | string, name: string): void {
  if (typeof name !== 'string')
    throw invalidArgument('rename takes what to rename, and a new name');
  const additions = additionsOf(model);
  const place = typeof what === 'string' ? findNamed(model, what, additions) : what;
  const component = nameFieldOf(place) ? undefined : componentFor(model, place, additions);
  try {
    applyPlan(planRename(model, subjectOf(model, component?.place ?? place, what), name));
  } catch (error) {
    component?.undo();
    model.noteEdits();
    throw error;
  }
}
