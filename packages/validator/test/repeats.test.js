// The walk leaves out what repeats a part without faults. These tests show that nothing is missed.
import { Place } from '@specdom/description/internal/reading';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import fc from 'fast-check';
import { stringify } from 'yaml';

const info = { title: 'Bikes', version: '1' };
const withSchemas = (schemas, more = {}) => ({
  openapi: '3.1.0',
  info,
  components: { schemas },
  ...more,
});

async function faultsOf(input, options) {
  const text = typeof input === 'string' ? input : JSON.stringify(input, null, 2);
  const { diagnostics } = await validate(text, options);
  return diagnostics.map(({ code, pointer }) => `${code} ${pointer}`);
}

describe('parts that are written more than once', () => {
  it('does not look into the repeats of a sound part', async () => {
    const bike = { type: 'object', properties: { frame: { type: 'string', maxLength: 9 } } };
    const { _slotBelow } = Place.prototype;
    let frames = 0;
    Place.prototype._slotBelow = function (...given) {
      if (this.key === 'properties') frames++;
      return _slotBelow.apply(this, given);
    };
    try {
      expect(await faultsOf(withSchemas({ A: bike, B: bike, C: bike }))).to.eql([]);
    } finally {
      Place.prototype._slotBelow = _slotBelow;
    }
    expect(frames).to.equal(1);
  });

  it('reports a fault in each of them', async () => {
    const [misspelt, dangling] = [{ type: 'strin' }, { items: { $ref: '#/nowhere' } }];
    expect(
      await faultsOf(withSchemas({ A: misspelt, B: misspelt, C: dangling, D: dangling })),
    ).to.eql([
      'invalid-value /components/schemas/A/type',
      'invalid-value /components/schemas/B/type',
      'unresolved-reference /components/schemas/C/items/$ref',
      'unresolved-reference /components/schemas/D/items/$ref',
    ]);
  });

  it('tells parts apart that differ in one letter', async () => {
    const schemas = { A: { type: 'string' }, B: { type: 'spring' } };
    expect(await faultsOf(withSchemas(schemas))).to.eql([
      'invalid-value /components/schemas/B/type',
    ]);
  });

  it('resolves the same reference against the base of each place', async () => {
    const items = { $ref: '#/$defs/part' };
    const schemas = {
      A: { $id: 'urn:a', $defs: { part: {} }, items },
      B: { $id: 'urn:b', items },
    };
    expect(await faultsOf(withSchemas(schemas))).to.eql([
      'unresolved-reference /components/schemas/B/items/$ref',
    ]);
  });

  it('judges the same schema by the dialect of each place', async () => {
    const items = { items: { exclusiveMinimum: 1 } };
    const under = ($schema) => ({ $schema, items });
    const schemas = {
      A: under('https://example.com/unknown'),
      B: { items },
      C: under('http://json-schema.org/draft-04/schema#'),
    };
    expect(await faultsOf(withSchemas(schemas))).to.include(
      'wrong-type /components/schemas/C/items/items/exclusiveMinimum',
    );
  });

  it('gives an alias the meaning of the anchor before it', async () => {
    const text = `
openapi: 3.1.0
info: { title: Bikes, version: '1' }
components:
  schemas:
    A: { title: &kind string }
    B: { type: *kind }
    C: { title: &kind spring }
    D: { type: *kind }
`;
    expect(await faultsOf(text)).to.eql(['invalid-value /components/schemas/D/type']);
  });

  it("judges a step's parameter by the step that has it", async () => {
    const parameters = [{ name: 'id', value: 1 }];
    const steps = [
      { stepId: 'a', workflowId: 'other', parameters },
      { stepId: 'b', operationId: 'rent', parameters },
    ];
    const arazzo = {
      arazzo: '1.0.0',
      info,
      sourceDescriptions: [{ name: 'api', url: 'api.yaml' }],
      workflows: [{ workflowId: 'ride', steps }],
    };
    expect(await faultsOf(arazzo, { ruleset: 'structure' })).to.eql([
      'arazzo-step-parameters-validation /workflows/0/steps/1/parameters/0',
    ]);
  });

  it('judges a mapping by the place of its schema', async () => {
    const mapping = { open: '#/components/schemas/A/additionalProperties' };
    const chooser = { discriminator: { propertyName: 'kind', mapping } };
    const schemas = {
      A: { additionalProperties: true },
      B: { additionalProperties: chooser },
      C: chooser,
    };
    expect(await faultsOf(withSchemas(schemas, { openapi: '3.0.3', paths: {} }))).to.eql([
      'discriminator-mapping /components/schemas/C/discriminator/mapping/open',
    ]);
  });

  it('tells a listener of each reference', async () => {
    const seen = [];
    const listen = ({ onReference }) => onReference((from) => seen.push(from.keys[2]));
    const link = { $ref: '#/components/schemas/A' };
    await faultsOf(withSchemas({ A: {}, B: link, C: link }), { customRules: { listen } });
    expect(seen).to.eql(['B', 'C']);
  });

  it('finds what a walk of every element finds', async () => {
    const { schema } = fc.letrec((tie) => ({
      schema: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(
          { type: 'string' },
          { type: 'spring' },
          { type: 'integer', default: 'a' },
          { description: 7 },
          { $ref: '#/components/schemas/A' },
          { $ref: '#/components/schemas/Z' },
          { $ref: '#/info' },
        ),
        fc.record({ items: tie('schema') }),
        fc.record({ properties: fc.dictionary(fc.constantFrom('a', 'b'), tie('schema')) }),
        fc.record({ allOf: fc.array(tie('schema'), { maxLength: 3 }) }),
      ),
    }));
    const everything = { customRules: { everything: () => ({ enter() {} }) } };
    const property = fc.asyncProperty(
      fc.record({ A: schema, B: schema, C: schema, D: schema }),
      fc.constantFrom('3.0.3', '3.1.0'),
      fc.constantFrom('spec', 'recommended'),
      fc.constantFrom(JSON.stringify, stringify),
      async (schemas, openapi, ruleset, write) => {
        const text = write(withSchemas(schemas, { openapi, paths: {} }));
        expect(await validate(text, { ruleset })).to.eql(
          await validate(text, { ruleset, ...everything }),
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
