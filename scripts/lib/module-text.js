// What the text of one of our modules says of its exports. Loading each module to ask would slow the build.

export const hasDefaultExport = (code) => /^export (?:default|\{[^}]*\bdefault\b)/m.test(code);

/** If a module exports a value under the name "module.exports", Node's `require` returns that value itself. */
export const namesRequireResult = (code) => /^export \{[^}]*['"]module\.exports['"]/m.test(code);
