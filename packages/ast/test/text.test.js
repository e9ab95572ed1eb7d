import {
  decode,
  SourceText,
  SpecdomError,
  YamlCoreSchema,
  YamlFailsafeSchema,
  YamlJsonSchema,
} from '@specdom/ast';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, runs } from '../../../config/test-support.js';

function utf32(text, littleEndian) {
  const bytes = Buffer.alloc([...text].length * 4);
  [...text].forEach((character, at) =>
    bytes[littleEndian ? 'writeUInt32LE' : 'writeUInt32BE'](character.codePointAt(0), at * 4),
  );
  return bytes;
}

const encoders = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-32le': (text) => utf32(text, true),
  'utf-32be': (text) => utf32(text, false),
};

describe('decode', () => {
  for (const [encoding, encode] of Object.entries(encoders)) {
    it(`reads ${encoding}, with and without a byte-order mark`, () => {
      for (const text of ['a: é😀\r\n', '\ufeffa: é😀', '1', `a${'😀'.repeat(5000)}`]) {
        expect(decode(encode(text))).to.include({ text, encoding });
      }
    });
  }

  it('names the encoding and the place of a legacy byte', async () => {
    const error = await failure(() => decode(Buffer.from('a: 1\nb: café\n', 'latin1')));
    expect(error).to.be.instanceOf(SpecdomError).and.include({ code: 'encoding' });
    expect(error.message).to.match(
      /not valid UTF-8: byte 0xE9 at offset 11.*Windows-1252.*line 2, column 7/,
    );
  });

  it('refuses text that is cut off inside a character', async () => {
    for (const [encoding, encode] of Object.entries(encoders)) {
      const error = await failure(() => decode(encode('ab😀').subarray(0, -1)));
      expect(error.message).to.include(encoding.toUpperCase());
      expect(error.position.startOffset).to.equal(2);
    }
  });
});

describe('SourceText', () => {
  it('ends lines at LF, CRLF and CR', () => {
    const source = new SourceText('a\nb\r\n😀c\rd');
    expect(source.positionAt(7)).to.deep.equal({ line: 2, character: 2 });
    expect([0, 1, 2, 3].map((line) => source.lineText(line))).to.deep.equal(['a', 'b', '😀c', 'd']);
    expect(source.offsetAt({ line: 1, character: 99 })).to.equal(3);
  });

  it('turns offsets into positions and back', () => {
    const texts = fc.string({ unit: fc.constantFrom('a', '😀', '\n', '\r', '\r\n') });
    const property = fc.property(texts, fc.nat(), (text, number) => {
      const offset = number % (text.length + 1);
      fc.pre(text.slice(offset - 1, offset + 1) !== '\r\n');
      const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
      const position = new SourceText(text).positionAt(offset);
      expect(position).to.deep.equal({ line: lines.length - 1, character: lines.at(-1).length });
      expect(new SourceText(text).offsetAt(position)).to.equal(offset);
    });
    fc.assert(property, runs(300));
  });
});

describe('YAML schemas', () => {
  const samples = ['null', '~', 'true', 'True', '12', '0x1F', '-.inf', '1.5e1', 'yes'];
  const resolveAll = (schema) => samples.map((text) => schema.resolve(text));

  it('resolve plain scalars as YAML 1.2 says', () => {
    expect(resolveAll(new YamlFailsafeSchema())).to.deep.equal(samples);
    expect(resolveAll(new YamlJsonSchema())).to.deep.equal([
      null,
      '~',
      true,
      'True',
      12,
      '0x1F',
      '-.inf',
      15,
      'yes',
    ]);
    expect(resolveAll(new YamlCoreSchema())).to.deep.equal([
      null,
      null,
      true,
      true,
      12,
      31,
      -Infinity,
      15,
      'yes',
    ]);
    expect(new YamlCoreSchema().tagOf('0o17')).to.equal('tag:yaml.org,2002:int');
  });
});

describe('a large text', () => {
  const text = `\ufeff${'é😀 '.repeat(200_000)}`;

  it('decodes as a small one does', async () => {
    expect(decode(Buffer.from(text)).text === text).to.equal(true);
    expect(
      await failure(() =>
        decode(Buffer.concat([Buffer.from(text), Buffer.from([0xed, 0xa0, 0x80])])),
      ),
    ).to.include({ code: 'encoding' });
  });
});
