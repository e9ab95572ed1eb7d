import { expect } from 'chai';
import { Config } from '../dist/config.js';

const read = (text) => new Config('specdom.config.yaml', false).read(() => text);

describe('the setting "changes" of a config file', () => {
  it('keeps the sound levels, and places each mistake', async () => {
    const { changeLevels, mistakes } = await read(
      'changes:\n  level: {}\n  levels:\n    body-added: risky\n    server-added: error\n',
    );
    expect([...changeLevels]).to.eql([['body-added', 'risky']]);
    expect(mistakes.map(({ error, range }) => [range.start.line, error.message])).to.eql([
      [1, 'Unknown setting of "changes" "level": did you mean "levels"?'],
      [4, 'Unknown level "error": it must be one of breaking, risky, safe, off'],
    ]);
  });

  it('must be an object', async () => {
    const { mistakes } = await read('changes: [risky]');
    expect(mistakes[0].error.message).to.include('"changes" must be an object');
  });
});
