import { ReadonlyDescription } from '@specdom/description/internal';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { at, opened, ref, valueOf } from './support.js';

const SOURCES = {
  'shop.json': openApi('3.2.0', {
    paths: { '/bikes': { get: { operationId: 'list' } }, '/far away': ref('far.json') },
    webhooks: { sold: { post: { operationId: 'sold' } } },
  }),
  'far.json': { put: ref('put.json') },
  'put.json': { operationId: 'put' },
  'bus.json': {
    asyncapi: '3.0.0',
    channels: { news: {} },
    operations: { tell: ref('#/components/operations/Tell') },
    components: { operations: { Tell: {} } },
  },
  'flows.json': {
    arazzo: '1.1.0',
    workflows: [{ workflowId: 'login', steps: [{ stepId: 'ask' }] }],
  },
};
const sourceDescriptions = ['shop', 'bus', 'flows'].map((name) => ({ name, url: `${name}.json` }));
const BUY = {
  workflowId: 'buy',
  inputs: { properties: { size: {} } },
  steps: [{ stepId: 'pay', outputs: { id: 7, 'id.long': 7 } }],
  outputs: { bike: 7 },
};

/** The second workflow has the input `own` and the step `first`, and then one with these fields. */
const withStep = (step, workflow, root) =>
  opened(
    {
      arazzo: '1.1.0',
      sourceDescriptions,
      workflows: [
        BUY,
        {
          workflowId: 'ride',
          inputs: { oneOf: [{ properties: { own: {} } }] },
          steps: [{ stepId: 'first' }, step],
          ...workflow,
        },
      ],
      ...root,
    },
    SOURCES,
  );

/** Each as its kind, the name in its span, and the pointer of its target. */
const namesIn = (description) =>
  description
    .references()
    .map(({ kind, from, span, to }) =>
      [kind, span ? from.text.slice(span.start, span.end) : '-', to?.pointer ?? 'nowhere'].join(
        ' ',
      ),
    );

const OWN = 'input own /workflows/1/inputs/oneOf/0/properties/own';
const SIZE = 'input size /workflows/0/inputs/properties/size';
const FIRST = 'step first /workflows/1/steps/0';
const TO_BUY = 'workflow buy /workflows/0';
const [SHOP, BUS, FLOWS] = ['shop', 'bus', 'flows'].map(
  (name, index) => `source ${name} /sourceDescriptions/${index}`,
);

describe('the names in a runtime expression', () => {
  for (const [value, ...names] of [
    ['$inputs.own', OWN],
    ['$inputs.own.part#/a', OWN],
    ['$inputs.gone.part', 'input gone nowhere'],
    ['$steps.first.outputs.gone', 'output gone nowhere', FIRST],
    ['$steps.pay.outputs.id', 'step pay nowhere'],
    ['$workflows.buy.inputs.size', SIZE, TO_BUY],
    ['$workflows.buy.outputs.bike', 'output bike /workflows/0/outputs/bike', TO_BUY],
    ['$workflows.gone.outputs.bike', 'workflow gone nowhere'],
    ['$sourceDescriptions.bus.url', BUS],
    ['$components.parameters.gone', '$ref gone nowhere'],
    ['$outputs.bike'],
    ['$response.header.first'],
    ['$5'],
    ['$inputs.own is text'],
    ['text before $inputs.own'],
    ['a{$inputs.own}', OWN],
    ['$a {$inputs.own}', OWN],
    ['$5{$inputs.own}', OWN],
    ['{$inputs.own} {$workflows.buy.inputs.size}', OWN, SIZE, TO_BUY],
    ['$nonsense.own'],
  ])
    it(`${value} are ${names.length}`, () =>
      expect(namesIn(withStep({ parameters: [{ value }] }))).to.eql(names));

  it('take the longest key that exists', () => {
    const steps = [
      ...BUY.steps,
      { outputs: { a: '$steps.pay.outputs.id.long.er', b: '$steps.pay.outputs.id.er' } },
    ];
    const names = namesIn(withStep({}, { steps })).filter((one) => one.startsWith('output'));
    expect(names.map((one) => one.split(' ')[1])).to.eql(['id.long', 'id']);
  });

  it('do not mean an input whose name is empty', () => {
    const workflow = { inputs: { properties: { '': {} } }, outputs: { a: '$inputs.gone' } };
    expect(namesIn(withStep({}, workflow))).to.eql(['input gone nowhere']);
  });

  it('are read once in data that stands at two places', () => {
    const description = withStep({ requestBody: { payload: { a: ['$inputs.own'] } } });
    const { element } = description.root.at('workflows', 1, 'steps', 1, 'requestBody', 'payload');
    element.set('b', element.get('a'));
    description.noteEdits();
    expect(namesIn(description)).to.eql([OWN]);
  });

  it('may reach below the steps of another workflow in 1.0, but not below a step', () => {
    const namesOf = (value) =>
      namesIn(withStep({ parameters: [{ value }] }, {}, { arazzo: '1.0.1' }));
    const pay = 'step pay /workflows/0/steps/0';
    expect(namesOf('$workflows.buy.steps.pay.outputs.id')).to.eql([
      'output id /workflows/0/steps/0/outputs/id',
      pay,
      TO_BUY,
    ]);
    for (const rest of ['', '.outputs', '.inputs.own', '.steps.first'])
      expect(namesOf(`$steps.first${rest}`), rest).to.eql([FIRST]);
    for (const rest of ['other.pay', 'steps'])
      expect(namesOf(`$workflows.buy.${rest}`), rest).to.eql([TO_BUY]);
  });
});

