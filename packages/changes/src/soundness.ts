// The errors that prevent a comparison, because they make a description's meaning unclear. Others,
// such as a missing `description`, are left to `validate`.
import { isObjectElement, toValue } from '@specdom/core';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import type { Description, Diagnostic, Place } from '@specdom/description';
import { validateParts, type ValidateOptions } from '@specdom/validator';
import { InvalidDescriptionError } from './errors.js';
import { both, type Both } from './law.js';

function refuseAny(diagnostics: Both<readonly Diagnostic[]>): void {
  if (diagnostics.old.length + diagnostics.new.length > 0)
    throw new InvalidDescriptionError(diagnostics);
}

const isError = ({ severity }: Diagnostic) => severity === 'error';

function errorsOf({ diagnostics, specification, root }: Description): Diagnostic[] {
  const errors = diagnostics.filter(isError);
  if (errors.length > 0 || specification?.startsWith('openapi')) return errors;
  const message = 'The document is no OpenAPI description of version 2.0 to 3.2';
  const { file, range } = root;
  return [{ file, code: 'unknown-specification', severity: 'error', message, pointer: '', range }];
}

/** Bad syntax, references that fail, and another specification. */
export const checkWhole = (descriptions: Both<Description>): void =>
  refuseAny(both((side) => errorsOf(descriptions[side])));

function placeOf({ documents }: Description, { file, pointer }: Diagnostic): Place {
  const top = documents.find((document) => document.file === file)!.root;
  return parsePointer(pointer).reduce((place, key) => place.child(key), top);
}

/** An exclusive bound is a flag up to OpenAPI 3.0 and a number since. Either is clear in any version. */
function isExclusiveBound(description: Description, diagnostic: Diagnostic): boolean {
  if (!/\/exclusiveM(?:in|ax)imum$/.test(diagnostic.pointer)) return false;
  return ['boolean', 'number'].includes(typeof toValue(placeOf(description, diagnostic).element));
}

/** A missing field matters in the root, in `info`, and in a parameter that cannot be told from others. */
function lacksIdentity(description: Description, diagnostic: Diagnostic): boolean {
  const { file, pointer } = diagnostic;
  if (file === description.root.file && (pointer === '' || pointer === '/info')) return true;
  const { element } = placeOf(description, diagnostic);
  return (
    isObjectElement(element) &&
    element.element === 'parameter' &&
    !(element.hasKey('name') && element.hasKey('in'))
  );
}

/**
 * Throws for values of a wrong type or form at the places where the two sides differ. Mistakes that
 * both share do not affect the result.
 */
export function checkParts(
  descriptions: Both<Description>,
  places: Both<readonly Place[]>,
  options: ValidateOptions,
): void {
  refuseAny(
    both((side) =>
      validateParts(descriptions[side], places[side], options).filter(
        (one) =>
          isError(one) &&
          ((one.code === 'wrong-type' && !isExclusiveBound(descriptions[side], one)) ||
            one.code === 'invalid-value' ||
            (one.code === 'missing-field' && lacksIdentity(descriptions[side], one))),
      ),
    ),
  );
}
