// Takes the comments out of tsc's JavaScript, which makes an install smaller. The declarations keep theirs.
// tsc's own `removeComments` would strip the declarations too, and the annotations for bundlers.
import fs from 'node:fs';
import { parse } from 'acorn';

/** A shebang, a licence, or an annotation such as `@__PURE__`. */
const IS_FOR_TOOLS = /^(?:#!|\/\*!|\/[/*]\s*(?:[@#]|webpack[A-Z]))/;

/** A dependency's copy stays as its authors wrote it. */
const IS_COPY = /[\\/]dist[\\/]vendor[\\/]/;

export function withoutComments(code) {
  const comments = [];
  parse(code, { ecmaVersion: 'latest', sourceType: 'module', onComment: comments });
  let kept = '';
  let from = 0;
  for (const { start, end } of comments) {
    const comment = code.slice(start, end);
    if (IS_FOR_TOOLS.test(comment)) continue;
    const before = code.slice(from, start);
    // A comment parts two tokens, and a line break in it may end a statement.
    if (code[end] !== '\n') kept += before + (comment.includes('\n') ? '\n' : ' ');
    else kept += before.replace(/\n? *$/, '');
    from = end;
  }
  return kept + code.slice(from);
}

export function removeComments(file) {
  if (IS_COPY.test(file)) return;
  const code = fs.readFileSync(file, 'utf8');
  const stripped = withoutComments(code);
  if (stripped !== code) fs.writeFileSync(file, stripped);
}
