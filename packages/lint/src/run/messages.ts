// The templates of a rule's `message`.
import { compile as toPointer } from '@specdom/core/json-pointer';
import { isContainer } from '../data.js';
import type { Location } from '../documents/inventory.js';

/** The last key that the file has, and then those that it lacks. */
const propertyOf = ({ path, missing }: Location) =>
  [...path.slice(-1), ...missing]
    .map((key, at) => (/^\d+$/.test(key) ? `[${key}]` : at === 0 ? key : `.${key}`))
    .join('');

/** A string gets quotes. JSON has no spelling for an infinite number, so numbers do not go through it. */
function shown(value: unknown): string {
  if (value === undefined || typeof value === 'number') return String(value);
  if (isContainer(value)) return Array.isArray(value) ? 'Array[]' : 'Object{}';
  return JSON.stringify(value);
}

export interface Facts {
  readonly location: Location;
  readonly value: unknown;
  readonly description: string | null;
  /** The function's own message. */
  readonly error: string;
}

/**
 * Fills in each `{{name}}` of a template, and each `#{{print("name")}}` of Spectral's functions.
 * Braces in the text that is filled in are not expanded again.
 */
export function filled(template: string, { location, value, description, error }: Facts): string {
  return template.replace(/(#?){{([^}\n]+)}}/g, (_, mark: string, expression: string) => {
    const name = mark ? /^print\(["'](\w+)["']\)$/.exec(expression.trim())?.[1] : expression.trim();
    const property = propertyOf(location);
    switch (name) {
      case 'property':
        if (!mark) return property;
        return property === '' ? 'The document ' : `"${property}" property `;
      case 'value':
        return typeof value === 'string' && !mark ? value : shown(value);
      case 'path':
        return `#${toPointer(location.path)}`;
      case 'description':
        return description ?? '';
      case 'error':
        return error;
      default:
        return '';
    }
  });
}
