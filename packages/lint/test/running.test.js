import path from 'node:path';
import { expect } from 'chai';
import { inTemporaryFolder } from '../../../config/test-support.js';
import { matchesOf, run } from './support.js';

const truthy = (value) => (value ? undefined : [{ message: 'It is missing' }]);
const to = (name) => ({ $ref: `#/${name}` });
const shown = (findings) =>
  findings.map(
    ({ code, source = '', path: keys }) => `${code} ${path.basename(source)}#${keys.join('/')}`,
  );

describe('running rules', () => {
  const save = inTemporaryFolder();

  it('puts targets in place of references, also in data, and leaves circles', async () => {
    const document = {
      openapi: '3.0.3',
      components: { examples: { one: { value: to('leaf') } } },
      first: to('a'),
      a: { b: to('b') },
      b: { a: to('a'), leaf: to('leaf') },
      leaf: { size: 1 },
    };
    const [[, resolved]] = await matchesOf(document, '$');
    expect(resolved.components.examples.one.value).to.eql({ size: 1 });
    expect(resolved.first).to.eql({ b: to('b') });
    expect(resolved.b).to.eql({ a: to('a'), leaf: { size: 1 } });
    expect(await matchesOf(document, '$.first', { resolved: false })).to.eql([['first', to('a')]]);
  });

  it('points at a reference that is left in a circle', async () => {
    const failing = () => [{ message: 'It is circular' }];
    const findings = await run(
      { first: to('a'), a: { self: to('a') } },
      { left: { given: '$.first..$ref', then: { function: failing } } },
    );
    expect(shown(findings)).to.eql(['left #a/self']);
  });

  it('cuts a circle through several files where it closes', async () => {
    const entry = save({
      'a.yaml': 'b: { $ref: b.yaml }',
      'b.yaml': 'c: { $ref: c.yaml }',
      'c.yaml': 'b: { $ref: b.yaml }',
    });
    expect((await matchesOf(entry, '$.b'))[0][1]).to.eql({ c: { b: { $ref: 'b.yaml' } } });
  });

  it('points into the file that holds a finding, once', async () => {
    const entry = save({
      'api.yaml': "one: { $ref: 'parts.yaml#/Bike' }\ntwo: { $ref: 'parts.yaml#/Bike' }",
      'parts.yaml': 'Bike:\n  type: object\n',
    });
    const message = '{{property}} at {{path}}: {{error}}';
    const findings = await run(entry, {
      titled: { given: '$.*', message, then: { field: 'title', function: truthy } },
    });
    expect(shown(findings)).to.eql(['titled parts.yaml#Bike']);
    expect(findings[0].message).to.equal('Bike.title at #/Bike: It is missing');
    expect(findings[0].range).to.eql({
      start: { line: 0, character: 5 },
      end: { line: 1, character: 14 },
    });
  });

  it('shows a shared target once to a function that does not ask for its path', async () => {
    // There are 2^40 ways to the last.
    const levels = Array.from({ length: 40 }, (_, at) => [
      `n${at}`,
      { a: to(`n${at + 1}`), b: to(`n${at + 1}`) },
    ]);
    const document = { ...Object.fromEntries(levels), n40: { size: 1 } };
    let calls = 0;
    await run(document, { count: { given: '$..size', then: { function: () => void calls++ } } });
    expect(calls).to.equal(1);
  });

  it('shows it on each way to one that does, or whose filter does', async () => {
    const document = { one: to('leaf'), two: to('leaf'), leaf: { size: 0 } };
    expect((await matchesOf(document, '$..size')).map(([way]) => way)).to.eql([
      'one/size',
      'two/size',
      'leaf/size',
    ]);
    const given = '$.*[?(@parentProperty === "two")]';
    expect(shown(await run(document, { sized: { given, then: { function: truthy } } }))).to.eql([
      'sized #leaf/size',
    ]);
  });

  it('takes keys, members and paths as the field', async () => {
    const subjects = (field) => matchesOf({ a: { b: [{ c: 1 }] } }, '$.a', { then: { field } });
    expect(await subjects('@key')).to.eql([['a/b', 'b']]);
    expect(await subjects('b[0].c')).to.eql([['a/b/0/c', 1]]);
    expect(await subjects('$..c')).to.eql([['a/b/0/c', 1]]);
    expect(await subjects('constructor')).to.eql([['a/constructor', undefined]]);
  });

  it('waits for a function, and goes on after one that throws', async () => {
    const findings = await run(
      { a: 0 },
      {
        broken: { given: '$.a', then: { function: (value) => value.no.such } },
        late: { given: '$.a', then: { function: async (value) => truthy(value) } },
      },
    );
    expect(findings.map(({ code, severity }) => [code, severity])).to.eql([
      ['broken', 0],
      ['late', 1],
    ]);
    expect(findings[0].message).to.include('"broken" has thrown at #/a');
  });

  it('points at a repeated key', async () => {
    expect(shown(await run('a:\n  b: 1\n  b: 2\n', {}))).to.eql(['parser #a/b']);
  });

  it('reports the faults of the files', async () => {
    const entry = save({ 'api.yaml': "a: { $ref: '#/none' }\n200: 1\n'201': 1\n" });
    expect(shown(await run(entry, {}))).to.eql([
      'invalid-ref api.yaml#a/$ref',
      'parser api.yaml#200',
    ]);
  });
});
