// A value that fits no alternative has an error for each. Spectral leaves out those that say least.

interface Located {
  readonly keyword?: string;
  /** A JSON Pointer into the value. */
  readonly instancePath: string;
}

/** The errors of one value, and by their keys those of its parts. */
interface Group<Failure> {
  readonly errors: Failure[];
  readonly parts: Map<string, Group<Failure>>;
}

/**
 * As in Spectral: only keys that start like a word count as steps, an index belongs to the key before it,
 * the errors of the root stand beside those of its parts, and an error that no step leads to is left out.
 */
function grouped<Failure extends Located>(errors: readonly Failure[]): Group<Failure> {
  const root: Group<Failure> = { errors: [], parts: new Map() };
  for (const error of errors) {
    const steps =
      error.instancePath === '' ? [''] : error.instancePath.match(/\/[\w$-]+(?:\/\d+)?/g);
    let group = root;
    for (const step of steps ?? []) {
      if (!group.parts.has(step)) group.parts.set(step, { errors: [], parts: new Map() });
      group = group.parts.get(step)!;
    }
    group.errors.push(error);
  }
  return root;
}

const missesOnlyEnum = ({ errors }: Group<Located>) =>
  errors.length > 0 && errors.every(({ keyword }) => keyword === 'enum');

/** Where an `anyOf` fails, the errors further down say more. */
const ownErrorsOf = <Failure extends Located>({ errors, parts }: Group<Failure>) =>
  parts.size > 0 && errors.some(({ keyword }) => keyword === 'anyOf') ? [] : errors;

/**
 * A failed `enum` often comes from an alternative that was not meant, so it is reported only if its
 * neighbours have no other errors.
 */
function errorsBelow<Failure extends Located>({ parts }: Group<Failure>): Failure[] {
  const telling = [...parts.values()].filter((part) => !missesOnlyEnum(part));
  if (telling.length === 0) return [...parts.values()].at(-1)?.errors.slice(0, 1) ?? [];
  return telling.flatMap((part) => [...ownErrorsOf(part), ...errorsBelow(part)]);
}

export const telling = <Failure extends Located>(errors: readonly Failure[]): Failure[] =>
  errorsBelow(grouped(errors));
