// Other rulesets use these names too.
import { oas2, oas3, oas3_0, oas3_1, oas3_2 } from '../../formats.js';
import type { AliasDefinition } from '../../rulesets/definition.js';
import { METHODS } from './rule.js';

const ARRAYS = '$..[?(@ && @.type == "array")]';
const ARRAYS_AMONG_TYPES =
  '$..[?(@ && @.type && @.type.constructor.name === "Array" && @.type.includes("array"))]';

export const aliases: Readonly<Record<string, AliasDefinition>> = {
  PathItem: ['$.paths[*]'],
  OperationObject: [`#PathItem[${METHODS.join()}]`],
  SecurityRequirementObject: ['$.security[*]', '#OperationObject.security[*]'],
  ResponseObject: {
    targets: [
      { formats: [oas2], given: ['#OperationObject.responses[*]', '$.responses[*]'] },
      { formats: [oas3], given: ['#OperationObject.responses[*]', '$.components.responses[*]'] },
    ],
  },
  LinkObject: {
    targets: [{ formats: [oas3], given: ['$.components.links[*]', '#ResponseObject.links[*]'] }],
  },
  ArrayProperties: {
    targets: [
      { formats: [oas2, oas3_0], given: [ARRAYS] },
      { formats: [oas3_1, oas3_2], given: [ARRAYS, ARRAYS_AMONG_TYPES] },
    ],
  },
};
