import { compare } from '@specdom/changes';
import { openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import {
  api,
  briefs,
  integer,
  json,
  object,
  operation,
  query,
  receiving,
  ref,
  response,
  sending,
  string,
  verdict,
} from './support.js';

const opened = (entry, documents, baseURI = '/work/api/api.json') =>
  openDescriptionSync(entry, { documents, resolve: { baseURI } });
const messagesOf = async (...sides) =>
  (await compare(...sides)).changes.map(({ message }) => message);
const RETYPED = 'in the request body is now an integer, and was a string';

describe('an edit is found', () => {
  for (const [one, other] of [
    ['a.json', 'b.json'],
    ['a/part.json', 'b/part.json'],
    ['part.json', '../part.json'],
    ['../a/part.json', '../b/part.json'],
    ['part.json', '../other/part.json'],
    ['api/part.json', 'part.json'],
  ])
    it(`if a reference turns from ${one} to ${other}, and no file changes`, async () => {
      const documents = { [one]: object({ a: string }), [other]: object({ a: integer }) };
      const both = { 'x-both': [{ $ref: one }, { $ref: other }] };
      const [old, now] = [one, other].map(($ref) => opened(sending({ $ref }, both), documents));
      expect(await messagesOf(old, now)).to.eql([`"a" ${RETYPED}`]);
    });

  it('in a file that only one side has', async () => {
    const inFile = opened(sending({ $ref: 'part.json' }), { 'part.json': object({ a: string }) });
    const inline = opened(sending(object({ a: integer })));
    expect(await messagesOf(inFile, inline)).to.eql([`"a" ${RETYPED}`]);
    expect(await verdict(inline, inFile)).to.equal('breaking type-changed');
  });

  const throughComponents = {
    'a reference that a pointer passes': (name) => ({
      Body: object({ a: ref('Alias/not') }),
      Alias: ref(name),
      Old: { not: string },
      New: { not: integer },
    }),
    'a list whose items shift': (name) => ({
      Body: object({ a: ref('List/anyOf/1') }),
      List: { anyOf: [...(name === 'Old' ? [{ type: 'null' }] : []), string, integer] },
    }),
    'a long chain': (name) => ({
      Body: object({ a: ref('A') }),
      A: ref('B'),
      B: { allOf: [ref('C')] },
      C: name === 'Old' ? string : integer,
    }),
  };
  for (const [name, schemasFor] of Object.entries(throughComponents))
    it(`through ${name}`, async () => {
      const [old, now] = ['Old', 'New'].map((one) =>
        sending(ref('Body'), { components: { schemas: schemasFor(one) } }),
      );
      expect(await messagesOf(old, now)).to.eql([`"a" ${RETYPED}`]);
    });

  it('through a $dynamicRef', async () => {
    const [old, now] = [string, integer].map((item) =>
      sending(ref('Names'), {
        components: {
          schemas: {
            Box: object(
              { a: { $dynamicRef: '#item' } },
              { $id: 'urn:box', $defs: { item: { $dynamicAnchor: 'item' } } },
            ),
            Names: {
              $id: 'urn:names',
              $ref: 'urn:box',
              $defs: { item: { $dynamicAnchor: 'item', ...item } },
            },
          },
        },
      }),
    );
    expect(await messagesOf(old, now)).to.eql([`"a" ${RETYPED}`]);
  });

  it('through a $dynamicRef that stands alone', async () => {
    const [old, now] = [string, integer].map((item) =>
      sending(object({ a: { $dynamicRef: '#item' } }), {
        components: { schemas: { Item: { $dynamicAnchor: 'item', ...item } } },
      }),
    );
    expect(await messagesOf(old, now)).to.eql([`"a" ${RETYPED}`]);
  });

  it('below a place that is replaced as a whole', async () => {
    const [old, now] = [[object({ a: string })], { 0: object({ a: integer }) }].map((all) =>
      sending({ $ref: '#/x-all/0' }, { 'x-all': all }),
    );
    expect(await messagesOf(old, now)).to.eql([`"a" ${RETYPED}`]);
  });

  it('by each of several references to it', async () => {
    const [old, now] = [string, integer].map((A) =>
      openApi('3.1.1', {
        paths: {
          '/b': { put: operation({ requestBody: json(object({ a: ref('A') })) }) },
          '/c': { get: operation() },
          '/a': { get: operation({ parameters: [query({ schema: ref('A') })] }) },
        },
        components: { schemas: { A } },
      }),
    );
    const { changes } = await compare(old, now);
    expect(changes.map(({ message, operations }) => [message, operations])).to.eql([
      ['The query parameter "q" is now an integer, and was a string', ['GET /a', 'PUT /b']],
    ]);
  });

  it('in an old description that was edited after it was opened', async () => {
    const old = opened(api());
    old.operations()[0].element.set('operationId', 'add');
    expect(await verdict(old, api())).to.equal('risky operation-id-changed');
  });
});

describe('one change', () => {
  const limited = (maxLength) => ({ components: { schemas: { Name: { ...string, maxLength } } } });

  it('has its worst level, with the subject and the example of that use', async () => {
    const fields = {
      requestBody: json(ref('Name')),
      responses: { 200: response(json(object({ a: ref('Name') }))) },
    };
    const { changes } = await compare(api(fields, limited(1)), api(fields, limited(2)));
    expect(changes).to.have.lengthOf(1);
    expect(changes[0]).to.deep.include({
      level: 'breaking',
      message: '"a" in the response 200 now has maxLength 2 instead of maxLength 1',
      example: { a: 'st' },
    });
    const { old, new: now, ...use } = changes[0].exampleOf;
    const pointer = '/paths/~1bikes/post/responses/200/content/application~1json/schema';
    expect([use, old.pointer, now.pointer]).to.eql([
      { operation: 'POST /bikes', part: 'the response 200', acceptedBy: 'new' },
      pointer,
      pointer,
    ]);
  });

  it('speaks of the first of its nearest three uses that has an example', async () => {
    const hidden = { ...ref('Name'), description: 'No value of the whole fits' };
    const blocked = (index) =>
      query({ name: `p${index}`, schema: object({ a: hidden }, { maxProperties: 0 }) });
    const open = (name) => query({ name, schema: object({ a: ref('Name') }) });
    const told = async (...parameters) => {
      const [{ message, example }] = (
        await compare(api({ parameters }, limited(2)), api({ parameters }, limited(1)))
      ).changes;
      return [message.split('"')[3], example];
    };
    expect(await told(blocked(1), open('q'), open('r'))).to.eql(['q', { a: 'st' }]);
    expect(await told(blocked(1), blocked(2), open('q'))).to.eql(['q', { a: 'st' }]);
    expect(await told(blocked(1), blocked(2), blocked(3), open('q'))).to.eql(['p1', undefined]);
  });

  it('has no example if it is safe', async () => {
    const { changes } = await compare(
      receiving(object({})),
      receiving(object({ a: string }, { required: ['a'] })),
    );
    expect(changes[0]).to.have.all.keys('level', 'code', 'message', 'old', 'new', 'operations');
  });

  it('is not made of two edits whose keyword stands on neither side', async () => {
    const [old, now] = [3, 2].map((maximum) => {
      const digit = {
        anyOf: [
          { ...integer, minimum: 1, maximum },
          ...(maximum === 3 ? [] : [{ ...integer, minimum: 1, maximum: 1 }]),
        ],
      };
      return sending(object({ a: digit, b: digit }));
    });
    expect(await verdict(old, now)).to.equal('breaking enum-changed, breaking enum-changed');
  });

  it('of null spares a parameter, but not a body that has the same schema', async () => {
    const [old, now] = [['string', 'null'], 'string'].map((type) =>
      openApi('3.1.1', {
        paths: {
          '/a': {
            get: operation({ parameters: [query({ schema: ref('A') })] }),
            put: operation({ requestBody: json(ref('A')) }),
          },
        },
        components: { schemas: { A: { type } } },
      }),
    );
    expect((await compare(old, now)).changes.map(({ operations }) => operations)).to.eql([
      ['PUT /a'],
    ]);
  });
});

describe('the changes', () => {
  const save = inTemporaryFolder();

  it('are in the order of their level, and then of their file, line and column', async () => {
    const [old, now] = ['old', 'new'].map((side) => {
      const type = side === 'old' ? 'string' : 'integer';
      const [early, late] = [{ $ref: 'b.yaml#/early' }, { $ref: 'b.yaml#/late' }];
      const properties = {
        5: { $ref: 'c.yaml' },
        6: late,
        7: { $ref: 'b.yaml#/right' },
        8: early,
        9: { $ref: 'a.yaml' },
      };
      return save({
        [`${side}/0.json`]: sending(
          object({ ...properties, ...(side === 'new' && { 1: string }) }),
        ),
        [`${side}/a.yaml`]: `\n\n\ntype: ${type}`,
        [`${side}/b.yaml`]: `{\n  early: { type: ${type} }, right: { type: ${type} },\n late: { type: ${type} } }`,
        [`${side}/c.yaml`]: `type: ${type}`,
      });
    });
    const comparison = await compare(old, now);
    expect(comparison.changes.map(({ message }) => message.split('"')[1]).join()).to.equal(
      '9,8,7,6,5,1',
    );
    expect(comparison.breaking).to.equal(true);
  });

  it('are exact for integers beyond 2^53', async () => {
    const told = async (...schemas) => {
      const texts = schemas.map((schema) =>
        JSON.stringify(sending('SCHEMA')).replace('"SCHEMA"', schema),
      );
      return messagesOf(...texts);
    };
    const bounded = (keyword, end) => `{"type": "integer", "${keyword}": 900719925474099${end}}`;
    expect(await told(bounded('maximum', 5), bounded('exclusiveMaximum', 6))).to.eql([]);
    expect(await told(bounded('minimum', 5), bounded('exclusiveMinimum', 4))).to.eql([]);
    expect(await told('{"enum": [1, 9007199254740995]}', '{"enum": [1, 9007199254740997]}')).to.eql(
      ['The request body may no longer be 9007199254740995, and may now be 9007199254740997'],
    );
  });
});

describe('the options of a comparison', () => {
  const SLOPPY = 'openapi: 3.1.1\ninfo:\n  title: "a\nb"\n  version: "1"\npaths: {}\n';

  it('load both sides, unless a side has its own', async () => {
    expect(briefs(await compare(SLOPPY, SLOPPY, { lenient: true }))).to.eql([]);
    for (const side of ['old', 'new']) {
      const error = await failure(
        compare(SLOPPY, SLOPPY, { lenient: true, [side]: { lenient: false } }),
      );
      expect(error.message).to.include(`The ${side} description`);
    }
  });

  it('can excuse an error', async () => {
    const sides = [string, { ...string, maxLength: 'three' }].map((one) => sending(one));
    for (const level of ['off', 'warning'])
      expect(await verdict(...sides, { rules: { 'wrong-type': level } })).to.equal('');
  });

  it('are refused with what is wrong in them', async () => {
    const messageOf = async (levels) => (await failure(compare(api(), api(), { levels }))).message;
    expect(await messageOf({ typo: 'safe' })).to.equal('No change has the code "typo"');
    expect(await messageOf({ 'body-added': 'fine' })).to.equal(
      'The level of "body-added" must be "breaking", "risky", "safe" or "off"',
    );
  });
});

describe('an error in a description', () => {
  const save = inTemporaryFolder();
  const codesOf = (now, old = api()) =>
    compare(old, now).then(
      () => [],
      (error) => error.diagnostics.new.map(({ code }) => code),
    );

  for (const [name, now, ...codes] of [
    ['a value of a wrong form', api({ parameters: [query({ in: 'nowhere' })] }), 'invalid-value'],
    [
      'a parameter without a name',
      api({ parameters: [{ in: 'query', schema: string }] }),
      'missing-field',
    ],
    ['an info without a title', api({}, { info: { version: '1' } }), 'missing-field'],
    ['a root without an info', { openapi: '3.1.1', paths: api().paths }, 'missing-field'],
    ['an exclusive bound that is text', sending({ exclusiveMinimum: 'one' }), 'wrong-type'],
    ['a flag for another keyword', sending({ minimum: true }), 'wrong-type'],
    [
      'a number below a name that is like a bound',
      sending({ properties: { exclusiveMinimumAge: 1 } }),
      'wrong-type',
    ],
    [
      'a path parameter that does not say it is required',
      api({ parameters: [query({ in: 'path' })] }),
    ],
    ['a tag without a name', api({}, { tags: [{}] })],
    ['an unknown field', api({ colour: 'red' })],
    ['a reference that fails in an extension', api({ 'x-a': { $ref: '#/gone' } })],
  ])
    it(`${codes.length > 0 ? 'stops' : 'does not stop'} the comparison if it is ${name}`, async () =>
      expect(await codesOf(now)).to.eql(codes));

  it('does not stop the comparison in a file that two checkouts share', async () => {
    const [old, now] = [false, true].map((deprecated) =>
      opened(
        api({ requestBody: json({ $ref: '../parts/a.json' }), deprecated }),
        { '../parts/a.json': { maxLength: 'three' } },
        `/${deprecated ? 'new' : 'old/copy'}/api/api.json`,
      ),
    );
    expect(await verdict(old, now)).to.equal('safe operation-deprecated');
  });

  it('is judged in its own file', async () => {
    const inFile = (part) =>
      opened(api({ responses: { 200: { $ref: 'part.json' } } }, {}, '3.0.4'), {
        'part.json': part,
      });
    const old = inFile(response());
    expect(await codesOf(inFile({}), old)).to.eql([]);
    expect(await codesOf(inFile(response(json({ exclusiveMinimum: 1 }))), old)).to.eql([]);
    expect(await codesOf(inFile({ description: 7 }), old)).to.eql(['wrong-type']);
  });

  it('is named with its place, and with the number of the others', async () => {
    const messageOf = async (now) => (await failure(compare(api(), now))).message;
    const text = (...names) =>
      `openapi: 3.1.1\npaths:\n${names.map((name) => `  /${name}: { $ref: '#/gone' }\n`).join('')}`;
    const START = /^The new description has errors: Cannot resolve "#\/gone"/;
    expect(await messageOf(text('a')))
      .to.match(START)
      .and.match(/ \(line 3\)$/);
    expect(await messageOf(save({ 'api.yaml': text('a', 'b') }))).to.match(
      / \(\S+api\.yaml, line 3\), and 1 more$/,
    );
    expect(await messageOf({ asyncapi: '3.0.0' })).to.equal(
      'The new description has errors: The document is no OpenAPI description of version 2.0 to 3.2 (line 1)',
    );
  });

  it('is told as bad syntax, though that hides the version', async () =>
    expect(await codesOf('{"info": [1 2]}')).to.eql(['json-syntax']));
});

describe('a subtype that is only referred to in another file', () => {
  const Pet = { ...object({ kind: string }), discriminator: { propertyName: 'kind' } };
  const extending = (pet) => ({ allOf: [pet, object({ lives: integer })] });
  const having = (schemas) =>
    receiving(ref('Pet'), { components: { schemas: { Pet, ...schemas } } });
  const apart = () =>
    opened(having({ Toy: object({ owner: { $ref: 'Cat.json' } }) }), {
      '/work/api/Cat.json': extending({ $ref: 'api.json#/components/schemas/Pet' }),
    });

  it('is no change when it becomes a component', async () => {
    const bundled = having({ Toy: object({ owner: ref('Cat') }), Cat: extending(ref('Pet')) });
    expect(await messagesOf(apart(), bundled)).to.deep.equal([]);
  });

  it('is a new option', async () => {
    expect(await messagesOf(having({}), apart())).to.deep.equal([
      'The response 200 now has the option whose "kind" is "Cat"',
    ]);
  });
});
