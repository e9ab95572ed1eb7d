import { parse as parsePointer } from '@specdom/core/json-pointer';
import { decodeLeniently } from '@specdom/reference/internal';
import type { Place } from '@specdom/description';
import { nearest, quoted } from '../../suggest.js';
import type { Rule, RuleContext } from '../../types.js';
import { isOpaque, uniqueness } from '../shared.js';
import { eachScope, findSource, findWorkflow, sourcesOf } from './model.js';

/** Source Description Object: the name is unique, and the document is what `type` says. */
export const sources: Rule = (context) =>
  context.afterWalk(async () => {
    const note = uniqueness(context, 'source name');
    for (const { description, root, type, failure } of await sourcesOf(context.root)) {
      note(description.at('name'));
      const declared = description.at('type').text?.replace('workflowsSpec', 'arazzo');
      if (root && declared && declared !== type)
        context.report(description.at('type'), `The source is no ${declared} document`, {
          suggestion: type,
        });
      // A source may be out of reach here and sound where the workflow runs.
      if (failure)
        context.report(
          description.at('url'),
          `The steps cannot be checked against this source: ${failure.message}`,
          { code: 'arazzo-source-unavailable' },
        );
    }
  });

async function byId(context: RuleContext, id: Place): Promise<Place | undefined> {
  const text = id.text!;
  const [, sourceName, name = text] = /^\$sourceDescriptions\.([^.]+)\.(.+)$/s.exec(text) ?? [];
  if (text.startsWith('$') && sourceName === undefined)
    return void context.report(
      id,
      'An operation of a source is named as $sourceDescriptions.<name>.<operationId>',
    );
  const all = await sourcesOf(context.root);
  const candidates =
    sourceName === undefined
      ? all.filter(({ type }) => type !== 'arazzo')
      : [await findSource(context, sourceName, id)].flatMap((source) => source ?? []);
  const holder = candidates.find(({ operations }) => operations?.has(name));
  if (sourceName === undefined && candidates.filter(({ type }) => type !== undefined).length > 1) {
    return void context.report(
      id,
      'With several sources, an operation is named as $sourceDescriptions.<name>.<operationId>',
      { suggestion: holder && `$sourceDescriptions.${holder.name}.${name}` },
    );
  }
  if (
    holder ||
    candidates.length === 0 ||
    candidates.some(({ operations }) => operations === undefined)
  )
    return holder?.operations!.get(name);
  const span = { start: text.length - name.length, end: text.length };
  return void context.report(id, `${quoted(candidates[0].name)} has no operation ${quoted(name)}`, {
    span,
    suggestion: nearest(name, candidates[0].operations!.keys()),
  });
}

async function byPath(context: RuleContext, path: Place): Promise<Place | undefined> {
  const [, sourceName, pointer] =
    /^\{\$sourceDescriptions\.([^.}]+)\.url\}#(\/(?:[^~]|~[01])*)$/s.exec(path.text!) ?? [];
  if (pointer === undefined)
    return void context.report(
      path,
      `${quoted(path.key)} must have the form {$sourceDescriptions.<name>.url}#<JSON Pointer>`,
    );
  const source = await findSource(context, sourceName, path);
  let place = source?.root;
  for (const key of place ? parsePointer(decodeLeniently(pointer)) : []) {
    if (isOpaque(place!)) return undefined;
    place = place!.at(key);
  }
  if (place === undefined || isOpaque(place)) return undefined;
  const wanted = path.key === 'channelPath' ? 'channel' : 'operation';
  if (place.follow().element?.element.startsWith(wanted)) return place;
  return void context.report(path, `${quoted(sourceName)} has no ${wanted} at ${quoted(pointer)}`);
}

/** The operation or workflow that a step calls, if it can be known. A fault is reported. */
export async function targetOf(context: RuleContext, step: Place): Promise<Place | undefined> {
  const path = [step.at('operationPath'), step.at('channelPath')].find(
    ({ text }) => text !== undefined,
  );
  if (step.at('operationId').text !== undefined) return byId(context, step.at('operationId'));
  return path ? byPath(context, path) : findWorkflow(context, step.at('workflowId'));
}

/** Step Object: what it calls exists. */
export const stepTargets: Rule = (context) =>
  eachScope(
    context,
    async (step, workflow) => void (step !== workflow && (await targetOf(context, step))),
  );