describe('the names in a step', () => {
  const own = '$inputs.own';
  const selector = { context: own, selector: '$.a', type: 'jsonpath' };
  const pathIn = (source, pointer) => `{$sourceDescriptions.${source}.url}#${pointer}`;

  for (const [step, ...names] of [
    [{ operationId: 'list' }, 'operation list /paths/~1bikes/get'],
    [{ operationId: 'sold' }, 'operation sold /webhooks/sold/post'],
    [{ operationId: 'put' }, 'operation put '],
    [{ operationId: 'tell' }, 'operation tell /operations/tell'],
    [{ operationId: '$sourceDescriptions.bus.list' }, 'operation list nowhere', BUS],
    [
      { operationId: '$sourceDescriptions.gone.list' },
      'operation list nowhere',
      'source gone nowhere',
    ],
    [{ operationId: '$x$sourceDescriptions.shop.list' }, 'operation - nowhere'],
    [{ operationId: 7 }],
    [{ operationPath: pathIn('shop', '/paths/~1far%20away/put') }, 'operation - /put', SHOP],
    [{ operationPath: pathIn('shop', '/paths/~1bikes') }, 'operation - nowhere', SHOP],
    [{ operationPath: pathIn('shop', '/paths/~1bikes/get/~2') }, 'operation - nowhere'],
    [{ operationPath: ` ${pathIn('shop', '/paths/~1bikes/get')}` }, 'operation - nowhere'],
    [{ operationPath: pathIn('gone', '/paths') }, 'operation - nowhere', 'source gone nowhere'],
    [{ operationPath: pathIn('bus', '/operations/tell') }, 'operation tell /operations/tell', BUS],
    [
      { operationPath: pathIn('bus', '/components/operations/Tell') },
      'operation - /components/operations/Tell',
      BUS,
    ],
    [{ channelPath: pathIn('bus', '/channels/news') }, 'operation news /channels/news', BUS],
    [{ channelPath: pathIn('bus', '/channels/news/a') }, 'operation - nowhere', BUS],
    [{ channelPath: pathIn('bus', '/operations/tell') }, 'operation tell nowhere', BUS],
    [{ workflowId: '$sourceDescriptions.flows.login' }, 'workflow login /workflows/0', FLOWS],
    [{ workflowId: '$sourceDescriptions.shop.login' }, SHOP],
    [{ workflowId: '$workflows' }],
    [{ workflowId: 'buy', parameters: [{ name: 'size' }, { name: 'other' }, {}] }, TO_BUY, SIZE],
    [{ parameters: [{ name: 'own' }] }],
    [{ dependsOn: ['first', 7] }, FIRST],
    [{ dependsOn: ['$workflows.buy.steps.pay'] }, 'step pay /workflows/0/steps/0', TO_BUY],
    [{ dependsOn: ['$workflows.gone.steps.pay'] }, 'workflow gone nowhere'],
    [
      { dependsOn: ['$sourceDescriptions.flows.login.steps.ask'] },
      'step ask /workflows/0/steps/0',
      'workflow login /workflows/0',
      FLOWS,
    ],
    ...['a$workflows.buy.steps.pay', '$workflows.buy.steps.pay.a'].map((text) => [
      { dependsOn: [text] },
      `step ${text} nowhere`,
    ]),
    [{ correlationId: own }, OWN],
    [{ requestBody: { contentType: own } }, OWN],
    [{ requestBody: { payload: { a: [own, 1], b: own } } }, OWN, OWN],
    [{ requestBody: { payload: { $ref: 7, a: own } } }],
    [{ requestBody: { replacements: [{ target: own, value: own }] } }, OWN],
    [{ parameters: [{ value: { ...selector, selector: own } }] }, OWN],
    [{ outputs: { a: selector, b: own, c: `{${own}}` } }, OWN, OWN],
    [{ successCriteria: [{ condition: `1 == ${own} || !${own} && true` }] }, OWN, OWN],
    [{ successCriteria: [{ condition: own, type: 'simple' }] }, OWN],
    [{ successCriteria: [{ condition: own, type: 'regex', context: own }] }, OWN],
    [{ successCriteria: [{ condition: `$[{${own}}]`, type: { type: 'jsonpath' } }] }, OWN],
    [{ onSuccess: [{ stepId: 'first', criteria: [{ condition: own }] }] }, FIRST, OWN],
    [
      { onFailure: [{ workflowId: 'buy', parameters: [{ name: 'size', value: own }] }] },
      TO_BUY,
      SIZE,
      OWN,
    ],
    [{ onSuccess: [{ reference: 'gone', stepId: 'first' }] }, '$ref - nowhere'],
    [{ onSuccess: [{ reference: 'a$components.successActions.b' }] }, '$ref - nowhere'],
  ])
    it(`${JSON.stringify(step)} are ${names.length}`, () =>
      expect(namesIn(withStep(step))).to.eql(names));

  it('mean the first of two that have them', () =>
    expect(namesIn(withStep({ stepId: 'first', dependsOn: ['first'] }))).to.eql([FIRST]));
});

