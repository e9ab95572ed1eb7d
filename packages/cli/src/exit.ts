export const enum Exit {
  Done = 0,
  DocumentHasErrors = 1,
  /** Wrong usage, or a file that cannot be read or written. */
  Usage = 2,
}

/** Ends a command whose problems have been printed already. */
export class Reported extends Error {
  constructor(readonly status: Exit) {
    super('Reported');
  }
}
