import { expect } from 'chai';
import { programFor } from '../dist/program.js';

const wordsOf = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));

function helpOf(command) {
  let text = '';
  command.configureOutput({ writeOut: (part) => (text += part) }).outputHelp();
  return text;
}

describe("a command's help", () => {
  it('has examples that the command accepts', async () => {
    const { commands } = await programFor([]);
    expect(commands).to.have.length.above(10);
    for (const command of commands) {
      const examples = helpOf(command).match(/(?<=^ {2}specdom ).*/gm) ?? [];
      expect(examples, `the examples of ${command.name()}`).to.not.be.empty;
      for (const args of examples.map(wordsOf)) {
        const program = await programFor(args);
        let ran;
        for (const one of program.commands)
          one.allowUnknownOption(false).action(() => (ran = one.name()));
        await program.parseAsync(args, { from: 'user' });
        expect(ran).to.equal(command.name());
      }
    }
  });
});
