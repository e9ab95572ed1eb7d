// ApiDOM has a subpath for each parser and strategy. Ours are one line each, so they are written here.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, write } from '../lib/repository.js';

const built = path.join(root, 'packages/reference/dist');
const ALIASES = { 'yaml-1-2': ['yaml'], 'json-schema': ['json-schema-2020-12'] };

function folderOf(className) {
  const job = /(Resolve|Dereference|Bundle)Strategy$/.exec(className)?.[1];
  return job ? `${job.toLowerCase()}/strategies` : 'parse/parsers';
}

export async function writePluginEntries() {
  for (const module of ['parsers/index.js', 'strategies.js']) {
    const classes = await import(pathToFileURL(path.join(built, module)));
    for (const [className, Plugin] of Object.entries(classes)) {
      const { name } = new Plugin();
      const code = `export { ${className}, ${className} as default } from '../../../${module}';\n`;
      for (const file of [name, ...(ALIASES[name] ?? [])]) {
        for (const extension of ['js', 'd.ts'])
          write(path.join(built, 'plugins', folderOf(className), `${file}.${extension}`), code);
      }
    }
  }
}
