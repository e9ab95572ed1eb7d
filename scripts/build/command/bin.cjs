#!/usr/bin/env node
const { existsSync } = require('node:fs');

// Loading some hundred modules would take longer than most jobs, so the command is also built as a
// bundle. That has its own copy of each class, so whatever may run a user's code does without it.
// So does --debug, since the bundle is minified.
const args = process.argv.slice(2);
const needsModules =
  args.some((arg) => /^(?:lsp|mock|generate|--debug|--config(?:=.*)?)$/.test(arg)) ||
  ['yaml', 'yml', 'json', 'js', 'mjs', 'cjs'].some((type) => existsSync(`specdom.config.${type}`));
const { run } = needsModules ? require('@specdom/cli') : require('./load.cjs').load();

run(args).then((status) => {
  process.exitCode = status;
  // By then all is written, and this spares Node the work of taking its heap apart.
  if (!needsModules) process.once('beforeExit', () => process.exit());
});
