/**
 * What `npm run mutate` can be asked for. `sources` are patterns below `packages`, where `#name` picks
 * one function. `tests` are the packages whose tests are to notice a mistake there.
 */
export const AREAS = {
  access: {
    sources: [
      'reference/src/resolvers/{addresses,allow-list,credentials,download,file,hosts,settings}.ts',
      'reference/src/platform/{node,node-network,proxies}.ts',
      'reference/src/engine/documents.ts#refusal',
    ],
    tests: ['reference'],
  },
  admission: { sources: ['express/src/request/*.ts'], tests: ['express'] },
  changes: { sources: ['changes/src/**/*.ts'], tests: ['changes'] },
  description: {
    sources: ['description/src/**/*.ts'],
    tests: ['description', 'converter', 'validator', 'language-server'],
  },
  converter: { sources: ['converter/src/**/*.ts'], tests: ['converter'] },
  values: { sources: ['values/src/**/*.ts'], tests: ['values', 'express', 'changes'] },
  datamodel: {
    sources: ['datamodel/src/**/*.ts'],
    tests: ['datamodel', 'core', 'traverse', 'parser', 'edit', 'compat'],
  },
};
