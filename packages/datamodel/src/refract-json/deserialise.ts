import { SpecdomError } from '@specdom/ast';
import { Kind, parseNumber } from '@specdom/ast/internal';
import { SourceMapElement } from '../elements/source-map.js';
import {
  Element,
  LinkElement,
  type ElementClass,
  genericClass,
  kindOf,
  MemberElement,
  ObjectElement,
} from '../model.js';
import { assignSourceMap } from '../source-map.js';
import { ARRAY_NAMES, type RefractJSON, type RefractPair } from './format.js';
import { unpackRange } from './packed-range.js';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isRefractJSON = (value: unknown): value is RefractJSON =>
  isObject(value) && typeof value.element === 'string';

/**
 * The keys that lead to a node, as a linked list with the last first. It is turned into text only
 * for an error.
 */
interface Trail {
  readonly step: string | number;
  readonly up: Trail | undefined;
}

function invalid(problem: string, trail: Trail | undefined): SpecdomError {
  let pointer = '';
  for (let at = trail; at; at = at.up) pointer = `/${at.step}${pointer}`;
  return new SpecdomError(`Not Refract JSON at "${pointer}": ${problem}`, {
    code: 'invalid-refract',
  });
}

function contentKind({ content, literal }: RefractJSON): Kind | undefined {
  if (literal !== undefined) return Kind.Number;
  if (content === undefined) return undefined;
  if (isObject(content)) return 'element' in content ? Kind.Other : Kind.Member;
  if (!Array.isArray(content)) return kindOf(content);
  if (content.length === 0) return undefined;
  return content.every((item) => item?.element === 'member') ? Kind.Mapping : Kind.Sequence;
}

/** The kind to use when neither the content nor a registered class shows it. */
function emptyKind({ element, content }: RefractJSON): Kind {
  if (element === 'element') return Kind.Other;
  return content !== undefined || ARRAY_NAMES.has(element) ? Kind.Sequence : Kind.Mapping;
}

/** The registered class if it can hold the content; otherwise a generic one, so that nothing is lost. */
function classFor(json: RefractJSON, registered: ElementClass | undefined): ElementClass {
  const kind = contentKind(json);
  const own = registered?.prototype._kind;
  const fits =
    kind === undefined || own === kind || (own === Kind.Sequence && kind === Kind.Mapping);
  const holdsAnything = own === Kind.Other && kind !== Kind.Mapping && kind !== Kind.Member;
  if (registered && (fits || holdsAnything)) return registered;
  return kind === Kind.Member ? MemberElement : genericClass(kind ?? emptyKind(json));
}

export function deserialise(
  document: unknown,
  classes: Readonly<Record<string, ElementClass>>,
): Element {
  const unfilled: [Element, RefractJSON, Trail | undefined][] = [];
  const mapped: Element[] = [];

  const begin = (json: unknown, trail: Trail | undefined): Element => {
    if (!isRefractJSON(json)) throw invalid('expected an object with an "element" name', trail);
    // The name `link` means both a hyperlink and OpenAPI's Link Object. A hyperlink has attributes,
    // so a member's value without any is taken for a Link Object.
    const isLinkObject =
      classes[json.element] === LinkElement && trail?.step === 'value' && !json.attributes;
    const element = new (classFor(json, isLinkObject ? undefined : classes[json.element]))();
    if (element.element !== json.element) element.element = json.element;
    unfilled.push([element, json, trail]);
    return element;
  };

  const properties = (json: unknown, up: Trail): ObjectElement => {
    if (!isObject(json)) throw invalid('expected an object', up);
    return new ObjectElement(
      new Map(Object.entries(json).map(([step, item]) => [step, begin(item, { step, up })])),
    );
  };

  const fill = (element: Element, json: RefractJSON, trail: Trail | undefined) => {
    if (json.meta !== undefined) element.meta = properties(json.meta, { step: 'meta', up: trail });
    if (json.meta?.sourceMap ?? json.meta?.__mappings__) mapped.push(element);
    if (json.attributes !== undefined)
      element.attributes = properties(json.attributes, { step: 'attributes', up: trail });

    const { content, literal } = json;
    const up = { step: 'content', up: trail };
    if (element instanceof MemberElement) {
      const { key, value } = (content ?? {}) as RefractPair;
      element._key = key && new MemberElement(begin(key, { step: 'key', up }))._key;
      element.value = value && begin(value, { step: 'value', up });
    } else if (typeof literal === 'string') {
      element._content = parseNumber(literal);
      element._more().literal = literal;
    } else if (Array.isArray(content)) {
      element._content = content.map((item, step) => begin(item, { step, up }));
    } else if (content !== undefined) {
      element._content = isObject(content) ? begin(content, up) : content;
    }
  };

  const root = begin(document, undefined);
  for (let next = unfilled.pop(); next; next = unfilled.pop()) fill(...next);
  mapped.forEach(restorePositions);
  return root;
}

function restorePositions(element: Element): void {
  const sourceMap = element.meta.get('sourceMap');
  const range = sourceMap instanceof SourceMapElement ? sourceMap.toRange() : undefined;
  if (range) assignSourceMap(element, range).meta.remove('sourceMap');
  const packed = unpackRange(element.meta.getValue('__mappings__'));
  if (packed) assignSourceMap(element, packed).meta.remove('__mappings__');
}
