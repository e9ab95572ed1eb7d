import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { findingsOf, v3, v31 } from './support.js';

const [text, number] = [{ type: 'string' }, { type: 'number' }];

/** For each finding: where in the example it points, and what it says. */
async function misfitsOf(schema, example, version = v3, section = 'responses') {
  const components = {
    [section]: { A: { content: { json: { schema, example } } } },
    schemas: { Tree: { items: { $ref: '#/components/schemas/Tree' } } },
  };
  const description = JSON.stringify(version({ components }), null, 1);
  return (await findingsOf('oas3-valid-media-example', description)).map(({ path, message }) => [
    path.slice(6).join('.'),
    message.replace(/^[^:]*: /, ''),
  ]);
}

describe('the example rules of spectral:oas', () => {
  it('point at the first part that does not fit, in the order of the schema', async () => {
    const schema = { properties: { a: { items: text }, b: text } };
    expect(await misfitsOf(schema, { b: 1, a: ['a', 2] })).to.eql([
      ['a.1', '"/a/1" must be of the type string'],
    ]);
  });

  it('point at the object that lacks a property, or has one too many', async () => {
    expect(await misfitsOf({ required: ['a'] }, {})).to.eql([['', 'it lacks the property "a"']]);
    expect(await misfitsOf({ additionalProperties: false }, { a: 1 })).to.eql([
      ['', 'it must not have the property "a"'],
    ]);
  });

  it('report each alternative, except one that only an enum rules out', async () => {
    const oneOf = [{ properties: { kind: { enum: ['car'] } } }, { properties: { gears: number } }];
    expect(await misfitsOf({ oneOf }, { kind: 'bike', gears: 'many' })).to.eql([
      ['', 'it must fit exactly one schema of "oneOf"'],
      ['gears', '"/gears" must be of the type number'],
    ]);
  });

  it('excuse what is read-only in a request, and what is write-only in a response', async () => {
    const schema = {
      required: ['id', 'secret'],
      properties: { id: { readOnly: true }, secret: { writeOnly: true } },
    };
    expect(await misfitsOf(schema, { id: 1 })).to.eql([]);
    expect(await misfitsOf(schema, { secret: 1 }, v3, 'requestBodies')).to.eql([]);
    expect(await misfitsOf(schema, { id: 1 }, v3, 'requestBodies')).to.have.length(1);
  });

  it('check the known formats, and take a time without an offset', async () => {
    expect(await misfitsOf({ format: 'date-time' }, '2020-01-01T10:00:00')).to.eql([]);
    expect(await misfitsOf({ format: 'colour' }, 'red')).to.eql([]);
    expect(await misfitsOf({ format: 'int32' }, 2 ** 31)).to.eql([
      ['', 'it must have the format int32'],
    ]);
  });

  it('read a schema in the dialect of its version', async () => {
    const schema = { minimum: 1, exclusiveMinimum: true };
    expect(await misfitsOf(schema, 1)).to.eql([['', 'it must be more than 1']]);
    expect(await misfitsOf(schema, 2, v31)).to.eql([
      ['', 'a value of "exclusiveMinimum" in it is not valid'],
    ]);
  });

  it('report a schema that cannot judge, even in a part that the example lacks', async () => {
    expect(await misfitsOf({ properties: { a: { nullable: true } } }, {})).to.eql([
      ['', 'it has "nullable" without "type"'],
    ]);
    expect(await misfitsOf({ pattern: '(' }, 'a')).to.eql([['', '"(" is no regular expression']]);
  });

  it('let anything pass a schema with a circular reference', async () => {
    const schema = { type: 'array', items: { $ref: '#/components/schemas/Tree' } };
    expect(await misfitsOf(schema, 'a')).to.eql([]);
  });

  it('let pass just what Ajv does', async () => {
    const key = fc.constantFrom('a', 'b');
    const size = fc.nat(2);
    const some = (fields) =>
      fc
        .array(
          fc.oneof(...Object.entries(fields).map(([name, one]) => one.map((x) => [name, x]))),
          { maxLength: 3 },
        )
        .map(Object.fromEntries);
    const depth = { maxDepth: 2 };
    const { schema, value } = fc.letrec((tie) => {
      const [part, parts] = [
        tie('schema'),
        fc.array(tie('schema'), { minLength: 1, maxLength: 2 }),
      ];
      const leaves = {
        type: fc.constantFrom('object', 'array', 'string', 'integer', 'null'),
        enum: fc.constant([1, 'a', {}]),
        required: fc.tuple(key),
        dependentRequired: fc.constant({ a: ['b'] }),
        uniqueItems: fc.boolean(),
        pattern: key,
        minimum: size,
        exclusiveMaximum: size,
        maxLength: size,
        minItems: size,
        maxProperties: size,
      };
      const branches = {
        properties: fc.dictionary(key, part),
        patternProperties: fc.dictionary(key, part),
        additionalProperties: part,
        items: part,
        not: part,
        allOf: parts,
        anyOf: parts,
        oneOf: parts,
      };
      return {
        schema: fc.oneof(depth, some(leaves), some({ ...leaves, ...branches })),
        value: fc.oneof(
          depth,
          fc.constantFrom(null, 0, 1, 1.5, 'a', 'bb'),
          fc.array(tie('value'), { maxLength: 2 }),
          fc.dictionary(key, tie('value')),
        ),
      };
    });
    const ajv = new Ajv2020({ strict: false, validateSchema: false });
    const agrees = fc.asyncProperty(schema, value, async (...pair) => {
      const [one, example] = JSON.parse(JSON.stringify(pair));
      const misfits = await misfitsOf(one, example, v31);
      expect(misfits.length === 0).to.equal(ajv.validate(one, example));
    });
    await fc.assert(agrees, { seed: 20, numRuns: 200 });
  });
});
