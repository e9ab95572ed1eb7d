// The verdict of swagger-parser's `validate`, which judges the dereferenced API.
import { parse as parsePointer } from '@specdom/core/json-pointer';
import { structureCodes } from '@specdom/validator/internal';
import { toAjvErrors } from '../plain/ajv-errors.js';
import { isData, ownValue } from '../plain/data.js';
import { type Description, sourceOf } from '../plain/description.js';
import { inWords } from '../plain/file-position.js';
import { Source } from '../plain/source.js';
import { type Fault, judge, positionOfDiagnostic, versionOf } from '../plain/verdict.js';
import { SHARED_CODES, SPEC_RULES, TYPE_RULES } from './rules.js';

export interface Checks {
  readonly schema: boolean;
  readonly spec: boolean;
}

/**
 * The original package sees only the dereferenced API. So a diagnostic with one of these codes
 * counts only if the target does not fit where the reference stands.
 */
const DOUBTS = ['misplaced-reference', 'wrong-reference-target'];
const SPEC_CODES = [...SHARED_CODES, ...Object.keys({ ...SPEC_RULES, ...TYPE_RULES })];

const all = (codes: readonly string[], severity: 'error' | 'off') =>
  Object.fromEntries(codes.map((code) => [code, severity]));
const isDoubt = ({ code }: Fault) => DOUBTS.includes(code);

const rulesFor = ({ schema, spec }: Checks) => ({
  rules: {
    ...(schema ? all(DOUBTS, 'error') : all(structureCodes, 'off')),
    ...(spec && all(SHARED_CODES, 'error')),
  },
  customRules: { ...(spec && SPEC_RULES), ...(spec && !schema && TYPE_RULES) },
});

/** Whether a misplaced reference leads to itself or to an object around it. A walk does not enter that again, and so would not judge it. */
function isEndless({ code, pointer }: Fault, api: unknown): boolean {
  if (code !== 'misplaced-reference') return false;
  const way = [api];
  for (const key of parsePointer(pointer).slice(0, -1)) way.push(ownValue(way.at(-1), key));
  const target = way.pop();
  return isData(target) && (way.includes(target) || typeof target.$ref === 'string');
}

/**
 * A dereferenced API has no text, so a fault in it gets the position of the reference that brought
 * the faulty part in.
 */
function atReference(fault: Fault, doubts: readonly Fault[]): Fault {
  const { file, range, message } =
    doubts.find(({ pointer }) =>
      `${fault.pointer}/`.startsWith(pointer.slice(0, -'$ref'.length)),
    ) ?? doubts[0];
  return { ...fault, file, range, message: `${fault.message}. ${message}` };
}

function refusal(faults: readonly Fault[]): SyntaxError {
  const lines = faults.map(
    (fault) => `#${fault.pointer}: ${fault.message}${inWords(positionOfDiagnostic(fault))}`,
  );
  const lead = faults.every(({ code }) => SPEC_CODES.includes(code))
    ? 'Validation failed. '
    : 'Swagger schema validation failed.\n  ';
  return Object.assign(
    new SyntaxError(lead + lines.join('\n  ')),
    positionOfDiagnostic(faults[0]),
    {
      details: faults.flatMap(toAjvErrors),
    },
  );
}

/** Gives the dereferenced API, or throws. The files are judged as they are written, so that a fault has a position. */
export function validated<Api>(
  description: Description,
  wanted: Checks,
  dereference: () => Api,
): Api {
  const checks = { ...wanted, spec: wanted.spec && versionOf(description.root) === '2.0' };
  if (!checks.schema && !checks.spec) return dereference();
  const rules = rulesFor(checks);
  const found = judge(sourceOf(description.entry), description.others(), rules);
  const api = dereference();
  if (found.length === 0) return api;
  const certain = found.filter((fault) => !isDoubt(fault) || isEndless(fault, api));
  const faults =
    certain.length > 0
      ? certain
      : judge(new Source(api), undefined, rules)
          .filter((fault) => !isDoubt(fault))
          .map((fault) => atReference(fault, found));
  if (faults.length > 0) throw refusal(faults);
  return api;
}
