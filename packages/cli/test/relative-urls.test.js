import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { inEmptyFolder } from './support.js';

describe('a relative URL that stays', () => {
  const { specdom, write, read } = inEmptyFolder();
  const save = (files) => {
    for (const [name, value] of Object.entries(files)) write(name, JSON.stringify(value));
    write('out/.keep', '');
  };
  const written = (...args) => {
    const { status, stderr } = specdom([...args, '-o', 'out/api.json']);
    expect(status, stderr).to.equal(0);
    return JSON.parse(read('out/api.json'));
  };
  const overlay = {
    overlay: '1.1.0',
    info: { title: 'Test', version: '1' },
    actions: [{ target: '$.info', update: { title: 'New' } }],
  };

  for (const job of [['bundle'], ['upgrade'], ['overlay', 'overlay.json']]) {
    it(`leads to the same file from where ${job[0]} writes`, () => {
      save({
        'api/api.json': openApi('3.0.4', {
          info: {
            title: 'T',
            version: '1',
            termsOfService: 'terms.md',
            license: { name: 'L', url: '../LICENSE' },
          },
          externalDocs: { url: '/guide#start' },
          tags: [{ name: 'a', externalDocs: { url: '#tag/a' } }],
          servers: [{ url: 'v1' }],
          components: {
            examples: { few: { externalValue: 'few.xml' } },
            schemas: {
              A: { example: { url: 'a.png' } },
              B: { $ref: 'api.json#/components/schemas/A' },
            },
          },
        }),
        'overlay.json': overlay,
      });
      const { info, externalDocs, tags, servers, components } = written(
        job[0],
        'api/api.json',
        ...job.slice(1),
      );
      expect([info.termsOfService, info.license.url]).to.eql(['../api/terms.md', '../LICENSE']);
      expect(components.examples.few.externalValue).to.equal('../api/few.xml');
      expect(components.schemas.B.$ref).to.equal('#/components/schemas/A');
      expect([externalDocs.url, tags[0].externalDocs.url, servers[0].url]).to.eql([
        '/guide#start',
        '#tag/a',
        'v1',
      ]);
      expect(JSON.stringify(components.schemas.A)).to.include('"a.png"');
    });
  }

  it('is rewritten when its object comes from another folder', () => {
    save({
      'api.json': openApi('3.1.0', { paths: { '/a': { $ref: 'paths/a.json' } } }),
      'paths/a.json': {
        get: {
          externalDocs: { url: 'a.md' },
          'x-more': { $ref: 'more.txt' },
          parameters: [{ $ref: 'limit.json' }],
        },
      },
      'paths/limit.json': { name: 'limit', in: 'query', schema: {} },
      'paths/more.txt': 'Refused',
    });
    const { get } = written('bundle', 'api.json', '--depth', '1').paths['/a'];
    expect(get).to.eql({
      externalDocs: { url: '../paths/a.md' },
      'x-more': { $ref: '../paths/more.txt' },
      parameters: [{ $ref: '../paths/limit.json' }],
    });
    const refused = JSON.parse(specdom(['bundle', 'api.json']).stdout).paths['/a'].get['x-more'];
    expect(refused).to.eql({ $ref: 'paths/more.txt' });
  });

  it('takes relative ids along, unless a reference under one leaves the document', () => {
    const schemas = (other) => ({
      components: {
        schemas: { A: { $id: 'a', not: { $ref: other } }, B: { $id: 'b' }, C: { $ref: 'b' } },
      },
    });
    save({
      'own.json': openApi('3.1.0', schemas('b')),
      'out.json': openApi('3.1.0', schemas('c.json')),
    });
    expect(written('upgrade', 'own.json', '--to', '3.2').components).to.eql(
      schemas('b').components,
    );
    expect(written('upgrade', 'out.json', '--to', '3.2').components.schemas).to.eql({
      A: { $id: '../a', not: { $ref: 'c.json' } },
      B: { $id: '../b' },
      C: { $ref: '../b' },
    });
  });

  it("leaves OpenAPI 2's terms of service, which are any text", () => {
    save({
      'api.json': openApi('2.0', { info: { title: 'T', version: '1', termsOfService: 'None' } }),
    });
    expect(written('bundle', 'api.json').info.termsOfService).to.equal('None');
  });
});
