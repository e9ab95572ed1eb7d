import { refract, toValue, visit } from '@specdom/core';
import * as arazzo from '@specdom/ns-arazzo-1';
import { AsyncApi2Element } from '@specdom/ns-asyncapi-2';
import * as openApi2 from '@specdom/ns-openapi-2';
import * as openApi3_0 from '@specdom/ns-openapi-3-0';
import * as openApi3_1 from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import { traverse } from '@specdom/traverse';
import { expect } from 'chai';

describe("SpecLynx ApiDOM's names", () => {
  const accessors = [
    [openApi3_1.PathItemElement, { getField: 'get', deleteField: 'delete', post: 'post' }],
    [openApi3_0.ResponseElement, { contentField: 'content', linksField: 'links' }],
    [openApi3_1.SchemaElement, { itemsField: 'items', containsField: 'contains' }],
    [openApi3_0.SchemaElement, { additionalItems: 'additionalItems' }],
    [openApi2.ParameterElement, { itemsField: 'items' }],
    [AsyncApi2Element, { idField: 'id' }],
  ];
  for (const [Class, fields] of accessors) {
    it(`read and write ${Object.keys(fields).join(', ')} of ${Class.name}`, () => {
      const element = new Class();
      for (const [accessor, field] of Object.entries(fields)) {
        element[accessor] = {};
        expect(element[accessor]).to.equal(element.get(field)).and.not.equal(undefined);
      }
      expect(element.keys()).to.deep.equal(Object.values(fields));
    });
  }

  it("call Arazzo's version ArazzoElement, also in a visitor", async () => {
    const met = [];
    const read = async () => (await parse('arazzo: 1.0.1')).api;
    visit(await read(), { ArazzoElement: (version) => void met.push(version) });
    traverse(await read(), { ArazzoElement: ({ node }) => void met.push(node) });
    met.push(arazzo.refractArazzo('1.0.1'));
    expect(met.filter(arazzo.isArazzoElement).map(toValue)).to.deep.equal(Array(3).fill('1.0.1'));
  });

  it("call Arazzo's schemas JSONSchemaElement in a visitor", async () => {
    const { api } = await parse('arazzo: 1.0.1\nworkflows: [{ inputs: { type: object } }]');
    const met = [];
    traverse(api, { JSONSchemaElement: (path) => void met.push(path.formatPath()) });
    expect(met).to.deep.equal(['/workflows/0/inputs']);
  });

  it("have the default dialect, and a path's classes in its item's meta", () => {
    const dialect = openApi3_1.JsonSchemaDialectElement.default;
    const schema = openApi3_1.refractSchema({});
    expect(dialect.element).to.equal('jsonSchemaDialect');
    expect(schema.meta.getValue('inheritedDialectIdentifier')).to.equal(toValue(dialect));
    const { key, value } = openApi3_1.refractPaths({ '/piers': {} }).first;
    expect(toValue(value.meta.get('path').classes)).to.deep.equal(toValue(key.classes));
  });

  it('tell a reference to another document', () => {
    const { isPathItemElementExternal, isReferenceElementExternal } = openApi3_1;
    const values = ['a.yaml#/b', '#/b', ''].map(($ref) => ({ $ref }));
    const external = [true, false, false];
    expect(values.map(openApi3_1.refractReference).map(isReferenceElementExternal)).to.eql(
      external,
    );
    expect(values.map(openApi3_1.refractPathItem).map(isPathItemElementExternal)).to.eql(external);
    expect(isReferenceElementExternal(refract(values[0]))).to.equal(false);
  });
});
