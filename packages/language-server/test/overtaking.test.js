import { LanguageService } from '@specdom/language-server';
import { expect } from 'chai';

const uri = 'untitled:1';
const textWith = (info) => `openapi: 3.1.0\ninfo: ${info}\npaths: {}\n`;

describe('while a slow rule runs', () => {
  let service, release, hasStarted;
  beforeEach(() => {
    const released = new Promise((resolve) => (release = resolve));
    let start;
    hasStarted = new Promise((resolve) => (start = resolve));
    const slow = ({ afterWalk }) => afterWalk(() => (start(), released));
    service = new LanguageService({ customRules: { slow } });
    service.update(uri, textWith('{ title: Bikes }'));
  });

  it('answers questions, also after another keystroke', async () => {
    const diagnostics = service.diagnostics(uri);
    await hasStarted;
    expect(await service.hover(uri, { line: 1, character: 1 })).not.to.equal(null);
    service.update(uri, `${textWith('{ title: Bikes }')}tags: []\n`);
    expect((await service.symbols(uri)).at(-1).name).to.equal('tags');
    release();
    expect((await diagnostics).map(({ code }) => code)).to.eql(['missing-field']);
  });

  it('gives the diagnostics of the newest text', async () => {
    const diagnostics = service.diagnostics(uri);
    await hasStarted;
    service.update(uri, textWith('{ title: Bikes, version: one }'));
    release();
    expect(await diagnostics).to.eql([]);
  });
});
