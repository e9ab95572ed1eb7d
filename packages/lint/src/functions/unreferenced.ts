import { compile as toPointer, parse as parsePointer } from '@specdom/core/json-pointer';
import { isObject } from '../data.js';
import { define } from './define.js';

const reusableObjectsLocation = {
  expected: 'a pointer such as "#/components/schemas"',
  accepts: (value: unknown) => typeof value === 'string' && /^#(?:\/|$)/.test(value),
};

/** Reports each entry at `reusableObjectsLocation`, such as `#/definitions`, that nothing refers to. */
export const unreferencedReusableObject = define<{ reusableObjectsLocation: string }>(
  'unreferencedReusableObject',
  { options: { reusableObjectsLocation }, needs: ['reusableObjectsLocation'] },
  (input, options, { document, documentInventory: { graph } }) => {
    if (!isObject(input)) return [];
    const location = parsePointer(options.reusableObjectsLocation.slice(1));
    return Object.keys(input)
      .map((key) => [...location, key])
      .filter((path) => !graph.hasNode(`${document.source ?? 'root'}#${toPointer(path)}`))
      .map((path) => ({ message: `Nothing refers to "${path.at(-1)}"`, path }));
  },
);
