import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { preview } from 'vite';
import { launch } from './browser.js';

describe('the playground', () => {
  let server, browser, page, faults;

  before(async () => {
    server = await preview({
      root: fileURLToPath(new URL('..', import.meta.url)),
      preview: { host: '127.0.0.1', port: 0 },
      logLevel: 'silent',
    });
    browser = await launch();
  });
  after(() => Promise.all([browser.close(), server.close()]));

  const waitFor = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
  const open = (files) =>
    page.setInputFiles(
      '#files',
      Object.entries(files).map(([name, text]) => ({
        name,
        mimeType: 'text/plain',
        buffer: Buffer.from(text),
      })),
    );
  const SELECTED = '#tree [aria-selected]';

  beforeEach(async () => {
    [page, faults] = [await browser.newPage(), []];
    page.on('pageerror', (error) => faults.push(error.message));
    await page.goto(server.resolvedUrls.local[0]);
    await waitFor('#status', 'OpenAPI 3.1');
  });
  afterEach(async () => {
    await page.close();
    expect(faults).to.eql([]);
  });

  it('has a valid sample of each specification', async () => {
    const titles = new Set();
    for (const name of await page.locator('#documents option').allTextContents()) {
      await page.selectOption('#documents', name);
      await waitFor('#status', 'checked in');
      expect(await page.textContent('#problems-title'), name).to.equal('No problems');
      titles.add((await page.textContent('#status')).split(' · ')[0]);
    }
    expect(titles.size).to.equal(10);
  });

  it('reports a mistake as it is typed, and completes', async () => {
    await page.click('#editor .cm-line:has-text("title: Bike share")');
    await page.keyboard.press('End');
    await page.keyboard.type('\ntermsOf');
    await waitFor('#problems', 'Expected ":"');
    await waitFor('.cm-tooltip-autocomplete', 'termsOfService');
    await page.click('.cm-tooltip-autocomplete li');
    await page.keyboard.type('/terms');
    await waitFor('#problems-title', 'No problems');
  });

  it('selects on each side what is chosen on the other', async () => {
    await page.click('#editor .cm-line:has-text("operationId: listStations")');
    await waitFor(SELECTED, '"listStations"');
    await page.click('#tree .row:has-text("InfoElement")');
    await waitFor('#editor .cm-activeLine', 'info:');
    await waitFor('#tree .row', 'LicenseElement');
  });

  it('works by keyboard', async () => {
    for (let stop = 0; stop < 5; stop++) await page.keyboard.press('Tab');
    expect(await page.evaluate('document.activeElement.id')).to.equal('tree');
    for (const key of ['Home', 'ArrowDown', 'ArrowDown', 'ArrowRight'])
      await page.keyboard.press(key);
    await waitFor('#tree .row', 'LicenseElement');
    await page.keyboard.press('ArrowRight');
    await waitFor(SELECTED, '"Bike share"');
    for (const key of ['Shift+Tab', 'End', 'ArrowLeft']) await page.keyboard.press(key);
    await waitFor('#output', '"openapi": "3.1.0"');
  });

  it('opens files that refer to each other, and shows what they become', async () => {
    await open({
      'part.yaml': 'description: From the part\r\n',
      'main.yaml': "swagger: '2.0' # Kept\nresponses:\n  a: {$ref: part.yaml}\n",
    });
    await page.click('#tab-dereferenced');
    await waitFor('#output', 'From the part');
    await page.click('#tab-upgraded');
    await waitFor('#output', "openapi: '3.2.0' # Kept");
    await waitFor('#note', 'bundle the description first');
  });

  it('keeps text that looks like HTML text', async () => {
    const markup = '<img src=x onerror="document.title=1">';
    await open({ [`${markup}.json`]: JSON.stringify({ openapi: '3.1.0', [markup]: markup }) });
    for (const selector of ['#tree', '#problems', '#documents'])
      await waitFor(selector, '<img src=x');
    expect(await page.locator('img:not(.cm-widgetBuffer)').count()).to.equal(0);
  });

  it('shows a page at a time of a large document', async () => {
    const operation = {
      description: 'word '.repeat(200),
      responses: { 200: { description: 'OK' } },
    };
    const paths = Object.fromEntries(
      Array.from({ length: 11_000 }, (_, at) => [`/p${at}`, { get: operation }]),
    );
    await open({
      'large.json': JSON.stringify(
        { openapi: '3.1.0', info: { title: 'a', version: '1' }, paths },
        null,
        2,
      ),
    });
    await page.click('#tree .row:has-text("{11000}")');
    await page.click('#tree .row:has-text("10800 more")');
    await waitFor(SELECTED, '/p200');
    expect(await page.locator('#tree .row').count()).to.be.below(210);
  });
});
