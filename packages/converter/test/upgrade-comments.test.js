import { filter, upgrade, upgradeDescription } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { print, textEdits } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import fs from 'node:fs';
import { inTemporaryFolder, resaved, runs } from '../../../config/test-support.js';

const read = (path) => fs.readFileSync(new URL(path, import.meta.url), 'utf8');
const example = (path) => read(import.meta.resolve(`@readme/oas-examples/${path}`));
const valueOf = async (text) => toValue((await parse(text, { strict: true })).result);
const commentsIn = (text) => text.match(/# c\d+\./g)?.sort() ?? [];
const upgraded = async (text, to) => print(upgrade(await parse(text), { to }));

/** The lines that are not inside a string, and so may have a comment. */
function openLinesOf(lines) {
  let floor = Infinity;
  return lines.flatMap((line, at) => {
    const indent = line.search(/\S/);
    if (indent < 0 || indent > floor) return [];
    const column = line.search(/[^\s-]/);
    const isBlock = /[:-] [|>][+-]?$/.test(line);
    const isWrapped = /: [\w'"]/.test(line) && lines[at + 1]?.search(/\S/) > column;
    floor = isBlock || isWrapped ? column : Infinity;
    return isWrapped ? [] : at;
  });
}

/** A text with comments at random lines. Some of them read alike. */
function commented(text) {
  const lines = text.split('\n');
  const comment = fc.record({
    at: fc.noBias(fc.constantFrom(...openLinesOf(lines))),
    kind: fc.constantFrom('above', 'above', 'end', 'end', 'apart', 'margin'),
    isCommon: fc.constantFrom(false, false, false, true),
  });
  return fc.array(comment, { maxLength: 150, size: 'max' }).map((comments) => {
    const [above, end] = [lines.map(() => ''), lines.map(() => '')];
    comments.forEach(({ at, kind, isCommon }, number) => {
      const written = `# c${isCommon ? 0 : number}.`;
      const indent = kind === 'margin' ? '' : /^ */.exec(lines[at])[0];
      if (kind === 'end') end[at] = ` ${written}`;
      else above[at] += `${indent}${written}\n${kind === 'apart' ? '\n' : ''}`;
    });
    return lines.map((line, at) => above[at] + line + end[at]).join('\n');
  });
}

describe('the comments of an upgraded text', () => {
  const sample = read('commented.yaml');
  const samples = {
    'a text with every keyword': [sample, 60],
    'a text with a tag': [sample.replace("version: '1'", 'version: !!str 1'), 5],
    'a pet store of 2.0': [example('2.0/yaml/petstore.yaml'), 4],
    'nullable schemas of 3.0': [
      'openapi: 3.0.3\ncomponents:\n  schemas:\n    A:\n      nullable: true\n      allOf:\n        - $ref: "#/components/schemas/B"\n    B:\n      type: string\n      format: binary\n      nullable: false\n      example: a\n    C:\n      $ref: "#/components/schemas/B"\n      maxLength: 1\n',
      30,
    ],
  };
  for (const [name, [text, count]] of Object.entries(samples))
    it(`are each there once, in ${name}`, async () => {
      const versions = fc.constantFrom('3.0', '3.1', '3.2');
      const property = fc.asyncProperty(resaved(commented(text)), versions, async (given, to) => {
        const result = upgrade(await parse(given, { strict: true }), { to });
        const output = print(result);
        expect(commentsIn(output)).to.eql(commentsIn(given));
        expect(await valueOf(output)).to.eql(toValue(result.api));
      });
      await fc.assert(property, runs(count));
    });

  const HEAD = "swagger: '2.0'\n";
  const PART = `${HEAD}definitions:
  Part:
    type: string
    x-nullable: true # c1.
    title: Part
`;

  it('stand by what their keyword is folded into', async () => {
    expect(await upgraded(PART)).to.match(/Part:\n {6}# c1\.\n {6}type:/);
    expect(await upgraded(`${HEAD}host: a.example\nbasePath: /v1 # c1.\npaths: {}\n`)).to.match(
      /# c1\.\nservers:/,
    );
  });

  it('stay through two upgrades, and are in the edits', async () => {
    const result = upgrade(upgrade(await parse(PART), { to: '3.0' }), { to: '3.2' });
    expect(commentsIn(print(result.api))).to.eql(['# c1.']);
    expect(commentsIn(JSON.stringify(textEdits(result)))).to.eql(['# c1.']);
  });

  it('go with what is removed before or afterwards', async () => {
    const keeps = ({ title }) => title !== 'Part';
    const given = await parse(`${PART}  Other: {}\n`);
    for (const result of [filter(upgrade(given), keeps), upgrade(filter(given, keeps))])
      expect(commentsIn(print(result))).to.eql([]);
  });

  it('get a warning where a broken text loses them', async () => {
    const { warnings } = upgrade(await parse(`${PART}x-broken: [\n`));
    expect(warnings.map(toValue).join()).to.contain('"# c1." is lost');
  });

  describe('in many files', () => {
    const save = inTemporaryFolder();
    it('stay in their own', async () => {
      const description = await openDescription(
        save({
          'api.yaml': `${HEAD}paths:\n  /a:\n    post:\n      parameters:\n        - $ref: shared.yaml#/a # c1.\n      responses:\n        200:\n          $ref: response.yaml\n`,
          'shared.yaml': 'a:\n  name: a\n  in: formData\n  type: string # c2.\n',
          'response.yaml': 'description: OK\nschema:\n  type: string\n  x-nullable: true # c3.\n',
        }),
      );
      upgradeDescription(description);
      await description.save();
      const found = ['api', 'shared', 'response'].map((name) =>
        commentsIn(fs.readFileSync(save.pathOf(`${name}.yaml`), 'utf8')),
      );
      expect(found).to.eql([['# c1.'], ['# c2.'], ['# c3.']]);
    });
  });
});
