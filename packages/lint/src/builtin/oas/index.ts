// `spectral:oas`, under Spectral's codes, paths and severities.
import { oas2, oas3, oas3_0, oas3_1, oas3_2 } from '../../formats.js';
import type { RulesetDefinition } from '../../rulesets/definition.js';
import { aliases } from './aliases.js';
import { documentRules } from './document.js';
import { exampleRules } from './examples/rules.js';
import { operationRules } from './operations.js';
import { pathRules } from './paths.js';
import { schemaRules } from './schemas.js';
import { securityRules } from './security.js';
import { serverRules } from './servers.js';

const oas: RulesetDefinition = {
  formats: [oas2, oas3, oas3_0, oas3_1, oas3_2],
  aliases,
  rules: {
    ...documentRules,
    ...serverRules,
    ...pathRules,
    ...operationRules,
    ...securityRules,
    ...schemaRules,
    ...exampleRules,
  },
};

export default oas;
