import { RuleTester } from 'eslint';
import { layerRule } from '../../config/layers.js';

const dependsOn = (...names) => ({
  dependencies: Object.fromEntries(names.map((name) => [`@specdom/${name}`, '*'])),
});
const manifests = {
  core: dependsOn('ast', 'parser'),
  express: dependsOn('reference', 'validator'),
  'ns-a': dependsOn('ns-b'),
  'ns-b': dependsOn('ns-a'),
};
const importing = (owner, specifier) => ({
  filename: `/packages/${owner}/src/a.js`,
  code: `import '${specifier}';`,
});
const refused = (owner, specifier, message) => ({
  ...importing(owner, specifier),
  errors: [{ message }],
});

new RuleTester().run('the layer rule', layerRule(manifests), {
  valid: [
    importing('core', '@specdom/ast/internal'),
    importing('core', './b.js'),
    importing('cli', 'node:fs'),
    importing('express', '@specdom/validator'),
  ],
  invalid: [
    refused('core', '@specdom/parser', /later layer/),
    refused('ns-a', '@specdom/ns-b', /each other/),
    refused('core', 'yaml', /not in the dependencies/),
    refused('core', '../../parser/src/index.js', /by name/),
    refused('core', 'node:fs', /browsers/),
    refused('express', '@specdom/validator/internal', /ask the description/),
    refused('codegen', '@specdom/reference/internal', /ask the description/),
  ],
});
