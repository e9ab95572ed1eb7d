// For mocha's `--require`: leaves out the example tests, whose results do not depend on the seed.

/** A property test asks `runs`, in its own body, for its seed and its number of inputs. */
const isProperty = (test) => /\bruns\(/.test(test.body);

function keepProperties(suite) {
  suite.tests = suite.tests.filter(isProperty);
  suite.suites.forEach(keepProperties);
}

export const mochaHooks = {
  beforeAll() {
    const root = this.test.parent;
    keepProperties(root);
    if (root.total() === 0) throw new Error('These files have no property test');
  },
};
