import {
  boolean,
  classed,
  list,
  literal,
  matching,
  named,
  object,
  required,
  since,
  string,
  uriReference,
} from '@specdom/core/tables';

const jsonPath = classed(matching(/^\$/), 'json-path');

/** https://spec.openapis.org/overlay/v1.1.0 */
export const tables = {
  Overlay1: object(
    {
      overlay: required('Overlay'),
      info: required('Info'),
      extends: uriReference,
      actions: required(named('Actions', list('Action', { minItems: 1, isUnique: true }))),
    },
    { classes: ['api'] },
  ),
  Overlay: classed(matching(/^1\.[01]\.\d+$/), 'spec-version', 'version'),
  Info: object(
    { title: required(string), version: required(string), description: since('1.1', string) },
    { classes: ['info'] },
  ),
  Action: object({
    target: required(jsonPath),
    description: string,
    // A `$ref` in it belongs to the target document.
    update: literal,
    copy: since('1.1', jsonPath),
    remove: boolean,
  }),
};
