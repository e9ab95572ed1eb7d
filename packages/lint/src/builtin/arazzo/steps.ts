// What a step calls, sends and gives back.
import { isObject, itemsOf } from '../../data.js';
import type { Path, Then } from '../../types.js';
import { judging, type Report } from '../judge.js';
import { type Part, partsAt } from '../parts.js';
import { expressionFault, isExpression, type Scope, sourceFault } from './expressions.js';

/** Reports a message, if there is one. */
export type Note = (path: Path, message: string | undefined) => void;

export type Check = (part: Part, note: Note, scope: Scope) => void;

export const noting =
  (report: Report): Note =>
  (path, message) => {
    if (message !== undefined) report(path, message);
  };

/** For a rule that is given workflows. */
export const inWorkflow = (check: Check): Then =>
  judging((workflow, report, root) =>
    check(workflow, noting(report), { root, workflow: workflow.value }),
  );

export const inSteps = (check: Check): Then =>
  inWorkflow((workflow, note, scope) => {
    for (const step of partsAt(workflow, 'steps', '*')) check(step, note, scope);
  });

/** Of a step or a workflow. */
export const outputs: Check = ({ value, path }, note, scope) => {
  for (const [name, output] of Object.entries(isObject(value.outputs) ? value.outputs : {})) {
    const place = [...path, 'outputs', name];
    if (!/^[\w.-]+$/.test(name))
      note(place, `"${name}" may have only letters, digits, ".", "-" and "_"`);
    if (typeof output === 'string') note(place, expressionFault(output, scope));
  }
};

export const target: Check = ({ value, path }, note, { root }) => {
  if (itemsOf(root.sourceDescriptions).length === 0)
    return note(['sourceDescriptions'], 'The steps have no sourceDescriptions to call into');
  for (const field of ['operationId', 'workflowId'])
    if (isExpression(value[field])) note([...path, field], sourceFault(value[field], root));
  if (typeof value.operationPath !== 'string') return;
  const [, source] = /^\{(\$sourceDescriptions\.[\w-]+)\.url\}#./.exec(value.operationPath) ?? [];
  note(
    [...path, 'operationPath'],
    source === undefined
      ? 'An operationPath has the form {$sourceDescriptions.<name>.url}#<JSON Pointer>'
      : sourceFault(source, root),
  );
};

/** RFC 6838, section 4.2, with a registered top-level type. */
const MEDIA_TYPE =
  /^(?:application|audio|example|font|image|message|model|multipart|text|video)\/[\w!#$&^.+-]{1,127}$/;

export const requestBody: Check = (step, note, scope) => {
  const checkExpression = ({ value, path }: Part, field: string) => {
    if (isExpression(value[field])) note([...path, field], expressionFault(value[field], scope));
  };
  for (const body of partsAt(step, 'requestBody')) {
    const type = body.value.contentType ?? undefined;
    if (type !== undefined && !(typeof type === 'string' && MEDIA_TYPE.test(type)))
      note(
        [...body.path, 'contentType'],
        `${JSON.stringify(type)} is no media type without parameters`,
      );
    checkExpression(body, 'payload');
    for (const replacement of partsAt(body, 'replacements', '*')) {
      if (!replacement.value.target)
        note([...replacement.path, 'target'], 'The replacement has no target');
      checkExpression(replacement, 'value');
    }
  }
};
