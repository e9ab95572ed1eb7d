import { toValue } from '@specdom/core';
import { LanguageService } from '@specdom/language-server';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { inTemporaryFolder } from '../../../config/test-support.js';
import { uriOf } from './client.js';

const FLOWS = `arazzo: 1.0.1
sourceDescriptions: [{ name: bus, url: events.yaml }]
workflows:
  - workflowId: buy
    steps:
      - { stepId: find, operationId: announce, outputs: { id: $response.body } }
      - stepId: pay
        operationPath: '{$sourceDescriptions.bus.url}#/operations/announce'
        successCriteria: [condition: $statusCode == $steps.find.outputs.id]
        requestBody:
          payload: |
            { "id":
              "{$steps.find.outputs.id}" }
    summary: Buys
`;
const EVENTS = 'asyncapi: 3.0.0\noperations:\n  announce: { action: send }\nx-data: { size: 1 }\n';
const PETS = `openapi: 3.1.0
components:
  schemas:
    Pet:
      oneOf: [$ref: '#/components/schemas/Cat']
      discriminator:
        propertyName: kind
    Cat: {}
`;

const documentOf = (text) => TextDocument.create('', '', 1, text);

describe('names in the language service', () => {
  const save = inTemporaryFolder();
  let service;
  beforeEach(() => (service = new LanguageService()));

  /** Opens a buffer, and gives functions for a position in it and for its text after some edits. */
  function open(name, text) {
    const uri = uriOf(save({ [name]: text }));
    service.update(uri, text);
    return {
      at: (needle) => [uri, documentOf(text).positionAt(text.indexOf(needle) + 1)],
      after: ({ changes }) => TextDocument.applyEdits(documentOf(text), changes[uri]),
    };
  }

  it('goes to the name that is under the cursor in an expression', async () => {
    const { at } = open('flows.yaml', FLOWS);
    const startOf = async (needle) => (await service.definition(...at(needle)))?.range.start;
    expect(await startOf('find.outputs')).to.eql({ line: 5, character: 8 });
    expect(await startOf('id]')).to.eql({ line: 5, character: 58 });
    expect(await service.references(...at('find.outputs'))).to.have.lengthOf(2);
  });

  it('renames a step from its id or from a use, and keeps the elements that it has', async () => {
    const { at, after } = open('flows.yaml', FLOWS);
    for (const needle of ['find,', 'find.outputs'])
      expect(after(await service.rename(...at(needle), 'look'))).to.equal(
        FLOWS.replaceAll('find', 'look'),
      );
    const kept = await service.parseResult(at('')[0]);
    expect(toValue(kept.result)).to.eql(toValue((await parse(FLOWS)).result));
  });

  it('renames an operation in the workflows that call it', async () => {
    const [events, flows] = [open('events.yaml', EVENTS), open('flows.yaml', FLOWS)];
    const edit = await service.rename(...events.at('announce'), 'tell');
    expect(events.after(edit)).to.equal(EVENTS.replace('announce', 'tell'));
    expect(flows.after(edit)).to.equal(FLOWS.replaceAll('announce', 'tell'));
  });

  it("renames an operation's id in its source, from a step that calls it", async () => {
    const texts = [
      'openapi: 3.1.0\npaths: { /a: { get: { operationId: announce } } }\n',
      FLOWS.replace(/operationPath: .*/, 'operationId: announce'),
    ];
    const [api, flows] = [open('events.yaml', texts[0]), open('flows.yaml', texts[1])];
    const edit = await service.rename(...flows.at('announce'), 'tell');
    expect([api.after(edit), flows.after(edit)]).to.eql(
      texts.map((text) => text.replaceAll('announce', 'tell')),
    );
  });

  it('offers no rename for a key that is no name', async () => {
    const { at } = open('events.yaml', EVENTS);
    for (const needle of ['size', 'action', 'send'])
      expect(await service.prepareRename(...at(needle))).to.equal(null);
  });

  it('maps the old name where a discriminator relied on it', async () => {
    const { at, after } = open('pets.yaml', PETS);
    const { result } = await parse(after(await service.rename(...at('Cat: '), 'Feline')));
    const target = '#/components/schemas/Feline';
    expect(toValue(result).components.schemas).to.eql({
      Pet: {
        oneOf: [{ $ref: target }],
        discriminator: { propertyName: 'kind', mapping: { Cat: target } },
      },
      Feline: {},
    });
  });
});
