import {
  type Element,
  Namespace,
  type RefractJSON,
  refract,
  type SerialiseOptions,
} from '@specdom/datamodel';
import { isRefractJSON } from '@specdom/datamodel/internal';
import { toJSON } from '../write/to-json.js';

/** The base namespace. */
export const namespace = new Namespace();

/** An element from Refract JSON, as an object or as text, or from any other JavaScript value. */
export function from(data: unknown, within: Namespace = namespace): Element {
  const document = typeof data === 'string' ? parseIfJson(data) : data;
  const isStored = isRefractJSON(document) && !('_kind' in document);
  return isStored ? within.fromRefract(document) : within.toElement(data);
}

function parseIfJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** An element as a Refract JSON object. */
export function dehydrate(
  element: Element,
  within: Namespace = namespace,
  options?: SerialiseOptions,
): RefractJSON {
  return within.toRefract(element, options);
}

/** An element as Refract JSON text. */
export function toString(
  element: Element,
  within: Namespace = namespace,
  options?: SerialiseOptions,
): string {
  const document = dehydrate(element, within, options);
  try {
    return JSON.stringify(document);
  } catch (error) {
    // `JSON.stringify` recurses, and Refract JSON nests four times as deep as its document.
    if (!(error instanceof RangeError)) throw error;
    return toJSON(refract(document));
  }
}
