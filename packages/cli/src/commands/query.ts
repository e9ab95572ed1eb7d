import {
  type Element,
  evaluateJsonPointer,
  isNumberElement,
  sourceRangeOf,
  toJSON,
} from '@specdom/core';
import { URIFragmentIdentifier } from '@specdom/core/json-pointer';
import type { Command } from 'commander';
import { type ReadOptions, withDocument } from '../document.js';
import { writeOutput } from '../files.js';
import { readsDocument } from '../options.js';
import { lineAndColumn } from '../report.js';
import { printable } from '../terminal.js';
import { printAside } from '../streams.js';

async function select(
  root: Element,
  expression: string,
  { maxDepth }: ReadOptions,
): Promise<Element[]> {
  if (expression.startsWith('$'))
    return (await import('@specdom/core/json-path')).evaluate(root, expression, { maxDepth });
  return [
    evaluateJsonPointer(
      root,
      expression.startsWith('#') ? URIFragmentIdentifier.from(expression) : expression,
    ),
  ];
}

export function addQuery(program: Command): void {
  const command = program
    .command('query')
    .summary('print what a JSONPath or JSON Pointer selects')
    .description(
      'Prints file:line:column and the value, as JSON, of all that an expression selects.',
    );

  readsDocument(command)
    .argument(
      '<expression>',
      'a JSONPath, which starts with $, or a JSON Pointer, which starts with / or #',
    )
    .action((file: string, expression: string) => {
      const options = command.optsWithGlobals<ReadOptions>();
      return withDocument(file, options, async ({ name, root, source }) => {
        const lines = (await select(root, expression, options)).map((element) => {
          const isInfinite = isNumberElement(element) && !Number.isFinite(element.content);
          const value = isInfinite ? element.literal : toJSON(element, null, 0, options);
          return `${printable(`${name}:${lineAndColumn(sourceRangeOf(element)!, source)} ${value}`)}\n`;
        });
        if (lines.length === 0) printAside('Nothing matches.\n');
        writeOutput(lines.join(''), undefined);
      });
    });
}
