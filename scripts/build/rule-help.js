// Takes what the docs say of each code to where the command finds it, for the rules of a SARIF log.
import fs from 'node:fs';
import path from 'node:path';
import { root, write } from '../lib/repository.js';

const page = (name) => fs.readFileSync(path.join(root, 'docs', name), 'utf8');

/** A link into the docs leads nowhere from a log. */
const withoutLinks = (text) => text.replace(/\[([^\]]+)\]\([^)]+\)/g, '$1');

function fromRules() {
  const sections = page('rules.md').matchAll(/^### (.+)\n\n([^]*?)\n\n```diff\n([^]*?)\n```/gm);
  return Array.from(sections, ([, code, text, example]) => [
    code,
    // The log has the severity in a field of its own.
    { description: withoutLinks(text).replace(/^Warning\. /, ''), example },
  ]);
}

function fromErrors() {
  const rows = page('errors.md').matchAll(/^\| `([a-z][^`]+)` +\|[^|]+\| (.+?) +\|$/gm);
  return Array.from(rows, ([, code, text]) => [code, { description: `${withoutLinks(text)}.` }]);
}

export function writeRuleHelp() {
  const help = JSON.stringify(Object.fromEntries([...fromErrors(), ...fromRules()]));
  write(
    path.join(root, 'packages/cli/dist/diagnostics/rule-help.js'),
    `export const ruleHelp = ${help};\n`,
  );
}