describe('what a step calls', () => {
  function lookingAt(step) {
    const description = withStep(step);
    const { arazzo: names } = ReadonlyDescription._modelOf(description);
    return { names, step: description.root.at('workflows', 1, 'steps', 1) };
  }

  it('may be a channel', () => {
    const { names, step } = lookingAt({
      channelPath: '{$sourceDescriptions.bus.url}#/channels/news',
    });
    expect(at(names.operationOf(step))).to.equal('bus.json#/channels/news');
  });

  for (const [path, isKnown] of [
    ['{$sourceDescriptions.shop.url}#/paths/~1bikes/put', true],
    ['{$sourceDescriptions.shop.url}#/paths/~1lost/get', false],
    ['{$sourceDescriptions.gone.url}#/paths/~1bikes/get', false],
  ])
    it(`is ${isKnown ? '' : 'not '}known to be missing at ${path}`, () => {
      const { names, step } = lookingAt({ operationPath: path });
      names.sources[0].root.at('paths').element.set('/lost', ref('gone.json'));
      expect(names.byPath(step.at('operationPath'))).to.include({ to: undefined, isKnown });
    });
});

describe('the names in a workflow', () => {
  it('are also in its own actions, parameters and outputs', () => {
    const workflow = {
      parameters: [{ value: '$inputs.own' }],
      successActions: [{ stepId: 'first' }],
      failureActions: [{ workflowId: 'buy' }],
      outputs: { a: '$inputs.own' },
    };
    expect(namesIn(withStep({}, workflow))).to.eql([OWN, FIRST, TO_BUY, OWN]);
  });

  it('are inputs of the workflows that it calls, for its parameters without a location', () => {
    const namesWith = (parameter) =>
      namesIn(withStep({ workflowId: 'buy' }, { parameters: [{ name: 'size', ...parameter }] }));
    expect([namesWith({}), namesWith({ in: 'query' })]).to.eql([[TO_BUY, SIZE], [TO_BUY]]);
  });

  it('are read in an unused component as far as they need no workflow', () => {
    const components = {
      parameters: { a: { value: '$workflows.buy.inputs.size' } },
      successActions: { b: { stepId: 'first', workflowId: 'ride' } },
    };
    expect(namesIn(withStep({}, {}, { components }))).to.eql([
      SIZE,
      TO_BUY,
      'workflow ride /workflows/1',
    ]);
  });

  it("are not read in a component of another section than its list's", () => {
    const components = {
      failureActions: { a: { stepId: 'first' } },
      successActions: { a: { stepId: 'first' } },
    };
    const step = { onSuccess: [{ reference: '$components.failureActions.a' }] };
    expect(namesIn(withStep(step, {}, { components }))).to.eql([
      '$ref a /components/failureActions/a',
    ]);
  });
});

