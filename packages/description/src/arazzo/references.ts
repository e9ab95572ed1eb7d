// Finds the references of an Arazzo document, except `$ref` and the Reusable Object's `reference`.
import { ExpressionError, type Span } from '@specdom/ns-arazzo-1';
import type { Place } from '../place.js';
import { type Reference, type ReferenceKind, stringsAt } from '../references/reference.js';
import {
  expressionsIn,
  type ExpressionString,
  stringsInBody,
  stringsInCriterion,
  stringsInOutputs,
  stringsInValue,
} from './expressions.js';
import { ArazzoNames, inputMapsOf, type Lookup, tokenOf, workflowOf } from './names.js';

/** What `$steps`, `$inputs` and `$outputs` mean at a place. */
interface Setting {
  readonly workflow?: Place;
  readonly called?: Place;
}

const ACTION_LISTS = [
  { section: 'successActions', inStep: 'onSuccess' },
  { section: 'failureActions', inStep: 'onFailure' },
];

class Collector {
  /**
   * The references, without repeats. A component is read on its own and again for each workflow
   * that uses it, so the same one may be found twice.
   */
  readonly found = new Map<string, Reference>();

  /** The strings whose expressions have bad syntax. */
  readonly unreadable: Place[] = [];

  constructor(private readonly names: ArazzoNames) {}

  workflow(workflow: Place): void {
    const setting = { workflow };
    for (const from of stringsAt(...workflow.at('dependsOn').children()))
      this.#addAll(from, this.names.inWorkflowId(from.text!));
    this.#parameters(workflow, setting);
    for (const step of workflow.at('steps').children()) this.#step(step, workflow);
    for (const { section } of ACTION_LISTS) this.#actions(workflow.at(section), section, setting);
    this.#expressions(stringsInOutputs(workflow), setting);
  }

  components(components: Place): void {
    for (const parameter of components.at('parameters').children())
      this.#expressions(stringsInValue(parameter.at('value')), {});
    for (const { section } of ACTION_LISTS) this.#actions(components.at(section), section, {});
  }

  #step(step: Place, workflow: Place): void {
    const setting = { workflow, called: this.#workflowId(step) };
    this.#operation(step);
    for (const from of stringsAt(...step.at('dependsOn').children()))
      this.#addAll(from, this.names.inStepDependency(from.text!, workflow));
    this.#parameters(step, setting);
    // The workflow's parameters go to each step, but one that has a location is meant for operations.
    const inherited = this.#parametersOf(workflow).filter((one) => !one.child('in').exists);
    this.#inputs([...this.#parametersOf(step), ...inherited], setting.called);
    const body = step.at('requestBody');
    const strings = [
      ...[step.at('correlationId'), body.at('contentType')].flatMap(stringsInValue),
      ...stringsInBody(body),
      ...step.at('successCriteria').children().flatMap(stringsInCriterion),
      ...stringsInOutputs(step),
    ];
    this.#expressions(strings, setting);
    for (const { section, inStep } of ACTION_LISTS)
      this.#actions(step.at(inStep), section, setting);
  }

  #operation(step: Place): void {
    for (const from of stringsAt(step.at('operationId'))) {
      const { to, name, qualifier } = this.names.byOperationId(from.text!) ?? {};
      // In AsyncAPI 3 the id is the key among `operations`, even where a reference stands there.
      this.#add('operation', from, to?.parent?.key === 'operations' ? to : to?.follow(), name);
      if (qualifier) this.#addAll(from, [qualifier]);
    }
    for (const from of stringsAt(step.at('operationPath'), step.at('channelPath'))) {
      const { to, name, qualifier } = this.names.byPath(from) ?? {};
      // In `#/operations/<id>` and `#/channels/<id>`, the pointer ends in its target's name.
      const [, id] = /^\/(?:operations|channels)\/([^/]+)$/.exec(name?.value ?? '') ?? [];
      this.#add('operation', from, to, id ? tokenOf(id, name!.end - id.length) : undefined);
      if (qualifier) this.#addAll(from, [qualifier]);
    }
  }

  #workflowId(owner: Place): Place | undefined {
    const from = owner.at('workflowId');
    const lookups = from.text === undefined ? [] : this.names.inWorkflowId(from.text);
    this.#addAll(from, lookups);
    return workflowOf(lookups);
  }

  #actions(list: Place, section: string, setting: Setting): void {
    const { workflow } = setting;
    for (const item of list.children()) {
      const action = this.names.reused(item, section);
      this.#inputs(this.#parametersOf(action), this.#workflowId(action));
      for (const from of workflow ? stringsAt(action.at('stepId')) : [])
        this.#addAll(from, [this.names.item('step', workflow!, tokenOf(from.text!))]);
      this.#parameters(action, setting);
      this.#expressions(action.at('criteria').children().flatMap(stringsInCriterion), setting);
    }
  }

  #parametersOf(owner: Place): Place[] {
    return owner
      .at('parameters')
      .children()
      .map((item) => this.names.reused(item, 'parameters'));
  }

  /** Parameter Object: "When the step in context specifies a workflowId, then all parameters map to workflow inputs." */
  #inputs(parameters: readonly Place[], called: Place | undefined): void {
    if (called === undefined) return;
    const maps = inputMapsOf(called);
    for (const from of stringsAt(...parameters.map((parameter) => parameter.child('name')))) {
      const to = maps.map((map) => map.at(from.text!)).find(({ exists }) => exists);
      if (to) this.#add('input', from, to, tokenOf(from.text!));
    }
  }

  #parameters(owner: Place, setting: Setting): void {
    for (const item of owner.at('parameters').children()) {
      // A Reusable Object's `value` takes the place of its component's.
      const holder = item.child('value').exists ? item : this.names.reused(item, 'parameters');
      this.#expressions(stringsInValue(holder.child('value')), setting);
    }
  }

  #expressions(strings: readonly ExpressionString[], { workflow, called }: Setting): void {
    const version = this.names.root.child('arazzo').text;
    for (const string of strings) {
      try {
        for (const expression of expressionsIn(string, version))
          this.#addAll(string[0], this.names.inExpression(expression, workflow, called));
      } catch (error) {
        // A string with bad syntax names nothing. The validator reports it.
        if (!(error instanceof ExpressionError)) throw error;
        this.unreadable.push(string[0]);
      }
    }
  }

  /**
   * Adds a reference for each name in a string. The last name is added first, since it is what the
   * string as a whole refers to.
   */
  #addAll(from: Place, lookups: readonly Lookup[]): void {
    for (const { kind, to, name } of lookups.toReversed()) this.#add(kind, from, to, name);
  }

  #add(kind: ReferenceKind, from: Place, to: Place | undefined, name: Span | undefined): void {
    const span = name && { span: { start: name.start, end: name.end } };
    this.found.set(`${from.id} ${name?.start} ${to?.id}`, { kind, from, ...span, to });
  }
}

function collect(root: Place): Collector {
  const collector = new Collector(new ArazzoNames(root));
  for (const workflow of root.at('workflows').children()) collector.workflow(workflow);
  collector.components(root.at('components'));
  return collector;
}

/** A name in a component gives one reference for each workflow that uses the component. */
export const arazzoReferences = (root: Place): Reference[] => [...collect(root).found.values()];

export const unreadableExpressionsIn = (root: Place): Place[] => collect(root).unreadable;
