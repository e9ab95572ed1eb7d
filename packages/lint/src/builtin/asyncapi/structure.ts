// AsyncAPI 3 has two rules for the structure, and one mistake should still get one message.
import type { DocumentInventory, RuleFunction } from '../../types.js';
import { validStructure } from '../validation.js';

/** The descriptions on whose entry the rule for the unresolved document has been run. */
const entriesJudged = new WeakSet<DocumentInventory>();

async function faultsOf(...[input, options, context]: Parameters<typeof validStructure>) {
  const results = (await validStructure(input, options, context)) ?? [];
  const entry = context.document.source ?? '';
  return { all: results, ofEntry: results.filter(({ source }) => source === entry) };
}

export const validAsWritten: RuleFunction<unknown, unknown> = async (input, options, context) => {
  entriesJudged.add(context.documentInventory);
  return (await faultsOf(input, options, context)).ofEntry;
};

/**
 * The rule for the resolved document leaves out the entry's faults if the other rule has reported
 * them. All rules have been called by the time that the validator answers.
 */
export const validResolved: RuleFunction<unknown, unknown> = async (input, options, context) => {
  const { all, ofEntry } = await faultsOf(input, options, context);
  return entriesJudged.has(context.documentInventory)
    ? all.filter((one) => !ofEntry.includes(one))
    : all;
};
