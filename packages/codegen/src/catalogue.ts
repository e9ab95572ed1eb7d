// The parts of a description that get code, with their schemas translated: its named schemas and
// its operations.
import { SpecdomError } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import type { Description, NamedSchema, Operation, Place } from '@specdom/description';
import { schemaSectionsOf } from '@specdom/description/internal';
import { type JsonSchema, Shapes } from '@specdom/values/internal';
import { asBundled } from './as-bundled.js';
import { ModelNames, type Named } from './model-names.js';
import { membersOf } from './operations.js';

export interface Catalogue {
  /** It has every definition that a named schema or an operation leads to. */
  readonly shapes: Shapes<Place>;
  readonly named: readonly Named[];
  readonly names: ModelNames;
  readonly operations: readonly Operation[];
  /** For the schemas of the operations. */
  readonly translate: (schema: Place) => JsonSchema;
}

/** A JSON Schema's root gets a model too, unless it only holds definitions. */
function rootSchemaOf({ root }: Description): NamedSchema[] {
  const isItselfOne =
    root.child('$schema').exists &&
    ['type', 'properties', 'oneOf', 'anyOf', 'allOf'].some((keyword) => root.child(keyword).exists);
  return isItselfOne ? [{ name: root.child('title').text ?? 'Root', place: root }] : [];
}

const definedIn = ({ translator }: Shapes<Place>, schemas: readonly NamedSchema[]): Named[] =>
  schemas.map(({ name, place }) => ({ name, id: translator.define(place) }));

export function catalogueOf(description: Description): Catalogue {
  // A section behind a reference that fails would look empty.
  const { root } = description;
  for (const section of [root.child('components'), ...schemaSectionsOf(root)])
    section.followOrThrow();
  const listed = [...description.schemas(), ...rootSchemaOf(description)];
  const { schemas, source } = asBundled(description, listed);
  const operations = description.operations();
  if (schemas.length === 0 && operations.length === 0)
    throw invalidArgument(
      `${root.file || 'The description'} has no named schemas, in "components" or "definitions", and no operations`,
    );

  // A reference that fails stops the job if a named schema leads to it. In an operation, it leaves a type unknown.
  let forgives = false;
  const shapes = new Shapes<Place>(
    {
      ...source,
      follow: (place) => (forgives ? place.follow() : source.follow(place)),
      target(text) {
        try {
          return source.target(text);
        } catch (error) {
          if (forgives && error instanceof SpecdomError) return undefined;
          throw error;
        }
      },
    },
    { describes: true },
  );
  const named = definedIn(shapes, schemas);

  // The schemas that the entry's own lead to are named first, so that one which only a bundle adds
  // cannot take their names.
  const entries = [root, ...schemaSectionsOf(root).flatMap((section) => section.children())];
  const entryIds = new Set(entries.map(({ id }) => id));
  const own = schemas.filter((_, index) => entryIds.has(listed[index].place.id));
  const ownShapes = new Shapes(source);
  const earlier =
    own.length < schemas.length ? new ModelNames(ownShapes, definedIn(ownShapes, own)) : undefined;
  const names = new ModelNames(shapes, named, earlier);
  forgives = true;

  const translations = new Map<Element | undefined, JsonSchema>();
  function translate(schema: Place): JsonSchema {
    if (!translations.has(schema.element))
      translations.set(schema.element, shapes.translator.translate(schema));
    return translations.get(schema.element)!;
  }
  for (const operation of operations) membersOf(operation, translate);
  for (const id of shapes.translator.definitions.keys()) shapes.definition(id);
  return { shapes, named, names, operations, translate };
}
