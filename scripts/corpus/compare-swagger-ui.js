// Usage: npm run compare:swagger-ui -- [FILE] [--operations N] [--screenshot FILE]
// Opens the operations and schemas of a description in Swagger UI, in Chromium, with and without the plugin.
import { once } from 'node:events';
import path from 'node:path';
import { parseArgs } from 'node:util';
import express from 'express';
import { launch } from '../../packages/playground/test/browser.js';
import { root } from '../lib/repository.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { screenshot: { type: 'string' }, operations: { type: 'string', default: '5' } },
});
const examples = path.join(root, 'node_modules/@readme/oas-examples');
const file = path.resolve(positionals[0] ?? path.join(examples, '3.1/json/train-travel.json'));

const pageWith = (plugins) => `<!doctype html><meta charset="utf-8">
  <link rel="stylesheet" href="ui/swagger-ui.css"><div id="ui"></div>
  <script src="ui/swagger-ui-bundle.js"></script><script src="specdom/swagger-ui-plugin.js"></script>
  <script>
    const url = ${JSON.stringify(`api/${encodeURIComponent(path.basename(file))}`)};
    window.ui = SwaggerUIBundle({ url, dom_id: '#ui', validatorUrl: null, plugins: [${plugins}] });
  </script>`;
const server = express()
  .use('/ui', express.static(path.join(root, 'scripts/node_modules/swagger-ui-dist')))
  .use('/specdom', express.static(path.join(root, 'dist/browser')))
  .use('/api', express.static(path.dirname(file)))
  .get('/without', (_, response) => response.send(pageWith('')))
  .get('/with', (_, response) => response.send(pageWith('swaggerUiPlugin')))
  .listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
const browser = await launch();

/** The text of each part once it is open, and the time until the first operation showed its responses. */
async function shownBy(name) {
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  // A description's text may show pictures from anywhere.
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(`${origin}/${name}`);
  await page.waitForSelector('.opblock');
  const [texts, times] = [[], []];
  for (const operation of (await page.$$('.opblock')).slice(0, Number(flags.operations))) {
    const start = performance.now();
    await (await operation.$('.opblock-summary-control')).click();
    await operation.waitForSelector('.responses-wrapper');
    times.push(performance.now() - start);
    texts.push(await operation.innerText());
    for (const tab of await operation.$$('button[data-name=model]')) await tab.click();
    texts.push(await operation.innerText());
  }
  for (const schema of (
    await page.$$('section.models .json-schema-2020-12-expand-deep-button')
  ).slice(0, 3)) {
    await schema.click();
    await page.waitForTimeout(1000);
    texts.push(await schema.evaluate((button) => button.closest('article').innerText));
  }
  if (flags.screenshot && name === 'with')
    await page.screenshot({ path: flags.screenshot, fullPage: true });
  await page.close();
  console.log(`${name} the plugin: the first operation opens in ${times[0].toFixed(0)} ms`);
  // Examples of times show the present moment.
  return texts.map((text) => text.replace(/\d\d:\d\d:\d\d\.\d{3}Z/g, ''));
}

const [theirs, ours] = [await shownBy('without'), await shownBy('with')];
await browser.close();
server.close();
const differing = theirs.filter((text, at) => text !== ours[at]);
console.log(`${theirs.length - differing.length} of ${theirs.length} parts show the same text`);
for (const text of differing) {
  const [one, other] = [text, ours[theirs.indexOf(text)] ?? ''].map((whole) => whole.split('\n'));
  const at = one.findIndex((line, index) => line !== other[index]);
  console.log(`${one.slice(0, 2).join(' ')}, line ${at}: ${one[at]} | ${other[at]}`);
}
process.exitCode = Number(differing.length > 0);
