import { invalidArgument } from '@specdom/ast/internal';

/** Throws for the first option that is set, so that none is ignored in silence. */
export function refuseOptions(unsupported: object, prefix = ''): void {
  for (const [name, value] of Object.entries(unsupported))
    if (value !== undefined) throw invalidArgument(`The option ${prefix}${name} is not supported`);
}
