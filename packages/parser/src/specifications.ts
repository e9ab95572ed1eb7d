import { type Element, isNumberElement, isObjectElement, isStringElement } from '@specdom/core';
import { adapterCores } from '@specdom/core/internal/reading';
import type { Specification } from '@specdom/core/tables';
import * as adapters from './adapters.js';

const all = new Set(
  Object.values(adapters).flatMap(
    (adapter) =>
      (typeof adapter === 'object' && adapterCores.get(adapter.parse)!.specification) || [],
  ),
);
const isJsonSchema = ({ definition }: Specification) => definition.version?.field === '$schema';

/** JSON Schema is last, since any document may carry a `$schema` for its editor. */
export const specifications: readonly Specification[] = [...all].sort(
  (a, b) => Number(isJsonSchema(a)) - Number(isJsonSchema(b)),
);

/** The specification that an element's version field names, or is nearest to. */
export function specificationFor(root: Element): Specification | undefined {
  const declares = (match: 'accepts' | 'nearest') => (specification: Specification) => {
    const rule = specification.definition.version;
    const value =
      rule && isObjectElement(root)
        ? (root.get(rule.field) ?? root.get(rule.formerField ?? rule.field))
        : undefined;
    const text = isStringElement(value)
      ? value.content
      : isNumberElement(value)
        ? value.literal
        : undefined;
    return text !== undefined && rule![match]?.test(text) === true;
  };
  return specifications.find(declares('accepts')) ?? specifications.find(declares('nearest'));
}
