import { expect } from 'chai';
import { lint, loadRuleset } from '@specdom/lint';

export const withAll = (definition) => loadRuleset({ extends: [[definition, 'all']] });

/** A copy with values put at paths such as `a.0.b`. `undefined` removes one. */
export function changed(document, changes) {
  const copy = structuredClone(document);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    keys.slice(0, -1).reduce((owner, key) => (owner[key] ??= {}), copy)[keys.at(-1)] = value;
  }
  return JSON.stringify(copy);
}

/**
 * A test for each case: the name of a rule that the document keeps, after the prefix,
 * then the changes that break it, and the paths of its findings.
 */
export function testRules(definition, prefix, document, cases) {
  const findingsFor = async (changes) =>
    lint(changed(document, changes), { ruleset: await withAll(definition) });
  for (const [name, changes, ...paths] of cases)
    it(`${prefix}${name} at ${paths.join(', ') || 'the root'}`, async () => {
      const pathsFor = async (some) =>
        (await findingsFor(some))
          .filter(({ code }) => code === prefix + name)
          .map(({ path }) => path.join('.'));
      expect(await pathsFor({})).to.deep.equal([]);
      expect(await pathsFor(changes)).to.have.members(paths);
    });
}

/** A case whose finding is where its one change is. */
export const at = (name, path, value, below = '') => [name, { [path]: value }, path + below];

/** A case whose finding is at the object that has lost a field. */
export const without = (name, path) => [
  name,
  { [path]: undefined },
  path.split('.').slice(0, -1).join('.'),
];