describe('a rename in an Arazzo description', () => {
  const flows = (workflows, more) => ({ arazzo: '1.1.0', workflows, ...more });
  const taking = (inputs, more) => ({ workflowId: 'a', inputs, ...more });
  const INPUT = '#/workflows/0/inputs/properties/old';
  const textsOf = ({ documents }) => documents.map(({ root }) => JSON.stringify(valueOf(root)));
  /** A `$ref` into its source makes that a part of the description. */
  const sharingSource = (source, steps, others = {}) => [
    flows([{ steps }], {
      sourceDescriptions: ['own', ...Object.keys(others)].map((name) => ({
        name,
        url: `${name}.json`,
      })),
      'x-source': ref('own.json'),
    }),
    Object.fromEntries(
      Object.entries({ own: source, ...others }).map(([name, one]) => [`${name}.json`, one]),
    ),
  ];
  const listing = (operationId, more) =>
    openApi('3.1.1', { paths: { '/a': { get: { operationId } }, ...more } });
  const OPERATION = 'own.json#/paths/~1a/get';

  for (const [title, what, documentsFor] of [
    [
      'an input wherever its schema names it',
      INPUT,
      (name) => [
        flows([
          taking({
            properties: { [name]: {}, 'old.er': {}, twin: ref(INPUT.replace('old', name)) },
            dependentRequired: { [name]: ['twin'], twin: [name] },
            dependentSchemas: { [name]: {} },
            anyOf: [{ required: ['twin', name] }, { properties: { [name]: {} } }],
          }),
        ]),
      ],
    ],
    [
      'an input in each workflow that shares a schema that names it, and in no other',
      INPUT,
      (name) => [
        flows(
          [
            taking({
              properties: { [name]: {} },
              allOf: [ref('#/components/inputs/Needs'), ref('#/components/inputs/Plain')],
            }),
            {
              inputs: { properties: { [name]: {} }, allOf: [ref('#/components/inputs/Needs')] },
              outputs: { a: `$inputs.${name}` },
            },
            {
              inputs: { properties: { old: {} }, allOf: [ref('#/components/inputs/Plain')] },
              outputs: { a: '$inputs.old' },
            },
          ],
          { components: { inputs: { Needs: { required: [name] }, Plain: {} } } },
        ),
      ],
    ],
    [
      'an input in the dependencies of its only schema',
      INPUT,
      (name) => [
        flows([taking({ properties: { [name]: {} }, dependentRequired: { [name]: [] } })]),
      ],
    ],
    [
      'an input in a component that a workflow without that input uses too',
      INPUT,
      (name) => {
        const parameters = [{ reference: '$components.parameters.p' }];
        const components = { parameters: { p: { value: `$inputs.${name}` } } };
        const workflows = [taking({ properties: { [name]: {} } }, { parameters }), { parameters }];
        return [flows(workflows, { components })];
      },
    ],
    [
      'a workflow, though an operation of that id may be in a broken source',
      'workflows/old',
      (name) => {
        const broken = listing('other', { '/b': ref('#/gone') });
        const [entry, documents] = sharingSource(broken, [{ operationId: 'old' }]);
        return [{ ...entry, workflows: [...entry.workflows, { workflowId: name }] }, documents];
      },
    ],
    [
      'an id, though the path of a step leads nowhere',
      OPERATION,
      (name) => sharingSource(listing(name), [{ operationPath: 'old' }]),
    ],
    [
      'a component, but not the pointer of a step to its alias',
      'own.json#/components/pathItems/old',
      (name) => {
        const pathItems = { [name]: { get: {} }, alias: ref(`#/components/pathItems/${name}`) };
        return sharingSource(openApi('3.1.1', { components: { pathItems } }), [
          { operationPath: '{$sourceDescriptions.own.url}#/components/pathItems/alias/get' },
        ]);
      },
    ],
    [
      'an input of a component that nothing uses',
      '#/components/inputs/A/properties/old',
      (name) => [
        flows([], {
          components: {
            inputs: { A: { properties: { [name]: {} }, oneOf: [{ required: [name] }] } },
          },
        }),
      ],
    ],
    [
      'an input in a parameter that is passed to it',
      INPUT,
      (name) => [
        flows(
          [
            taking({ properties: { [name]: {} } }),
            {
              steps: [
                {
                  workflowId: 'a',
                  parameters: [{ name, in: 'query' }, { reference: '$components.parameters.p' }],
                },
              ],
            },
          ],
          {
            components: {
              parameters: { p: { name }, q: { in: 'query', value: `$workflows.a.inputs.${name}` } },
            },
          },
        ),
      ],
    ],
    [
      'a step, though a broken expression has its name without a dot',
      'a/old',
      (name) => [flows([{ workflowId: 'a', steps: [{ stepId: name }], outputs: { a: '$old' } }])],
    ],
    [
      'a step of a workflow without an id',
      'steps/old',
      (name) => [flows([{ steps: [{ stepId: name }, { dependsOn: [name] }] }])],
    ],
    [
      'an id of an operation in the steps that call it',
      OPERATION,
      (name) =>
        sharingSource(listing(name), [
          { operationId: name },
          { operationId: `$sourceDescriptions.own.${name}` },
          { operationPath: '{$sourceDescriptions.own.url}#/paths/~1a/get' },
        ]),
    ],
    [
      'an id that another source has too, if each step names its source',
      OPERATION,
      (name) =>
        sharingSource(listing(name), [{ operationId: `$sourceDescriptions.own.${name}` }], {
          other: listing('fresh'),
        }),
    ],
    [
      'an id, though a step lacks its operation in a source that is known',
      OPERATION,
      (name) =>
        sharingSource(listing(name), [{ operationId: '$sourceDescriptions.other.old' }], {
          other: listing('other'),
        }),
    ],
    [
      'an id, though a source that no step of that id calls is broken',
      OPERATION,
      (name) =>
        sharingSource(
          listing(name),
          [{ operationId: name }, { operationId: 'other' }, { workflowId: 'old' }],
          {
            other: listing('other', { '/b': ref('#/gone') }),
          },
        ),
    ],
    [
      'a component in the pointer of a step, but not one that it only leads to',
      'own.json#/components/pathItems/old',
      (name) =>
        sharingSource(
          openApi('3.1.1', {
            paths: { '/a': ref(`#/components/pathItems/${name}`) },
            components: { pathItems: { [name]: { get: {} } } },
          }),
          [`/components/pathItems/${name}/get`, '/paths/~1a/get'].map((pointer) => ({
            operationPath: `{$sourceDescriptions.own.url}#${pointer}`,
          })),
        ),
    ],
    [
      'a channel of a source',
      'own.json#/channels/old',
      (name) =>
        sharingSource({ asyncapi: '3.0.0', channels: { [name]: {} } }, [
          { channelPath: `{$sourceDescriptions.own.url}#/channels/${name}` },
        ]),
    ],
  ])
    it(`changes ${title}`, () => {
      const description = opened(...documentsFor('old'));
      description.rename(what, 'fresh');
      expect(textsOf(description)).to.eql(textsOf(opened(...documentsFor('fresh'))));
    });

  const plain = [
    flows([
      taking(
        { properties: { old: {}, 'a.b': {} }, allOf: [{ properties: { c: {} } }] },
        { outputs: { out: 7, c: 7 } },
      ),
    ]),
  ];
  const twoUsers = (value) => [
    flows(
      ['a', 'b'].map((workflowId) => ({
        workflowId,
        inputs: { properties: { old: {} } },
        parameters: [{ reference: '$components.parameters.p' }],
      })),
      { components: { parameters: { p: { value } } } },
    ),
  ];
  for (const [documents, what, name, message] of [
    ...['a b', ' a', 'a '].flatMap((name) => [
      [plain, INPUT, name, `"${name}" cannot be the name of "old": it must match`],
      [plain, 'workflows/a', name, `"${name}" cannot be the name of "workflowId": it must match`],
    ]),
    [plain, INPUT, 'c', 'The name "c" is taken'],
    [plain, '#/workflows/0/outputs/out', 'c', 'The name "c" is taken'],
    [plain, INPUT, 'a', 'An expression could not tell "a" from "a.b"'],
    [plain, INPUT, 'c.d', 'An expression could not tell "c.d" from "c"'],
    [plain, '#/workflows/0/inputs/allOf', 'b', 'Only a component'],
    [[flows([{ workflowId: 'a' }, { workflowId: 'b' }])], 'a', 'b', 'The name "b" is taken'],
    [
      twoUsers('$inputs.old'),
      INPUT,
      'b',
      '"$inputs.old" also means "/workflows/1/inputs/properties/old"',
    ],
    [
      [
        flows([taking({ properties: { old: {} }, allOf: [ref('needs.json')] })]),
        { 'needs.json': { required: ['old'] } },
      ],
      INPUT,
      'b',
      'A schema outside the Arazzo document names "old" too',
    ],
    [
      [
        flows(
          [
            taking({ properties: { old: {} } }),
            {
              steps: [{ workflowId: 'a', parameters: [{ reference: '$components.parameters.p' }] }],
            },
          ],
          { components: { parameters: { p: { name: 'old', in: 'query' } } } },
        ),
      ],
      INPUT,
      'b',
      'The component names "old" for operations too',
    ],
    [
      [flows([taking({ properties: { old: {} } }, { outputs: { a: '$input.old' } })])],
      INPUT,
      'b',
      '"$input.old" may use "old", but has a syntax error',
    ],
    [
      sharingSource(listing('old'), [{ operationId: 'old' }]),
      OPERATION,
      '$b',
      'A step would take "$b" for a runtime expression',
    ],
    [
      sharingSource(
        listing('old'),
        [{ operationId: '$sourceDescriptions.own.old' }, { operationId: 'old' }],
        { other: listing('b') },
      ),
      OPERATION,
      'b',
      'The name "b" is taken',
    ],
    [
      sharingSource(listing('old', { '/b': ref('#/gone') }), [{ operationId: 'old' }], {
        other: listing('c'),
      }),
      OPERATION,
      'b',
      'It is unknown which operation "old" means here',
    ],
  ])
    it(`is refused for ${what} with: ${message}`, () => {
      const description = opened(...documents);
      expect(() => description.rename(what, name)).to.throw(message);
      expect(textsOf(description)).to.eql(textsOf(opened(...documents)));
    });

  it('lets an input get a name that starts with its old one', () => {
    const description = opened(...plain);
    description.rename(INPUT, 'old.er');
    expect(at(description.find(`${INPUT}.er`))).to.equal(`api.json${INPUT}.er`);
  });
});
