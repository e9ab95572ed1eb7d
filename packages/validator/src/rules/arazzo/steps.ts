import type { Place } from '@specdom/description';
import { declaredTypeOf } from '@specdom/description/internal/reading';
import { nearest, quoted } from '../../suggest.js';
import type { Rule, RuleContext } from '../../types.js';
import { uniqueness } from '../shared.js';
import { eachScope, findWorkflow, namesOf, reportUnnamed } from './lookups.js';

/** Source Description Object: the name is unique, and the document is what `type` says. */
export const sources: Rule = (context) =>
  context.afterWalk(() => {
    const note = uniqueness(context, 'source name');
    for (const { place, root, type, failure } of context.description.sources()) {
      note(place.at('name'));
      const declared = declaredTypeOf(place);
      if (root && declared && declared !== type)
        context.report(place.at('type'), `The source is no ${declared} document`, {
          suggestion: type,
        });
      // A source that cannot be read here may be readable where the workflow runs.
      if (failure)
        context.report(
          place.at('url'),
          `The steps cannot be checked against this source: ${failure.message}`,
          { code: 'arazzo-source-unavailable' },
        );
    }
  });

function checkOperationId(context: RuleContext, id: Place): void {
  const found = namesOf(context).byOperationId(id.text!);
  if (found === undefined)
    return context.report(
      id,
      'An operation of a source is named as $sourceDescriptions.<name>.<operationId>',
    );
  const { qualifier, sources, name, to } = found;
  if (qualifier) reportUnnamed(context, qualifier, id);
  if (!qualifier && sources.filter(({ type }) => type !== undefined).length > 1) {
    const holder = sources.find(({ operations }) => operations?.has(name.value));
    return context.report(
      id,
      'With several sources, an operation is named as $sourceDescriptions.<name>.<operationId>',
      { suggestion: holder && `$sourceDescriptions.${holder.name}.${name.value}` },
    );
  }
  if (to || sources.length === 0 || sources.some(({ operations }) => !operations)) return;
  context.report(id, `${quoted(sources[0].name)} has no operation ${quoted(name.value)}`, {
    span: name,
    suggestion: nearest(name.value, sources[0].operations!.keys()),
  });
}

function checkPath(context: RuleContext, path: Place): void {
  const found = namesOf(context).byPath(path);
  if (found === undefined)
    return context.report(
      path,
      `${quoted(path.key)} must have the form {$sourceDescriptions.<name>.url}#<JSON Pointer>`,
    );
  const { qualifier, sources, name, to, isKnown } = found;
  reportUnnamed(context, qualifier!, path);
  const wanted = path.key === 'channelPath' ? 'channel' : 'operation';
  if (isKnown && !to)
    context.report(path, `${quoted(sources[0].name)} has no ${wanted} at ${quoted(name.value)}`);
}

/** Step Object: what it calls exists. */
export const stepTargets: Rule = (context) =>
  eachScope(context, (step, workflow) => {
    if (step === workflow) return;
    const path = [step.at('operationPath'), step.at('channelPath')].find(
      ({ text }) => text !== undefined,
    );
    if (step.at('operationId').text !== undefined)
      checkOperationId(context, step.at('operationId'));
    else if (path) checkPath(context, path);
    else findWorkflow(context, step.at('workflowId'));
  });
