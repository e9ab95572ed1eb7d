// The text of the four generated files.
import { checkChoice } from '@specdom/ast/internal';
import type { Description, Place } from '@specdom/description';
import { type Catalogue, catalogueOf } from './catalogue.js';
import { decodersModule } from './decoders.js';
import { type Direction, DIRECTIONS, Directions } from './directions.js';
import { Models } from './models.js';
import { Narrowing } from './narrowing.js';
import { declareOperation, membersOf, operationNameOf } from './operations.js';
import { TypeWriter } from './types.js';
import { validatorsModule } from './validators.js';

interface Choices {
  readonly decoders?: readonly string[];
  readonly skipDecoders?: boolean;
  readonly openUnions?: boolean;
}

/** A catalogue, with what discriminators and directions make of it. */
interface Plan extends Catalogue {
  readonly narrowing: Narrowing;
  readonly directions: Directions;
  /** The id of the definition whose model stands for this one. */
  readonly modelOf: (id: string) => string;
  /** A model that no direction changes has one name for all. */
  readonly nameOf: (id: string, direction?: Direction) => string;
}

function planFor(description: Description, isOpen: boolean): Plan {
  const catalogue = catalogueOf(description);
  const { shapes, named, names } = catalogue;
  const narrowing = new Narrowing(shapes, named, isOpen);
  const directions = new Directions(narrowing.shapes, shapes.translator.definitions.keys());
  return {
    ...catalogue,
    narrowing,
    directions,
    modelOf: (id) => names.parentOf(id) ?? id,
    nameOf: (id, direction) => names.of(id, directions.differs(id) ? direction : undefined),
  };
}

function modelsModule({ shapes, directions, modelOf, nameOf }: Plan): string {
  const modelsIn = (direction?: Direction) => {
    const context = directions.modelled(direction);
    return new Models(
      {
        definition: (id) => context.definition(id),
        nameOf: (id) => nameOf(id, direction),
        modelOf,
      },
      context,
    );
  };
  const [plain, request, response] = [modelsIn(), modelsIn('request'), modelsIn('response')];
  const ids = [...shapes.translator.definitions.keys()].filter((id) => modelOf(id) === id);
  const declarations = [
    ...ids.map((id) => plain.declare(id)),
    ...ids
      .filter((id) => directions.differs(id))
      .flatMap((id) => [
        request.declare(id),
        directions.differs(id, 'response')
          ? response.declare(id)
          : `export type ${nameOf(id, 'response')} = ${nameOf(id)};\n`,
      ]),
  ];
  return `\n${declarations.join('\n') || 'export {};\n'}`;
}

function operationTypes(plan: Plan): string {
  const { operations, names, narrowing, directions, translate, modelOf, nameOf } = plan;
  let usesModels = false;
  const writerIn = (direction: Direction) =>
    new TypeWriter((id) => {
      usesModels = true;
      return [`models.${nameOf(modelOf(id), direction)}`];
    }, directions.modelled(direction));
  const writers = { request: writerIn('request'), response: writerIn('response') };
  const modelled = (schema: Place, direction: Direction) =>
    directions.direct(narrowing.narrow(translate(schema)), direction);
  const declarations = operations.map((operation) => {
    const name = names.take(operationNameOf(operation));
    return `\n${declareOperation(name, operation, membersOf(operation, modelled), writers)}`;
  });
  return `${usesModels ? "\nimport type * as models from './models.js';\n" : ''}${declarations.join('')}`;
}

/** The text of each file, by name. */
export function filesFor(
  description: Description,
  { decoders, skipDecoders, openUnions = false }: Choices,
): Map<string, string> {
  const plan = planFor(description, openUnions);
  const { named, narrowing, directions, nameOf } = plan;
  const known = named.map(({ name }) => name);
  for (const name of decoders ?? []) checkChoice('schema', name, known);
  const files = new Map([['models.ts', modelsModule(plan)]]);

  const chosen = skipDecoders ? [] : named.filter(({ name }) => decoders?.includes(name) ?? true);
  const decoded = [
    ...chosen.map((schema) => ({ ...schema, direction: undefined })),
    ...chosen
      .filter(({ id }) => directions.differs(id))
      .flatMap((schema) => DIRECTIONS.map((direction) => ({ ...schema, direction }))),
  ].map((one) => ({ ...one, identifier: nameOf(one.id, one.direction) }));
  if (decoded.length > 0) {
    files.set('decoders.ts', decodersModule(decoded));
    files.set('validators.ts', validatorsModule(narrowing.shapes, directions, decoded));
  }
  return files.set(
    'index.ts',
    `${decoded.length > 0 ? "export * from './decoders.js';\n" : ''}export * from './models.js';\n${operationTypes(plan)}`,
  );
}
