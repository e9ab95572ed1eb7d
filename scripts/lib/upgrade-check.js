import { isDeepStrictEqual } from 'node:util';
import { upgrade } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { validate } from '@specdom/validator';

/**
 * What is wrong with a valid document's upgrade to 3.1. An invalid document has no problem.
 * @param complaintOf A second judge, of plain values.
 */
export async function upgradeProblem(text, complaintOf) {
  async function errorIn(result) {
    const { diagnostics } = await validate(result, { resolve: { external: false } });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    return error ? `${error.message} at ${error.pointer}` : complaintOf?.(toValue(result.api));
  }
  const original = await parse(text);
  if (await errorIn(original)) return undefined;
  const upgraded = upgrade(original, { to: '3.1' });
  const printed = await parse(print(upgraded), { strict: true });
  return isDeepStrictEqual(toValue(printed.api), toValue(upgraded.api))
    ? errorIn(printed)
    : 'its print reads back differently';
}
