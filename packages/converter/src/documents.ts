// What the conversions share in reading a description.
import { invalidArgument, Kind } from '@specdom/ast/internal';
import type { AnnotationElement, Element, ObjectElement, ParseResultElement } from '@specdom/core';
import { JSONPointerEvaluateError } from '@specdom/core/json-pointer';
import {
  type Description,
  type Diagnostic,
  openDescriptionSync,
  type Place,
  type Reference,
} from '@specdom/description';
import { ofAnnotation, Walk } from '@specdom/description/internal';

export type ObjectPlace = Place & { readonly element: ObjectElement };

/** A description of a copy of one document, without the files that it refers to. */
export function openAlone(document: object): Description {
  if (typeof document !== 'object')
    throw invalidArgument('Expected a parse result, its root or an object: parse text first');
  return openDescriptionSync(document);
}

export const resultOf = (description: Description): ParseResultElement =>
  description.documents[0].result;

export const rootsOf = (description: Description): Place[] =>
  description.documents.map(({ root }) => root);

/** The objects of all files, parents first. The user's data, such as examples, is left out. */
export function objectsOf(
  description: Description,
  isWanted: (place: ObjectPlace) => boolean = () => true,
): ObjectPlace[] {
  const objects: ObjectPlace[] = [];
  const admit = (place: Place) => {
    if (isWanted(place as ObjectPlace)) objects.push(place as ObjectPlace);
    return place;
  };
  const mayMatter = ({ _kind }: Element) => _kind >= Kind.Sequence;
  const walk = new Walk([], { scope: 'outside-literals', admit, mayMatter });
  for (const root of rootsOf(description)) walk.run(root);
  return objects;
}

/** The files that references name but that were not read, as they are written, each with one of those references. */
export function unreadFiles(references: readonly Reference[]): Map<string, Place> {
  const files = new Map<string, Place>();
  for (const { from, failure } of references) {
    if (failure === undefined || failure.cause instanceof JSONPointerEvaluateError) continue;
    const file = from.text!.replace(/#.*/s, '');
    if (file !== '') files.set(file, from);
  }
  return files;
}

export const toDiagnostics = (warnings: readonly AnnotationElement[]): Diagnostic[] =>
  warnings.map((warning) => ofAnnotation(warning.sourceURI ?? '', warning));
