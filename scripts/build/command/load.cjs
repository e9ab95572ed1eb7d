const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');

const filename = path.join(__dirname, 'lib', 'command.cjs');
const cacheFile = `${filename}.cache`;

/** Runs the bundle from V8's bytecode. Another version of Node rejects that, and compiles the text. */
exports.load = () => {
  const cachedData = fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile) : undefined;
  const script = new Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
  const bundle = {};
  script.runInThisContext()(bundle, require, filename);
  return {
    run: bundle.exports.run,
    saveCache: () => fs.writeFileSync(cacheFile, script.createCachedData()),
  };
};
