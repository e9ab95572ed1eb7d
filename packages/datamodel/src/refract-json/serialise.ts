import { SpecdomError } from '@specdom/ast';
import { invalidArgument, Kind, setOwn } from '@specdom/ast/internal';
import { SourceMapElement } from '../elements/source-map.js';
import {
  Element,
  KeyValuePair,
  MemberElement,
  metaIfAny,
  type NumberElement,
  type ObjectElement,
} from '../model.js';
import { sourceRangeOf } from '../source-map.js';
import { ARRAY_NAMES, type RefractJSON } from './format.js';

/** What Refract JSON stores beside the elements themselves. */
export interface SerialiseOptions {
  /** Stores positions, as the meta property `sourceMap`. Default: false. */
  readonly sourceMap?: boolean;
}

/**
 * An element to write into `json`. A task without `json` means that the element is finished, and is
 * no longer an ancestor.
 */
type Task = readonly [element: Element, json?: RefractJSON];

export function serialise(
  root: Element,
  { sourceMap = false }: SerialiseOptions = {},
): RefractJSON {
  const tasks: Task[] = [];
  const onPath = new Set<Element>();
  /** A shared container is written once, so that sharing cannot multiply the work. */
  const written = new Map<Element, RefractJSON>();

  const begin = (element: Element): RefractJSON => {
    if (!(element instanceof Element)) throw invalidArgument('Only an element can be serialised');
    if (onPath.has(element)) {
      throw new SpecdomError(
        `Refract JSON cannot hold a cycle: the ${element.element} element contains itself`,
        {
          code: 'circular-structure',
          position: sourceRangeOf(element),
        },
      );
    }
    const json = { element: element.element };
    tasks.push([element, json]);
    return json;
  };

  const properties = (object: ObjectElement): Record<string, RefractJSON> => {
    const json = {};
    for (const member of object)
      if (member.value) setOwn(json, member._name(), begin(member.value));
    return json;
  };

  const write = (element: Element, json: RefractJSON) => {
    const meta = metaIfAny(element);
    const attributes = element._extras?.attributes;
    const range = sourceMap ? sourceRangeOf(element) : undefined;
    if (meta) json.meta = properties(meta);
    if (range) json.meta = { ...json.meta, sourceMap: begin(SourceMapElement.fromRange(range)) };
    if (attributes?.length) json.attributes = properties(attributes);

    const content = element._read();
    const pair = element instanceof MemberElement ? (element as MemberElement) : content;
    if (pair instanceof MemberElement || pair instanceof KeyValuePair) {
      const { key, value } = pair as KeyValuePair;
      json.content = { ...(key && { key: begin(key) }), ...(value && { value: begin(value) }) };
    } else if (Array.isArray(content)) {
      const isUnknownArray = element._kind === Kind.Sequence && !ARRAY_NAMES.has(element.element);
      if (content.length > 0 || isUnknownArray) json.content = content.map(begin);
    } else if (content !== undefined) {
      json.content = content instanceof Element ? begin(content) : content;
      const literal =
        element._kind === Kind.Number ? (element as NumberElement).literal : undefined;
      if (literal !== undefined && literal !== JSON.stringify(content)) json.literal = literal;
    }
  };

  const result = begin(root);
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const [element, json] = task;
    if (json === undefined) {
      onPath.delete(element);
    } else if (written.has(element)) {
      Object.assign(json, written.get(element));
    } else {
      if (element._kind >= Kind.Other || element._extras) {
        onPath.add(element);
        written.set(element, json);
        tasks.push([element]);
      }
      write(element, json);
    }
  }
  return result;
}
