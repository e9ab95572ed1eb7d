import type { Limits, YamlSchemaName } from '@specdom/ast';
import { invalidArgument, isYamlSchemaName, resolveLimits } from '@specdom/ast/internal';
import type { ParseOptions } from '@specdom/core';

export interface YamlSettings {
  readonly limits: Limits;
  readonly schema: YamlSchemaName;
  readonly lenient: boolean;
}

/** YAML 1.2.2 §5.1 allows these nowhere. */
// eslint-disable-next-line no-control-regex -- finding them is the point
export const CONTROL_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f]/;

export function yamlSettings(options: ParseOptions): YamlSettings {
  const { schema = 'core', lenient = false } = options;
  if (!isYamlSchemaName(schema))
    throw invalidArgument('The option schema must be "failsafe", "json" or "core"');
  return { limits: resolveLimits(options), schema, lenient };
}
