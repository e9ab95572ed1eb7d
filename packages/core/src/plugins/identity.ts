import { ApiDOMStructuredError, type ErrorCode } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import { type Element, isPrimitiveElement, isElement, StringElement } from '@specdom/datamodel';
import type { Path } from '@specdom/traverse';
import { elementOf, universal, type UniversalPlugin } from './path-plugins.js';

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** The form of the ids that elements are given. */
export interface IdentityOptions {
  /** Characters in an id. Default: 6. */
  readonly length?: number;
}

/** Thrown when a value that is not an element is to be given an id. That value is in `value`. */
export class ElementIdentityError extends ApiDOMStructuredError {
  static override readonly _code: ErrorCode = 'invalid-argument';
  override name = 'ElementIdentityError';
  declare readonly value: unknown;
}

/** Gives elements ids without changing them. No two ids of one manager are the same. */
export class IdentityManager {
  readonly #length: number;
  readonly #identities = new WeakMap<Element, StringElement>();
  /** Ids count upwards from a random start, which makes them unique without a record of each. */
  readonly #digits: number[];
  #issued = 0;

  constructor({ length = 6 }: IdentityOptions = {}) {
    this.#length = length;
    this.#digits = Array.from({ length }, () => Math.floor(Math.random() * ALPHABET.length));
  }

  /** The element's own `id` if it has one; otherwise the same new one at each call. */
  identify(element: Element): StringElement {
    if (!isElement(element))
      throw new ElementIdentityError('Only an element can be given an id', { value: element });
    const own = element._extras?.meta?.get('id');
    if (own instanceof StringElement && own.length > 0) return own;
    let identity = this.#identities.get(element);
    if (identity === undefined)
      this.#identities.set(element, (identity = new StringElement(this.generateId())));
    return identity;
  }

  forget(element: Element): boolean {
    return this.#identities.delete(element);
  }

  generateId(): string {
    if (++this.#issued > ALPHABET.length ** this.#length) {
      throw invalidArgument(
        `There are no more ids of length ${this.#length}: raise the option length`,
      );
    }
    const digits = this.#digits;
    for (let at = digits.length - 1; at >= 0 && ++digits[at] === ALPHABET.length; at--)
      digits[at] = 0;
    return digits.map((digit) => ALPHABET[digit]).join('');
  }
}

/** A shared manager, for code that needs ids for elements and keeps no manager of its own. */
export const defaultIdentityManager = new IdentityManager();

const identityPlugin =
  (wants: (element: Element) => boolean) =>
  (options?: IdentityOptions): UniversalPlugin =>
    universal(() => {
      const manager = new IdentityManager(options);
      return {
        visitor: {
          enter(subject: Element | Path) {
            const element = elementOf(subject);
            if (wants(element)) element.id = manager.identify(element);
          },
        },
      };
    });

/** Gives every element an `id`. */
export const refractorPluginElementIdentity = identityPlugin(() => true);

/** Gives every element of a specification's type an `id`. */
export const refractorPluginSemanticElementIdentity = identityPlugin(
  (element) => !isPrimitiveElement(element),
);
