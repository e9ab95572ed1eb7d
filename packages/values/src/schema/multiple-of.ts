// Generated decoders carry this function's text, so it uses nothing outside itself.
/**
 * JSON Schema Validation 2020-12 §6.2.1. A number stands for the decimal that it prints as, so
 * 0.07 is a multiple of 0.01 although their quotient in binary is no integer.
 */
export function isMultipleOf(value: number | bigint, divisor: number | bigint): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor))
    return (value as number) % (divisor as number) === 0;
  const decimals = [value, divisor].map((one) => /^(-?\d+)\.?(\d*)e?([-+]\d+)?$/.exec(String(one)));
  if (decimals.includes(null)) return false;
  const exponents = decimals.map((parts) => Number(parts![3] ?? 0) - parts![2].length);
  const [dividend, step] = decimals.map((parts, at) =>
    BigInt(parts![1] + parts![2] + '0'.repeat(exponents[at] - Math.min(...exponents))),
  );
  return dividend % step === BigInt(0);
}
