import { expect } from 'chai';
import fc from 'fast-check';
import { formats } from '../dist/linting/formats/index.js';

const findingAt = (line, more) => ({
  code: 'no-draft',
  path: ['tags', '0', 'a/b'],
  message: 'It is a draft',
  severity: 0,
  range: { start: { line, character: 2 }, end: { line, character: 6 } },
  source: '/apis/a.yaml',
  documentationUrl: 'https://example.com/drafts',
  ...more,
});
const FINDINGS = [
  findingAt(1),
  findingAt(11, { code: 'note', severity: 2, message: 'Hm', path: [] }),
];

const printed = (format, findings = FINDINGS, more = {}) =>
  formats[format]({
    findings,
    fails: ({ severity }) => severity === 0,
    linkOf: () => undefined,
    descriptions: new Map([['no-draft', 'Drafts stay private.']]),
    paint: (_, text) => text,
    ...more,
  });

describe('the formats of lint', () => {
  it('aligns stylish in columns', () => {
    expect(printed('stylish')).to.equal(`
/apis/a.yaml
  2:3        error  no-draft  It is a draft  tags[0].a/b
 12:3  information  note      Hm

✖ 2 problems (1 error, 0 warnings, 1 info, 0 hints)
`);
  });

  it('has a test case in junit for each failure', () => {
    const findings = [{ ...FINDINGS[0], message: '<a> & ]]>' }, FINDINGS[1]];
    expect(printed('junit', findings).split('\n').slice(2, 4)).to.eql([
      '<testsuite package="org.spectral" time="0" tests="1" errors="0" failures="1" name="/apis/a.yaml">',
      '<testcase time="0" name="org.spectral.no-draft(#/tags/0/a~1b)" classname="/apis/a"><failure message="&lt;a&gt; &amp; ]]&gt;"><![CDATA[line 2, col 3, <a> & ]]]]><![CDATA[> (no-draft) at path #/tags/0/a~1b]]></failure></testcase>',
    ]);
  });

  it('escapes annotations and service messages', () => {
    const findings = [findingAt(1, { code: 'a,b', message: "100%\n['x']" })];
    expect(printed('github-actions', findings)).to.equal(
      "::error title=a%2Cb,file=/apis/a.yaml,col=3,endColumn=7,line=2,endLine=2::100%25%0A['x']%0ADocumentation: https://example.com/drafts\n",
    );
    expect(printed('teamcity', findings)).to.include(
      "line='2' message='error -- 100%|n|[|'x|'|]']",
    );
  });

  it("gives SARIF each rule's description and link", async () => {
    const [{ tool, results }] = JSON.parse(await printed('sarif')).runs;
    expect(results.map(({ level }) => level)).to.eql(['error', 'note']);
    expect(tool.driver.rules[0]).to.deep.include({
      shortDescription: { text: 'Drafts stay private.' },
      helpUri: 'https://example.com/drafts',
    });
  });

  it('names a finding for GitLab without its line', () => {
    expect(JSON.parse(printed('gitlab'))[0]).to.include({
      severity: 'critical',
      fingerprint: '/apis/a.yaml:tags.0.a/b:no-draft',
    });
  });

  it('prints a link only on request', () => {
    const linkOf = ({ documentationUrl }) => documentationUrl;
    for (const format of ['stylish', 'json', 'junit', 'text', 'teamcity']) {
      expect(printed(format)).to.not.include('example.com');
      expect(printed(format, FINDINGS, { linkOf })).to.include('example.com');
    }
  });

  it("lets no control of a document's text through, and JSON loses nothing", async () => {
    const unit = fc.constantFrom(...'a\n\r\0\x1b\x9b\u202e"<%');
    const property = fc.asyncProperty(fc.string({ unit }), async (text) => {
      const findings = [findingAt(0, { code: text, message: text, path: [text] })];
      for (const format of Object.keys(formats))
        expect(await printed(format, findings)).to.not.match(/(?![\n\t])[\p{Cc}\u202e]/u);
      for (const format of ['text', 'github-actions'])
        expect(printed(format, findings).split('\n')).to.have.length(2);
      expect(JSON.parse(printed('json', findings))[0].message).to.equal(text);
    });
    await fc.assert(property, { seed: 20, numRuns: 40 });
  });
});
