// Runtime expressions: their syntax, and that what they name exists.
import { isObjectElement } from '@specdom/core';
import {
  type Condition,
  ExpressionError,
  parseCondition,
  parseRuntimeExpression,
  parseTemplate,
  type RuntimeExpression,
  type Token,
} from '@specdom/ns-arazzo-1';
import type { Place } from '@specdom/description';
import { nearest, quoted } from '../../suggest.js';
import type { RuleContext } from '../../types.js';
import { keysAt } from '../shared.js';
import { findNamed } from './model.js';

function expressionsIn(condition: Condition): RuntimeExpression[] {
  if (condition.type === 'expression') return [condition];
  if (condition.type === 'literal') return [];
  const parts =
    'operand' in condition
      ? [condition.operand]
      : 'operands' in condition
        ? condition.operands
        : [condition.left, condition.right];
  return parts.flatMap(expressionsIn);
}

export class Expressions {
  constructor(
    private readonly context: RuleContext,
    /** `undefined` in the components, which any workflow may use. */
    private readonly workflow: Place | undefined,
    private readonly code?: string,
  ) {}

  /** A string that must be one expression. */
  whole(place: Place): void {
    this.#check(place, (text, options) => [parseRuntimeExpression(text, options)]);
  }

  condition(place: Place): void {
    this.#check(place, (text, options) => expressionsIn(parseCondition(text, options)));
  }

  /** The expressions in braces. */
  embedded(place: Place): void {
    this.#check(place, (text, options) =>
      parseTemplate(text, options).parts.filter((part) => part.type === 'expression'),
    );
  }

  /** Data, whose strings may each be an expression or hold some. A price such as `$5` is neither. */
  value(start: Place): void {
    const places = [start];
    const seen = new Set<unknown>();
    for (const place of places) {
      if (seen.size === seen.add(place.element).size) continue;
      if (place.element?.element === 'selector') this.whole(place.at('context'));
      else if (place.text === undefined)
        for (const child of isObjectElement(place.element) && place.element.hasKey('$ref')
          ? []
          : place.children())
          places.push(child);
      else if (/^\$[a-z]\S*$/i.test(place.text)) this.whole(place);
      else this.embedded(place);
    }
  }

  #check(
    place: Place,
    parse: (text: string, options: { version?: string }) => RuntimeExpression[],
  ): void {
    try {
      // The drafts had the grammar of 1.0.
      for (const expression of place.text === undefined
        ? []
        : parse(place.text, { version: this.context.version ?? '1.0' }))
        this.#checkNames(expression, place);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      this.context.report(place, error.reason, { code: this.code, span: error });
    }
  }

  #checkNames({ source, names }: RuntimeExpression, place: Place): void {
    const { context, code } = this;
    const find = (list: Place, field: string, name: Token | undefined) =>
      name && findNamed(context, list, field, name.value, place, { code, span: name });
    let [scope, rest]: [Place | undefined, readonly Token[]] = [this.workflow, names];
    let field: string | undefined = source;
    if (source === 'sourceDescriptions')
      return void find(context.root.at('sourceDescriptions'), 'name', names[0]);
    if (source === 'components')
      return this.#checkKey(
        context.root.at('components', names[0].value),
        names.slice(1),
        `The components have no ${names[0].value} named`,
        place,
      );
    if (source === 'workflows')
      [scope, field, rest] = [
        find(context.root.at('workflows'), 'workflowId', names[0]),
        names[1]?.value,
        names.slice(2),
      ];
    if (scope && field === 'steps')
      [scope, field, rest] = [
        find(scope.at('steps'), 'stepId', rest[0]),
        rest[1]?.value,
        rest.slice(2),
      ];
    // A bare `$outputs` means those of the workflow that a step has called.
    if (scope && field === 'outputs' && source !== 'outputs')
      this.#checkKey(
        scope.at('outputs'),
        rest,
        `The ${scope.element!.element} has no output`,
        place,
      );
    if (scope && field === 'inputs' && hasOnlyListedProperties(scope.at('inputs')))
      this.#checkKey(scope.at('inputs', 'properties'), rest, 'The workflow has no input', place);
  }

  /** A name may hold dots, so any start of the names may be the key. */
  #checkKey(map: Place, names: readonly Token[], complaint: string, place: Place): void {
    const exists = names.some(
      (_, at) =>
        map.at(
          names
            .slice(0, at + 1)
            .map(({ value }) => value)
            .join('.'),
        ).exists,
    );
    if (exists || names.length === 0) return;
    this.context.report(place, `${complaint} ${quoted(names[0].value)}`, {
      code: this.code,
      span: names[0],
      suggestion: nearest(names[0].value, keysAt(map)),
      reliesOn: [map],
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
