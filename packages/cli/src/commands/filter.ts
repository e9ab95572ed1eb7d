import { invalidArgument } from '@specdom/ast/internal';
import { filterDescription, type FilterPredicate } from '@specdom/converter';
import type { Command } from 'commander';
import {
  type ChangeFlags,
  editsDescription,
  reportWarnings,
  textsOf,
  withDescription,
  writeChanges,
} from '../changes.js';
import { watchingErrors } from '../new-errors.js';

interface Flags extends ChangeFlags {
  readonly drop?: string[];
  readonly dropTag?: string[];
  readonly dropUnused?: boolean;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];
const isPrimitive = (value: unknown) => typeof value !== 'object';

/** `x-internal` asks for any value but false or null. `x-audience=staff` asks for that one, alone or in a list. */
function hasMark(object: Readonly<Record<string, unknown>>, mark: string): boolean {
  const [field, wanted] = mark.split(/=(.*)/s) as [string, string?];
  if (!Object.hasOwn(object, field)) return false;
  const value = object[field];
  return wanted === undefined
    ? Boolean(value)
    : [value].flat().filter(isPrimitive).map(String).includes(wanted);
}

function predicateOf({ drop = [], dropTag = [] }: Flags): FilterPredicate {
  return (value, { element: type }) => {
    if (drop.some((mark) => hasMark(value, mark))) return false;
    if (type === 'tag') return !dropTag.includes(value.name as string);
    if (type !== 'operation') return true;
    // AsyncAPI lists Tag Objects, and OpenAPI their names.
    const tags = [value.tags]
      .flat()
      .map((tag) => (tag as { name?: unknown } | undefined)?.name ?? tag);
    return !dropTag.some((name) => tags.includes(name));
  };
}

export function addFilter(program: Command): void {
  const command = program
    .command('filter')
    .summary('remove parts of a description, such as the internal ones')
    .description(
      'Removes objects from every file of a description, with the references to them. It prints a diff.',
    )
    .option(
      '--drop <field[=value]>',
      'remove each object where this field is true, or has this value',
      collect,
    )
    .option('--drop-tag <name>', 'remove this tag, and the operations that have it', collect)
    .option(
      '--drop-unused',
      'remove the components that only the removed parts used; given alone, all that are unused',
    );
  editsDescription(command).action((file: string) => {
    const flags = command.optsWithGlobals<Flags>();
    const selects = flags.drop !== undefined || flags.dropTag !== undefined;
    if (!selects && !flags.dropUnused)
      throw invalidArgument('Say what to remove: --drop, --drop-tag or --drop-unused');
    const dropUnused = selects ? flags.dropUnused : 'all';
    return withDescription(file, flags, async (description) => {
      const texts = textsOf(description);
      await watchingErrors(description, flags, () => {
        const warnings = filterDescription(description, predicateOf(flags), { dropUnused });
        // Validating the result finds these, and more.
        reportWarnings(
          warnings.filter(({ code }) => code !== 'invalid-result'),
          texts,
        );
      });
      await writeChanges(description, flags);
    });
  });
}
