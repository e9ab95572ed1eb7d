import { evaluateJsonPointer, toValue } from '@specdom/core';
import * as latest from '@specdom/ns-json-schema';
import * as draft201909 from '@specdom/ns-json-schema/2019-09';
import * as draft202012 from '@specdom/ns-json-schema/2020-12';
import * as draft4 from '@specdom/ns-json-schema/draft-4';
import * as draft6 from '@specdom/ns-json-schema/draft-6';
import * as draft7 from '@specdom/ns-json-schema/draft-7';
import { expect } from 'chai';

const drafts = [draft4, draft6, draft7, draft201909, draft202012];
const inEachDraft = (schema, pointer, test) =>
  drafts
    .map((draft) => Number(test(evaluateJsonPointer(draft.refract(schema), pointer), draft)))
    .join('');
const isSchema = (element, draft) => draft.isJSONSchemaElement(element);

describe('JSON Schema', () => {
  it("has ApiDOM's names and media types", () => {
    expect(drafts.map((draft) => draft.getNodeType(draft.refract({})))).to.deep.equal(
      ['Draft4', 'Draft6', 'Draft7', '201909', '202012'].map((name) => `JSONSchema${name}Element`),
    );
    expect(draft7.mediaTypes.latest('json')).to.equal('application/schema+json;version=draft-07');
    expect(latest.JSONSchemaElement).to.equal(draft202012.JSONSchemaElement);
  });

  it("knows each draft's subschemas", () => {
    const expectations = [
      [{ not: {} }, '/not', '11111'],
      [{ definitions: { a: {} } }, '/definitions/a', '11111'],
      [{ $defs: { a: {} } }, '/$defs/a', '00011'],
      [{ contains: {} }, '/contains', '01111'],
      [{ then: {} }, '/then', '00111'],
      [{ items: [{}] }, '/items/0', '11110'],
      [{ prefixItems: [{}] }, '/prefixItems/0', '00001'],
      [{ not: { $ref: '#' } }, '/not', '00011'],
      [{ properties: { $ref: {} } }, '/properties/$ref', '11111'],
      [{ enum: [{}] }, '/enum/0', '00000'],
    ];
    for (const [schema, pointer, expected] of expectations)
      expect(inEachDraft(schema, pointer, isSchema), pointer).to.equal(expected);
    expect(inEachDraft({ not: true }, '/not', latest.isBooleanJsonSchemaElement)).to.equal('01111');
  });

  it('notes the dialect and the ids that a schema inherits', () => {
    const schema = latest.refract({
      $id: 'a',
      not: { $id: 'b', $schema: 'urn:dialect', not: {} },
      items: {},
    });
    expect(toValue(schema.not.not.meta)).to.deep.equal({
      inheritedDialectIdentifier: 'urn:dialect',
      ancestorsSchemaIdentifiers: ['a', 'b'],
    });
    expect(toValue(schema.items.meta)).to.deep.equal({
      inheritedDialectIdentifier: 'https://json-schema.org/draft/2020-12/schema',
      ancestorsSchemaIdentifiers: ['a'],
    });
  });

  it('renames the accessors that elements need themselves', () => {
    expect(toValue(draft4.refract({ id: 'a' }).idProp)).to.equal('a');
    expect(toValue(draft6.refract({ contains: false }).containsProp)).to.equal(false);
  });
});
