import { expect } from 'chai';
import fc from 'fast-check';
import { mutated, runs, trickyString } from '../../../config/test-support.js';
import { wordAt } from '../dist/features/word.js';

describe('the word at the cursor', () => {
  const lines = fc.oneof(
    trickyString,
    mutated(
      fc.constantFrom(
        "  - $ref: '#/components/schemas/it''s' # why",
        '  $ref: #/components/schemas/Bike',
        '{ "tags": ["a \\" b", "c"], "in":"query" }',
        'enum: [a, { b: c }, d [e]]',
      ),
      [...'"\'\\#:-,[]{} \t😀', ': ', ' #'],
    ),
  );

  it('lies in its line and around the cursor, and is missing only in a comment', () => {
    fc.assert(
      fc.property(lines, (line) => {
        for (let column = 0; column <= line.length; column++) {
          const word = wordAt(line, column);
          if (word === undefined) expect(line.slice(0, column)).to.match(/(?:^|\s)#/);
          else {
            expect(word.start).to.be.within(0, column);
            expect(word.end).to.be.within(column, line.length);
            expect(line.startsWith(word.quote, word.start)).to.equal(true);
          }
        }
      }),
      runs(300),
    );
  });
});
