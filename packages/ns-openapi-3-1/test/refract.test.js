import fs from 'node:fs';
import { dehydrate, filter, sexprs, sourceRangeOf, toValue, visit } from '@specdom/core';
import * as v3_0 from '@specdom/ns-openapi-3-0';
import * as openApi from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser-adapter-yaml-1-2';
import { expect } from 'chai';

const text = fs.readFileSync(new URL('../../../examples/bike-share.yaml', import.meta.url), 'utf8');
const generic = async (source = text) => (await parse(source, { sourceMap: true })).result;
const everyElement = (root) => filter(() => true, root);

describe('OpenAPI 3.1', () => {
  it('gives one tree from text, from read or unread elements, and from plain values', async () => {
    const read = await generic();
    everyElement(read).forEach((element) => element.meta);
    const fromText = openApi.refract(await generic());

    for (const other of [openApi.refract(read), openApi.refract(v3_0.refract(read))]) {
      expect(sexprs(other)).to.equal(sexprs(fromText));
      expect(everyElement(other).map(sourceRangeOf)).to.deep.equal(
        everyElement(fromText).map(sourceRangeOf),
      );
    }
    expect(dehydrate(openApi.refract(read))).to.deep.equal(dehydrate(fromText));
    expect(dehydrate(openApi.refract(toValue(fromText, { bigint: true })).paths)).to.deep.equal(
      dehydrate(fromText.paths),
    );
  });

  it('keeps the edits of a generic tree, and does not share with it', async () => {
    const root = await generic();
    root.get('info').set('contact', { name: 'Desk' });
    const api = openApi.refract(root);
    api.info.title = 'Changed';
    expect(api.info.contact).to.be.instanceOf(openApi.ContactElement);
    expect(root.get('info').getValue('title')).to.equal('Bike share');
  });

  it('finds the same elements with a selective visitor as with a full walk', async () => {
    const all = everyElement(openApi.refract(await generic()));
    for (const type of Object.keys(openApi.keyMap)) {
      let count = 0;
      const options = { keyMap: openApi.keyMap, nodeTypeGetter: openApi.getNodeType };
      visit(openApi.refract(await generic()), { [type]: () => void count++ }, options);
      expect(count, type).to.equal(
        all.filter((element) => openApi.getNodeType(element) === type).length,
      );
    }
  });

  it('reads $ref in a schema as a keyword, in the dialect of the document', () => {
    const { components } = openApi.refract({
      jsonSchemaDialect: 'urn:d',
      components: { schemas: { A: { $ref: '#/b' }, B: true } },
    });
    expect(components.schemas.get('A')).to.be.instanceOf(openApi.SchemaElement);
    expect(toValue(components.schemas.get('A').meta)).to.deep.equal({
      classes: ['reference-element'],
      inheritedDialectIdentifier: 'urn:d',
      ancestorsSchemaIdentifiers: [],
      'referenced-element': 'schema',
      schemaName: 'A',
    });
    expect(openApi.isBooleanJsonSchemaElement(components.schemas.get('B'))).to.equal(true);
  });

  it('tells a reference to a webhook from a path item with a $ref', () => {
    const { webhooks } = openApi.refract({
      webhooks: { a: { $ref: '#/c', summary: 's' }, b: { $ref: '#/c', post: {} } },
    });
    expect(webhooks.map(({ element }) => element)).to.deep.equal(['reference', 'pathItem']);
  });

  it('can be subclassed', () => {
    class Titled extends openApi.InfoElement {
      get heading() {
        return `# ${toValue(this.title)}`;
      }
    }
    const info = Titled.refract({ title: 'Bikes', license: {} });
    expect([info.heading, info.license.element]).to.deep.equal(['# Bikes', 'license']);
    expect(openApi.refract({ info }).info.heading).to.equal('# Bikes');
  });

  it('replaces omitted values on request', async () => {
    const root = await generic(
      'info:\nservers:\n  -\n  - url:\npaths:\n  /a:\n    get:\n    put: null\nx-a:\n',
    );
    const api = openApi.refract(root, { plugins: [openApi.refractorPluginReplaceEmptyElement()] });
    expect(toValue(api)).to.deep.equal({
      info: {},
      servers: [{}, { url: '' }],
      paths: { '/a': { get: {}, put: null } },
      'x-a': null,
    });
    expect([api.info.element, api.servers.first.element]).to.deep.equal(['info', 'server']);
    expect(api.paths.get('/a').GET).to.include({
      element: 'operation',
      startLine: 6,
      startCharacter: 8,
    });
    expect(toValue(api.paths.get('/a').GET.meta.get('http-method'))).to.equal('GET');
  });
});
