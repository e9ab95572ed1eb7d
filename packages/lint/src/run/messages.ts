// The templates of a rule's `message`.
import { compile as toPointer } from '@specdom/core/json-pointer';
import { isContainer } from '../data.js';
import type { Location } from '../documents/inventory.js';

/** The last key that the file has, and then those that it lacks. */
const propertyOf = ({ path, missing }: Location) =>
  [...path.slice(-1), ...missing]
    .map((key, at) => (/^\d+$/.test(key) ? `[${key}]` : at === 0 ? key : `.${key}`))
    .join('');

export function shown(value: unknown): string {
  if (value === undefined) return 'undefined';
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

/** It fills in `{{name}}`, and the `#{{print("name")}}` of Spectral's functions. What it fills in stays text. */
export function filled(template: string, { location, value, description, error }: Facts): string {
  return template.replace(/(#?){{([^}\n]+)}}/g, (_, mark: string, expression: string) => {
    const name = mark ? /^print\(["'](\w+)["']\)$/.exec(expression.trim())?.[1] : expression.trim();
    const property = propertyOf(location);
    switch (name) {
      case 'property':
        if (!mark) return property;
        return property === '' ? 'The document ' : `"${property}" property `;
      case 'value':
        if (mark) return shown(value);
        return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint'
          ? String(value)
          : shown(value);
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
