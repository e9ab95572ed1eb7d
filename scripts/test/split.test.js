import fs from 'node:fs';
import path from 'node:path';
import { generate } from '@specdom/codegen';
import { filterDescription, upgradeDescription } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { dereference } from '@specdom/reference';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import fc from 'fast-check';
import { inTemporaryFolder, runs } from '../../config/test-support.js';
import { descriptions, split } from './split/descriptions.js';

/** A value down to a depth, so that two cyclic ones can be compared. */
function unfolded(value, depth = 14) {
  if (typeof value !== 'object' || value === null) return value;
  if (depth === 0) return '…';
  return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, unfolded(v, depth - 1)]));
}

/** What a description says once an edit has been saved. */
async function afterSaving(entry, edit) {
  const description = await openDescription(entry);
  edit(description);
  await description.save();
  return unfolded(toValue((await dereference(entry)).result));
}

const QUESTIONS = {
  async 'the model'(entry) {
    const description = await openDescription(entry);
    return {
      diagnostics: description.diagnostics,
      operations: description.operations().map((operation) => ({
        name: `${operation.method} ${operation.path}`,
        parameters: operation.parameters.map((one) => `${one.in} ${one.name}`),
        security: operation.security.map((requirement) => requirement.map(({ name }) => name)),
        statuses: operation.responses.map(({ status }) => status),
      })),
      schemas: description.schemas().map(({ name }) => name),
      unused: description.unused().map(({ section, name }) => `${section}/${name}`),
    };
  },

  validate: async (entry) => (await validate(entry)).diagnostics.map(({ code }) => code).sort(),

  filter: (entry) =>
    afterSaving(entry, (description) =>
      filterDescription(description, (value) => !value['x-internal'], { dropUnused: true }),
    ),

  upgrade: (entry) => afterSaving(entry, (description) => upgradeDescription(description)),

  async generate(entry) {
    const directory = path.join(path.dirname(entry), 'generated');
    return generate({ schemaFile: entry, directory, skipDecoders: true }).then(
      () => fs.readFileSync(path.join(directory, 'models.ts'), 'utf8'),
      (error) => error.code,
    );
  },
};

describe('a description that is split into files at random', () => {
  const save = inTemporaryFolder();
  let count = 0;
  const saveApart = (files) => {
    const folder = count++;
    return save(Object.fromEntries(Object.entries(files).map(([n, v]) => [`${folder}/${n}`, v])));
  };

  for (const [name, ask] of Object.entries(QUESTIONS))
    it(`gives the answers of the whole one, from ${name}`, () =>
      fc.assert(
        fc.asyncProperty(
          descriptions,
          fc.infiniteStream(fc.noBias(fc.nat(5))),
          async (whole, choices) => {
            const files = split(whole, (below) => choices.next().value % below);
            const expected = await ask(saveApart({ 'api.json': whole }));
            expect(await ask(saveApart(files))).to.deep.equal(expected);
          },
        ),
        runs(40),
      ));
});
