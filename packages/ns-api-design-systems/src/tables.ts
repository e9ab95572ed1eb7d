import { list, marked, named, object, oneOf, required, string } from '@specdom/core/tables';

const adopted = object({
  name: string,
  description: string,
  iri: required(string),
  level: required('RequirementLevel'),
});

/** https://apidesign.systems/specification, version 2021-05-07 */
export const tables = {
  Main: object(
    {
      version: required(oneOf('2021-05-07')),
      info: required('Info'),
      principles: named('MainPrinciples', list('Principle')),
      standards: named('MainStandards', list('Standard')),
      scenarios: named('MainScenarios', list('Scenario')),
    },
    { classes: ['api'] },
  ),
  Info: object({ title: required(string), description: string }),
  Principle: adopted,
  Standard: adopted,
  Scenario: object({
    description: string,
    when: required('StandardIdentifier'),
    then: required(named('ScenarioThen', list('Requirement'))),
  }),
  Requirement: object(
    {
      subject: required('StandardIdentifier'),
      level: required('RequirementLevel'),
      // As in ApiDOM, the accessor `values` hides the method `values()` of an object element.
      // TypeScript cannot express that, so typed code uses `valuesProp`.
      values: marked(list(string), { accessors: ['values', 'valuesProp'] }),
      follows: string,
    },
    { exclusive: [['values', 'follows']] },
  ),
  StandardIdentifier: list(string, { element: 'standardIdentifier', minItems: 1 }),
  RequirementLevel: oneOf('must', 'must_not', 'should', 'should_not', 'may'),
};
