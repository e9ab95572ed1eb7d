import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { preview } from 'vite';
import { launch } from './browser.js';
import { faintestText } from './contrast.js';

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
    for (const name of await names()) {
      await page.selectOption('#documents', name);
      await waitFor('#status', 'checked in');
      expect(await page.textContent('#problems-title'), name).to.equal('No problems');
      titles.add((await page.textContent('#status')).split(' · ')[0]);
    }
    expect(titles.size).to.equal(10);
  });

  it('reports a mistake as it is typed, and completes', async () => {
    await typeAfterTitle('\ntermsOf');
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

  async function typeAfterTitle(text) {
    await page.click('#editor .cm-line:has-text("title: Bike share")');
    await page.keyboard.press('End');
    await page.keyboard.type(text);
  }
  const names = () => page.locator('#documents option').allTextContents();

  it('keeps every text over a reload, up to the last keystroke', async () => {
    await typeAfterTitle(' of Ghent');
    await open({
      'part.yaml': 'description: From the part\n',
      'main.yaml': "swagger: '2.0'\nresponses:\n  a: {$ref: part.yaml}\n",
    });
    await page.click('#editor .cm-line:has-text("swagger")');
    await page.keyboard.type(' # Last');
    await page.reload();
    await waitFor('#editor', "swagger: '2.0' # Last");
    await page.click('#tab-dereferenced');
    await waitFor('#output', 'From the part');
    await page.selectOption('#documents', 'bike-share.yaml');
    await waitFor('#editor', 'Bike share of Ghent');
  });

  it('restores a sample and closes a file, for good', async () => {
    const samples = await names();
    await typeAfterTitle(' of Ghent');
    await page.click('text=Restore sample');
    await open({ 'mine.yaml': 'a: 1' });
    page.once('dialog', (dialog) => dialog.accept());
    await page.click('text=Close file');
    await page.reload();
    await waitFor('#editor .cm-line', /title: Bike share$/);
    expect(await names()).to.eql(samples);
  });

  it('works where the browser forbids storage, and says so', async () => {
    await page.addInitScript("IDBFactory.prototype.open = () => { throw new Error('Denied'); }");
    await page.reload();
    await waitFor('[role=alert]', 'a reload will lose it');
    await typeAfterTitle('\ntermsOf');
    await waitFor('#problems', 'Expected ":"');
  });

  it('fits a screen of 390 px', async () => {
    await page.setViewportSize({ width: 390, height: 700 });
    const long = 'long'.repeat(40);
    await open({ [`${long}.yaml`]: `openapi: 3.1.0\n${long}: ${long}\n` });
    await waitFor('#problems', 'longlong');
    const tooWide = await page
      .locator('html, header, #tabs, #tree, #problems, #editor .cm-scroller')
      .evaluateAll((parts) =>
        parts.filter((part) => part.scrollWidth > 390).map((part) => part.id || part.tagName),
      );
    expect(tooWide).to.eql([]);
  });

  for (const colorScheme of ['dark', 'light'])
    it(`has the contrast of WCAG level AA in ${colorScheme} mode`, async () => {
      await page.emulateMedia({ colorScheme });
      await open({
        'a.yaml':
          '%YAML 1.2\n---\nopenapi: 3.1.0 # Note\nx-a: &a !!str "b"\ntags: [\n 1]\ninfo:\n  ',
      });
      await waitFor('#problems', 'error');
      await page.click('#editor .cm-line:has-text("tags")');
      await page.keyboard.press('Control+Shift+BracketLeft');
      await page.keyboard.press('Control+f');
      await page.keyboard.type('Note');
      await page.click('#editor .cm-line >> nth=-1');
      await page.keyboard.type('t');
      await waitFor('.cm-tooltip-autocomplete', 'title');
      const { ratio, text } = await page.locator('body').evaluate(faintestText);
      expect(ratio, text).to.be.at.least(4.5);
    });

  it('keeps text that looks like HTML text', async () => {
    const markup = '<img src=x onerror="document.title=1">';
    await open({ [`${markup}.json`]: JSON.stringify({ openapi: '3.1.0', [markup]: markup }) });
    for (const selector of ['#tree', '#problems', '#documents'])
      await waitFor(selector, '<img src=x');
    expect(await page.locator('img:not(.cm-widgetBuffer)').count()).to.equal(0);
  });

  it('shows a page at a time of a large document, and keeps it', async () => {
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
    await page.reload();
    await waitFor('#editor', '"/p0"');
  });
});
