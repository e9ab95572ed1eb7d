// What the code of a ruleset gets when it imports Spectral's packages, whether or not they are installed.
import * as formats from '../formats.js';
import type { CoreFunction } from '../functions/define.js';
import * as functions from '../functions/index.js';
import { BUILT_IN_NAMES, builtIn } from './builtins.js';
import { createRulesetFunction } from './create-function.js';
import { Part } from './mistakes.js';
import { levelOf } from './rules.js';

const SEVERITIES = ['Error', 'Warning', 'Information', 'Hint'];

/** As TypeScript makes an enum. */
const DiagnosticSeverity = Object.fromEntries(
  SEVERITIES.flatMap((name, at): [string | number, string | number][] => [
    [name, at],
    [at, name],
  ]),
);

function getDiagnosticSeverity(severity: unknown): number {
  const level = levelOf(new Part(severity, {}));
  return level === 'off' ? -1 : level;
}

const GIVING_LISTS = ['or', 'schema', 'unreferencedReusableObject', 'xor'];

/** Spectral's other functions give no list if all is well, and published functions that call them test for that. */
function withoutEmptyList(check: CoreFunction<never>) {
  const call = (...parts: Parameters<typeof check>) => {
    const results = check(...parts);
    return results.length > 0 ? results : undefined;
  };
  return Object.assign(Object.defineProperty(call, 'name', { value: check.name }), check);
}

const spectralFunctions = Object.fromEntries(
  Object.entries<CoreFunction<never>>(functions).map(([name, check]) => [
    name,
    GIVING_LISTS.includes(name) ? check : withoutEmptyList(check),
  ]),
);

/** The exports of a module, by its name. */
export async function providedModules(): Promise<ReadonlyMap<string, object>> {
  const sets = await Promise.all(
    BUILT_IN_NAMES.map(async (name) => [name, await builtIn(name)] as const),
  );
  const modules: [name: string, exports: object, lacking?: string[]][] = [
    ['@stoplight/spectral-functions', spectralFunctions],
    ['@stoplight/spectral-formats', formats],
    ['@stoplight/spectral-rulesets', Object.fromEntries(sets)],
    ...sets.map(([name, set]): [string, object] => [
      `@stoplight/spectral-rulesets/dist/${name}`,
      { default: set },
    ]),
    [
      '@stoplight/spectral-core',
      { createRulesetFunction, getDiagnosticSeverity },
      ['Spectral', 'Document', 'ParsedDocument', 'Ruleset', 'Rule', 'assertValidRuleset'],
    ],
    ['@stoplight/types', { DiagnosticSeverity }, ['HttpParamStyles', 'NodeType', 'NodeFormat']],
  ];
  return new Map(
    modules.map(([name, exports, lacking = []]) => {
      const module = Object.defineProperty({ ...exports }, '__esModule', { value: true });
      for (const key of lacking)
        Object.defineProperty(module, key, {
          get() {
            throw new Error(`"${key}" of ${name} is not supported`);
          },
        });
      return [name, module];
    }),
  );
}
