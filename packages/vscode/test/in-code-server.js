// Tries the packed extension in a real build of VS Code, driven through Chromium. It is no part of CI.
// Usage: node packages/vscode/test/in-code-server.js CODE_SERVER [SCREENSHOT.png]
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { filesIn, write } from '../../../scripts/lib/repository.js';
import { launch } from '../../playground/test/browser.js';
import { packInto, TRACE, writeWorkspace } from './workspace.js';

const [codeServer, screenshot] = process.argv.slice(2);
if (codeServer === undefined) {
  console.error('Give the path of a code-server executable.');
  process.exit(2);
}

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-vscode-'));
const folder = writeWorkspace(path.join(home, 'bike-share'));
const settings = {
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'chat.disableAIFeatures': true,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'window.commandCenter': false,
  'window.title': '${activeEditorShort}',
  'editor.minimap.enabled': false,
  // What is suggested must come from the server, and not from the words of the file.
  'editor.wordBasedSuggestions': 'off',
};
write(path.join(home, 'data/User/settings.json'), JSON.stringify(settings));
const password = crypto.randomUUID();
write(path.join(home, 'config.yaml'), `auth: password\npassword: ${password}`);
const ownFolders = [
  `--config=${home}/config.yaml`,
  `--user-data-dir=${home}/data`,
  `--extensions-dir=${home}/extensions`,
];
// code-server needs a Node of one version. Where that is installed beside it, it must be found first.
const env = { ...process.env, PATH: path.dirname(codeServer) + path.delimiter + process.env.PATH };

let server, browser, page;

/** Gives the URL. Only this run knows the password, since the editor has a terminal. */
function startCodeServer() {
  const flags = ['--bind-addr=127.0.0.1:0', '--disable-telemetry', '--disable-update-check'];
  // In a process group of its own: the executable may be a shell script that passes on no signal.
  server = spawn(codeServer, [...ownFolders, ...flags], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error('code-server ended before it listened')));
    server.stdout.on('data', (chunk) => {
      const url = /listening on (http:\S+)/.exec(chunk)?.[1];
      if (url) resolve(url);
    });
  });
}

const stopCodeServer = () =>
  server?.exitCode === null && server.signalCode === null && process.kill(-server.pid);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stopCodeServer);

const find = (selector, hasText) => page.locator(selector, { hasText }).first();
const waitFor = (selector, text) => find(selector, text).waitFor();
const problem = (text) => waitFor('.markers-panel .monaco-list-row', text);

/** Types into Quick Open, and takes the entry with that label. */
async function pick(text, label) {
  await page.keyboard.press('F1');
  await page.fill('.quick-input-box input', text);
  await waitFor('.quick-input-list .monaco-list-row.focused', label);
  await page.keyboard.press('Enter');
  await page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
}
const run = (command) => pick(`>${command}`, command);
const goTo = (line, column) => pick(`:${line}:${column}`, `line ${line}`);
async function open(name) {
  await pick(name, name);
  await waitFor('.tab.active', name);
}

const steps = {
  async 'reports mistakes in YAML'() {
    await open('openapi.yaml');
    await run('View: Focus Problems');
    await problem('did you mean "summary"');
    await problem('integer');
  },
  async 'runs no code of an untrusted workspace'() {
    await waitFor('.statusbar', 'Restricted Mode');
    expect(fs.existsSync(path.join(folder, TRACE))).to.equal(false);
  },
  async 'shows a hover'() {
    await open('openapi.yaml');
    await goTo(15, 56);
    await run('Show or Focus Hover');
    await waitFor('.monaco-hover', 'A bicycle for hire');
    await page.keyboard.press('Escape');
  },
  async completes() {
    await goTo(4, 17);
    await page.keyboard.type('\nte');
    await page.keyboard.press('Control+Space');
    await waitFor('.suggest-widget .monaco-list-row.focused', 'termsOfService');
    await page.keyboard.press('Enter');
    await page.keyboard.type('https://example.com/terms');
    await waitFor('.view-line', /termsOfService:\shttps/);
    await page.keyboard.press('Escape');
  },
  async 'goes to a definition in another file'() {
    await goTo(16, 56);
    await page.keyboard.press('F12');
    await waitFor('.tab.active', 'parts.yaml');
    await waitFor('.statusbar', 'Ln 5,');
  },
  async 'renames in both files'() {
    await goTo(5, 6);
    await page.keyboard.press('F2');
    await page.fill('.rename-box input', 'Bicycle');
    await page.keyboard.press('Enter');
    await waitFor('.view-line', 'Bicycle:');
    await open('openapi.yaml');
    await waitFor('.view-line', 'parts.yaml#/components/schemas/Bicycle');
  },
  async 'takes the screenshot'() {
    if (screenshot === undefined) return;
    await run('View: Toggle Primary Side Bar Visibility');
    await goTo(9, 9);
    await run('Show or Focus Hover');
    await waitFor('.monaco-hover', 'did you mean');
    // The hover fades in.
    await sleep(500);
    await page.locator('.part.editor').screenshot({ path: screenshot });
    await page.keyboard.press('Escape');
  },
  async 'reports mistakes in JSON'() {
    await open('broken.json');
    await run('View: Toggle Maximized Panel');
    await problem('did you mean "paths"');
    await run('View: Toggle Maximized Panel');
  },
  async 'runs custom rules once the workspace is trusted'() {
    expect(fs.existsSync(path.join(folder, TRACE))).to.equal(false);
    await run('Workspaces: Manage Workspace Trust');
    await find('.workspace-trust-editor .monaco-button', /^Trust/).click();
    await find('.statusbar-item', 'Restricted Mode').waitFor({ state: 'hidden' });
    await page.keyboard.press('Escape');
    await run('View: Toggle Maximized Panel');
    await problem('Our operations have ids');
    expect(fs.existsSync(path.join(folder, TRACE))).to.equal(true);
  },
};

try {
  execFileSync(codeServer, [...ownFolders, '--install-extension', packInto(home)], { env });
  const url = await startCodeServer();
  browser = await launch();
  page = await browser.newPage({ viewport: { width: 860, height: 680 } });
  page.setDefaultTimeout(20_000);
  await page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
  await page.fill('input[type=password]', password);
  await page.keyboard.press('Enter');
  await find('.explorer-item', 'openapi.yaml').waitFor({ timeout: 90_000 });
  for (const [name, step] of Object.entries(steps)) {
    await step();
    console.log(`ok: ${name}`);
  }
} catch (error) {
  const picture = path.join(os.tmpdir(), 'specdom-vscode-failure.png');
  await page?.screenshot({ path: picture }).then(() => console.error(`See ${picture}`));
  for (const log of filesIn(home, /(?:remoteexthost|specdom)\.log$/))
    console.error(fs.readFileSync(log, 'utf8'));
  throw error;
} finally {
  await browser?.close();
  if (stopCodeServer()) await once(server, 'exit');
  fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
