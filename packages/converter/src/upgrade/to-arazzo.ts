// The Workflows drafts to Arazzo 1.0.
import {
  type Element,
  isArrayElement,
  isObjectElement,
  MemberElement,
  ObjectElement,
  visit,
} from '@specdom/core';
import { itemsIn, objectsIn, textAt } from '@specdom/core/internal';
// This brings in the element types of visitor keys.
import type {} from '@specdom/parser';
import { objectAt, rename } from '../members.js';
import type { Job } from './job.js';

function convertTargets(job: Job, owner: ObjectElement): void {
  const sources = objectsIn(job.roots[0].element, 'sourceDescriptions');
  for (const field of ['operationId', 'workflowId']) {
    const id = textAt(owner, field);
    if (sources.some((source) => id?.startsWith(`${textAt(source, 'name')}.`)))
      owner.set(field, `$sourceDescriptions.${id}`);
  }
  const [, address, pointer] = /^([^#]*)(#.*)$/s.exec(textAt(owner, 'operationRef') ?? '') ?? [];
  const plain = (text = '') => text.replace(/^\.\/|^\{?\$sourceDescriptions\.|\.url\}?$|\}$/g, '');
  const source = sources.find(
    (one) =>
      [textAt(one, 'url'), textAt(one, 'name')].map(plain).includes(plain(address)) ||
      (address === '' && sources.length === 1),
  );
  if (owner.hasKey('operationRef') && !(source && pointer))
    job.warn(
      owner.get('operationRef')!,
      'No source description has this URL: write it as {$sourceDescriptions.<name>.url}#<JSON Pointer>',
    );
  rename(
    owner,
    'operationRef',
    'operationPath',
    source && pointer && `{$sourceDescriptions.${textAt(source, 'name')}.url}${pointer}`,
  );
}

function moveBody(job: Job, step: ObjectElement): void {
  const list = step.get('parameters');
  const parts = itemsIn(step, 'parameters').flatMap((item) => {
    const parameter = job.follow(item);
    return isObjectElement(parameter) && textAt(parameter, 'in') === 'body'
      ? { item, parameter, value: (item as ObjectElement).get('value') ?? parameter.get('value') }
      : [];
  });
  if (parts.length === 0 || !isArrayElement(list)) return;
  const fields = parts.filter(({ parameter }) => !parameter.hasKey('target'));
  const replacements = parts
    .filter((part) => !fields.includes(part))
    .map(({ parameter, value }) => ({ target: parameter.get('target'), value }));
  const isForm = parts.some(({ parameter }) => textAt(parameter, 'style') === 'form');
  const isWhole =
    fields.length === 1 &&
    (isObjectElement(fields[0].value) ||
      (!isForm && textAt(fields[0].parameter, 'name') === 'body'));
  const payload = isWhole
    ? fields[0].value
    : new ObjectElement(
        new Map(fields.map(({ parameter, value }) => [textAt(parameter, 'name'), value])),
      );
  const body = {
    ...(isForm && { contentType: 'application/x-www-form-urlencoded' }),
    ...(fields.length > 0 && { payload }),
    ...(replacements.length > 0 && { replacements }),
  };
  step.content.splice(
    step.keys().indexOf('parameters') + 1,
    0,
    new MemberElement('requestBody', body),
  );
  list.content = list.content.filter((item) => !parts.some((part) => part.item === item));
  if (list.isEmpty) step.remove('parameters');
}

function convertActions(job: Job, actions: readonly ObjectElement[]): void {
  const names = new Set(actions.map((action) => textAt(action, 'name')));
  for (const action of actions.filter(({ element }) => element.endsWith('Action'))) {
    convertTargets(job, action);
    const delay = action.get('retryAfter');
    if (Number(delay?.content) >= 1000)
      job.warn(delay!, '"retryAfter" counts seconds: the early drafts had milliseconds');
    if (action.hasKey('name')) continue;
    const stem = ['type', 'stepId', 'workflowId']
      .flatMap((field) => textAt(action, field) ?? [])
      .join('-');
    let name = stem;
    for (let number = 2; names.has(name); number++) name = `${stem}-${number}`;
    names.add(name);
    action.unshift(new MemberElement('name', name));
  }
}

/** `$steps.find.bike` has become `$steps.find.outputs.bike`. */
function convertOutputs(workflow: ObjectElement): void {
  const steps = new Map(objectsIn(workflow, 'steps').map((step) => [textAt(step, 'stepId'), step]));
  visit(workflow as Element, {
    StringElement(text) {
      const mended = text.content.replace(
        /\$steps\.([\w-]+)\.(?!outputs\b)([\w-]+)/g,
        (whole, id: string, name: string) =>
          objectAt(steps.get(id), 'outputs')?.hasKey(name) ? `$steps.${id}.outputs.${name}` : whole,
      );
      if (mended !== text.content) text.content = mended;
    },
  });
}

export function toArazzo(job: Job): void {
  for (const source of job.all('sourceDescription'))
    if (textAt(source, 'type') === 'workflowsSpec') source.set('type', 'arazzo');
  for (const step of job.all('step')) {
    convertTargets(job, step);
    moveBody(job, step);
    for (const field of ['onSuccess', 'onFailure']) convertActions(job, objectsIn(step, field));
    if (step.hasKey('dependsOn'))
      job.warn(
        step.getKey('dependsOn')!,
        'Arazzo 1.0 runs steps in their order: "dependsOn" is kept as an extension',
      );
    rename(step, 'dependsOn', 'x-dependsOn');
  }
  for (const { element: parameter, parent, key } of job.objects.filter(
    ({ element }) => element.element === 'parameter',
  )) {
    if (textAt(parameter, 'in') === 'workflow') parameter.remove('in');
    // Each step that used it has it in its request body.
    if (textAt(parameter, 'in') === 'body') objectAt(parent!.element)?.remove(String(key));
    else
      for (const field of ['style', 'target'].filter((name) => parameter.hasKey(name)))
        job.warn(
          parameter.remove(field)!.key,
          `A parameter has no "${field}" in Arazzo: the operation decides`,
        );
  }
  for (const { from, to } of job.references) {
    const owner = from.parent!.element as ObjectElement;
    if (from.key !== '$ref' || owner.element !== 'reference') continue;
    // A name that is misspelt is carried over as it is.
    const keys =
      to?.file === from.file ? to.keys : (/^#\/(.*)/s.exec(from.text!)?.[1].split('/') ?? []);
    if (keys.length === 3 && keys[0] === 'components')
      rename(owner, '$ref', 'reference', `$${keys.join('.')}`);
    else job.warn(from.element!, 'Arazzo can reuse only the components of its own document');
  }
  for (const criterion of job.all('criterion'))
    if (textAt(criterion, 'type')) criterion.set('type', textAt(criterion, 'type')!.toLowerCase());
  job.all('workflow').forEach(convertOutputs);
  for (const { element } of job.roots) rename(element, 'workflowsSpec', 'arazzo', '1.0.1');
}
