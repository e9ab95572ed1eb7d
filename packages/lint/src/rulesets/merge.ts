// Works out the rules of a ruleset from those that it extends.
import { isObject } from '../data.js';
import type { Format } from '../types.js';
import { unknown } from './mistakes.js';
import type { Entry, Layer, MergedRule } from './model.js';

type Rules = Map<string, MergedRule>;

function newRule({ part, fields }: Entry, layer: Layer, known: Rules): MergedRule {
  if (!isObject(part.value)) part.failAtKey(unknown('rule', part.name, known.keys()));
  for (const key of ['given', 'then']) part.required(key);
  return {
    formats: layer.formats?.length ? layer.formats : undefined,
    documentationUrl: layer.documentationUrl && `${layer.documentationUrl}#${part.name}`,
    ...fields,
    given: fields.given!,
    then: fields.then!,
    aliases: layer.aliases,
    isEnabled: fields.recommended !== false,
    definition: part.object(),
  };
}

/** As in Spectral, a rule that is defined again keeps the fields that are not, and is switched on. */
function apply(layer: Layer, rules: Rules): void {
  for (const entry of layer.entries) {
    const { part, fields, isEnabled } = entry;
    const old = rules.get(part.name);
    rules.set(
      part.name,
      old
        ? { ...old, ...fields, isEnabled, ...(fields.given && { aliases: layer.aliases }) }
        : newRule(entry, layer, rules),
    );
  }
}

const known = new WeakMap<Layer, Rules>();

function ownRules(layer: Layer): Rules {
  if (!known.has(layer)) known.set(layer, rulesOf([layer]));
  return known.get(layer)!;
}

/** For a ruleset and the overrides that apply. All that they extend comes before any of their own rules. */
export function rulesOf(layers: readonly Layer[]): Rules {
  const rules: Rules = new Map();
  for (const { layer, mode } of layers.flatMap((one) => one.extends))
    for (const [name, rule] of ownRules(layer)) {
      const isChosen = mode === 'all' || (mode === 'recommended' && rule.recommended !== false);
      rules.set(name, mode ? { ...rule, isEnabled: isChosen } : rule);
    }
  for (const layer of layers) apply(layer, rules);
  return rules;
}

/**
 * The formats that some rulesets name. Those of rules that are off count too, and those of aliases
 * do not.
 */
export function formatsNamedIn(layers: readonly Layer[]): Format[] {
  const all = new Set(layers);
  for (const one of all) for (const { layer } of one.extends) all.add(layer);
  const named = [...all].flatMap(({ formats = [], entries }) => [
    ...formats,
    ...entries.flatMap(({ fields }) => fields.formats ?? []),
  ]);
  return [...new Set(named)];
}
