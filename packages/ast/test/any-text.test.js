import { decode, ParserError } from '@specdom/ast';
import { encode, hidePasswords, parseNumber, toJsonNumber } from '@specdom/ast/internal';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs, trickyString } from '../../../config/test-support.js';

describe('the bytes of a document', () => {
  const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be');
  // YAML 1.2.2 §5.2 tells the encoding from a byte-order mark or a first ASCII character.
  const texts = fc
    .tuple(fc.constantFrom('\ufeffa', '\ufeff日', '{a'), trickyString)
    .map((parts) => parts.join('').toWellFormed());

  it('give back the text and its encoding', () => {
    const property = fc.property(texts, encodings, (text, encoding) => {
      expect(decode(encode(text, encoding))).to.include({ text, encoding });
    });
    fc.assert(property, runs(100));
  });

  it('are read without loss, or refused at the first that is not valid', () => {
    const damaged = fc
      .tuple(texts, encodings, fc.nat(40), fc.nat(2), fc.uint8Array({ maxLength: 3 }))
      .map(([text, encoding, at, removed, inserted]) =>
        Uint8Array.from([...encode(text, encoding)].toSpliced(at, removed, ...inserted)),
      );
    const property = fc.property(fc.oneof(damaged, fc.uint8Array()), (bytes) => {
      try {
        const { text, encoding } = decode(bytes);
        expect(encode(text, encoding)).to.eql(bytes);
      } catch (error) {
        if (!(error instanceof ParserError)) throw error;
        const [, encoding, offset] = /valid (\S+): .* offset (\d+)/.exec(error.message);
        if (encoding.startsWith('UTF-32')) return void expect(offset % 4).to.equal(0);
        const lenient = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
        const { startOffset } = error.position;
        expect(lenient[startOffset]).to.equal('\ufffd');
        expect(encode(lenient.slice(0, startOffset), encoding.toLowerCase())).to.eql(
          bytes.slice(0, Number(offset)),
        );
      }
    });
    fc.assert(property, runs(200));
  });
});

describe('a YAML number', () => {
  it('has the same value in its spelling for JSON', () => {
    // YAML 1.2.2 §10.3.2
    const numbers = fc.stringMatching(
      /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d{1,2})?|0x[\da-fA-F]+|0o[0-7]+)$/,
    );
    const property = fc.property(numbers, (text) => {
      expect(JSON.parse(toJsonNumber(text))).to.equal(parseNumber(text));
    });
    fc.assert(property, runs(200));
  });
});

describe("a URL's password", () => {
  it('is hidden in any text, whatever characters it has', () => {
    const passwords = fc.array(fc.constantFrom(...'a1:@%!$&(*+;=é')).map((all) => all.join(''));
    const property = fc.property(trickyString, passwords, trickyString, (before, middle, after) => {
      const text = `${before} https://ann:${middle}secret${middle}@example.com/ ${after}`;
      expect(hidePasswords(text)).to.include('https://ann:***@example.com/');
    });
    fc.assert(property, runs(100));
  });
});
