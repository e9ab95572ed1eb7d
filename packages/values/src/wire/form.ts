// The fields of a form, by the Encoding Object (OpenAPI 3.1.2).
import type { FieldEncoding, Serialisation } from '../parameter.js';
import { Shape } from '../schema/shape.js';
import { BracketTree, DEEPEST_NAME, keysAfter } from './brackets.js';
import { fromRepeated } from './delimited.js';
import { isJsonType, jsonField } from './json.js';
import { formDecoded } from './pairs.js';
import { groupByName, oneOrMany, type Sent, type Typed } from './sent.js';

export interface FormEntry {
  readonly name: string;
  readonly value: string | Typed;
  /** The text as it was sent, if that was percent-encoded. */
  readonly encoded?: string;
}

/** The field that an entry belongs to, and the keys that lead to its place in that field. */
export interface FieldPath {
  readonly field: string;
  readonly keys: readonly string[];
}

/** A schema's properties, or OpenAPI 2's `formData` parameters. */
export type FormFields = Pick<Shape, 'declares' | 'property'>;

export interface NestingOptions {
  /** In which fields brackets make structure. They always do in one whose style is `deepObject`. */
  readonly nests?: 'all' | 'declared' | 'none';
  readonly deepest?: number;
}

const matchesPattern = (shape: Shape, name: string) =>
  shape.patterns.some((pattern) => shape.context.matches(pattern, name));

/** Whether a name is a property of an exploded object, or leads into one with brackets. */
export const isPropertyOf = (shape: Shape, name: string): boolean =>
  shape.declares(name) || shape.declares(name.split('[', 1)[0]) || matchesPattern(shape, name);

/** Whether an exploded object also takes the names that nothing declares. */
export function takesOtherNames(shape: Shape): boolean {
  const others = shape.anywhere('additionalProperties');
  if (others.some((schema) => schema !== false)) return true;
  return shape.propertyNames.length === 0 && (shape.patterns.length === 0 || others.length === 0);
}

/** Finds the fields of a form in its entries. */
export class FormLayout {
  readonly #explodedObjects: readonly string[];

  constructor(
    private readonly fields: FormFields,
    readonly encodings: ReadonlyMap<string, FieldEncoding> = new Map(),
    private readonly options: NestingOptions = {},
  ) {
    this.#explodedObjects = [...encodings.keys()].filter((name) => {
      const how = encodings.get(name)!.serialisation;
      return (
        how?.explode && how.style !== 'deepObject' && fields.property(name).types.has('object')
      );
    });
  }

  /** A declared name is taken as it is, whatever brackets it has. */
  pathOf(name: string): FieldPath {
    if (this.fields.declares(name)) return { field: name, keys: [] };
    const path = this.#nestedPathOf(name);
    if (this.fields.declares(path.field)) return path;
    const owners = this.#explodedObjects;
    const owner =
      owners.find((one) => isPropertyOf(this.fields.property(one), name)) ??
      owners.find((one) => takesOtherNames(this.fields.property(one)));
    if (owner === undefined) return path;
    const inner = new FormLayout(this.fields.property(owner), undefined, this.options).pathOf(name);
    return { field: owner, keys: [inner.field, ...inner.keys] };
  }

  /** The shape at the end of a path. */
  shapeAt({ field, keys }: FieldPath): Shape {
    return keys.reduce(
      (shape, key) =>
        /^\d*$/.test(key) && shape.types.has('array')
          ? shape.item(Number(key))
          : shape.property(key),
      this.fields.property(field),
    );
  }

  /** Each field with all that was sent for it. */
  gather(entries: readonly FormEntry[]): Record<string, Sent> {
    const byField = groupByName(
      entries.map((entry) => {
        const { field, keys } = this.pathOf(entry.name);
        return [field, { ...entry, keys }] as const;
      }),
    );
    return Object.fromEntries(
      Array.from(byField, ([field, own]) => [field, this.#gatherField(field, own)]),
    );
  }

  #gatherField(field: string, entries: readonly (FormEntry & Pick<FieldPath, 'keys'>)[]): Sent {
    const { serialisation, contentTypes = [] } = this.encodings.get(field) ?? {};
    const shape = this.fields.property(field);
    const isPlain = entries.every(({ keys, value }) => !keys.length && typeof value === 'string');
    if (serialisation && isPlain) return fromStyled(entries, serialisation, shape);
    const tree = new BracketTree();
    for (const { keys, value } of entries) {
      const isWholeText = keys.length === 0 && typeof value === 'string';
      tree.add(keys, isWholeText ? fromContent(value, field, contentTypes, shape) : value);
    }
    return tree.toSent();
  }

  #nestedPathOf(name: string): FieldPath {
    const { nests = 'all', deepest = DEEPEST_NAME } = this.options;
    const whole = { field: name, keys: [] };
    const start = name.indexOf('[');
    if (start < 1) return whole;
    const root = name.slice(0, start);
    const isDeepObject = this.encodings.get(root)?.serialisation?.style === 'deepObject';
    const mayNest = nests === 'all' || (nests === 'declared' && this.fields.declares(root));
    const keys = mayNest || isDeepObject ? keysAfter(name, start, deepest) : undefined;
    if (keys === undefined) return whole;
    // A declared name with brackets may have further ones after it.
    for (let count = keys.length - 1; count > 0; count--) {
      const field = `${root}[${keys.slice(0, count).join('][')}]`;
      if (this.fields.declares(field)) return { field, keys: keys.slice(count) };
    }
    // A pattern may ask for brackets too.
    const { fields } = this;
    const isMatchedWhole =
      fields instanceof Shape && matchesPattern(fields, name) && !isPropertyOf(fields, root);
    return isMatchedWhole ? whole : { field: root, keys };
  }
}

function fromStyled(entries: readonly FormEntry[], how: Serialisation, shape: Shape): Sent {
  const texts = entries.map(({ value }) => value as string);
  if (how.style === 'deepObject') return oneOrMany(texts);
  // Browsers encode every comma. So an encoded one is data only beside one that is not encoded.
  return entries.some(({ encoded }) => encoded?.includes(','))
    ? fromRepeated(
        entries.map(({ encoded }) => encoded!),
        how,
        shape,
        formDecoded,
      )
    : fromRepeated(texts, how, shape, (text) => text);
}

/** Without a `contentType`, an object is JSON, and so is a list of objects that comes as one text. */
function fromContent(text: string, field: string, types: readonly string[], shape: Shape): Sent {
  if (types.length > 0 && types.every(isJsonType)) return jsonField(text, shape, field);
  const isListOfObjects =
    text.startsWith('[') &&
    shape.types.has('array') &&
    !shape.types.has('string') &&
    !shape.items.types.has('string') &&
    (shape.items.types.has('object') || types.some(isJsonType));
  return isListOfObjects ? jsonField(text, shape, field) : text;
}
