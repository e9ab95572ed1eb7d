import type { Place } from '@specdom/description';
import { quoted } from '../../suggest.js';
import type { Rule } from '../../types.js';
import { isBlank } from '../advice.js';

/** What the specification recommends, and what helps a reader. */
export const arazzoAdvice: Rule = ({ report }) => {
  const wants = (owner: Place, noun: string, field: string, code = `arazzo-${noun}-${field}`) => {
    if (isBlank(owner.at(field)))
      report(owner, `The ${noun} has no ${field}`, { code, reliesOn: [owner.at(field)] });
  };
  const checkId = (owner: Place, noun: string) => {
    const id = owner.at(`${noun}Id`);
    if (id.text !== undefined && !/^[\w-]+$/.test(id.text))
      report(id, `${quoted(id.text)} should have only letters, digits, "-" and "_"`, {
        code: `arazzo-${noun}-${noun}Id`,
      });
  };
  return {
    InfoElement: (_, info) => wants(info, 'info', 'description'),
    SourceDescriptionElement: (_, source) =>
      wants(source, 'source', 'type', 'arazzo-source-descriptions-type'),
    WorkflowElement(_, workflow) {
      checkId(workflow, 'workflow');
      wants(workflow, 'workflow', 'summary');
      wants(workflow, 'workflow', 'description');
    },
    StepElement(_, step) {
      checkId(step, 'step');
      wants(step, 'step', 'description');
      if (step.at('operationPath').exists)
        report(step.at('operationPath'), 'An operationId is steadier than an operationPath', {
          code: 'arazzo-step-operationPath',
          onKey: true,
        });
    },
  };
};
