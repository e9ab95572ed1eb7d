import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import fs from 'node:fs';
import { inTemporaryFolder } from '../../../config/test-support.js';

export const ref = ($ref) => ({ $ref });

export const answering = (schema) => ({
  responses: { 200: { description: 'Fine', content: { 'application/json': { schema } } } },
});

/** Gives a function that writes files, edits them as one description, saves that and reads them back. */
export function editingFiles() {
  const save = inTemporaryFolder();
  return async (given, edit) => {
    const entry = save(given);
    const description = await openDescription(entry);
    const warnings = await edit(description);
    await description.save();
    const { diagnostics } = await validate(entry);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).to.eql([]);
    const read = (name) => [name, JSON.parse(fs.readFileSync(save.pathOf(name), 'utf8'))];
    const files = Object.fromEntries(Object.keys(given).map(read));
    expect(toValue(description.root.element)).to.eql(Object.values(files)[0]);
    return { files, description, warnings, messages: warnings.map(({ message }) => message) };
  };
}
