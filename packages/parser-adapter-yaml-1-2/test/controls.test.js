import { parse } from '@specdom/parser-adapter-yaml-1-2';
import { expect } from 'chai';

const EVERY_FORM = `# comment
plain key: some text
  folded # comment
"double": "a \\n b"
'single': 'a '' b'
block: | # comment
  line

  line
list:
  - &name item
  - *name
  - { key: [one two, 'three'] }
`;

describe('a control character in YAML', () => {
  it('is an error wherever it stands', async () => {
    expect((await parse(EVERY_FORM)).errors).to.have.length(0);
    for (let at = 0; at <= EVERY_FORM.length; at++) {
      const text = `${EVERY_FORM.slice(0, at)}\x01${EVERY_FORM.slice(at)}`;
      const { errors } = await parse(text, { sourceMap: true });
      expect(
        errors.map(({ startOffset }) => startOffset),
        JSON.stringify(text),
      ).to.include(at);
    }
  });
});
