// Runtime expressions: their syntax, and that what they name exists.
import type { Place } from '@specdom/description';
import {
  expressionsIn,
  type ExpressionString,
  type Lookup,
} from '@specdom/description/internal/reading';
import { ExpressionError } from '@specdom/ns-arazzo-1';
import { nearest, quoted } from '../../suggest.js';
import type { RuleContext } from '../../types.js';
import { keysAt } from '../shared.js';
import { namesOf, reportUnnamed } from './lookups.js';

export class Expressions {
  constructor(
    private readonly context: RuleContext,
    /** `undefined` in the components, which any workflow may use. */
    private readonly workflow: Place | undefined,
    private readonly code?: string,
  ) {}

  check(strings: readonly ExpressionString[]): void {
    const { context, workflow, code } = this;
    for (const string of strings) {
      try {
        for (const expression of expressionsIn(string, context.version))
          for (const lookup of namesOf(context).inExpression(expression, workflow))
            if (lookup.to === undefined) this.#reportMissing(lookup, string[0]);
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        context.report(string[0], error.reason, { code, span: error });
      }
    }
  }

  #reportMissing(lookup: Lookup, place: Place): void {
    const { context, code } = this;
    const { kind, name, owner, among } = lookup;
    if (kind === 'input' && !hasOnlyListedProperties(owner.at('inputs'))) return;
    if (kind !== '$ref' && kind !== 'input' && kind !== 'output')
      return reportUnnamed(context, lookup, place, { code });
    const complaint =
      kind === '$ref'
        ? `The components have no ${among.key} named`
        : `The ${owner.element!.element} has no ${kind}`;
    context.report(place, `${complaint} ${quoted(name.value)}`, {
      code,
      span: name,
      suggestion: nearest(name.value, keysAt(among)),
      reliesOn: [among],
    });
  }
}

function hasOnlyListedProperties(schema: Place): boolean {
  const widens = [
    'allOf',
    'anyOf',
    'oneOf',
    'if',
    'patternProperties',
    'additionalProperties',
  ].some((keyword) => schema.at(keyword).exists && schema.at(keyword).element!.content !== false);
  return (
    schema.at('properties').exists &&
    !widens &&
    !(schema.at('$ref').exists && schema.child('properties').exists)
  );
}
