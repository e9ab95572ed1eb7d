// The commands of `@seriousme/openapi-schema-validator`. Like the originals, they exit with 1 at any failure.
import { toYAML, refract } from '@specdom/core';
import { printable, writeOutput } from '@specdom/cli/internal';
import { Command, InvalidArgumentError } from 'commander';
import { Validator } from '../schema-validator/validator.js';

const asJson = (value: unknown) => `${JSON.stringify(value, null, '\t')}\n`;

async function run(command: Command): Promise<void> {
  try {
    await command.parseAsync();
  } catch (error) {
    console.error(`error: ${printable((error as Error).message)}`);
    process.exitCode = 1;
  }
}

function typeOf(text: string): string {
  if (!/^(?:json|yaml)$/i.test(text)) throw new InvalidArgumentError('It must be JSON or YAML.');
  return text.toUpperCase();
}

function report(result: { valid: boolean }, stream: NodeJS.WriteStream): void {
  stream.write(asJson(result).replace(/[^\n\t]+/g, printable));
  process.exitCode = Number(!result.valid);
}

export function validateApi(): Promise<void> {
  const command = new Command('validate-api')
    .description("Checks an OpenAPI description's structure, and prints the verdict as JSON.")
    .argument('<file>');
  return run(
    command.action(async (file: string) =>
      report(await new Validator().validate(file), process.stdout),
    ),
  );
}

export function bundleApi(): Promise<void> {
  const command = new Command('bundle-api')
    .description(
      'Validates an OpenAPI description with the files that it refers to, and writes them as one.',
    )
    .argument('<files...>')
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .option('-t, --type <type>', 'JSON or YAML', typeOf, 'JSON');
  return run(
    command.action(async (files: string[], { output, type }: { output?: string; type: string }) => {
      const validator = new Validator();
      const result = await validator.validateBundle(files);
      if (result.valid)
        writeOutput(
          type === 'JSON'
            ? asJson(validator.specification)
            : toYAML(refract(validator.specification)),
          output,
        );
      else report(result, process.stderr);
    }),
  );
}
