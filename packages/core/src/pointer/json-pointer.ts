import { type Element, isArrayElement, isObjectElement, sourceRangeOf } from '@specdom/datamodel';
import { escapeToken, type PathKey, toJsonPointer } from '@specdom/traverse/internal';
import {
  failingAs,
  JSONPointerCompileError,
  JSONPointerEvaluateError,
  JSONPointerIndexError,
  JSONPointerKeyError,
  JSONPointerTypeError,
  malformed,
} from './errors.js';

export {
  JSONPointerCompileError,
  JSONPointerError,
  JSONPointerEvaluateError,
  JSONPointerIndexError,
  JSONPointerKeyError,
  JSONPointerParseError,
  JSONPointerTypeError,
} from './errors.js';
export { escapeToken as escape };

const isKey = (key: unknown) => typeof key === 'string' || typeof key === 'number';

/** The pointer of some keys, which it escapes. */
export function compile(keys: readonly PathKey[]): string {
  if (Array.isArray(keys) && keys.every(isKey)) return toJsonPointer(keys);
  throw new JSONPointerCompileError('A pointer is made from an array of strings and numbers', {
    referenceTokens: keys,
  });
}

/** RFC 6901 §4 */
export function unescape(token: string): string {
  return token.replaceAll('~1', '/').replaceAll('~0', '~');
}

/** A pointer's keys, unescaped. */
export function parse(pointer: string): string[] {
  if (pointer === '') return [];
  if (!pointer.startsWith('/')) throw malformed(pointer, 'it must be empty or start with "/"');
  if (!pointer.includes('~')) return pointer.slice(1).split('/');
  if (/~(?![01])/.test(pointer)) throw malformed(pointer, '"~" must be followed by 0 or 1');
  return pointer.slice(1).split('/').map(unescape);
}

/** The element that a JSON Pointer (RFC 6901) names. */
export function evaluate(root: Element, pointer: string): Element {
  const keys = failingAs(JSONPointerEvaluateError, () => parse(pointer));
  return keys.reduce((element, key, at) => {
    let child: Element | undefined;
    if (isObjectElement(element)) child = element.get(key);
    else if (isArrayElement(element) && /^(?:0|[1-9]\d*)$/.test(key))
      child = element.get(Number(key));
    if (child !== undefined) return child;

    const place = `the ${element.primitive() ?? element.element} at "${toJsonPointer(keys.slice(0, at))}"`;
    const Class = isObjectElement(element)
      ? JSONPointerKeyError
      : isArrayElement(element)
        ? JSONPointerIndexError
        : JSONPointerTypeError;
    throw new Class(
      `The pointer "${pointer}" names nothing: ${place} has no ${isArrayElement(element) ? 'item' : 'key'} ${JSON.stringify(key)}`,
      {
        position: sourceRangeOf(element),
        jsonPointer: pointer,
        referenceTokens: keys,
        referenceTokenPosition: at,
        currentValue: element,
      },
    );
  }, root);
}

/** RFC 6901 §6: pointers as URI fragments, with `#` and percent-encoding. */
export const URIFragmentIdentifier = {
  to(pointer: string): string {
    return `#${encodeURI(pointer.replace(/\p{Surrogate}/gu, '\ufffd')).replaceAll('#', '%23')}`;
  },

  from(fragment: string): string {
    try {
      return decodeURIComponent(fragment.replace(/^#/, ''));
    } catch (cause) {
      throw malformed(fragment, 'its percent-encoding is broken', { cause });
    }
  },

  /** The pointer in a URI's fragment; the empty one if it has none. */
  fromURIReference(uri: string): string {
    return uri.includes('#') ? this.from(uri.slice(uri.indexOf('#'))) : '';
  },
};
