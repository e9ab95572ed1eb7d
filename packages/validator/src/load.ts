import { errorCodes, SpecdomError } from '@specdom/ast';
import { type LoadOptions, toReferenceOptions } from '@specdom/description/internal';
import type { Place } from '@specdom/description';
import { inspect } from './validate.js';

const FATAL =
  /^(?:json-|yaml-|encoding$|empty-document$|unresolved-reference$|circular-reference$)/;

/** The root of a description with all its files loaded. Bad syntax and failed references are thrown; other faults are left to its user. */
export async function loadDescription(input: unknown, options: LoadOptions = {}): Promise<Place> {
  const { root, diagnostics, sources } = await inspect(input, {
    ...toReferenceOptions(options),
    ruleset: 'structure',
    rules: { 'unresolved-reference': 'error', 'circular-reference': 'error' },
  });
  const fault = diagnostics.find(({ code, severity }) => severity === 'error' && FATAL.test(code));
  if (fault === undefined) return root;
  const { file, message, range, pointer } = fault;
  const source = sources.get(file);
  const position = source?.rangeOf(source.offsetAt(range.start), source.offsetAt(range.end));
  throw new SpecdomError(position ? message : `${message}, at "${pointer}"`, {
    code: errorCodes.find((code) => code === fault.code)!,
    uri: file,
    position,
  });
}
