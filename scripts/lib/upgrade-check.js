import { isDeepStrictEqual } from 'node:util';
import { upgrade } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { validate } from '@specdom/validator';

/**
 * Upgrades a valid document of OpenAPI 2.0 or 3.0 to 3.1, and gives the `problem` with the result, if any.
 * Of any other document, it says why that is `leftOut`.
 * @param complaintOf A second judge, of plain values.
 */
export async function checkUpgrade(text, complaintOf) {
  async function errorIn(result) {
    const { diagnostics } = await validate(result, { resolve: { external: false } });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    return error ? `${error.message} at ${error.pointer}` : complaintOf?.(toValue(result.api));
  }
  const original = await parse(text);
  if (!['swagger', 'openApi3_0'].includes(original.api?.element))
    return { leftOut: 'neither OpenAPI 2.0 nor 3.0' };
  if (await errorIn(original)) return { leftOut: 'invalid before the upgrade' };
  const upgraded = upgrade(original, { to: '3.1' });
  const printed = await parse(print(upgraded), { strict: true });
  if (printed.api?.element !== 'openApi3_1') return { problem: 'the result is not OpenAPI 3.1' };
  return isDeepStrictEqual(toValue(printed.api), toValue(upgraded.api))
    ? { problem: await errorIn(printed) }
    : { problem: 'its print reads back differently' };
}
