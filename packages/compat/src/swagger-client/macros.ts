// A macro gives each parameter, or each property of a schema, its `default`.
import { setOwn } from '@specdom/ast/internal';
import { type Data, isRecord } from '../plain/data.js';
import { keysOf, type Path, ResolutionError } from './errors.js';
import type { Files } from './files.js';
import { nearest, once, type Typed } from './walk.js';

export interface Macros {
  /** The operation is `null` for a parameter of a Path Item or of the components. */
  readonly parameterMacro?: ((operation: Data | null, parameter: Data) => unknown) | null;
  readonly modelPropertyMacro?: ((property: Data) => unknown) | null;
}

export function macroApplier(
  files: Files,
  { parameterMacro, modelPropertyMacro }: Macros,
  errors: ResolutionError[],
): (typed: Typed) => void {
  const isNew = once();
  function apply(target: Data, macro: () => unknown, path: Path | undefined): void {
    try {
      setOwn(target, 'default', macro() ?? null);
    } catch (cause) {
      errors.push(
        new ResolutionError(String(cause), { fullPath: keysOf(path), cause }, 'plugin-failed'),
      );
    }
  }
  return ({ value, name, path, parent }) => {
    if (name === 'parameter' && parameterMacro) {
      const operation = nearest(parent, 'operation')?.value ?? null;
      apply(value, () => parameterMacro(operation, { ...value }), path?.parent);
    }
    if (name !== 'schema' || !modelPropertyMacro || !isRecord(value.properties)) return;
    const properties = files.ownChild(value, 'properties') as Data;
    for (const key of Object.keys(properties)) {
      const property = files.ownChild(properties, key);
      if (isRecord(property) && isNew(property))
        apply(property, () => modelPropertyMacro({ ...property }), {
          parent: path,
          key: 'properties',
        });
    }
  };
}
