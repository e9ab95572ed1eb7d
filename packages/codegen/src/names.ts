const OWN = ['Decoder', 'DecodeError', 'Misfit'];

/** Gives out identifiers. A model's name never clashes with another's, nor with another's decoder. */
export class Names {
  readonly #taken = new Set(OWN);

  /** With a capital first, it is no reserved word. */
  static stemOf(name: string): string {
    const words = name
      .normalize('NFC')
      .split(/[^\p{L}\p{Nd}]+/u)
      .filter(Boolean);
    // Compilers differ on the letters beyond the basic plane.
    const stem = words
      .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
      .join('')
      .replace(/[^\p{ID_Continue}]|[\u{10000}-\u{10ffff}]/gu, '');
    return /^\p{ID_Start}/u.test(stem) ? stem : `Model${stem}`;
  }

  take(wish: string): string {
    const stem = Names.stemOf(wish);
    let name = stem;
    for (let number = 2; this.#taken.has(name) || this.#taken.has(`${name}Decoder`); number++)
      name = `${stem}_${number}`;
    this.#taken.add(name).add(`${name}Decoder`);
    return name;
  }
}
